#pragma once

#include "app/day/Day.h"
#include "app/files/Database.h"

/// A day file's table of stops, which holds the depots too. Both throw InputError.
namespace tandem::stored {

void writeStops(const Database& database, const Day& day);
/// `version` is that of the file.
void readStops(const Database& database, Day& day);

} // namespace tandem::stored
