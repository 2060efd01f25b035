#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeCluster(Solution& solution, Random& random) {
    const Context& context = solution.context();
    int left = random.between(1, context.shakeSize);
    const bool sortiesOnly = context.hasDrones && random.chance(0.3);
    for (const JobIndex job : context.neighbours[solution.drawSeed(random)]) {
        if (sortiesOnly && !solution.assignmentOf(job).flown)
            continue;
        solution.remove(job);
        if (--left == 0)
            break;
    }
    return !solution.waiting().empty();
}

} // namespace tandem::search
