#pragma once

#include "solver/problem/Route.h"
#include "solver/problem/Window.h"

#include <algorithm>
#include <vector>

namespace tandem {

/// The weather as one type of drone meets it, hour by hour from midnight. The last hour lasts for ever.
struct Sky {
    /// In metres, or metres a second.
    struct Vector {
        double east = 0;
        double north = 0;
    };

    struct Hour {
        Vector drift; ///< Where the wind blows to.
        bool isClosed = false;
    };

    std::vector<Vector> positions; ///< By PlaceIndex.
    std::vector<Hour> hourly;      ///< At least one.

    /// Whether the drone may be in the air for all that time.
    bool allows(Window flight) const;
    /// The end of the last closed hour before `time`, or midnight.
    Seconds openSince(Seconds time) const;

    /// How long a way of some length takes in the wind of the hour that it starts in. By the wind triangle, this is
    /// exact for a straight way; for one that bends it is an upper bound. Unlimited in a wind as fast as the drone.
    Seconds timeOf(PlaceIndex from, PlaceIndex to, Meters length, Speed airspeed, Seconds start) const;

private:
    int indexOf(Seconds time) const {
        return static_cast<int>(std::clamp(time / hours(1), 0.0, static_cast<double>(hourly.size() - 1)));
    }
};

} // namespace tandem
