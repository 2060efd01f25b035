#pragma once

#include "app/day/Day.h"

/// Adds a file's no-fly zones to a day, with notes on what was simplified or left out. Of a large file, only those near
/// the day are kept. Each function throws InputError, and then changes nothing.
namespace tandem {

void importZones(const QString& file, Day& day);

/// JSON, KML or KMZ, told apart by their contents.
void addZones(const std::string& bytes, Day& day);

} // namespace tandem
