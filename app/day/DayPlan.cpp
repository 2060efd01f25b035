#include "app/day/DayPlan.h"

#include <algorithm>

namespace tandem {

std::vector<std::optional<Visit>> DayPlan::visits() const {
    std::vector<std::optional<Visit>> byRow(day.stops.size());
    for (int index = 0; index < std::ssize(schedule.routes); ++index) {
        const RouteSchedule& route = schedule.routes[index];
        int number = 0;
        const auto add = [&](StopIndex stop, int flight, const auto& times) {
            ++number;
            for (const int row : rows[stop])
                byRow[row] = Visit{.route = index,
                                   .truck = route.truck,
                                   .number = number,
                                   .stop = stop,
                                   .flight = flight,
                                   .arrive = times.arrive,
                                   .start = times.start,
                                   .leave = times.leave,
                                   .lateness = overrun(times.start, day.stops[row].window.closes)};
        };
        int flight = 0;
        for (int position = 0; position + 1 < std::ssize(route.calls); ++position) {
            if (position > 0)
                add(route.calls[position].stop, -1, route.calls[position].times);
            for (; flight < std::ssize(route.flights) && route.flights[flight].sortie.launch == position; ++flight)
                add(route.flights[flight].sortie.customer, flight, route.flights[flight].times);
        }
    }
    return byRow;
}

bool DayPlan::keepsLocks() const {
    return std::ranges::equal(day.stops, visits(), [](const DayStop& stop, const std::optional<Visit>& visit) {
        return !visit || (stop.truck.value_or(visit->truck) == visit->truck && !(stop.truckOnly && visit->isFlown()));
    });
}

int DayPlan::lateCount() const {
    return static_cast<int>(
        std::ranges::count_if(visits(), [](const auto& visit) { return visit && visit->lateness > Seconds(); }));
}

int DayPlan::unservedCount() const {
    return static_cast<int>(std::ranges::count(visits(), false, &std::optional<Visit>::has_value));
}

Window DayPlan::span() const {
    if (schedule.routes.empty())
        return {.opens = day.settings.departure, .closes = day.settings.departure};
    return {.opens = std::ranges::min(schedule.routes, {}, &RouteSchedule::departure).departure(),
            .closes = std::ranges::max(schedule.routes, {}, &RouteSchedule::end).end()};
}

} // namespace tandem
