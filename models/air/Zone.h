#pragma once

#include "models/Geo.h"

#include <string>
#include <vector>

namespace tandem {

/// Airspace that no drone may enter: a polygon, or a circle.
struct Zone {
    std::string name;
    std::vector<LatLon> corners; ///< A polygon's, with the first not repeated; or a circle's centre alone.
    Meters radius;               ///< Of a circle.
    Meters floor;                ///< Up to this height above the ground, drones may fly there.
    std::string firstDate;       ///< On which it is in force, such as "2026-03-10"; empty for no limit.
    std::string lastDate;

    bool isCircle() const { return corners.size() == 1; }
    bool contains(LatLon place) const;
    /// A polygon that holds the whole zone. A circle's is at most 0.5% wider than the circle.
    std::vector<LatLon> outline() const;

    GeoBox box() const { return GeoBox::around(corners).widened(radius); }

    /// Throws InputError for a polygon that crosses itself or has no area, and for a zone of absurd size.
    void validate() const;

    bool operator==(const Zone&) const = default;
};

/// Whether two segments have any point in common.
bool segmentsMeet(Point a, Point b, Point c, Point d);

/// Positive if the ring runs anticlockwise.
double signedArea(std::span<const Point> ring);

} // namespace tandem
