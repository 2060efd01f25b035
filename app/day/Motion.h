#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

struct VehiclePosition {
    int truck = 0;
    bool isDrone = false;
    LatLon place;
    double heading = 0; ///< Degrees clockwise from north.
    bool isOut = false; ///< A truck between departure and return, or a drone in the air.
};

/// The line up to a share of its length. It has two points at least.
std::vector<LatLon> firstPartOf(const std::vector<LatLon>& line, double share);

/// Where everything is at a moment of the schedule: each route's truck, then its drones. A station is never out.
std::vector<VehiclePosition> positionsAt(const DayPlan& plan, Seconds time);

} // namespace tandem
