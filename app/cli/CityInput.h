#pragma once

#include "app/city/City.h"
#include "app/cli/Arguments.h"
#include "app/day/DayState.h"

namespace tandem::cli {

/// Null for no file. Of a large extract, only the part around an area is read, if one is given.
std::shared_ptr<const Streets> readStreets(const QString& file, std::optional<GeoBox> around = {});

/// The files that the flags name, or else those that the day remembers and that can still be found.
CityFiles cityFilesFor(const Arguments& arguments, const DayState& stored);

/// The city of the flags, for a stops table.
City cityForTable(const Arguments& arguments);

} // namespace tandem::cli
