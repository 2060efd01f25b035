#include "app/plan/Supplies.h"

#include <algorithm>

namespace tandem {
namespace {

/// The room that a truck keeps for a micro-depot's parcels, whichever those turn out to be: all that it could fly, up
/// to what it holds and to half of the largest truck.
Load reservedFor(const PreparedDay& prepared, int station) {
    const Problem& problem = prepared.problem;
    Load flyable;
    for (JobIndex job = 0; job < prepared.stopCount(); ++job)
        if (problem.allows(job, station))
            flyable += problem.jobs[job].parcel();
    Load largest;
    for (const Truck& truck : problem.trucks)
        largest = truck.isStation ? largest : larger(largest, truck.room());
    const Load own = prepared.brief.day.roomOf(station);
    return {.weight = std::min({flyable.weight, own.weight, largest.weight / 2}),
            .volume = std::min({flyable.volume, own.volume, largest.volume / 2})};
}

Job supplyFor(const PreparedDay& prepared, int station) {
    const Truck& base = prepared.problem.trucks[station];
    Job job{.place = base.start, .service = base.loading, .truckOnly = true, .supplies = station};
    for (std::size_t kind = 0; prepared.city.streets && kind < prepared.roads.size(); ++kind)
        job.needs |= prepared.roads[kind].sites[job.place].kerb ? 0 : std::uint64_t{1} << kind;
    for (int truck = 0; prepared.brief.log && truck < prepared.problem.truckCount(); ++truck) {
        if (prepared.brief.log->trucks[truck].supplies.contains(station)) {
            job.truck = truck;
            job.isAboard = true;
        }
    }
    return job;
}

} // namespace

void addSupplies(PreparedDay& prepared) {
    Problem& problem = prepared.problem;
    const bool collects = std::ranges::any_of(problem.jobs, &Job::isPickupOnly);
    for (int index = 0; index < problem.truckCount(); ++index) {
        if (!prepared.brief.day.needsSupply(index))
            continue;
        Truck& station = problem.trucks[index];
        station.supply = problem.jobCount();
        Job& supply = problem.jobs.emplace_back(supplyFor(prepared, index));
        // Parcels that have left did fit. Only a pickup could want their room.
        if (prepared.states.contains(index) || (supply.isAboard && !collects))
            continue;
        const Load reserved = reservedFor(prepared, index);
        station.capacity = supply.weight = reserved.weight;
        station.volume = supply.volume = reserved.volume;
    }
}

} // namespace tandem
