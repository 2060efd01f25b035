#include "solver/flock/Builder.h"

#include <algorithm>
#include <cmath>

namespace tandem::flock {

/// A sortie is nearly always the cheaper choice for the job at hand, but it needs halts, and only the truck's stops
/// make those. So some jobs are kept to the truck, and go first: mostly the same as before.
void Builder::lineUp(Roster& roster, Random& random) {
    const Problem& problem = roster.problem();
    const auto count = static_cast<double>(roster.waiting().size());
    const bool keepsRoles = random.chance(0.3);
    const double shareByTruck = random.chance(0.4) ? 0 : random.uniform(0, 0.6);
    const bool byWindow = random.chance(0.2);
    turns_.clear();
    for (const JobIndex index : roster.waiting()) {
        const Job& job = problem.jobs[index];
        const bool switches = keepsRoles && random.chance(1 / (count + 1));
        const bool isLight =
            std::ranges::any_of(problem.trucks.front().drones, [&](const Drone& drone) { return drone.mayFly(job); });
        const bool mayFly = keepsRoles ? roster.isFlown(index) != switches : !random.chance(shareByTruck);
        const double rank = job.supplies       ? -2
                            : job.hasPriority  ? -1
                            : job.isOptional() ? 3
                            : !isLight         ? 0
                            : mayFly           ? 2
                                               : 1;
        const double urgency = byWindow ? std::min(job.window.closes / hours(72), 0.9) : 0;
        turns_.push_back(
            {.order = rank + urgency + (random.unit() * (byWindow ? 0.001 : 1)), .job = index, .mayFly = mayFly});
    }
    std::ranges::sort(turns_, {}, &Turn::order);
    roster.waiting().clear();
}

/// On a large day, only those of the job's neighbours, those that have changed, the stations, and one that is idle.
void Builder::listTrucks(Roster& roster, JobIndex job, Random& random) {
    constexpr int fewTrucks = 4;
    constexpr std::size_t nearby = 10;
    const Problem& problem = roster.problem();
    trucks_.clear();
    const auto add = [&](int truck) {
        if (truck == Roster::nowhere || std::ranges::count(trucks_, truck) > 0 || !problem.allows(job, truck))
            return false;
        const Truck& taker = problem.trucks[truck];
        if (!taker.awaitsSupply() || roster.truckOf(taker.supply) != Roster::nowhere)
            trucks_.push_back(truck);
        return true;
    };
    if (problem.truckCount() > fewTrucks) {
        const auto& nearest = roster.neighboursOf(job);
        for (const JobIndex other : std::span(nearest).first(std::min(nearby, nearest.size())))
            add(roster.truckOf(other));
        std::ranges::for_each(roster.changed(), add);
    }
    const bool takesAll = trucks_.empty();
    bool hasIdle = false;
    const int first = problem.truckCount() > fewTrucks ? random.below(problem.truckCount()) : 0;
    for (int turn = 0; turn < problem.truckCount(); ++turn) {
        const int truck = (first + turn) % problem.truckCount();
        if (takesAll || problem.trucks[truck].isStation)
            add(truck);
        else if (!hasIdle && roster[truck].isIdle())
            hasIdle = add(truck);
    }
}

bool Builder::place(Roster& roster, const Turn& turn, const Taste& taste, Random& random) {
    const Job& job = roster.problem().jobs[turn.job];
    listTrucks(roster, turn.job, random);
    Finder finder(roster, turn.job, taste, random);
    for (const int truck : trucks_)
        finder.tryStops(truck);
    for (const int truck : trucks_)
        if (turn.mayFly || roster[truck].truck().isStation)
            finder.trySorties(truck);
    const Option option = finder.best();
    if (!option.exists() || option.cost > job.value * random.uniform(1, 2))
        return false;
    option.addTo(roster.edit(option.truck), roster.problem(), roster[option.truck], turn.job);
    roster.retime(option.truck);
    if (job.supplies)
        roster.settleSupplies(false);
    return true;
}

bool Builder::rebuild(Roster& roster, Money limit, Random& random) {
    const Problem& problem = roster.problem();

    // Chance finds more among a few jobs than among many.
    const bool isWhimsical = random.chance(std::min(0.5, 3 / static_cast<double>(roster.jobs().size())));
    // A whim cannot outbid a penalty that was estimated in error, but overlooking most rivals can.
    const Taste taste{.blink = 0.02 + (isWhimsical ? 0.7 * std::pow(random.unit(), 3) : 0),
                      .airtime = 0.25 * random.unit(),
                      .bustle = 0.3 * random.unit(),
                      .whim = isWhimsical ? roster.costOfAJob() * std::pow(random.unit(), 2) : Money()};
    limit += static_cast<double>(roster.wereMissing()) * roster.penalties().forbiddenSortie;
    while (!roster.waiting().empty()) {
        lineUp(roster, random);
        Money hoped; // Each optional job may earn its value yet, and a short day may grow.
        for (const Turn& turn : turns_)
            hoped += problem.jobs[turn.job].earns();
        const Money grace = problem.balances ? roster.workloadBand().costOfShort(Seconds()) : Money();
        for (const Turn& turn : turns_) {
            const Job& job = problem.jobs[turn.job];
            if (roster.rise() - hoped - grace >= limit)
                return false;
            hoped -= job.earns();
            if (place(roster, turn, taste, random) || job.isOptional())
                continue;
            if (job.supplies && !roster[*job.supplies].isIdle())
                return false;
            limit -= job.supplies ? Money() : roster.penalties().forbiddenSortie;
        }
        roster.settleSupplies(true);
    }
    roster.settleSupplies(false);
    return roster.rise() < limit;
}

} // namespace tandem::flock
