#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

#include <algorithm>

namespace tandem::search {
namespace {

bool mayHandOver(const TimedRoute& timed) {
    return timed.truck().commitment.steps.empty() && !timed.truck().isUnderway() && !timed.isClosed() &&
           !timed.truck().isStation;
}

/// Takes stops from the ends of a route until the rest weigh no more than the truck carries.
void lighten(Solution& solution, const TimedRoute& timed, Kilograms capacity, Random& random) {
    const bool fromFront = random.chance(0.5);
    Kilograms load = timed.totals().load;
    for (int taken = 1; taken < timed.last() && load > capacity; ++taken) {
        const int position = fromFront ? taken : timed.last() - taken;
        load -= timed.jobAt(position).weight;
        solution.remove(timed.halts()[position].job);
    }
}

/// Takes the stops nearest to one of a route's own from other routes, until they would fill the truck.
void fill(Solution& solution, int truck, JobIndex around, Kilograms room) {
    constexpr int mostJobs = 25;
    int taken = 0;
    for (const JobIndex job : solution.context().neighbours[around]) {
        if (room <= Kilograms() || taken == mostJobs)
            return;
        if (const Assignment& assignment = solution.assignmentOf(job);
            assignment.isPlaced() && assignment.truck != truck) {
            room -= solution.context().job(job).weight;
            solution.remove(job);
            ++taken;
        }
    }
}

} // namespace

bool changeTruck(Solution& solution, Random& random) {
    const Context& context = solution.context();
    const JobIndex job = random.pick(solution.jobs());
    const int one = solution.assignmentOf(job).truck;
    const bool withSpare = !solution.spare().empty() && random.chance(0.6);
    const int other = random.pick(withSpare ? solution.spare() : solution.busy());
    if (one < 0 || context.truckKind[one] == context.truckKind[other] || !mayHandOver(solution[one]) ||
        !mayHandOver(solution[other]))
        return false;
    for (const auto& [giver, taker] : {std::pair(one, other), std::pair(other, one)})
        if (const Truck& truck = solution[taker].truck(); !truck.reloads)
            lighten(solution, solution[giver], truck.capacity, random);
    if (const Kilograms capacity = solution[other].truck().capacity; capacity > solution[one].truck().capacity)
        fill(solution, one, job, (capacity - solution[one].totals().load) * random.uniform(0, 1.5));
    if (const int ends = solution[one].last() - 1; solution[one].truck().start != solution[other].truck().start)
        for (const int position : {0, ends})
            loosen(solution, *openLeg(solution, one, position), random);
    solution.edit(one).steps.swap(solution.edit(other).steps);
    return true;
}

} // namespace tandem::search
