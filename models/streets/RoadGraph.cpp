#include "models/streets/RoadGraph.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>
#include <numeric>
#include <ranges>

namespace tandem {
namespace {

using Successors = std::vector<std::vector<int>>;
using Role = RoadGraph::Arc::Role;

/// By street: whether it belongs to a few streets that nothing joins to the rest, as the edge of an extract leaves
/// them.
std::vector<bool> scrapsOf(const StreetMap& map) {
    constexpr Meters shortestNetwork = kilometers(2);
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> meetings(map.streets.size());
    std::vector<int> lastAt(map.nodes.size(), -1);
    for (int street = 0; street < std::ssize(map.streets); ++street)
        for (const int node : map.streets[street].nodes)
            if (const int other = std::exchange(lastAt[node], street); other >= 0)
                boost::add_edge(street, other, meetings);
    std::vector<int> networkOf(map.streets.size());
    std::vector<Meters> lengths(boost::connected_components(meetings, networkOf.data()));
    for (std::size_t street = 0; street < networkOf.size(); ++street) {
        const GeoBox& box = map.streets[street].box;
        lengths[networkOf[street]] += straightDistance({box.south, box.west}, {box.north, box.east});
    }
    const Meters least = std::min(shortestNetwork, std::ranges::max(lengths));
    std::vector<bool> isScrap(networkOf.size());
    std::transform(networkOf.begin(), networkOf.end(), isScrap.begin(),
                   [&](int network) { return lengths[network] < least; });
    return isScrap;
}

/// The streets along a Z-shaped curve. A search waits for memory more than it computes, so neighbours should lie
/// together.
std::vector<int> byNearness(const StreetMap& map) {
    const LocalPlane plane({map.box.south, map.box.west});
    std::vector<std::pair<std::uint32_t, int>> keyed;
    for (const Street& street : map.streets) {
        const Point cell = plane.project(street.box.centre()) * 0.01;
        std::uint32_t key = 0;
        for (unsigned bit = 0; bit < 16; ++bit)
            key |= (((static_cast<std::uint32_t>(cell.x) >> bit & 1U) << 1U) |
                    (static_cast<std::uint32_t>(cell.y) >> bit & 1U))
                   << (2 * bit);
        keyed.emplace_back(key, keyed.size());
    }
    std::ranges::sort(keyed);
    const auto streets = keyed | std::views::values;
    return {streets.begin(), streets.end()};
}

} // namespace

class RoadGraph::Builder {
public:
    Builder(RoadGraph& graph, const Permits& permits)
        : graph_(graph), map_(*graph.map_), permits_(permits), arcs_(graph.arcs_), passages_(map_.nodes.size()),
          delays_(map_.nodes.size()) {
        for (const Checkpoint& checkpoint : map_.checkpoints) {
            const Permits::Permit& permit = permits.byRules[checkpoint.rules];
            passages_[checkpoint.node] = std::max(permit.forward, permit.backward);
            delays_[checkpoint.node] = static_cast<float>(checkpoint.delay.value());
        }
    }

    void build() && {
        cutSegments();
        joinArcs();
        obeyRestrictions();
        dropUTurns();
        findParts();
        markBlind(Role::Plain);
        addLeavingCopies();
        markBlind(Role::Leaving);
        listTurns();
    }

private:
    int arcCount() const { return static_cast<int>(arcs_.size()); }
    bool isUTurn(int from, int to) const {
        return arcs_[from].segment == arcs_[to].segment && arcs_[from].forward != arcs_[to].forward;
    }

    int addCopy(int arc, Role role) {
        arcs_.push_back(arcs_[arc]);
        arcs_.back().role = role;
        next_.push_back(next_[arc]);
        return arcCount() - 1;
    }

