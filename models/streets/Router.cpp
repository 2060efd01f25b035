#include "models/streets/Router.h"

#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

#include <algorithm>
#include <utility>

namespace tandem {
namespace {

constexpr float passingThroughPrice = 100'000;
/// Worth some blocks, but not a tunnel and the way back, if that is where the free street leads.
constexpr float stayingOffPrice = 1500;

/// An arrival that costs this much more than one with the other heading is not looked for.
constexpr float dearestDetour = 5000;

} // namespace

Tariff Tariff::of(MoneyPerSecond wage, MoneyPerMeter vehicleCost) {
    const double scale = vehicleCost.value() + (wage.value() / 10);
    if (scale <= 0)
        return {};
    return {.perMeter = static_cast<float>(vehicleCost.value() / scale),
            .perSecond = static_cast<float>(wage.value() / scale)};
}

Router::Router(const RoadGraph& graph, Tariff tariff) : graph_(&graph), tariff_(tariff), labels_(graph.arcs().size()) {}

Drive Router::whole(int arc) const {
    const RoadGraph::Arc& own = graph_->arcs()[arc];
    return {.meters = own.length,
            .freeFlowSeconds = own.seconds,
            .price = (own.length * tariff_.perMeter) + (own.seconds * tariff_.perSecond)};
}

Drive Router::along(int arc, float meters) const {
    const Drive all = whole(arc);
    const float share = all.meters > 0 ? meters / all.meters : 0;
    return {.meters = meters, .freeFlowSeconds = share * all.freeFlowSeconds, .price = share * all.price};
}

float Router::metersInto(int arc, const Kerb& kerb) const {
    return graph_->arcs()[arc].forward ? kerb.offset : graph_->arcs()[arc].length - kerb.offset;
}

Router::Start Router::startOn(int arc, const Kerb& kerb) const {
    return {.arc = arc, .onward = along(arc, graph_->arcs()[arc].length - metersInto(arc, kerb))};
}

std::vector<Router::Start> Router::startsAt(const Kerb& kerb, int heading) const {
    const bool forward = (heading == 0) == kerb.headings[heading];
    const int ahead = graph_->startOn(kerb.segment, forward, kerb.part);
    const int behind = graph_->startOn(kerb.segment, !forward, kerb.part);
    std::vector<Start> starts = {startOn(ahead, kerb)};
    if (behind >= 0 && (kerb.isYard || graph_->arcs()[ahead].isBlind)) {
        const float seconds = kerb.isYard ? 0 : RoadGraph::uTurnSeconds;
        starts.push_back(startOn(behind, kerb));
        starts.back().turning = {.freeFlowSeconds = seconds, .price = seconds * tariff_.perSecond};
    }
    return starts;
}

/// Goes on from the end of an arc. Returns how many wanted arcs that reaches for the first time.
int Router::relax(int entry, int arc, const Drive& drive) {
    int found = 0;
    for (const RoadGraph::Turn& turn : graph_->turnsFrom(arc)) {
        Label& label = labels_[turn.arc];
        const float price = (turn.seconds * tariff_.perSecond) + (turn.passesThrough ? passingThroughPrice : 0) +
                            (turn.staysOffFreeStreet ? stayingOffPrice : 0);
        const bool isNew = std::exchange(label.reachedIn, search_) != search_;
        if (!isNew && label.drive.price <= drive.price + price)
            continue;
        label.drive =
            drive + Drive{.freeFlowSeconds = turn.seconds, .turns = turn.isSharp ? 1.0F : 0.0F, .price = price};
        label.previous = entry;
        label.isSpent = false;
        queue_.push(label.drive.price + whole(turn.arc).price, turn.arc);
        if (label.wantedIn == search_) {
            ++found;
            for (const int twin : graph_->arcsOf(graph_->arcs()[turn.arc].segment))
                labels_[twin].wantedIn = 0;
        }
    }
    return found;
}

// Dijkstra's algorithm with buckets in place of a heap, keyed on the price to an arc's end. Within a bucket the order
// is arbitrary, so a label may be lowered and its arc queued again; once a bucket is empty, its labels are final.
// It ends when all that costs no more than `margin` above each target's cheapest arrival is final.
void Router::explore(std::span<const Start> starts, std::span<const Kerb> targets, float margin) {
    ++search_;
    int unreached = 0;
    for (const Kerb& target : targets) {
        bool isNew = false;
        for (const int arc : graph_->arcsOf(target.segment))
            isNew |= std::exchange(labels_[arc].wantedIn, search_) != search_;
        unreached += isNew ? 1 : 0;
    }

    // Starts are numbered past the arcs.
    const int arcCount = static_cast<int>(labels_.size());
    queue_.clear();
    for (int start = 0; start < std::ssize(starts); ++start)
        queue_.push((starts[start].turning + starts[start].onward).price, arcCount + start);

    const auto lastNeeded = [&] {
        float dearest = 0;
        for (const Kerb& target : targets) {
            const auto [cheaper, dearer] =
                std::minmax({byLabels(target, 0).drive.price, byLabels(target, 1).drive.price});
            dearest =
                std::max(dearest, std::min(dearer, cheaper + (target.headings[0] && target.headings[1] ? margin : 0)));
        }
        return std::min(dearest, 1e9F);
    };
    const auto bucketsBetweenLooks = std::clamp<std::size_t>(2 * targets.size(), 16, 512);
    std::size_t nextLook = 0;
    for (std::size_t bucket = 0; bucket < queue_.bucketCount(); ++bucket) {
        for (int entry = queue_.pop(bucket); entry >= 0; entry = queue_.pop(bucket)) {
            if (entry >= arcCount) {
                const Start& start = starts[entry - arcCount];
                unreached -= relax(entry, start.arc, start.turning + start.onward);
            } else if (!std::exchange(labels_[entry].isSpent, true)) {
                unreached -= relax(entry, entry, labels_[entry].drive + whole(entry));
            }
            if (unreached > 0 || bucket < nextLook)
                continue;
            const std::size_t last = BucketQueue::bucketOf(lastNeeded());
            if (last < bucket)
                return;
            nextLook = std::min(last + 1, bucket + bucketsBetweenLooks);
        }
    }
}

Router::Arrival Router::byLabels(const Kerb& to, int heading) const {
    Arrival best;
    for (const int arc : graph_->arcsOf(to.segment)) {
        if (!to.headings[heading] || graph_->arcs()[arc].forward != (heading == 0) || labels_[arc].reachedIn != search_)
            continue;
        if (const Drive drive = labels_[arc].drive + along(arc, metersInto(arc, to)); drive.price < best.drive.price)
            best = {.drive = drive, .arc = arc};
    }
    return best;
}

Router::Arrival Router::arrival(std::span<const Start> starts, const Kerb& from, const Kerb& to, int heading,
                                Drive before) const {
    Arrival best = byLabels(to, heading);
    best.drive = before + best.drive;
    if (from.segment != to.segment || !to.headings[heading])
        return best;
    for (const Start& start : starts) {
        const float ahead = metersInto(start.arc, to) - metersInto(start.arc, from);
        const Drive drive = start.turning + along(start.arc, ahead);
        if (graph_->arcs()[start.arc].forward == (heading == 0) && ahead >= 0 && drive.price <= best.drive.price)
            best = {.drive = drive, .arc = start.arc, .direct = true};
    }
    return best;
}

std::vector<Drives> Router::drives(const Kerb& from, std::span<const Kerb> to) {
    std::vector<Drives> all(to.size());
    const bool differ = from.headings[0] && from.headings[1] && !from.isYard;
    for (int heading = 0; heading < (differ ? 2 : 1); ++heading) {
        const std::vector<Start> starts = startsAt(from, heading);
        explore(starts, to, dearestDetour);
        for (std::size_t target = 0; target < to.size(); ++target) {
            std::array both = {arrival(starts, from, to[target], 0).drive, arrival(starts, from, to[target], 1).drive};
            for (const int one : {0, 1})
                if (both[one].price > both[1 - one].price + dearestDetour)
                    both[one] = Drive::none();
            all[target][heading] = all[target][1] = both;
        }
    }
    return all;
}

std::vector<Drive> Router::cheapest(const RoadGraph& graph, std::span<const std::pair<Kerb, Kerb>> pairs,
                                    const std::stop_token& stop) {
    std::vector<std::vector<std::size_t>> pairsFrom(graph.segments().size());
    for (std::size_t pair = 0; pair < pairs.size(); ++pair)
        pairsFrom[pairs[pair].first.segment].push_back(pair);

    std::vector<Drive> drives(pairs.size(), Drive::none());
    const auto routeFrom = [&](Router& router, int arc, const std::vector<std::size_t>& group) {
        std::vector<Kerb> targets;
        targets.reserve(group.size());
        for (const std::size_t pair : group)
            targets.push_back(pairs[pair].second);
        const std::array starts = {Start{.arc = arc}};
        router.explore(starts, targets, 0);
        for (const std::size_t pair : group) {
            const auto& [from, to] = pairs[pair];
            for (const int heading : {0, 1})
                drives[pair] = std::ranges::min(
                    drives[pair], router.arrival(starts, from, to, heading, router.startOn(arc, from).onward).drive, {},
                    &Drive::price);
        }
    };
    const int threads = coreCount();
    forEachInParallel(threads, [&](int thread) {
        Router router(graph);
        for (int segment = thread; segment < std::ssize(pairsFrom); segment += threads) {
            throwIfStopped(stop);
            const auto& group = pairsFrom[segment];
            for (const bool forward : {true, false})
                if (const int arc =
                        group.empty() ? -1 : graph.startOn(segment, forward, pairs[group.front()].first.part);
                    arc >= 0)
                    routeFrom(router, arc, group);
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

Itinerary Router::itinerary(const Kerb& from, const Kerb& to, std::optional<Headings> headings) {
    Kerb start = from;
    start.isYard |= !headings;
    const std::vector<Start> starts = startsAt(start, headings.value_or(Headings()).from);
    Kerb target = to;
    if (headings && to.headings[headings->to])
        target.headings[1 - headings->to] = false;
    explore(starts, {&target, 1}, 0);
    const Arrival end = std::ranges::min(arrival(starts, from, target, 0), arrival(starts, from, target, 1), {},
                                         [](const Arrival& one) { return one.drive.price; });
    std::vector<int> path = {end.arc};
    if (!end.direct) {
        while (labels_[path.back()].previous < std::ssize(labels_))
            path.push_back(labels_[path.back()].previous);
        path.push_back(starts[labels_[path.back()].previous - labels_.size()].arc);
        std::ranges::reverse(path);
    }
    Itinerary itinerary{.line = {from.place}, .arcs = path};
    for (std::size_t step = 0; step < path.size(); ++step) {
        const int arc = path[step];
        trace(arc, step == 0 ? metersInto(arc, from) : 0,
              step + 1 == path.size() ? metersInto(arc, to) : graph_->arcs()[arc].length, itinerary);
    }
    itinerary.line.push_back(to.place);
    return itinerary;
}

} // namespace tandem
