#include "app/plan/problem/Jobs.h"

#include <bitset>
#include <map>

namespace tandem {
namespace {

void relateNeighbours(const PreparedDay& prepared, const std::vector<JobIndex>& atOnePlace, std::vector<Job>& jobs) {
    QHash<QString, JobIndex> firstAtAddress;
    for (const JobIndex index : atOnePlace) {
        Job& job = jobs[index];
        const QString address = prepared.stopOf(index).door();
        if (const JobIndex first = firstAtAddress.value(address, noJob); first != noJob)
            job.door = jobs[first].door = first;
        else
            firstAtAddress[address] = index;
        job.truckOnly = job.truckOnly || std::ranges::any_of(atOnePlace, [&](JobIndex other) {
                            return other != index && jobs[other].window.overlaps(job.window);
                        });
    }
}

/// But for its place and its roads.
Job jobFor(const DayStop& stop, const PreparedDay& prepared) {
    const Day& day = prepared.brief.day;
    const QList<Window> windows = day.windowsOf(stop);
    Job job{.window = prepared.clock.when(day.dueOf(stop)),
            .service = stop.service,
            .truckOnly = stop.truckOnly || !stop.hasWeight() || !stop.skills.isEmpty(),
            .truck = day.lockOf(stop),
            .hasPriority = stop.priority == Priority::High};
    if (windows.size() > 1)
        job.pause = prepared.clock.when({.opens = windows[0].closes, .closes = windows[1].opens});
    const Seconds ready = prepared.clock.when(day.readyOf(stop));
    if (stop.isPickup) {
        job.origin = Whereabouts::atStop();
        job.pickup = stop.load();
        job.window.opens = std::max(job.window.opens, ready);
    } else {
        job.weight = stop.weight;
        job.volume = stop.volume;
        job.ready = ready;
    }
    return job;
}

Money dearestTripFor(const Job& job, const Problem& problem) {
    Money dearest;
    for (const Truck& truck : problem.trucks) {
        const TravelTable& travel = problem.travelOf(truck);
        const Seconds there = travel.time(truck.start, job.place, problem.departure);
        const Seconds back = travel.time(job.place, truck.home(), problem.departure);
        const Seconds lastOpening = job.pause.closes.isLimited() ? job.pause.closes : job.window.opens;
        const Seconds out =
            excess(std::max(job.ready, lastOpening), problem.departure) + truck.loading + there + job.service + back;
        const Meters way = travel.distance(truck.start, job.place) + travel.distance(job.place, truck.home());
        dearest = std::max(dearest, truck.fixedCost + truck.legCost(out, way) + (out * truck.overtimePay));
    }
    return dearest;
}

} // namespace

std::vector<Job> jobsOf(const PreparedDay& prepared, const Skills& skills) {
    std::vector<Job> jobs;
    std::map<PlaceIndex, std::vector<JobIndex>> byPlace;
    for (const int row : prepared.rows) {
        const DayStop& stop = prepared.brief.day.stops[row];
        const PlaceIndex place = stop.place ? *prepared.places.find(*stop.place) : Places::firstDepot;
        std::bitset<TruckRoads::mostKinds> barred;
        for (std::size_t kind = 0; prepared.city.streets && kind < prepared.roads.size(); ++kind)
            barred[kind] = !prepared.roads[kind].sites[place].kerb;
        const bool isReachable = stop.place && barred.count() < prepared.roads.size();
        if (isReachable)
            byPlace[place].push_back(static_cast<JobIndex>(jobs.size()));
        Job& job = jobs.emplace_back(jobFor(stop, prepared));
        job.place = place;
        job.reachable = isReachable;
        job.needs = skills.neededBy(stop);
        job.barredRoads = static_cast<std::uint8_t>(barred.to_ulong());
    }
    for (const auto& [place, together] : byPlace)
        relateNeighbours(prepared, together, jobs);

    return jobs;
}

void setValues(PreparedDay& prepared) {

    for (JobIndex index = 0; index < prepared.problem.jobCount(); ++index) {
        Job& job = prepared.problem.jobs[index];
        if (const DayStop& stop = prepared.stopOf(index); stop.isOptional())
            job.value = stop.value ? *stop.value : (2 * dearestTripFor(job, prepared.problem)) + Money(1);
    }
}

} // namespace tandem