    void cutSegments() {
        const std::vector<bool> isScrap = scrapsOf(map_);
        const auto isUsed = [&](int street) {
            const Permits::Permit& permit = permits_.byRules[map_.streets[street].rules];
            return !isScrap[street] && std::min(permit.forward, permit.backward) < Passage::Closed;
        };
        std::vector<int> uses(map_.nodes.size());
        for (int street = 0; street < std::ssize(map_.streets); ++street)
            for (const int node : map_.streets[street].nodes)
                uses[node] += isUsed(street) ? 1 : 0;
        for (const int street : byNearness(map_))
            if (isUsed(street))
                cutStreet(street, uses);
    }

    void cutStreet(int index, const std::vector<int>& uses) {
        const Street& street = map_.streets[index];
        Segment segment{.street = index};
        Meters length;
        float delay = 0;
        for (segment.last = 1; segment.last < std::ssize(street.nodes); ++segment.last) {
            const int node = street.nodes[segment.last];
            length += straightDistance(map_.nodes[street.nodes[segment.last - 1]], map_.nodes[node]);
            if (uses[node] == 1 && passages_[node] == Passage::Open && segment.last + 1 < std::ssize(street.nodes)) {
                delay += delays_[node];
                continue;
            }
            segment.length = static_cast<float>(length.value());
            for (const bool forward : {true, false})
                if (const Passage passage = permits_.byRules[street.rules].along(forward); passage < Passage::Closed)
                    arcs_.push_back({.segment = static_cast<int>(graph_.segments_.size()),
                                     .length = segment.length,
                                     .seconds = static_cast<float>((length / street.speed).value()) + delay,
                                     .forward = forward,
                                     .isDestination = passage == Passage::Destination});
            graph_.segments_.push_back(segment);
            segment.first = segment.last;
            length = Meters();
            delay = 0;
        }
    }

    void joinArcs() {
        Successors leaving(map_.nodes.size());
        for (int arc = 0; arc < arcCount(); ++arc)
            leaving[graph_.nodeAtStart(arc)].push_back(arc);
        next_.reserve(arcs_.size());
        for (int arc = 0; arc < arcCount(); ++arc) {
            next_.push_back(leaving[graph_.nodeAtEnd(arc)]);
            if (passages_[graph_.nodeAtEnd(arc)] >= Passage::Closed)
                std::erase_if(next_.back(), [&](int other) { return !isUTurn(arc, other); });
        }
    }

    void obeyRestrictions() {
        Successors arcsOfStreet(map_.streets.size());
        for (int arc = 0; arc < arcCount(); ++arc)
            arcsOfStreet[graph_.streetOf(arc)].push_back(arc);
        // The short ones first, so that the copies which the long ones make inherit them.
        std::vector<TurnRestriction> restrictions = map_.restrictions;
        std::ranges::stable_sort(restrictions, {}, [](const TurnRestriction& rule) { return rule.streets.size(); });
        for (const TurnRestriction& restriction : restrictions)
            if (const TurnRule rule = permits_.byRules[restriction.rules].turn; rule != TurnRule::None)
                for (const int first : arcsOfStreet[restriction.streets.front()])
                    restrict(restriction, rule == TurnRule::Mandatory, first);
    }

    /// The arcs from `first` to the junction where the restriction's last street begins; or none, if it leads
    /// elsewhere.
    std::vector<int> restrictedPath(const TurnRestriction& restriction, int first) const {
        const auto passed = std::span(restriction.streets).subspan(1, restriction.streets.size() - 2);
        std::vector<int> path = {first};
        if (passed.empty())
            return graph_.nodeAtEnd(first) == restriction.node ? path : std::vector<int>();
        const auto goesOn = [&](int arc) {
            return std::ranges::find(passed, graph_.streetOf(arc)) != passed.end() &&
                   std::ranges::none_of(path, [&](int seen) { return arcs_[seen].segment == arcs_[arc].segment; });
        };
        for (auto onward = std::ranges::find_if(next_[first], goesOn); onward != next_[path.back()].end();
             onward = std::ranges::find_if(next_[path.back()], goesOn))
            path.push_back(*onward);
        return path.size() > 1 ? path : std::vector<int>();
    }

