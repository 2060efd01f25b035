#pragma once

#include "app/day/Day.h"

namespace tandem {

/// A stops table in Tandem's own columns, which the importer reads back unchanged.
QByteArray stopsCsv(const std::optional<DayStop>& base, const QList<DayStop>& stops);

} // namespace tandem
