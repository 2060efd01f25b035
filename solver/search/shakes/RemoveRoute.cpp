#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeRoute(Solution& solution, Random& random) {
    constexpr int mostStops = 25;
    const TimedRoute& one = solution[random.pick(solution.busy())];
    const TimedRoute& other = solution[random.pick(solution.busy())];
    const TimedRoute& shorter = one.last() < other.last() ? one : other;
    if (shorter.last() > mostStops || shorter.totals().stops > 2 * mostStops)
        return false;
    for (const Step& step : shorter.route.steps)
        solution.remove(step.job);
    for (auto index = std::ssize(solution.waiting()) - 1; index >= 0; --index)
        if (random.chance(0.5))
            solution.remove(nearTo(solution, solution.waiting()[index], random));
    return !solution.waiting().empty();
}

} // namespace tandem::search