    void restrict(const TurnRestriction& restriction, bool isMandatory, int first) {
        std::vector<int> path = restrictedPath(restriction, first);
        const Street& last = map_.streets[restriction.streets.back()];
        if (path.empty() || std::ranges::count(last.nodes, graph_.nodeAtEnd(path.back())) == 0)
            return;
        const auto isNamed = [&](int arc) {
            const bool namesUTurn = path.size() == 1 && restriction.streets.front() == restriction.streets.back();
            return namesUTurn ? isUTurn(first, arc) : graph_.streetOf(arc) == restriction.streets.back();
        };
        // The only turn allowed binds a truck even if that street is closed to it. One into a one-way is a mapper's
        // slip.
        const Permits::Permit& permit = permits_.byRules[last.rules];
        const bool isClosed = permit.forward == Passage::Closed || permit.backward == Passage::Closed;
        if (std::ranges::none_of(next_[path.back()], isNamed) && (!isMandatory || !isClosed))
            return;
        for (std::size_t step = 1; step < path.size(); ++step) {
            if (const int original = path[step]; arcs_[original].role == Role::Plain) {
                path[step] = addCopy(original, Role::Restricted);
                std::ranges::replace(next_[path[step - 1]], original, path[step]);
            }
            if (isMandatory)
                next_[path[step - 1]] = {path[step]};
        }
        std::erase_if(next_[path.back()], [&](int arc) { return isNamed(arc) != isMandatory; });
    }

    void dropUTurns() {
        for (int arc = 0; arc < arcCount(); ++arc) {
            const auto leadsOn = [&](int other) {
                return !isUTurn(arc, other) && (arcs_[arc].isDestination || !arcs_[other].isDestination);
            };
            if (passages_[graph_.nodeAtEnd(arc)] == Passage::Open && std::ranges::any_of(next_[arc], leadsOn))
                std::erase_if(next_[arc], [&](int other) { return isUTurn(arc, other); });
        }
    }

    /// Also drops the turns that lead from one part to another.
    void findParts() {
        std::vector<std::pair<std::size_t, std::size_t>> edges;
        for (std::size_t arc = 0; arc < next_.size(); ++arc)
            for (const int other : next_[arc])
                edges.emplace_back(arc, other);
        const boost::compressed_sparse_row_graph<> turns(boost::edges_are_sorted, edges.begin(), edges.end(),
                                                         next_.size());
        std::vector<std::size_t> componentOf(next_.size());
        std::vector<double> lengths(boost::strong_components(
            turns, boost::make_iterator_property_map(componentOf.begin(), boost::get(boost::vertex_index, turns))));
        for (int arc = 0; arc < arcCount(); ++arc) {
            std::erase_if(next_[arc], [&](int other) { return componentOf[other] != componentOf[arc]; });
            lengths[componentOf[arc]] += next_[arc].empty() ? 0 : arcs_[arc].length;
        }
        std::vector<std::size_t> ranked(lengths.size());
        std::iota(ranked.begin(), ranked.end(), 0);
        std::erase_if(ranked, [&](std::size_t component) { return lengths[component] == 0; });
        std::ranges::stable_sort(ranked, {}, [&](std::size_t component) { return -lengths[component]; });
        std::vector<int> partOf(lengths.size(), noPart);
        for (const std::size_t component : ranked)
            partOf[component] = graph_.partCount_++;
        for (int arc = 0; arc < arcCount(); ++arc)
            arcs_[arc].part = partOf[componentOf[arc]];
    }

