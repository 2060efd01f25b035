#include "app/day/Emissions.h"

#include <algorithm>

namespace tandem {

Emissions Emissions::of(const DayPlan& plan) {
    Emissions sum;
    for (const DayRoute& route : plan.routes) {
        sum.trucks += Kilograms(factorOf(plan.day, route.truck) * (route.totals.mileage.driven / kilometers(1)));
        for (const DaySortie& sortie : route.sorties())
            if (const DroneType* type = plan.day.fleet.droneOf(route.truck, sortie.drone))
                sum.drones += Kilograms(route.events[sortie.landing].batteryUsed * type->wattHours / 1000 *
                                        plan.day.settings.gridCo2);
    }
    return sum;
}

double Emissions::factorOf(const Day& day, int truck) {
    // Round estimates for diesel: an average van, and a truck of up to 7.5 t.
    return day.fleet.trucks[truck].co2.value_or(day.settings.vans ? 0.25 : 0.5);
}

bool Emissions::haveSameFactors(const Day& one, const Day& other) {
    const auto agree = [](const auto& these, const auto& those, auto factor) {
        const qsizetype shared = std::min(these.size(), those.size());
        return std::ranges::equal(these.first(shared), those.first(shared), {}, factor, factor);
    };
    return one.settings.gridCo2 == other.settings.gridCo2 &&
           agree(one.fleet.trucks, other.fleet.trucks, &TruckSpec::co2) &&
           agree(one.fleet.droneTypes, other.fleet.droneTypes, &DroneType::wattHours);
}

} // namespace tandem
