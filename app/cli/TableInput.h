#pragma once

#include "app/city/City.h"
#include "app/cli/Arguments.h"
#include "app/import/StopsImport.h"

/// From a stops table and its flags to stops. Each function throws InputError.
namespace tandem::cli {

/// Tells the notices, and fails with the bad rows and the flags that would help.
StopsImport readStops(const Arguments& arguments, const City& city);

/// Moves the depot to where --depot says, if it is given.
void applyDepotFlag(const Arguments& arguments, const City& city, DayStop& depot);

/// Invalid if --date is not given.
QDate dateOf(const Arguments& arguments);

/// The same with no word and no refusal, to see where the rows lie.
StopsImport glanceAtStops(const Arguments& arguments, const City& city);

} // namespace tandem::cli
