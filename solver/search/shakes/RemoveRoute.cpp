#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeRoute(Solution& solution, Random& random) {
    constexpr int mostStops = 25;
    const Waypoints& one = solution[random.pick(solution.busy())].waypoints();
    const Waypoints& other = solution[random.pick(solution.busy())].waypoints();
    const Waypoints& shorter = one.last() < other.last() ? one : other;
    if (shorter.last() > mostStops)
        return false;
    for (int position = 1; position < shorter.last(); ++position)
        solution.remove(shorter[position].job);
    for (auto index = std::ssize(solution.waiting()) - 1; index >= 0; --index)
        if (random.chance(0.5))
            solution.remove(nearTo(solution, solution.waiting()[index], random));
    return !solution.waiting().empty();
}

} // namespace tandem::search
