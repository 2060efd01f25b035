#include "models/air/Zone.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <numbers>

namespace tandem {

bool segmentsMeet(Point a, Point b, Point c, Point d) {
    const auto straddles = [](Point from, Point to, Point one, Point other) {
        return (to - from).cross(one - from) * (to - from).cross(other - from) <= 0;
    };
    const auto overlap = [](double p, double q, double r, double s) {
        return std::min(p, q) <= std::max(r, s) && std::min(r, s) <= std::max(p, q);
    };
    return overlap(a.x, b.x, c.x, d.x) && overlap(a.y, b.y, c.y, d.y) && straddles(a, b, c, d) && straddles(c, d, a, b);
}

double signedArea(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t corner = 0; corner < ring.size(); ++corner)
        twice += ring[corner].cross(ring[(corner + 1) % ring.size()]);
    return twice / 2;
}

bool Zone::contains(LatLon place) const {
    return isCircle() ? straightDistance(corners.front(), place) <= radius : isInside(place, corners);
}

std::vector<LatLon> Zone::outline() const {
    if (!isCircle())
        return corners;
    constexpr int sides = 32;
    const LocalPlane plane(corners.front());
    const double reach = radius.value() / std::cos(std::numbers::pi / sides);
    std::vector<LatLon> ring;
    for (int side = 0; side < sides; ++side) {
        const double angle = 2 * std::numbers::pi * side / sides;
        ring.push_back(plane.unproject({.x = reach * std::cos(angle), .y = reach * std::sin(angle)}));
    }
    return ring;
}

void Zone::validate() const {
    constexpr std::size_t mostCorners = 2000;
    if (!std::ranges::all_of(corners, &LatLon::isValid))
        throw InputError(filled(translate("Input", "Zone \"{}\" has a corner that is not on the globe"), name));
    if (isCircle()) {
        if (!(radius >= Meters(1) && radius <= kilometers(100)))
            throw InputError(filled(translate("Input", "Zone \"{}\" needs a radius between 1 m and 100 km"), name));
        return;
    }
    if (corners.size() < 3 || corners.size() > mostCorners)
        throw InputError(filled(translate("Input", "Zone \"{}\" needs between 3 and {} corners"), name, mostCorners));
    const LocalPlane plane(corners.front());
    std::vector<Point> ring(corners.size());
    std::ranges::transform(corners, ring.begin(), [&](LatLon corner) { return plane.project(corner); });
    const std::size_t count = ring.size();
    for (std::size_t one = 0; one < count; ++one)
        for (std::size_t other = one + 2; other < count - (one == 0 ? 1 : 0); ++other)
            if (segmentsMeet(ring[one], ring[one + 1], ring[other], ring[(other + 1) % count]))
                throw InputError(
                    filled(translate("Input", "Zone \"{}\" crosses itself: side {} meets side {}. Put its corners in "
                                              "order around the edge"),
                           name, one + 1, other + 1));
    if (std::abs(signedArea(ring)) < 1)
        throw InputError(filled(translate("Input", "Zone \"{}\" has no area"), name));
}

} // namespace tandem
