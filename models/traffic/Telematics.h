#pragma once

#include "models/traffic/Trace.h"

#include <string_view>

namespace tandem {

/// A trace for each vehicle in a table that has a row for each position. None if it has no such header. Rows that
/// cannot be read are noted in `summary`. Throws InputError.
std::optional<std::vector<Trace>> tracesInTable(std::string_view text, const TimeZone& zone, LogSummary& summary);

} // namespace tandem
