#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeAroundStation(Solution& solution, Random& random) {
    constexpr int mostDraws = 60;
    const Problem& problem = solution.context().problem;
    const int station = random.pick(solution.context().stations);
    if (solution.isAside(station))
        return false;

    int left = random.between(2, 12);
    for (int draw = 0; draw < mostDraws && left > 0; ++draw) {
        if (const JobIndex job = random.pick(solution.jobs()); problem.allows(job, station)) {
            solution.remove(job);
            --left;
        }
    }
    if (const Truck& base = problem.trucks[station]; base.awaitsSupply()) {
        if (solution.isLeftOut(base.supply))
            solution.invite(base.supply);
        else
            solution.remove(base.supply);
    }
    return !solution.waiting().empty();
}

} // namespace tandem::search
