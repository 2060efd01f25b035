#pragma once

#include "models/Geo.h"
#include "models/traffic/Calendar.h"
#include "models/traffic/Weather.h"

#include <map>
#include <optional>

namespace tandem {

/// Observed or forecast weather, by the hours of the local clock.
class WeatherLog {
public:
    std::optional<LatLon> place;

    /// An hour that is given several times keeps its first temperature, and the worst of each hazard.
    void add(LocalTime time, const Weather& weather);

    /// That of the hour, or of the nearest within `reach`.
    std::optional<Weather> at(LocalTime time, std::chrono::hours reach = std::chrono::hours(2)) const;

    bool isEmpty() const { return hours_.empty(); }
    LocalDate firstDate() const { return dateOf(hours_.begin()->first); }
    LocalDate lastDate() const { return dateOf(hours_.rbegin()->first); }

private:
    std::map<std::chrono::local_time<std::chrono::hours>, Weather> hours_;
};

} // namespace tandem
