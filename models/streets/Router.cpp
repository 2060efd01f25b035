#include "models/streets/Router.h"

#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <algorithm>

#include <limits>
#include <utility>

namespace tandem {
namespace {

constexpr Drive noDrive{.meters = std::numeric_limits<float>::infinity()};

} // namespace

Router::Router(const RoadGraph& graph) : graph_(&graph), labels_(graph.arcs().size()) {}

Drive Router::along(int arc, float meters) const {
    const RoadGraph::Arc& whole = graph_->arcs()[arc];
    return {.meters = meters, .freeFlowSeconds = whole.length > 0 ? whole.seconds * meters / whole.length : 0};
}

float Router::metersInto(int arc, const Kerb& kerb) const {
    return graph_->arcs()[arc].forward ? kerb.offset : graph_->arcs()[arc].length - kerb.offset;
}

Drive Router::toEnd(int arc, const Kerb& kerb) const {
    return along(arc, graph_->arcs()[arc].length - metersInto(arc, kerb));
}

std::vector<Router::Start> Router::startsAt(const Kerb& kerb) const {
    std::vector<Start> starts;
    for (const int arc : graph_->arcsOf(kerb.segment))
        if (!graph_->arcs()[arc].isCopy)
            starts.push_back({.arc = arc, .drive = toEnd(arc, kerb)});
    return starts;
}

// Dijkstra's algorithm with buckets in place of a heap, keyed on the distance to an arc's end. Within a bucket the
// order is arbitrary, so a label may be lowered and its arc queued again; once a bucket is empty, its labels are final.
void Router::explore(std::span<const Start> starts, std::span<const Kerb> targets) {
    ++search_;
    int wanted = 0;
    for (const Kerb& target : targets)
        for (const int arc : graph_->arcsOf(target.segment))
            wanted += std::exchange(labels_[arc].wantedIn, search_) != search_ ? 1 : 0;

    // Starts are numbered past the arcs.
    const int arcCount = static_cast<int>(labels_.size());
    queue_.clear();
    for (int start = 0; start < std::ssize(starts); ++start)
        queue_.push(starts[start].drive.meters, arcCount + start);

    const auto& arcs = graph_->arcs();
    for (std::size_t bucket = 0; wanted > 0 && bucket < queue_.bucketCount(); ++bucket) {
        for (int entry = queue_.pop(bucket); entry >= 0; entry = queue_.pop(bucket)) {
            const bool isStart = entry >= arcCount;
            const int arc = isStart ? starts[entry - arcCount].arc : entry;
            const Drive drive = isStart ? starts[entry - arcCount].drive
                                        : labels_[arc].drive + Drive{arcs[arc].length, arcs[arc].seconds};
            for (const auto [next, isSharp] : graph_->turnsFrom(arc)) {
                Label& label = labels_[next];
                const bool isNew = std::exchange(label.reachedIn, search_) != search_;
                if (!isNew && label.drive.meters <= drive.meters)
                    continue;
                label.drive = drive + Drive{.turns = isSharp ? 1.0F : 0.0F};
                label.previous = entry;
                wanted -= isNew && label.wantedIn == search_ ? 1 : 0;
                queue_.push(drive.meters + arcs[next].length, next);
            }
        }
    }
}

Router::Arrival Router::arrival(std::span<const Start> starts, const Kerb& from, const Kerb& to, Drive before) const {
    Arrival best{.drive = noDrive};
    for (const int arc : graph_->arcsOf(to.segment))
        if (const Drive drive = before + labels_[arc].drive + along(arc, metersInto(arc, to));
            drive.meters < best.drive.meters)
            best = {.drive = drive, .arc = arc};
    for (const Start& start : starts) {
        const float ahead = metersInto(start.arc, to) - metersInto(start.arc, from);
        if (from.segment == to.segment && ahead >= 0 && ahead <= best.drive.meters)
            best = {.drive = along(start.arc, ahead), .arc = start.arc, .direct = true};
    }
    return best;
}

std::vector<Drive> Router::drives(const Kerb& from, std::span<const Kerb> to) {
    const std::vector<Start> starts = startsAt(from);
    explore(starts, to);
    std::vector<Drive> drives;
    drives.reserve(to.size());
    for (const Kerb& target : to)
        drives.push_back(arrival(starts, from, target).drive);
    return drives;
}

std::vector<Drive> Router::drives(const RoadGraph& graph, std::span<const std::pair<Kerb, Kerb>> pairs,
                                  const std::stop_token& stop) {
    std::vector<std::vector<std::size_t>> pairsFrom(graph.segments().size());
    for (std::size_t pair = 0; pair < pairs.size(); ++pair)
        pairsFrom[pairs[pair].first.segment].push_back(pair);

    std::vector<Drive> drives(pairs.size(), noDrive);
    const auto routeFrom = [&](Router& router, const std::vector<std::size_t>& group) {
        std::vector<Kerb> targets;
        targets.reserve(group.size());
        for (const std::size_t pair : group)
            targets.push_back(pairs[pair].second);
        for (const Start& way : router.startsAt(pairs[group.front()].first)) {
            const std::array starts = {Start{.arc = way.arc}};
            router.explore(starts, targets);
            for (const std::size_t pair : group) {
                const auto& [from, to] = pairs[pair];
                const Drive drive = router.arrival(starts, from, to, router.toEnd(way.arc, from)).drive;
                drives[pair] = std::ranges::min(drives[pair], drive, {}, &Drive::meters);
            }
        }
    };
    const int threads = coreCount();
    forEachInParallel(threads, [&](int thread) {
        Router router(graph);
        for (std::size_t segment = thread; segment < pairsFrom.size(); segment += threads) {
            throwIfStopped(stop);
            if (!pairsFrom[segment].empty())
                routeFrom(router, pairsFrom[segment]);
        }
    });
    return drives;
}

/// Adds the nodes that lie between two distances into an arc, and its street's name.
void Router::trace(int arc, float from, float to, Itinerary& itinerary) const {
    const StreetMap& map = graph_->map();
    const int segment = graph_->arcs()[arc].segment;
    std::vector<int> nodes(graph_->nodesOf(segment).begin(), graph_->nodesOf(segment).end());
    if (!graph_->arcs()[arc].forward)
        std::ranges::reverse(nodes);
    double meters = 0;
    for (std::size_t node = 0; node + 1 < nodes.size() && meters < to; ++node) {
        if (meters >= from)
            itinerary.line.push_back(map.nodes[nodes[node]]);
        meters += straightDistance(map.nodes[nodes[node]], map.nodes[nodes[node + 1]]).value();
    }
    const std::string& name = map.streets[graph_->segments()[segment].street].name;
    if (to > from && !name.empty() && (itinerary.streets.empty() || itinerary.streets.back() != name))
        itinerary.streets.push_back(name);
}

Itinerary Router::itinerary(const Kerb& from, const Kerb& to) {
    const std::vector<Start> starts = startsAt(from);
    explore(starts, {&to, 1});
    const Arrival end = arrival(starts, from, to);
    std::vector<int> path = {end.arc};
    if (!end.direct) {
        while (labels_[path.back()].previous < std::ssize(labels_))
            path.push_back(labels_[path.back()].previous);
        path.push_back(starts[labels_[path.back()].previous - labels_.size()].arc);
        std::ranges::reverse(path);
    }
    Itinerary itinerary{.line = {from.place}};
    for (std::size_t step = 0; step < path.size(); ++step) {
        const int arc = path[step];
        trace(arc, step == 0 ? metersInto(arc, from) : 0,
              step + 1 == path.size() ? metersInto(arc, to) : graph_->arcs()[arc].length, itinerary);
    }
    itinerary.line.push_back(to.place);
    return itinerary;
}

} // namespace tandem
