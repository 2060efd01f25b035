#include "app/day/NextDay.h"

#include <QSet>

namespace tandem {

Day nextDay(const DayState& state, Carried carried) {
    Day day = state.day;
    day.retireIdsOf(state.day);
    day.settings.date = day.settings.date.addDays(1);
    day.settings.weather = DaySettings().weather;
    day.notes.weather.clear();
    day.actuals.clear();
    for (TruckSpec& truck : day.fleet.trucks)
        truck.routeLocked = truck.outOfService = false;
    if (carried == Carried::All)
        return day;

    QSet<QString> served;
    for (const DayRoute& route : state.plan ? state.plan->routes : QList<DayRoute>())
        for (const int delivery : route.deliveries())
            if (state.day.actuals.isEmpty() || delivery < state.plan->pastOf(route.truck))
                served << route.events[delivery].stop;
    day.notes.stops.clear();
    day.stops.removeIf([&](const DayStop& stop) { return carried == Carried::None || served.contains(stop.id); });
    for (DayStop& stop : day.stops)
        stop.ready = excess(stop.ready, hours(24));
    return day;
}

} // namespace tandem
