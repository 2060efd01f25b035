#include "solver/problem/Sky.h"

#include <cmath>

namespace tandem {

bool Sky::allows(Window flight) const {
    for (int hour = indexOf(flight.opens); hour <= indexOf(flight.closes); ++hour)
        if (hourly[hour].isClosed)
            return false;
    return true;
}

Seconds Sky::openSince(Seconds time) const {
    int hour = indexOf(time);
    while (hour > 0 && !hourly[hour - 1].isClosed)
        --hour;
    return hours(hour);
}

Seconds Sky::timeOf(PlaceIndex from, PlaceIndex to, Meters length, Speed airspeed, Seconds start) const {
    const auto [east, north] = hourly[indexOf(start)].drift;
    const Vector track{.east = positions[to].east - positions[from].east,
                       .north = positions[to].north - positions[from].north};
    const double surplus = (airspeed.value() * airspeed.value()) - (east * east) - (north * north);
    if (surplus <= 1e-6)
        return Seconds::unlimited();
    const double along = (track.east * east) + (track.north * north);
    const double across = (track.east * north) - (track.north * east);
    const double reach = length.value() * airspeed.value();
    return Seconds(std::max(0.0, std::sqrt(std::max(0.0, (reach * reach) - (across * across))) - along) / surplus);
}

} // namespace tandem
