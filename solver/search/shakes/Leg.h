#pragma once

#include "solver/base/Random.h"
#include "solver/problem/RouteEdits.h"
#include "solver/search/Solution.h"

#include <optional>

namespace tandem::search {

/// The drive from halt `position` of a truck's route to the next.
struct Leg {
    int truck = 0;
    int position = 0;
    PlaceIndex from = 0;
    PlaceIndex to = 0; ///< `nowhere` after the last stop of a truck with no end.
};

constexpr PlaceIndex nowhere = -1;

/// Where the route of a leg is cut, among its steps.
inline std::ptrdiff_t cutAt(const Solution& solution, const Leg& leg) {
    return solution[leg.truck].halts()[leg.position].end;
}

/// The leg, if it exists and is not committed.
inline std::optional<Leg> openLeg(const Solution& solution, int truck, int position) {
    const TimedRoute& timed = solution[truck];
    if (timed.isClosed() || timed.truck().isStation || position < 0 || position >= timed.last())
        return std::nullopt;
    return Leg{.truck = truck,
               .position = position,
               .from = timed.placeAt(position),
               .to = timed.endsAfter(position) ? nowhere : timed.placeAt(position + 1)};
}

/// The open leg that leaves the job's halt (`offset` 0), or that enters it (-1).
inline std::optional<Leg> legAt(const Solution& solution, JobIndex job, int offset) {
    const Assignment& assignment = solution.assignmentOf(job);
    return assignment.isPlaced() ? openLeg(solution, assignment.truck, assignment.halt + offset) : std::nullopt;
}

/// One of the job's nearest neighbours, or itself.
inline JobIndex nearTo(const Solution& solution, JobIndex job, Random& random) {
    if (job == noJob)
        return noJob;
    const auto& neighbours = solution.context().neighbours[job];
    return neighbours[random.below(std::min<std::size_t>(neighbours.size(), 20))];
}

inline Meters distance(const Solution& solution, PlaceIndex from, PlaceIndex to) {
    return from == nowhere || to == nowhere ? Meters() : solution.context().distance(from, to);
}

/// Takes out up to two jobs on each side of a new joint, so that the Rebuilder can smooth it.
inline void loosen(Solution& solution, const Leg& leg, Random& random) {
    const Halts& halts = solution[leg.truck].halts();
    const int first = std::max(1, leg.position + 1 - random.below(3));
    const int last = std::min(halts.last() - 1, leg.position + random.below(3));
    for (int position = first; position <= last; ++position)
        solution.remove(halts[position].job);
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
