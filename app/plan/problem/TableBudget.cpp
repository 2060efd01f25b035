#include "app/plan/problem/TableBudget.h"

#include "app/Failure.h"
#include "solver/problem/Drone.h"

#include <QCoreApplication>

#include <cmath>

namespace tandem {
namespace {

/// The window, LibTorch, a street map and the day's own plan take the rest.
constexpr double budgetBytes = 1.2e9;

double squared(std::size_t count) { return static_cast<double>(count * count); }

} // namespace

TableBudget::TableBudget(const Demand& demand) : demand_(demand) {
    for (const Seconds step : {usualStep, hours(1), hours(2)}) {
        const Seconds first = step * std::floor(demand.hours.opens / step);
        knots_ = {.first = first,
                  .step = step,
                  .count = 1 + static_cast<int>(std::ceil((demand.hours.closes - first) / step))};
        if (spareBytes() >= 0)
            return;
    }
    fail(QCoreApplication::translate("Planning",
                                     "Planning %L1 places over %2 hours with %3 speeds of drone would need more than 2 "
                                     "GB of memory. Split the day, shorten the shifts, use fewer sizes of truck or "
                                     "types of drone, or compare fewer departures.")
             .arg(demand.places)
             .arg(std::ceil((demand.hours.closes - demand.hours.opens) / hours(1)))
             .arg(demand.droneSpeeds));
}

double TableBudget::travelBytes() const {
    const std::size_t arcBytes = sizeof(TravelTable::Arc) + ((knots_.count + 1) * sizeof(float)) +
                                 (demand_.followsStreets ? sizeof(Turnings) : 0);
    return squared(demand_.places) * static_cast<double>(demand_.kindsOfRoads * arcBytes);
}

/// A search keeps the arcs transposed.
double TableBudget::searchBytes() const {
    return squared(demand_.places) * static_cast<double>(demand_.kindsOfRoads * sizeof(TravelTable::Arc));
}

double TableBudget::spareBytes() const {
    constexpr double bytesForAPlannedStop = 1e4; // With its streets, and while it is saved.
    const double flightBytes = squared(demand_.places) * static_cast<double>(demand_.droneSpeeds * sizeof(FlightLeg));
    return budgetBytes - (demand_.travelTables * (travelBytes() + flightBytes + searchBytes())) -
           (static_cast<double>(demand_.comparedPlans * demand_.places) * bytesForAPlannedStop);
}

bool TableBudget::holdsAnotherTravelTable() const { return spareBytes() + searchBytes() >= travelBytes(); }

int TableBudget::searchesAtOnce() const { return 1 + static_cast<int>(std::min(1e3, spareBytes() / searchBytes())); }

bool TableBudget::leavesRoom(std::size_t places) {
    constexpr double mostBytesForAnArc = 1500; // A compared pair of tables of three days, or of four for one day.
    return squared(places) * mostBytesForAnArc <= budgetBytes;
}

} // namespace tandem
