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
            std::ranges::any_of(std::views::iota(0, truckCount()), [&](int truck) { return allows(job, truck); }))
            open.push_back(job);
    return open;
}

bool Problem::stationAllows(const Job& job, int station) const {
    const Truck& base = trucks[station];
    const auto reaches = [&](const Drone& drone) {
        const Seconds now = later(departure, job.window.opens);
        const Seconds out = drone.leg(base.start, job.place, now).time;
        const Seconds back = drone.leg(job.place, base.start, now).time;
        return drone.mayFly(job) && drone.sees(base.start, job.place) &&
               drone.isWorthFlying(drone.leg(base.start, job.place)) && drone.mayReach(job.weight, out, back);
    };
    // A micro-depot has what it was given, and will get what is on the truck that has left with its supply.
    bool hasParcel = job.truck.value_or(station) == station && job.ready <= base.loadsBy;
    if (base.awaitsSupply() && jobs[base.supply].isAboard)
        hasParcel = job.isAboard && job.truck == jobs[base.supply].truck && job.lock.value_or(station) == station;
    else if (base.supply != noJob)
        hasParcel = hasParcel && job.ready == Seconds() && job.isAboard == base.isUnderway();
    return hasParcel && job.reachable && !base.commitment.isClosed && std::ranges::any_of(base.drones, reaches);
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

Load Problem::aboardFor(std::span<const Step> steps) const {
    Load aboard;
    for (const Step& step : steps)
        if (step.handlesJob() && jobs[step.job].isAboard)
            aboard += jobs[step.job].parcel();
    return aboard;
}

Seconds Problem::departureOf(const Truck& truck, const Route& route) const {
    const Seconds ready = truck.isUnderway() || truck.isStation ? Seconds() : readyFor(route.steps);
    return ready > Seconds() ? later(route.departure, ready + truck.loading) : route.departure;
}

bool Problem::hasLocks() const {
    return std::ranges::any_of(jobs, [](const Job& job) { return job.truck.has_value(); }) ||
           std::ranges::any_of(trucks, [](const Truck& truck) { return truck.commitment != Commitment(); });
}

} // namespace tandem
