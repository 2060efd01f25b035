#pragma once

#include "app/day/Day.h"

/// Gives a day the hourly weather of its date and the next, with notes on what the source lacks. NOAA's records,
/// Open-Meteo and the National Weather Service are told apart by their contents. Each function throws InputError, and
/// changes nothing, if the source cannot be read or does not hold that date.
namespace tandem {

void importWeather(const QString& file, Day& day);

/// `name` is what messages call it.
void importWeather(const std::string& utf8, const QString& name, Day& day);

} // namespace tandem
