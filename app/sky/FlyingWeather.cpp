#include "app/sky/FlyingWeather.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tandem {
namespace {

std::optional<Grounding::Cause> bannedBy(const FlightBans& bans, const Weather& weather) {
    using enum Grounding::Cause;
    for (const auto& [applies, cause] :
         {std::pair(bans.rain && weather.rain > 0, Rain), std::pair(bans.snow && weather.snow > 0, Snow),
          std::pair(bans.fog && weather.fog, Fog),
          std::pair((bans.thunder && weather.thunder) || weather.tornado, Thunder)})
        if (applies)
            return cause;
    return std::nullopt;
}

QList<Grounding> spellsOf(const Day& day, int droneType, Window working) {
    QList<Grounding> spells;
    bool isEverOpen = false;
    for (auto hour = static_cast<int>(working.opens / hours(1)); hours(hour) < working.closes; ++hour) {
        const auto closed = groundingAt(day, droneType, hours(hour));
        isEverOpen = isEverOpen || !closed;
        if (closed && !spells.isEmpty() && spells.back().cause == closed->cause &&
            spells.back().during.closes == hours(hour)) {
            spells.back().during.closes = closed->during.closes;
            spells.back().wind = std::max(spells.back().wind, closed->wind);
        } else if (closed) {
            spells << *closed;
        }
    }
    if (!isEverOpen && spells.size() == 1)
        spells.front().during = {};
    return spells;
}

} // namespace

std::optional<Grounding> groundingAt(const Day& day, int droneType, Seconds time) {
    const DroneType& type = day.fleet.droneTypes[droneType];
    const Weather& weather = day.settings.weatherAt(time);
    const Speed wind(weather.peakWind());
    const auto ban = bannedBy(day.settings.flightBans, weather);
    if (!ban && wind <= type.windLimit && wind < type.speed)
        return std::nullopt;
    const Seconds hour = hours(std::floor(time / hours(1)));
    return Grounding{.cause = ban.value_or(Grounding::Cause::Wind),
                     .droneType = droneType,
                     .wind = wind,
                     .during = {hour, hour + hours(1)}};
}

QList<Grounding> groundingsDuring(const Day& day, Window working) {
    QList<Grounding> groundings;
    for (int type = 0; day.settings.useDrones && type < day.fleet.droneTypes.size(); ++type)
        if (std::ranges::any_of(day.fleet.trucks, [&](const TruckSpec& truck) { return truck.drones.contains(type); }))
            groundings << spellsOf(day, type, working);
    return groundings;
}

std::shared_ptr<const Sky> skyFor(const Day& day, int droneType, const DayClock& clock, const Airspace& airspace) {
    const auto sky = std::make_shared<Sky>(Sky{.positions = airspace.positions()});
    bool matters = false;
    for (int hour = 0; hour <= day.settings.weather.size(); ++hour) {
        const Seconds reading = clock.shown(hours(hour));
        const Weather& weather = day.settings.weatherAt(reading);
        const double bearing = weather.windFrom * std::numbers::pi / 180;
        sky->hourly.push_back(
            {.drift = {.east = -weather.windSpeed * std::sin(bearing), .north = -weather.windSpeed * std::cos(bearing)},
             .isClosed = groundingAt(day, droneType, reading).has_value()});
        matters = matters || weather.windSpeed > 0 || sky->hourly.back().isClosed;
    }
    return matters ? sky : nullptr;
}

} // namespace tandem
