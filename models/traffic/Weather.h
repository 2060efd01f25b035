#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace tandem {

/// One hour's weather. The defaults are a clear spring day.
struct Weather {
    enum class Preset : std::uint8_t { Clear, Rain, HeavyRain, Snow, Fog };
    static constexpr std::array presets = {Preset::Clear, Preset::Rain, Preset::HeavyRain, Preset::Snow, Preset::Fog};

    double temperature = 15; ///< Degrees Celsius.
    double humidity = 55;    ///< Percent.
    double rain = 0;         ///< Millimetres an hour.
    double snow = 0;         ///< Millimetres of water an hour.
    double visibility = 16;  ///< Kilometres.
    bool fog = false;
    bool haze = false;
    bool thunder = false;
    bool tornado = false;
    double windSpeed = 0; ///< Metres a second. Wind moves drones only; the traffic model does not see it.
    double windFrom = 0;  ///< Degrees clockwise from north.
    double gust = 0;      ///< Metres a second; none if it is less than the wind.

    static Weather of(Preset preset);

    double peakWind() const { return std::max(windSpeed, gust); }
    Weather withWindOf(const Weather& other) const;
    /// The worse of each hazard.
    Weather worsenedBy(const Weather& other) const;

    /// In degrees Celsius, by the Magnus formula.
    double dewPoint() const;

    // The thresholds of intensity are those of METAR reports.
    static constexpr double moderateRain = 2.6;
    static constexpr double heavyRain = 7.6;
    static constexpr double moderateSnow = 1;
    static constexpr double heavySnow = 2.5;

    bool operator==(const Weather&) const = default;
};

} // namespace tandem
