#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeCluster(Solution& solution, Random& random) {
    const Context& context = solution.context();
    int left = random.between(1, context.shakeSize);
    const bool sortiesOnly = context.hasDrones && random.chance(0.3);
    for (const StopIndex customer : context.neighbours[random.pick(context.customers)]) {
        if (sortiesOnly && !solution.placeOf(customer).flown)
            continue;
        solution.remove(customer);
        if (--left == 0)
            break;
    }
    return !solution.waiting().empty();
}

} // namespace tandem::search
