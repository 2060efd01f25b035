#pragma once

#include "models/Geo.h"

namespace tandem {

struct Wind {
    Speed speed;
    double from = 0; ///< Degrees clockwise from north.

    /// The time to cover `track` over the ground, by the wind triangle: the drone heads into the crosswind to hold
    /// its line. Unlimited if it makes no headway.
    Seconds timeAlong(Point track, Speed airspeed) const;
};

} // namespace tandem
