#include "solver/problem/Route.h"

#include <algorithm>

namespace tandem {

Route Route::through(Seconds departure, const std::vector<StopIndex>& stops, const std::vector<Sortie>& sorties) {
    Route route{.departure = departure};
    for (const StopIndex stop : stops)
        route.waypoints.insert(route.waypoints.end() - 1, {.stop = stop});
    for (const Sortie& sortie : sorties)
        route.fly(sortie);
    return route;
}

Sortie Route::sortieOver(int position) const {
    Sortie sortie{.launch = position, .customer = airborneAfter(position), .land = position + 1};
    while (airborneBefore(sortie.launch) == sortie.customer)
        --sortie.launch;
    while (airborneAfter(sortie.land) == sortie.customer)
        ++sortie.land;
    return sortie;
}

void Route::fly(const Sortie& sortie) {
    for (int position = sortie.launch; position < sortie.land; ++position)
        waypoints[position].airborne = sortie.customer;
}

void Route::addStop(StopIndex stop, int after, bool truckWaits) {
    waypoints.insert(waypoints.begin() + after + 1,
                     {.stop = stop, .airborne = truckWaits ? nobody : airborneAfter(after)});
}

void Route::reverse(int first, int last) {
    std::reverse(waypoints.begin() + first, waypoints.begin() + last + 1);
    // Each flag belongs to the leg that leaves its waypoint, which is now the leg that enters it.
    for (int position = first; position < last; ++position)
        waypoints[position].airborne = airborneAfter(position + 1);
    waypoints[last].airborne = nobody;
}

bool Route::fliesDepotToDepot() const {
    return airborneAfter(0) != nobody && airborneAfter(0) == airborneBefore(last());
}

std::vector<StopIndex> Route::truckStops() const {
    std::vector<StopIndex> stops;
    for (int position = 1; position < last(); ++position)
        stops.push_back(stopAt(position));
    return stops;
}

std::vector<Sortie> Route::sorties() const {
    std::vector<Sortie> sorties;
    for (int position = 0; position < last(); ++position)
        if (launchesAt(position))
            sorties.push_back(sortieOver(position));
    return sorties;
}

} // namespace tandem
