#pragma once

#include "solver/problem/Parcel.h"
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
    std::optional<int>
        truck;          ///< The only truck that may serve it, itself or by its drone, unless another has left with it.
    Whereabouts origin; ///< Of its parcel. At its stop, if nothing is to be delivered.
    std::uint64_t needs = 0;      ///< A bit for each skill that a truck must not lack.
    std::uint8_t barredRoads = 0; ///< A bit for each kind of roads on which it cannot be reached.

    CubicMeters volume;
    Load pickup; ///< It takes room from here until the truck is back at a depot.

    bool hasPriority = false; ///< Its lateness counts far more than another's.
    Seconds ready;            ///< When the parcel reaches the depot.
    /// Between the first of two windows and the second. `window` runs from the first's opening to the second's close.
    Window pause{.opens = Seconds::unlimited()};
    Money value = Money::unlimited(); ///< It is left out where it would cost more.
    std::optional<int> supplies;      ///< The station whose parcels these are. The job is needed only if that flies.

    Load parcel() const { return {.weight = weight, .volume = volume}; }
    Parcel delivery() const { return {.load = parcel(), .origin = origin, .destination = Whereabouts::atStop()}; }
    Parcel collection() const { return {.load = pickup, .origin = Whereabouts::atStop()}; }
    /// Whether a truck must call at its depot before it can serve this.
    bool needsLoading() const { return origin.isDepot(); }
    bool isAboard() const { return origin.isAboard(); }
    bool isPickupOnly() const { return origin.kind == Whereabouts::Kind::Stop; }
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
        if (start > pause.opens)
            return {.opens = pause.closes, .closes = window.closes};
        return {.opens = window.opens, .closes = std::min(pause.opens, window.closes)};
    }

    bool sharesDoorWith(const Job& other) const { return door != ownDoor && door == other.door; }
};

} // namespace tandem
