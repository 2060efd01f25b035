#include "models/traffic/WeatherLog.h"

namespace tandem {

void WeatherLog::add(LocalTime time, const Weather& weather) {
    Weather& kept = hours_.try_emplace(std::chrono::floor<std::chrono::hours>(time), weather).first->second;
    kept = kept.worsenedBy(weather);
}

std::optional<Weather> WeatherLog::at(LocalTime time, std::chrono::hours reach) const {
    const auto hour = std::chrono::floor<std::chrono::hours>(time);
    for (std::chrono::hours away(0); away <= reach; ++away)
        for (const auto other : {hour - away, hour + away})
            if (const auto found = hours_.find(other); found != hours_.end())
                return found->second;
    return std::nullopt;
}

} // namespace tandem
