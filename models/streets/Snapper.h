#pragma once

#include "models/streets/RoadGraph.h"

#include <array>
#include <memory>
#include <optional>

namespace tandem {

/// A stop further than this from any usable street cannot be served.
constexpr Meters longestWalk(250);

/// Where a truck halts for a stop.
struct Kerb {
    int segment = 0;
    int part = 0;
    float offset = 0; ///< Metres from the segment's first node.
    LatLon place;
    Meters walk;           ///< From there to the stop.
    Point along;           ///< The way that the segment runs there.
    bool isOnRight = true; ///< The stop, for a truck that runs that way.
    /// Whether a truck may stand there facing the way that the segment runs, and facing against it.
    std::array<bool, 2> headings = {true, true};
    bool isYard = false; ///< A truck may leave it either way, however it came.
};

/// Finds the nearest point of a part of the network at which a truck can halt.
class Snapper {
public:
    /// The graph must outlive the snapper.
    explicit Snapper(const RoadGraph& graph);
    ~Snapper();

    /// The longest part that comes within longestWalk of the place; or else the longest of all.
    int partNear(LatLon place) const;
    /// Nothing only if the part has no such point at all.
    std::optional<Kerb> nearest(LatLon place, int part = 0) const;
    /// Nothing if the walk would be longer than longestWalk.
    std::optional<Kerb> snap(LatLon place, int part = 0) const;

private:
    struct Index;

    std::optional<Kerb> nearestWithin(Meters reach, LatLon place, int part) const;

    const RoadGraph* graph_;
    LocalPlane plane_;
    std::unique_ptr<const Index> index_;
};

} // namespace tandem
