#pragma once

#include "solver/problem/Route.h"
#include "solver/problem/Window.h"

#include <optional>

namespace tandem {

/// One parcel to deliver. Several may share a place.
struct Job {
    static constexpr int ownDoor = -1;

    PlaceIndex place = 0;
    /// Jobs with the same number are handed over together, in the longest of their service times, when they follow
    /// each other and their windows have opened.
    int door = ownDoor;
    Kilograms weight;
    Window window;
    Seconds service; ///< By a truck. A drone takes its own drop time.
    /// Service after this is dear, but no violation. triaged() gives it to a job in place of a window that cannot be
    /// met.
    Seconds wantedBy = Seconds::unlimited();
    bool isExposed = false; ///< No trip gives it the wanted chance of being on time. triaged() says so.
    bool reachable = true;
    bool truckOnly = false;
    std::optional<int> truck; ///< The only truck that may serve it, itself or by its drone.
    bool isAboard = false;    ///< That truck has left with it.
    std::uint64_t needs = 0;  ///< A bit for each thing that a truck must not lack.

    bool sharesDoorWith(const Job& other) const { return door != ownDoor && door == other.door; }
};

} // namespace tandem
