#pragma once

#include "app/import/RawTable.h"

namespace tandem {

/// The first sheet with any rows of an xlsx file, whose contents are `bytes`. Throws InputError.
RawTable readWorkbook(const QString& file, const std::string& bytes);

} // namespace tandem
