#pragma once

#include "models/traffic/TripLog.h"

#include <optional>

namespace tandem {

/// The drives between the marks of a day file. Nothing for any other file. Throws InputError if it has no marks.
std::optional<TripLog> readPastDay(const std::filesystem::path& path);

} // namespace tandem
