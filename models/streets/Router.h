#pragma once

#include "models/streets/BucketQueue.h"
#include "models/streets/RoadGraph.h"
#include "models/streets/Snapper.h"

#include <cstdint>
#include <limits>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace tandem {

/// What metres and seconds cost, scaled so that a metre at 10 m/s costs 1.
struct Tariff {
    float perMeter = 0.3F; ///< By default, about that of the standard fleet.
    float perSecond = 7;   ///< Of driving with no traffic.

    static Tariff of(MoneyPerSecond wage, MoneyPerMeter vehicleCost);
    bool operator==(const Tariff&) const = default;
};

/// The measures of a route.
struct Drive {
    float meters = 0;
    float freeFlowSeconds = 0;
    float turns = 0;
    float price = 0; ///< By the tariff. Passing through destination streets adds more than any detour costs.

    static constexpr Drive none() { return {.price = std::numeric_limits<float>::infinity()}; }
    bool exists() const { return price < none().price; }

    Drive operator+(const Drive& other) const {
        return {.meters = meters + other.meters,
                .freeFlowSeconds = freeFlowSeconds + other.freeFlowSeconds,
                .turns = turns + other.turns,
                .price = price + other.price};
    }
};

/// The cheapest drives between two kerbs, by the heading at the first and then that at the second. From each heading
/// there is one at least. A heading that a kerb does not allow stands, at the start, for the one that it does.
using Drives = std::array<std::array<Drive, 2>, 2>;

/// An index into Kerb::headings at each end of a drive.
struct Headings {
    int from = 0;
    int to = 0;

    auto operator<=>(const Headings&) const = default;
};

struct Itinerary {
    std::vector<LatLon> line;
    std::vector<std::string> streets; ///< The named ones, in order.
    std::vector<int> arcs;
};

/// Finds the cheapest legal routes between kerbs of one part. A truck drives on the way that it faces, and turns round
/// at its kerb only in a yard or where there is no other way on. A router keeps working memory, so each thread needs
/// its own.
class Router {
public:
    /// The graph must outlive the router.
    explicit Router(const RoadGraph& graph, Tariff tariff = {});

    std::vector<Drives> drives(const Kerb& from, std::span<const Kerb> to);
    /// For headings between which drives() has a drive; or with none, for the cheapest.
    Itinerary itinerary(const Kerb& from, const Kerb& to, std::optional<Headings> headings = {});

    /// The cheapest drive for each pair, on all cores. Pairs that start on the same segment share their searches.
    static std::vector<Drive> cheapest(const RoadGraph& graph, std::span<const std::pair<Kerb, Kerb>> pairs,
                                       const std::stop_token& stop = {});

private:
    struct Label {
        Drive drive; ///< To the start of the arc.
        int previous = -1;
        std::uint32_t reachedIn = 0; ///< The search that set it, which saves clearing the labels each time.
        std::uint32_t wantedIn = 0;
        bool isSpent = false; ///< The search has gone on from it, at this price.
    };

    /// A search starts at the end of an arc.
    struct Start {
        int arc = 0;
        Drive turning; ///< At the kerb.
        Drive onward;  ///< From there.
    };

    struct Arrival {
        Drive drive = Drive::none();
        int arc = -1;
        bool direct = false; ///< Without leaving the first arc.
    };

    Drive whole(int arc) const;
    Drive along(int arc, float meters) const;
    float metersInto(int arc, const Kerb& kerb) const;
    Start startOn(int arc, const Kerb& kerb) const;
    std::vector<Start> startsAt(const Kerb& kerb, int heading) const;
    void explore(std::span<const Start> starts, std::span<const Kerb> targets, float margin);
    int relax(int entry, int arc, const Drive& drive);
    Arrival byLabels(const Kerb& to, int heading) const;
    Arrival arrival(std::span<const Start> starts, const Kerb& from, const Kerb& to, int heading,
                    Drive before = {}) const;
    void trace(int arc, float from, float to, Itinerary& itinerary) const;

    const RoadGraph* graph_;
    Tariff tariff_;
    std::vector<Label> labels_;
    BucketQueue queue_;
    std::uint32_t search_ = 0;
};

} // namespace tandem
