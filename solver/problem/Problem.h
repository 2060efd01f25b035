#pragma once

#include "solver/base/Units.h"
#include "solver/problem/Commitment.h"
#include "solver/problem/Drone.h"
#include "solver/problem/TravelTable.h"

#include <memory>
#include <optional>
#include <vector>

namespace tandem {

/// The most customers that one problem may hold. The travel table grows with the square of this.
constexpr int maxCustomers = 2500;

/// Bounds the start of service.
struct Window {
    Seconds opens;
    Seconds closes = Seconds::unlimited();

    bool operator==(const Window&) const = default;
};

struct Stop {
    Kilograms weight;
    Window window;   ///< At the depot, only `closes` counts: the time by which every route must end.
    Seconds service; ///< By a truck. A drone takes its own drop time.
    bool reachable = true;
    bool truckOnly = false;
    std::optional<int> truck; ///< The only truck that may serve it, itself or by its drone.
};

/// A driver's rest. It starts within the window, and a route that ends before the window closes needs none.
struct Break {
    Window window;
    Seconds length;

    bool operator==(const Break&) const = default;
};

struct Truck {
    Kilograms capacity = Kilograms::unlimited();
    Seconds shift = Seconds::unlimited();
    MoneyPerSecond wage;
    MoneyPerMeter vehicleCost;
    Money fixedCost;
    std::optional<Drone> drone;
    Commitment commitment;

    /// The paper's Eq. 1.
    Money legCost(Seconds time, Meters distance) const { return time * wage + distance * vehicleCost; }
    Money flightCost(FlightLeg leg) const { return drone->costFactor * legCost(leg.time, leg.distance); }
    bool waitsForDrone() const { return drone && drone->truckWaits; }
    /// A truck that has left the depot takes only the parcels that are locked to it.
    bool takesFreeStops() const { return commitment.driven.empty() && !commitment.isWholeRoute(); }
    bool mayFly(const Stop& stop) const {
        return drone && !drone->isGrounded && !stop.truckOnly && stop.weight <= drone->capacity;
    }

    bool operator==(const Truck&) const = default;
};

/// Everything that a search may know. Copies share the travel and flight tables.
struct Problem {
    std::vector<Stop> stops;   ///< The depot, then the customers.
    std::vector<Truck> trucks; ///< At least one.
    Seconds departure;
    Seconds departureLeeway;  ///< Each truck leaves at its cheapest time, at most this long after `departure`.
    bool paysStanding = true; ///< Whether drivers are paid from departure to return, or for driving only.
    std::optional<Break> driverBreak;
    std::shared_ptr<const TravelTable> travel;

    int stopCount() const { return static_cast<int>(stops.size()); }
    int truckCount() const { return static_cast<int>(trucks.size()); }
    MoneyPerSecond standingWage(const Truck& truck) const { return paysStanding ? truck.wage : MoneyPerSecond(); }

    /// When the truck may leave.
    Window departureRange(const Truck& truck) const;
    /// Whether any stop is locked to a truck, or any truck committed.
    bool hasLocks() const;
};

} // namespace tandem
