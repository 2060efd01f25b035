#include "solver/search/InsertionOrder.h"

namespace tandem::search {
namespace {

// The chances that the truck stops are about the same as before; and otherwise, that they are the jobs nearest to a
// truck.
constexpr double sameRolesChance = 0.7;
constexpr double nearFirstChance = 0.6;

// The rules are drawn by number, so that each has its weight. Those for windows come last.
constexpr int plainRules = 11;
constexpr int allRules = 17;

double keyByRule(int rule, const Job& job, Meters fromDepot) {
    constexpr double never = 1e9;
    if (rule < 4)
        return 0;
    if (rule < 8)
        return job.isOptional() ? -job.value.value() : -(job.weight + job.pickup.weight).value();
    if (rule < 10)
        return -fromDepot.value();
    if (rule < plainRules)
        return fromDepot.value();
    if (rule < 13)
        return std::min((job.window.closes - job.window.opens).value(), never);
    if (rule < 15)
        return job.window.opens.value();
    return -std::min(job.window.closes.value(), never);
}

/// How far the job is from the nearest stop of a truck.
Meters distanceToTrucks(const Solution& solution, JobIndex job) {
    const Context& context = solution.context();
    for (const JobIndex neighbour : context.neighbours[job])
        if (const Assignment& assignment = solution.assignmentOf(neighbour); assignment.isPlaced() && !assignment.flown)
            return context.distance(context.job(job).place, context.job(neighbour).place);
    return context.fromDepot(job);
}

} // namespace

void InsertionOrder::shuffle(Solution& solution, Random& random) {
    constexpr double apart = 1e10;
    const Context& context = solution.context();
    const int rule = random.below(context.hasDeadlines ? allRules : plainRules);
    for (const JobIndex index : solution.waiting()) {
        const Job& job = context.job(index);
        keys_[index] = keyByRule(rule, job, context.fromDepot(index)) + (1e-3 * random.unit());
        if (job.hasPriority)
            keys_[index] -= apart;
        else if (job.isOptional())
            keys_[index] += apart;
    }
    sort(solution);
}

int InsertionOrder::chooseTruckStops(Solution& solution, Random& random) {
    if (random.chance(sameRolesChance))
        return keepRoles(solution, random);
    if (random.chance(nearFirstChance)) {
        for (const JobIndex job : solution.waiting()) {
            keys_[job] = 0;
            if (solution.context().isFlyable[job] != 0)
                keys_[job] = distanceToTrucks(solution, job).value() * random.uniform(1, 2);
        }
        sort(solution);
    }
    return random.between(0, (static_cast<int>(solution.waiting().size()) + 1) / 2);
}

/// Those that a truck served stay the trucks', and those that flew may fly, but for about one.
int InsertionOrder::keepRoles(Solution& solution, Random& random) {
    const auto count = static_cast<double>(solution.waiting().size());
    int byTruck = 0;
    double rank = 0;
    for (const JobIndex job : solution.waiting()) {
        keys_[job] = rank++;
        if (solution.context().isFlyable[job] != 0 && solution.assignmentOf(job).flown != random.chance(1 / count))
            keys_[job] += count;
        else
            ++byTruck;
    }
    sort(solution);
    return byTruck;
}

void InsertionOrder::sort(Solution& solution) const {
    std::ranges::sort(solution.waiting(), {}, [this](JobIndex job) { return std::pair(keys_[job], job); });
}

} // namespace tandem::search
