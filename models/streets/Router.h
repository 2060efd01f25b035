#pragma once

#include "models/streets/BucketQueue.h"
#include "models/streets/RoadGraph.h"
#include "models/streets/Snapper.h"

#include <cstdint>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace tandem {

/// The measures of a shortest legal route.
struct Drive {
    float meters = 0;
    float freeFlowSeconds = 0;
    float turns = 0;

    Drive operator+(const Drive& other) const {
        return {.meters = meters + other.meters,
                .freeFlowSeconds = freeFlowSeconds + other.freeFlowSeconds,
                .turns = turns + other.turns};
    }
};

struct Itinerary {
    std::vector<LatLon> line;
    std::vector<std::string> streets; ///< The named ones, in order.
};

/// Finds the shortest legal routes by distance. A truck may leave a two-way street's kerb in either direction.
/// A router keeps working memory, so each thread needs its own.
class Router {
public:
    /// The graph must outlive the router.
    explicit Router(const RoadGraph& graph);

    std::vector<Drive> drives(const Kerb& from, std::span<const Kerb> to);
    Itinerary itinerary(const Kerb& from, const Kerb& to);

    /// The drive for each pair, on all cores. Pairs that start on the same segment share their searches.
    static std::vector<Drive> drives(const RoadGraph& graph, std::span<const std::pair<Kerb, Kerb>> pairs,
                                     const std::stop_token& stop = {});

private:
    struct Label {
        Drive drive; ///< To the start of the arc.
        int previous = -1;
        std::uint32_t reachedIn = 0; ///< The search that set it, which saves clearing the labels each time.
        std::uint32_t wantedIn = 0;
    };

    /// A search starts at the end of an arc, with some driving done.
    struct Start {
        int arc = 0;
        Drive drive;
    };

    struct Arrival {
        Drive drive;
        int arc = -1;
        bool direct = false; ///< Without leaving the first arc.
    };

    Drive along(int arc, float meters) const;
    float metersInto(int arc, const Kerb& kerb) const;
    Drive toEnd(int arc, const Kerb& kerb) const;
    std::vector<Start> startsAt(const Kerb& kerb) const;
    void explore(std::span<const Start> starts, std::span<const Kerb> targets);
    Arrival arrival(std::span<const Start> starts, const Kerb& from, const Kerb& to, Drive before = {}) const;
    void trace(int arc, float from, float to, Itinerary& itinerary) const;

    const RoadGraph* graph_;
    std::vector<Label> labels_;
    BucketQueue queue_;
    std::uint32_t search_ = 0;
};

} // namespace tandem
