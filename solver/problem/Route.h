#pragma once

#include "solver/base/Units.h"

#include <vector>

namespace tandem {

/// A place in Problem::stops.
using StopIndex = int;
constexpr StopIndex depot = 0;

/// In place of a customer: the drone is on its truck. No drone delivers to the depot, so its index is free.
constexpr StopIndex nobody = depot;

/// A place where a truck halts, and what its drone does on the leg that leaves it.
struct Waypoint {
    StopIndex stop = depot;
    StopIndex airborne = nobody; ///< The customer whom the drone serves while the truck drives on from here.

    bool operator==(const Waypoint&) const = default;
};

/// One flight. `launch` and `land` are positions in the route's waypoints.
struct Sortie {
    int launch = 0;
    StopIndex customer = nobody;
    int land = 0;

    bool operator==(const Sortie&) const = default;
};

/// One truck's day. A run of legs with the same airborne customer is a sortie, so sorties can neither overlap nor
/// land before they launch. A drone whose truck stays parked flies its sortie before the leg, not during it.
struct Route {
    Seconds departure;
    std::vector<Waypoint> waypoints = {{}, {}}; ///< Starts and ends at the depot.

    /// A route through `stops`, flying `sorties`, which must not overlap.
    static Route through(Seconds departure, const std::vector<StopIndex>& stops,
                         const std::vector<Sortie>& sorties = {});

    /// The position of the final depot, which is also the number of legs.
    int last() const { return static_cast<int>(waypoints.size()) - 1; }
    bool isEmpty() const { return last() == 1; }

    StopIndex stopAt(int position) const { return waypoints[position].stop; }
    StopIndex airborneAfter(int position) const { return waypoints[position].airborne; }
    StopIndex airborneBefore(int position) const { return position > 0 ? airborneAfter(position - 1) : nobody; }
    bool launchesAt(int position) const {
        return airborneAfter(position) != nobody && airborneAfter(position) != airborneBefore(position);
    }
    bool landsAt(int position) const {
        return airborneBefore(position) != nobody && airborneBefore(position) != airborneAfter(position);
    }

    /// The sortie that is in the air on the leg leaving `position`. There must be one.
    Sortie sortieOver(int position) const;
    /// Puts the drone in the air for `sortie`, or on the truck if its customer is nobody.
    void fly(const Sortie& sortie);
    /// Adds a truck stop after waypoint `after`. A sortie over that leg flies on past it, unless the truck waits for
    /// it.
    void addStop(StopIndex stop, int after, bool truckWaits);
    /// Reverses waypoints `first` to `last`, with the sorties between them. No sortie may cross either end.
    void reverse(int first, int last);
    /// Whether the drone is in the air from depot to depot, which the rules forbid.
    bool fliesDepotToDepot() const;

    std::vector<StopIndex> truckStops() const;
    std::vector<Sortie> sorties() const;

    bool operator==(const Route&) const = default;
};

} // namespace tandem
