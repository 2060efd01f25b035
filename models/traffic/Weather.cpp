#include "models/traffic/Weather.h"

#include <algorithm>
#include <cmath>

namespace tandem {

Weather Weather::of(Preset preset) {
    switch (preset) {
    case Preset::Rain:
        return {.temperature = 12, .humidity = 90, .rain = 2, .visibility = 8};
    case Preset::HeavyRain:
        return {.temperature = 14, .humidity = 96, .rain = 10, .visibility = 2.5};
    case Preset::Snow:
        return {.temperature = -3, .humidity = 88, .snow = 1.2, .visibility = 1};
    case Preset::Fog:
        return {.temperature = 9, .humidity = 100, .visibility = 0.4, .fog = true};
    case Preset::Clear:
        break;
    }
    return {};
}

Weather Weather::withWindOf(const Weather& other) const {
    Weather blown = *this;
    blown.windSpeed = other.windSpeed;
    blown.windFrom = other.windFrom;
    blown.gust = other.gust;
    return blown;
}

Weather Weather::worsenedBy(const Weather& other) const {
    return {.temperature = temperature,
            .humidity = humidity,
            .rain = std::max(rain, other.rain),
            .snow = std::max(snow, other.snow),
            .visibility = std::min(visibility, other.visibility),
            .fog = fog || other.fog,
            .haze = haze || other.haze,
            .thunder = thunder || other.thunder,
            .tornado = tornado || other.tornado,
            .windSpeed = std::max(windSpeed, other.windSpeed),
            .windFrom = windSpeed >= other.windSpeed ? windFrom : other.windFrom,
            .gust = std::max(gust, other.gust)};
}

double Weather::dewPoint() const {
    constexpr double slope = 17.62;
    constexpr double offset = 243.12;
    const double gamma = std::log(std::max(humidity, 1.0) / 100) + (slope * temperature / (offset + temperature));
    return offset * gamma / (slope - gamma);
}

} // namespace tandem
