#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {

bool removeRoute(Solution& solution, Random& random) {
    constexpr int mostStops = 25;
    const Route& one = solution[random.pick(solution.busy())].route;
    const Route& other = solution[random.pick(solution.busy())].route;
    const Route& shorter = one.last() < other.last() ? one : other;
    if (shorter.last() > mostStops)
        return false;
    for (const Waypoint& waypoint : shorter.waypoints)
        solution.remove(waypoint.stop);
    for (auto index = std::ssize(solution.waiting()) - 1; index >= 0; --index)
        if (random.chance(0.5))
            solution.remove(nearTo(solution, solution.waiting()[index], random));
    return !solution.waiting().empty();
}

} // namespace tandem::search
