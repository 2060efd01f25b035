#pragma once

#include "app/day/Day.h"
#include "app/import/RawTable.h"

namespace tandem {

/// Replaces the day's trucks with those of a fleet table, and notes what was assumed. What the table does not say is as
/// for the day's truck of the same name, or else the standard one. Throws InputError, with nothing changed, that names
/// the bad rows.
///
/// If some trucks start before the day's departure, and `movesDeparture` allows it, the day starts with them.
void importFleet(const RawTable& table, Day& day, bool movesDeparture = true);

/// The day's trucks as a table that importFleet() reads back.
QByteArray fleetCsv(const Day& day);

} // namespace tandem
