#pragma once

#include "models/text/TextFile.h"
#include "models/traffic/WeatherLog.h"

/// NOAA's Local Climatological Data, in US or metric units. Its times are standard time all year, and `zone` turns them
/// into the local clock's. Reading throws InputError.
namespace tandem {

constexpr std::size_t largestWeatherFile = 512 * megabyte;

struct NoaaReports {
    WeatherLog routine;        ///< One report an hour, as traffic models are trained on.
    WeatherLog all;            ///< With the special reports in between, and what lasts from one report to the next.
    bool areUnitsKnown = true; ///< Or else they were taken to be the US's.
    bool hasWind = true;
};

NoaaReports parseNoaa(std::string_view text, const TimeZone& zone);

/// The routine reports of a file, plain or gzipped.
WeatherLog readNoaa(const std::filesystem::path& file, const TimeZone& zone);

} // namespace tandem