    /// Peels dead ends back to where they branch off a loop: of the free streets, or of the leaving copies.
    void markBlind(Role role) {
        const auto isAsked = [&](int arc) { return (arcs_[arc].role == Role::Leaving) == (role == Role::Leaving); };
        std::vector<int> waysOn(arcs_.size());
        Successors before(arcs_.size());
        std::vector<int> blind;
        for (int arc = 0; arc < arcCount(); ++arc) {
            if (!isAsked(arc))
                continue;
            const bool mayGoOn = (role == Role::Leaving || !arcs_[arc].isDestination) &&
                                 passages_[graph_.nodeAtEnd(arc)] == Passage::Open;
            for (const int other : next_[arc]) {
                if (mayGoOn && !isUTurn(arc, other) && (isAsked(other) || !arcs_[other].isBlind)) {
                    ++waysOn[arc];
                    before[other].push_back(arc);
                }
            }
            if (waysOn[arc] == 0)
                blind.push_back(arc);
        }
        for (std::size_t index = 0; index < blind.size(); ++index) {
            arcs_[blind[index]].isBlind = true;
            for (const int arc : before[blind[index]])
                if (--waysOn[arc] == 0)
                    blind.push_back(arc);
        }
    }

    bool meetsFreeStreet(int arc) const {
        return std::ranges::any_of(next_[arc],
                                   [&](int other) { return !arcs_[other].isDestination && !arcs_[other].isBlind; });
    }

    void addLeavingCopies() {
        const int originals = arcCount();
        std::vector<int> copyOf(originals);
        for (int arc = 0; arc < originals; ++arc)
            copyOf[arc] = arcs_[arc].isDestination && arcs_[arc].part != noPart ? addCopy(arc, Role::Leaving) : arc;
        for (int copy = originals; copy < arcCount(); ++copy) {
            arcs_[copy].isBlind = false;
            for (int& other : next_[copy])
                other = copyOf[other];
        }
    }

    void listTurns() {
        const LocalPlane plane(map_.box.centre());
        const auto heading = [&](int from, int to) {
            return plane.project(map_.nodes[to]) - plane.project(map_.nodes[from]);
        };
        graph_.arcsOfSegment_.resize(graph_.segments_.size());
        for (int arc = 0; arc < arcCount(); ++arc) {
            graph_.firstTurn_.push_back(static_cast<std::uint32_t>(graph_.turns_.size()));
            if (arcs_[arc].part == noPart)
                continue;
            graph_.arcsOfSegment_[arcs_[arc].segment].push_back(arc);
            const int node = graph_.nodeAtEnd(arc);
            const Point in = heading(graph_.nodeAtEnd(arc, 1), node);
            const bool hasEntered = arcs_[arc].isDestination && arcs_[arc].role != Role::Leaving;
            for (const int other : next_[arc]) {
                const Point out = heading(node, graph_.nodeAtStart(other, 1));
                const bool isSharp = in.dot(out) < std::abs(in.cross(out));
                const bool turnsRound = isUTurn(arc, other);
                constexpr float turnSeconds = 8;
                graph_.turns_.push_back(
                    {.arc = other,
                     .seconds = turnsRound ? uTurnSeconds : delays_[node] + (isSharp ? turnSeconds : 0),
                     .isSharp = isSharp,
                     .passesThrough = (hasEntered && !arcs_[other].isDestination) ||
                                      (passages_[node] == Passage::Destination && !turnsRound),
                     .staysOffFreeStreet =
                         arcs_[arc].isDestination && arcs_[other].isDestination && meetsFreeStreet(arc)});
            }
        }
        graph_.firstTurn_.push_back(static_cast<std::uint32_t>(graph_.turns_.size()));
    }

    RoadGraph& graph_;
    const StreetMap& map_;
    const Permits& permits_;
    std::vector<Arc>& arcs_;
    std::vector<Passage> passages_; ///< By node.
    std::vector<float> delays_;
    Successors next_;
};

RoadGraph::RoadGraph(const StreetMap& map, const Permits& permits) : map_(&map) { Builder(*this, permits).build(); }

int RoadGraph::startOn(int segment, bool forward, int part) const {
    int plain = -1;
    for (const int index : arcsOf(segment)) {
        const Arc& arc = arcs_[index];
        if (arc.forward != forward || arc.part != part)
            continue;
        if (arc.role == Role::Leaving && plain >= 0) // The first is the copy of the plain one.
            return index;
        plain = arc.role == Role::Plain ? index : plain;
    }
    return plain;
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

} // namespace tandem
