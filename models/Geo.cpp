#include "models/Geo.h"

#include <algorithm>
#include <numbers>

namespace tandem {
namespace {

constexpr double earthRadius = 6371008.8;
constexpr double radiansPerDegree = std::numbers::pi / 180;
constexpr double metersPerDegree = earthRadius * radiansPerDegree;

} // namespace

Meters straightDistance(LatLon from, LatLon to) {
    const double north = std::sin((to.lat - from.lat) * radiansPerDegree / 2);
    const double east = std::sin((to.lon - from.lon) * radiansPerDegree / 2);
    const double narrowing = std::cos(from.lat * radiansPerDegree) * std::cos(to.lat * radiansPerDegree);
    return Meters(2 * earthRadius * std::asin(std::min(1.0, std::sqrt((north * north) + (narrowing * east * east)))));
}

LatLon between(LatLon from, LatLon to, double share) {
    return {.lat = std::lerp(from.lat, to.lat, share), .lon = std::lerp(from.lon, to.lon, share)};
}

bool isInside(LatLon point, std::span<const LatLon> ring) {
    bool inside = false;
    for (std::size_t corner = 0; corner < ring.size(); ++corner) {
        const LatLon a = ring[corner];
        const LatLon b = ring[(corner + 1) % ring.size()];
        if ((a.lat > point.lat) != (b.lat > point.lat) &&
            point.lon < between(a, b, (point.lat - a.lat) / (b.lat - a.lat)).lon)
            inside = !inside;
    }
    return inside;
}

GeoBox GeoBox::around(std::span<const LatLon> points) {
    GeoBox box;
    for (const LatLon point : points)
        box.extend(point);
    return box;
}

void GeoBox::extend(LatLon point) {
    south = std::min(south, point.lat);
    west = std::min(west, point.lon);
    north = std::max(north, point.lat);
    east = std::max(east, point.lon);
}

GeoBox GeoBox::widened(Meters margin) const {
    const LatLon middle = centre();
    const LatLon moved = LocalPlane(middle).unproject({.x = margin.value(), .y = margin.value()});
    const double lat = moved.lat - middle.lat;
    const double lon = moved.lon - middle.lon;
    return {.south = south - lat, .west = west - lon, .north = north + lat, .east = east + lon};
}

double nearestShare(Point point, Point a, Point b) {
    const Point along = b - a;
    return along == Point() ? 0 : std::clamp((point - a).dot(along) / along.dot(along), 0.0, 1.0);
}

LocalPlane::LocalPlane(LatLon origin)
    : origin_(origin), metersPerDegreeEast_(metersPerDegree * std::cos(origin.lat * radiansPerDegree)) {}

Point LocalPlane::project(LatLon place) const {
    return {.x = (place.lon - origin_.lon) * metersPerDegreeEast_, .y = (place.lat - origin_.lat) * metersPerDegree};
}

LatLon LocalPlane::unproject(Point point) const {
    return {.lat = origin_.lat + (point.y / metersPerDegree), .lon = origin_.lon + (point.x / metersPerDegreeEast_)};
}

} // namespace tandem
