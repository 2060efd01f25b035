#pragma once

#include "app/day/Day.h"

namespace tandem {

/// The hourly weather of the settings' date and the morning after, from a NOAA file. Throws InputError, also if the
/// file does not hold that date.
QList<Weather> readDayWeather(const QString& file, const DaySettings& settings, const std::string& timeZone);

} // namespace tandem
