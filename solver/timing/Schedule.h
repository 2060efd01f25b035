#pragma once

#include "solver/problem/Plan.h"
#include "solver/problem/Problem.h"
#include "solver/timing/RouteTimer.h"
#include "solver/timing/Totals.h"

#include <cstdint>
#include <vector>

namespace tandem {

struct Call {
    StopIndex stop = depot;
    CallTimes times;
    Meters driven;  ///< On the leg that ends here.
    Kilograms load; ///< On the truck as it leaves.
};

struct Flight {
    Sortie sortie; ///< Lands where it launches if the truck stays parked.
    FlightTimes times;
    Meters outbound;
    Meters inbound;
    double batteryUsed = 0; ///< The share of a full charge, reserve included.
};

struct RouteSchedule {
    int truck = 0;
    std::vector<Call> calls; ///< One for each waypoint.
    std::vector<Flight> flights;
    Totals totals;

    Seconds departure() const { return calls.front().times.arrive; }
    Seconds end() const { return calls.back().times.leave; }
};

struct Violation {
    enum class Kind : std::uint8_t {
        Endurance,
        TruckLoad,
        DroneLoad,
        Duration,
        Lateness,
        ClosedAirspace,
        OutOfSight,
        TruckOnly
    };

    Kind kind = Kind::Lateness;
    int truck = 0;
    StopIndex stop = depot; ///< The depot, where the whole route is at fault.
    Seconds time;           ///< The excess, for the kinds that limit time.
    Kilograms weight;       ///< The excess, for the two loads.
};

/// A plan's times, costs and violations. Everything that a user sees of a plan comes from here.
struct Schedule {
    std::vector<RouteSchedule> routes; ///< Only of the trucks that leave the depot.
    std::vector<Violation> violations;
    std::vector<StopIndex> unserved;
    Totals totals;

    int sortieCount() const;
};

/// Times a plan. Throws std::invalid_argument if the plan is malformed: a customer served twice, a sortie from depot
/// to depot or from a truck with no drone, or an index out of range.
Schedule schedule(const Problem& problem, const Plan& plan);

} // namespace tandem
