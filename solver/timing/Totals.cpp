#include "solver/timing/Totals.h"

namespace tandem {

Totals& Totals::operator+=(const Totals& other) {
    cost.drivingWage += other.cost.drivingWage;
    cost.vehicle += other.cost.vehicle;
    cost.drone += other.cost.drone;
    cost.standingWage += other.cost.standingWage;
    cost.fixed += other.cost.fixed;
    cost.overtime += other.cost.overtime;
    excess.endurance += other.excess.endurance;
    excess.truckLoad += other.excess.truckLoad;
    excess.droneLoad += other.excess.droneLoad;
    excess.duration += other.excess.duration;
    excess.lateness += other.excess.lateness;
    excess.forbiddenSorties += other.excess.forbiddenSorties;
    excess.exposure += other.excess.exposure;
    excess.strain += other.excess.strain;
    excess.truckVolume += other.excess.truckVolume;
    excess.stops += other.excess.stops;
    excess.range += other.excess.range;
    excess.missingParcels += other.excess.missingParcels;
    excess.priorityLateness += other.excess.priorityLateness;
    overdue += other.overdue;
    duration += other.duration;
    mileage.driving += other.mileage.driving;
    mileage.flying += other.mileage.flying;
    mileage.driven += other.mileage.driven;
    mileage.flown += other.mileage.flown;
    load += other.load;
    stops += other.stops;
    earned += other.earned;
    return *this;
}

} // namespace tandem
