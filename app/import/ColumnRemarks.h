#pragma once

#include "app/import/Remarks.h"
#include "app/import/TableLayout.h"

namespace tandem {

/// What was assumed about the columns, and which of those that are ignored could change the plan.
QList<Remark> remarksOnColumns(const RawTable& table, const TableLayout& layout);

/// What keeps the table from being read until the user has said what a column means.
std::optional<Remark> questionOnColumns(const RawTable& table, const TableLayout& layout);

} // namespace tandem
