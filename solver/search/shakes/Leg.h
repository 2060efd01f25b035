#pragma once

#include "solver/base/Random.h"
#include "solver/search/Solution.h"

#include <optional>

namespace tandem::search {

/// The drive from waypoint `position` of a truck's route to the next.
struct Leg {
    int truck = 0;
    int position = 0;
    StopIndex from = depot;
    StopIndex to = depot;
};

/// The leg, if it exists and is not committed.
inline std::optional<Leg> openLeg(const Solution& solution, int truck, int position) {
    const TimedRoute& timed = solution[truck];
    if (timed.isClosed() || position < timed.firstOpen() || position >= timed.route.last())
        return std::nullopt;
    return Leg{.truck = truck,
               .position = position,
               .from = timed.route.stopAt(position),
               .to = timed.route.stopAt(position + 1)};
}

/// The open leg that leaves the customer's waypoint (`offset` 0), or that enters it (-1).
inline std::optional<Leg> legAt(const Solution& solution, StopIndex customer, int offset) {
    const Place& place = solution.placeOf(customer);
    return openLeg(solution, place.truck, place.position + offset);
}

/// One of the customer's nearest neighbours, or itself.
inline StopIndex nearTo(const Solution& solution, StopIndex customer, Random& random) {
    const auto& neighbours = solution.context().neighbours[customer];
    return neighbours[random.below(std::min<std::size_t>(neighbours.size(), 20))];
}

inline Meters distance(const Solution& solution, StopIndex from, StopIndex to) {
    return solution.context().problem.travel->distance(from, to);
}

/// Takes out up to two customers on each side of a new joint, so that the Rebuilder can smooth it.
inline void loosen(Solution& solution, const Leg& leg, Random& random) {
    const Route& route = solution[leg.truck].route;
    const int first = std::max(1, leg.position + 1 - random.below(3));
    const int last = std::min(route.last() - 1, leg.position + random.below(3));
    for (int position = first; position <= last; ++position)
        solution.remove(route.stopAt(position));
    solution.groundLeg(leg.truck, leg.position);
}

/// The least of a few random draws, by their `detour`. Most rearrangements are plainly bad, and this is far cheaper
/// than rebuilding to find out.
template <class Draw> auto shortestOfSeveral(Draw draw) {
    constexpr int draws = 8;
    decltype(draw()) best;
    for (int drawn = 0; drawn < draws; ++drawn)
        if (const auto candidate = draw(); candidate && (!best || candidate->detour < best->detour))
            best = candidate;
    return best;
}

} // namespace tandem::search
