#include "models/streets/RoadGraph.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>

namespace tandem {

RoadGraph::RoadGraph(const StreetMap& map, Vehicle vehicle) : map_(&map) {
    cutSegments(vehicle);
    Successors next = allTurns();

    std::vector<std::vector<int>> arcsOfStreet(map.streets.size());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc)
        arcsOfStreet[streetOf(arc)].push_back(arc);
    // The short ones first, so that the copies which the long ones make inherit them.
    std::vector<TurnRestriction> restrictions = map.restrictions;
    std::ranges::stable_sort(restrictions, {}, [](const TurnRestriction& rule) { return rule.streets.size(); });
    for (const TurnRestriction& restriction : restrictions)
        if (restriction.binds(vehicle))
            restrict(restriction, arcsOfStreet, next);

    dropUTurns(next);
    keepConnected(next);
}

std::span<const int> RoadGraph::nodesOf(int segment) const {
    const Segment& part = segments_[segment];
    return std::span(map_->streets[part.street].nodes).subspan(part.first, part.last - part.first + 1);
}

int RoadGraph::nodeAtStart(int arc, std::size_t inward) const {
    const auto nodes = nodesOf(arcs_[arc].segment);
    return nodes[arcs_[arc].forward ? inward : nodes.size() - 1 - inward];
}

int RoadGraph::nodeAtEnd(int arc, std::size_t inward) const {
    return nodeAtStart(arc, nodesOf(arcs_[arc].segment).size() - 1 - inward);
}

void RoadGraph::cutSegments(Vehicle vehicle) {
    std::vector<int> uses(map_->nodes.size());
    for (const Street& street : map_->streets)
        if (street.isOpenTo(vehicle))
            for (const int node : street.nodes)
                ++uses[node];

    for (int index = 0; index < std::ssize(map_->streets); ++index) {
        const Street& street = map_->streets[index];
        int first = 0;
        Meters length;
        for (int last = 1; street.isOpenTo(vehicle) && last < std::ssize(street.nodes); ++last) {
            length += straightDistance(map_->nodes[street.nodes[last - 1]], map_->nodes[street.nodes[last]]);
            if (uses[street.nodes[last]] == 1 && last + 1 < std::ssize(street.nodes))
                continue;
            const auto meters = static_cast<float>(length.value());
            for (const bool forward : {true, false})
                if (forward ? street.forward : street.backward)
                    arcs_.push_back({.segment = static_cast<int>(segments_.size()),
                                     .forward = forward,
                                     .length = meters,
                                     .seconds = static_cast<float>((length / street.speed).value())});
            segments_.push_back({.street = index, .first = first, .last = last, .length = meters});
            first = last;
            length = Meters();
        }
    }
}

RoadGraph::Successors RoadGraph::allTurns() const {
    std::vector<std::vector<int>> leaving(map_->nodes.size());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc)
        leaving[nodeAtStart(arc)].push_back(arc);
    Successors next;
    next.reserve(arcs_.size());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc)
        next.push_back(leaving[nodeAtEnd(arc)]);
    return next;
}

/// The arcs from `first` to the junction where the restriction's last street begins; or none, if it leads elsewhere.
std::vector<int> RoadGraph::restrictedPath(const TurnRestriction& restriction, int first,
                                           const Successors& next) const {
    const auto passed = std::span(restriction.streets).subspan(1, restriction.streets.size() - 2);
    std::vector<int> path = {first};
    if (passed.empty())
        return nodeAtEnd(first) == restriction.node ? path : std::vector<int>();
    const auto goesOn = [&](int arc) {
        return std::ranges::find(passed, streetOf(arc)) != passed.end() &&
               std::ranges::none_of(path, [&](int seen) { return arcs_[seen].segment == arcs_[arc].segment; });
    };
    for (auto onward = std::ranges::find_if(next[first], goesOn); onward != next[path.back()].end();
         onward = std::ranges::find_if(next[path.back()], goesOn))
        path.push_back(*onward);
    return path.size() > 1 ? path : std::vector<int>();
}

void RoadGraph::restrict(const TurnRestriction& restriction, const std::vector<std::vector<int>>& arcsOfStreet,
                         Successors& next) {
    for (const int first : arcsOfStreet[restriction.streets.front()]) {
        std::vector<int> path = restrictedPath(restriction, first, next);
        const auto isNamed = [&](int arc) {
            const bool namesUTurn = path.size() == 1 && restriction.streets.front() == restriction.streets.back();
            return namesUTurn ? arcs_[arc].segment == arcs_[first].segment
                              : streetOf(arc) == restriction.streets.back();
        };
        if (path.empty() || std::ranges::none_of(next[path.back()], isNamed))
            continue;
        for (std::size_t step = 1; step < path.size(); ++step) {
            const int original = path[step];
            if (!arcs_[original].isCopy) {
                path[step] = static_cast<int>(arcs_.size());
                arcs_.push_back(arcs_[original]);
                arcs_.back().isCopy = true;
                next.push_back(next[original]);
                std::ranges::replace(next[path[step - 1]], original, path[step]);
            }
            if (restriction.mandatory)
                next[path[step - 1]] = {path[step]};
        }
        std::erase_if(next[path.back()], [&](int arc) { return isNamed(arc) != restriction.mandatory; });
    }
}

void RoadGraph::dropUTurns(Successors& next) const {
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc)
        if (next[arc].size() > 1)
            std::erase_if(next[arc], [&](int other) {
                return arcs_[other].segment == arcs_[arc].segment && arcs_[other].forward != arcs_[arc].forward;
            });
}

void RoadGraph::keepConnected(const Successors& next) {
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t arc = 0; arc < next.size(); ++arc)
        for (const int other : next[arc])
            edges.emplace_back(arc, other);
    const boost::compressed_sparse_row_graph<> graph(boost::edges_are_sorted, edges.begin(), edges.end(), next.size());
    std::vector<std::size_t> partOf(next.size());
    std::vector<int> sizes(boost::strong_components(
        graph, boost::make_iterator_property_map(partOf.begin(), boost::get(boost::vertex_index, graph))));
    for (const std::size_t part : partOf)
        ++sizes[part];
    const auto largest = static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin());

    const LocalPlane plane(map_->box.centre());
    const auto heading = [&](int from, int to) {
        return plane.project(map_->nodes[to]) - plane.project(map_->nodes[from]);
    };
    arcsOfSegment_.resize(segments_.size());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) {
        firstTurn_.push_back(turns_.size());
        const auto isKept = [&](int some) { return partOf[some] == largest; };
        if (!isKept(arc) || std::ranges::none_of(next[arc], isKept))
            continue;
        arcsOfSegment_[arcs_[arc].segment].push_back(arc);
        const Point in = heading(nodeAtEnd(arc, 1), nodeAtEnd(arc));
        for (const int other : next[arc]) {
            const Point out = heading(nodeAtStart(other), nodeAtStart(other, 1));
            if (isKept(other))
                turns_.push_back({.arc = other, .isSharp = in.dot(out) < std::abs(in.cross(out))});
        }
    }
    firstTurn_.push_back(turns_.size());
}

} // namespace tandem
