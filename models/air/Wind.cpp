#include "models/air/Wind.h"

#include <numbers>

namespace tandem {

Seconds Wind::timeAlong(Point track, Speed airspeed) const {
    const double length = track.length();
    if (length == 0 || speed == Speed())
        return Meters(length) / airspeed;
    const double bearing = from * std::numbers::pi / 180;
    const Point drift = Point{.x = std::sin(bearing), .y = std::cos(bearing)} * -speed.value();
    const double tailwind = drift.dot(track) / length;
    const double crosswind = drift.cross(track) / length;
    const double forwardSquared = (airspeed.value() * airspeed.value()) - (crosswind * crosswind);
    if (forwardSquared <= 0 || std::sqrt(forwardSquared) + tailwind <= 0)
        return Seconds::unlimited();
    return Seconds(length / (std::sqrt(forwardSquared) + tailwind));
}

} // namespace tandem
