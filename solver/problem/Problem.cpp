#include "solver/problem/Problem.h"

#include <algorithm>
#include <ranges>

namespace tandem {

std::vector<JobIndex> Problem::openJobs() const {
    std::vector<bool> committed(jobs.size());
    for (const Truck& truck : trucks)
        for (const Step& step : truck.commitment.steps)
            if (step.handlesJob())
                committed[step.job] = true;
    std::vector<JobIndex> open;
    for (JobIndex job = 0; job < jobCount(); ++job)
        if (!committed[job] && !jobs[job].supplies &&
            std::ranges::any_of(std::views::iota(0, truckCount()), [&](int truck) { return bool(allows(job, truck)); }))
            open.push_back(job);
    return open;
}

Eligibility Problem::allows(JobIndex job, int truck) const {
    using enum Eligibility::Reason;
    const Job& wanted = jobs[job];
    const Truck& taker = trucks[truck];
    if (!wanted.reachable)
        return {Unreachable};
    if (!wanted.isAboard()) { // One that is aboard did fit.
        const Load load = larger(wanted.parcel(), wanted.pickup);
        if (load.weight > taker.capacity)
            return {TooHeavy};
        if (load.volume > taker.volume)
            return {TooBulky};
    }
    if ((wanted.needs & taker.lacks) != 0)
        return {LacksSkill};
    // It is too late for a lock once a truck has the parcel, but not to choose the micro-depot that it is brought to.
    if (wanted.truck.value_or(truck) != truck && !wanted.origin.isWith(truck))
        return {wanted.isAboard() ? OnAnotherTruck : LockedToAnother};
    const Eligibility parcel = canGet(wanted, truck);
    if (parcel.reason != OnAnotherTruck && (wanted.barredRoads & taker.roads) != 0)
        return {NoRoad};
    if (!parcel)
        return parcel;
    if (taker.commitment.isClosed)
        return {Closed};
    if (taker.isStation && !reachesFrom(taker, wanted))
        return {BeyondItsDrones};
    return {Allowed};
}

Eligibility Problem::canGet(const Job& job, int truck) const {
    using enum Eligibility::Reason;
    const Truck& taker = trucks[truck];
    // A micro-depot gets what is loaded with its supply, or what is on the truck that has left with that.
    const Job* supply = taker.awaitsSupply() ? &jobs[taker.supply] : nullptr;
    if (job.isAboard()) {
        const bool comes = supply != nullptr ? supply->origin.isWith(job.origin.index) : job.origin.isWith(truck);
        return {comes ? Allowed : OnAnotherTruck};
    }
    if (!job.needsLoading())
        return {Allowed};
    if (job.ready > taker.loadsBy || (supply != nullptr && job.ready > Seconds()))
        return {ReadyTooLate};
    if (!taker.loadsFrom(job.origin))
        return {AtAnotherDepot};
    if ((taker.hasLeftFor({}) && !taker.reloads) || (supply != nullptr && supply->isAboard()))
        return {LeftWithoutIt};
    return {Allowed};
}

bool Problem::reachesFrom(const Truck& station, const Job& job) const {
    const Seconds now = later(departure, job.window.opens);
    return std::ranges::any_of(station.drones, [&](const Drone& drone) {
        const FlightLeg out = drone.leg(station.start, job.place, now);
        const FlightLeg back = drone.leg(job.place, station.start, now);
        return drone.mayFly(job) && drone.sees(station.start, job.place) && drone.isWorthFlying(out) &&
               drone.mayReach(job.weight, out.time, back.time);
    });
}

Window Problem::departureRange(const Truck& truck) const {
    if (const auto& underway = truck.commitment.underway)
        return {.opens = underway->departure, .closes = underway->departure};
    const Seconds earliest = std::max({departure, truck.from, truck.commitment.notBefore});
    if (truck.isStation)
        return {.opens = earliest, .closes = earliest};
    return {.opens = earliest,
            .closes = std::max(earliest, std::min(departure + departureLeeway, truck.commitment.notAfter))};
}

Seconds Problem::readyFor(std::span<const Step> steps) const {
    Seconds ready;
    for (const Step& step : steps) {
        if (step.kind == Step::Kind::Reload)
            break;
        if (step.handlesJob())
            ready = later(ready, jobs[step.job].ready);
    }
    return ready;
}

Seconds Problem::departureOf(const Truck& truck, const Route& route) const {
    if (truck.isUnderway() || truck.isStation)
        return route.departure;
    const Seconds ready = readyFor(route.steps);
    return ready > Seconds() ? later(route.departure, ready + truck.loading) : route.departure;
}

bool Problem::hasLocks() const {
    return std::ranges::any_of(jobs, [](const Job& job) { return job.truck || job.isAboard(); }) ||
           std::ranges::any_of(trucks, [](const Truck& truck) { return truck.commitment != Commitment(); });
}

} // namespace tandem
