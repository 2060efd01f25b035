#pragma once

#include "models/streets/RoadGraph.h"

#include <memory>
#include <optional>

namespace tandem {

/// A stop further than this from any usable street cannot be served.
constexpr Meters longestWalk(250);

/// Where a truck halts for a stop.
struct Kerb {
    int segment = 0;
    float offset = 0; ///< Metres from the segment's first node.
    LatLon place;
    Meters walk; ///< From there to the stop.
};

/// Finds the nearest point of the connected network at which a truck can halt.
class Snapper {
public:
    /// The graph must outlive the snapper.
    explicit Snapper(const RoadGraph& graph);
    ~Snapper();

    /// Nothing only if the network has no such point at all.
    std::optional<Kerb> nearest(LatLon place) const;
    /// Nothing if the walk would be longer than longestWalk.
    std::optional<Kerb> snap(LatLon place) const;

private:
    struct Index;

    LocalPlane plane_;
    std::unique_ptr<const Index> index_;
};

} // namespace tandem
