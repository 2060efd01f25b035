#include "models/streets/Hindrance.h"

#include "models/streets/Router.h"

#include <algorithm>

namespace tandem {

// On the way there, it is the first obstacle after the last place that the traveller can reach. If that way is clear,
// it is on the way back.
std::optional<Hindrance> hindranceOf(const Traveller& traveller, const Roads& own, int part, const Roads& waived,
                                     const Kerb& home, const Kerb& place) {
    const RoadGraph& graph = waived.graph();
    const StreetMap& map = graph.map();
    std::vector<bool> isInReach(map.nodes.size());
    for (const RoadGraph::Arc& arc : own.graph().arcs())
        if (arc.part == part)
            for (const int node : own.graph().nodesOf(arc.segment))
                isInReach[node] = true;
    std::vector<int> rulesAt(map.nodes.size());
    for (const Checkpoint& checkpoint : map.checkpoints)
        rulesAt[checkpoint.node] = checkpoint.rules;

    Router router(graph);
    for (const bool isOutward : {true, false}) {
        std::vector<int> arcs = (isOutward ? router.itinerary(home, place) : router.itinerary(place, home)).arcs;
        if (!isOutward)
            std::ranges::reverse(arcs);
        std::optional<Hindrance> found;
        for (const int arc : arcs) {
            const Street& street = map.streets[graph.streetOf(arc)];
            const bool forward = graph.arcs()[arc].forward;
            const auto meet = [&](int rules) {
                if (!found && own.permits().byRules[rules].along(forward) == Passage::Closed)
                    found = {.obstacle = RoadRules(map.rules[rules], traveller).along(forward).obstacle,
                             .street = street.name};
            };
            const std::size_t count = graph.nodesOf(graph.arcs()[arc].segment).size();
            for (std::size_t step = 0; step + 1 < count; ++step) {
                const int node = isOutward ? graph.nodeAtStart(arc, step) : graph.nodeAtEnd(arc, step);
                if (isInReach[node] && (step == 0 || arc != arcs.back()))
                    found.reset();
                meet(rulesAt[node]);
                meet(street.rules);
            }
        }
        if (found)
            return found;
    }
    return std::nullopt;
}

} // namespace tandem
