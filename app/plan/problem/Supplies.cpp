#include "app/plan/problem/Supplies.h"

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
        if (!prepared.roads[kind].sites[job.place].kerb)
            job.barredRoads |= 1U << kind;
    // A truck that has left to bring it has the micro-depot's parcels aboard.
    const DayBrief& brief = prepared.brief;
    for (const auto [truck, outline] : brief.outlines.asKeyValueRange())
        if (brief.hasLeft(truck) && !brief.day.fleet.trucks[truck].outOfService && outline.suppliesOnThisTrip(station))
            job.origin = Whereabouts::onTruck(truck);
    return job;
}

} // namespace

void addSupplies(PreparedDay& prepared) {
    Problem& problem = prepared.problem;

    for (int index = 0; index < problem.truckCount(); ++index) {
        if (!prepared.brief.day.needsSupply(index))
            continue;
        Truck& station = problem.trucks[index];
        station.supply = problem.jobCount();
        Job& supply = problem.jobs.emplace_back(supplyFor(prepared, index));
        if (station.isUnderway() || supply.isAboard()) // Those parcels are counted where they are.
            continue;
        const Load reserved = reservedFor(prepared, index);
        station.capacity = supply.weight = reserved.weight;
        station.volume = supply.volume = reserved.volume;
    }
}

} // namespace tandem
