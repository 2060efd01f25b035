#pragma once

#include "models/traffic/Calendar.h"
#include "models/traffic/Weather.h"

#include <filesystem>
#include <map>
#include <optional>

namespace tandem {

/// Hourly observations, by the local clock.
class WeatherLog {
public:
    /// Reads NOAA's Local Climatological Data in US units, plain or gzipped. Its times are standard time all year, and
    /// `zone` turns them into the local clock's. Throws InputError.
    static WeatherLog read(const std::filesystem::path& file, const TimeZone& zone);

    /// The report of that hour, or of one at most two hours away.
    std::optional<Weather> at(LocalTime time) const;

    bool isEmpty() const { return reports_.empty(); }
    LocalDate firstDate() const { return dateOf(reports_.begin()->first); }
    LocalDate lastDate() const { return dateOf(reports_.rbegin()->first); }

private:
    std::map<std::chrono::local_time<std::chrono::hours>, Weather> reports_;
};

} // namespace tandem
