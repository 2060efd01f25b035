#pragma once

#include "solver/base/Units.h"

#include <cmath>
#include <compare>
#include <span>

namespace tandem {

/// WGS 84 degrees.
struct LatLon {
    double lat = 0;
    double lon = 0;

    bool isValid() const { return std::abs(lat) <= 90 && std::abs(lon) <= 180; }
    auto operator<=>(const LatLon&) const = default;
};

/// Along the great circle.
Meters straightDistance(LatLon from, LatLon to);

/// The point a share of the way from one place to a nearby other.
LatLon between(LatLon from, LatLon to, double share);

/// Whether the point is inside the ring, by the even-odd rule. The ring need not repeat its first corner.
bool isInside(LatLon point, std::span<const LatLon> ring);

/// Empty until it is extended.
struct GeoBox {
    double south = 90;
    double west = 180;
    double north = -90;
    double east = -180;

    static GeoBox around(std::span<const LatLon> points);

    bool isEmpty() const { return south > north; }
    LatLon centre() const { return {.lat = (south + north) / 2, .lon = (west + east) / 2}; }
    bool contains(LatLon point) const {
        return point.lat >= south && point.lat <= north && point.lon >= west && point.lon <= east;
    }
    bool holds(const GeoBox& other) const {
        return contains({other.south, other.west}) && contains({other.north, other.east});
    }
    bool overlaps(const GeoBox& other) const {
        return south <= other.north && other.south <= north && west <= other.east && other.west <= east;
    }
    void extend(LatLon point);
    GeoBox widened(Meters margin) const;

    bool operator==(const GeoBox&) const = default;
};

/// Metres east and north of a plane's origin.
struct Point {
    double x = 0;
    double y = 0;

    friend Point operator+(Point a, Point b) { return {.x = a.x + b.x, .y = a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {.x = a.x - b.x, .y = a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {.x = a.x * factor, .y = a.y * factor}; }

    double dot(Point other) const { return (x * other.x) + (y * other.y); }
    double cross(Point other) const { return (x * other.y) - (y * other.x); }
    double length() const { return std::sqrt(dot(*this)); }

    bool operator==(const Point&) const = default;
};

/// Where the segment from `a` to `b` comes nearest to `point`: 0 at `a`, 1 at `b`.
double nearestShare(Point point, Point a, Point b);

/// A flat map of the land around an origin. Over a city it is true to a few parts in a thousand.
class LocalPlane {
public:
    explicit LocalPlane(LatLon origin = {});

    Point project(LatLon place) const;
    LatLon unproject(Point point) const;

private:
    LatLon origin_;
    double metersPerDegreeEast_;
};

} // namespace tandem
