#pragma once

#include "app/import/ImportContext.h"
#include "app/import/Orders.h"

namespace tandem {

/// Mends every position as the layout says, makes bad rows of those that are impossible or fit the others only when
/// mended, and says where a day lies that neither map nor model knows. Returns the mend that would suit the whole table
/// better, if there is one.
std::optional<Mend> checkWhereabouts(Orders& orders, const TableLayout& layout, const ImportContext& context);

/// What a mend does, such as "latitude and longitude swapped".
QString describe(const Mend& mend);

} // namespace tandem
