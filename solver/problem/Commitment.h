#pragma once

#include "solver/problem/Route.h"

#include <optional>
#include <vector>

namespace tandem {

/// The part of a truck's day that a search may not change: a locked route, or what has happened already.
struct Commitment {
    /// What is known of a leg, which then overrules the prediction.
    struct Leg {
        Seconds leave; ///< The truck does not leave before this.
        std::optional<Seconds> time;
        bool restsBefore = false; ///< The driver's break is at the halt that it leaves.

        bool operator==(const Leg&) const = default;
    };

    /// The times of a sortie that has launched. Later changes of weather and airspace do not touch it.
    struct Flight {
        Seconds outbound;
        Seconds inbound;

        bool operator==(const Flight&) const = default;
    };

    Route route;               ///< The fixed waypoints, and then the depot.
    int fixedLegs = 0;         ///< A search may add stops and sorties from this waypoint on.
    Seconds notBefore;         ///< The earliest departure of a truck that is still at the depot.
    std::vector<Leg> driven;   ///< The first legs. If there are any, the truck left at `route.departure`.
    std::vector<Flight> flown; ///< The first sorties.

    bool hasFlown(std::ptrdiff_t sortie) const { return sortie < std::ssize(flown); }
    bool isWholeRoute() const { return fixedLegs == route.last(); }
    bool operator==(const Commitment&) const = default;
};

} // namespace tandem
