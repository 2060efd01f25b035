#pragma once

#include "models/traffic/Trace.h"

#include <string_view>

namespace tandem {

/// Whether the text is XML, which no table is.
bool looksLikeXml(std::string_view text);

/// A trace for each track of a GPX file, or one for those that follow each other in time. Points that cannot be read
/// are noted in `summary`. Throws InputError.
std::vector<Trace> tracesInGpx(std::string_view utf8, const TimeZone& zone, LogSummary& summary);

} // namespace tandem
