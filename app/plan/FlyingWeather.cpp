#include "app/plan/FlyingWeather.h"

#include <algorithm>

namespace tandem {
namespace {

std::vector<Weather> hoursOf(const DaySettings& settings, Window working) {
    std::vector<Weather> weather = {settings.weatherAt(working.opens)};
    for (int hour = static_cast<int>(working.opens / hours(1)) + 1; hours(hour) < working.closes; ++hour)
        weather.push_back(settings.weatherAt(hours(hour)));
    return weather;
}

std::optional<Grounding::Cause> bannedBy(const FlightBans& bans, const Weather& weather) {
    using enum Grounding::Cause;
    for (const auto& [applies, cause] :
         {std::pair(bans.rain && weather.rain > 0, Rain), std::pair(bans.snow && weather.snow > 0, Snow),
          std::pair(bans.fog && weather.fog, Fog), std::pair(bans.thunder && weather.thunder, Thunder)})
        if (applies)
            return cause;
    return std::nullopt;
}

} // namespace

Wind windDuring(const DaySettings& settings, Window working) {
    const Weather windiest = std::ranges::max(hoursOf(settings, working), {}, &Weather::windSpeed);
    return {.speed = Speed(windiest.windSpeed), .from = windiest.windFrom};
}

QList<Grounding> groundingsDuring(const Day& day, Window working) {
    const Speed wind = windDuring(day.settings, working).speed;
    std::optional<Grounding::Cause> ban;
    for (const Weather& weather : hoursOf(day.settings, working))
        ban = ban ? ban : bannedBy(day.settings.flightBans, weather);

    QList<Grounding> groundings;
    for (int index = 0; day.settings.useDrones && index < day.fleet.droneTypes.size(); ++index) {
        const DroneType& type = day.fleet.droneTypes[index];
        const bool isCarried =
            std::ranges::any_of(day.fleet.trucks, [&](const TruckSpec& truck) { return truck.droneType == index; });
        if (isCarried && (ban || wind > type.windLimit || wind >= type.speed))
            groundings.push_back({.cause = ban.value_or(Grounding::Cause::Wind), .droneType = index, .wind = wind});
    }
    return groundings;
}

} // namespace tandem
