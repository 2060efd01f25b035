#pragma once

#include "solver/problem/Load.h"
#include "solver/problem/Route.h"
#include "solver/problem/Window.h"

#include <algorithm>
#include <optional>

namespace tandem {

/// One parcel to deliver, something to collect, or both. Several may share a place.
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

    CubicMeters volume;
    Load pickup;               ///< It takes room from here until the truck is back at a depot.
    bool isPickupOnly = false; ///< Nothing need be loaded for it.
    bool hasPriority = false;  ///< Its lateness counts far more than another's.
    Seconds ready;             ///< When the parcel reaches the depot.
    /// Between the first of two windows and the second. `window` runs from the first's opening to the second's close.
    Window pause{.opens = Seconds::unlimited()};
    Money value = Money::unlimited(); ///< It is left out where it would cost more.
    std::optional<int> supplies;      ///< The station whose parcels these are. The job is needed only if that flies.
    std::optional<int> lock;          ///< Of a parcel that is aboard: no micro-depot but this may be given it.
    std::optional<PlaceIndex> depot;  ///< Where the parcel lies, if it cannot be had at every depot.

    Load parcel() const { return {.weight = weight, .volume = volume}; }
    /// Whether a truck must call at its depot before it can serve this.
    bool needsLoading() const { return !isAboard && !isPickupOnly; }
    /// Whether it is wanted as soon as may be.
    bool isUrgent() const { return wantedBy.isLimited() || isExposed; }
    bool isOptional() const { return value.isLimited(); }
    Money earns() const { return isOptional() ? value : Money(); }

    /// Of the service, for a vehicle that is there by then.
    Seconds startAt(Seconds there) const {
        const Seconds start = window.startAt(there);
        return start > pause.opens ? later(start, pause.closes) : start;
    }
    /// The last moment to be there and still start by then.
    Seconds thereBy(Seconds start) const { return start > pause.opens && start < pause.closes ? pause.opens : start; }
    /// The one of its windows that a start belongs to.
    Window windowAt(Seconds start) const {
        return start > pause.opens ? Window{.opens = pause.closes, .closes = window.closes}
                                   : Window{.opens = window.opens, .closes = std::min(pause.opens, window.closes)};
    }

    bool sharesDoorWith(const Job& other) const { return door != ownDoor && door == other.door; }
};

} // namespace tandem
