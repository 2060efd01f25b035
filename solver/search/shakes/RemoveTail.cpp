#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeTail(Solution& solution, Random& random) {
    constexpr int mostStops = 10;
    const int truck = random.pick(solution.busy());
    const TimedRoute& timed = solution[truck];
    if (timed.isClosed())
        return false;
    const int first = std::max(1, timed.last() - random.between(1, mostStops));
    for (int position = first; position < timed.last(); ++position)
        solution.remove(timed.halts()[position].job);
    // The other routes may need room for them.
    for (auto index = std::ssize(solution.waiting()) - 1; index >= 0; --index)
        if (random.chance(0.3))
            solution.remove(nearTo(solution, solution.waiting()[index], random));
    return !solution.waiting().empty();
}

} // namespace tandem::search
