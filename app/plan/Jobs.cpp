#include "app/plan/Jobs.h"

#include <bitset>
#include <map>

namespace tandem {
namespace {

void relateNeighbours(const PreparedDay& prepared, const std::vector<JobIndex>& atOnePlace, std::vector<Job>& jobs) {
    QHash<QString, JobIndex> firstAtAddress;
    for (const JobIndex index : atOnePlace) {
        Job& job = jobs[index];
        const QString address = prepared.stopOf(index).address.simplified().toCaseFolded();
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
            .truck = stop.truck,
            .isPickupOnly = stop.isPickup,
            .hasPriority = stop.priority == Priority::High};
    if (windows.size() > 1)
        job.pause = prepared.clock.when({.opens = windows[0].closes, .closes = windows[1].opens});
    const Seconds ready = prepared.clock.when(day.readyOf(stop));
    if (stop.isPickup) {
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

/// A parcel that stays aboard unserved takes room which the solver would count as free. Says for each truck whether
/// pickups could want that room.
std::vector<bool> mayRunOutOfRoom(const PreparedDay& prepared) {
    const Problem& problem = prepared.problem;
    std::vector<bool> isTight(problem.trucks.size());
    for (const auto [truck, state] : prepared.states.asKeyValueRange()) {
        Load most = state.underway.collected;
        for (const Job& job : problem.jobs)
            most += job.isAboard && job.truck == truck ? job.parcel() : job.pickup;
        isTight[truck] = !most.fitsIn(problem.trucks[truck].room());
    }
    return isTight;
}

/// The events at which a truck or a drone has come to a depot, each with the parcels that it failed to deliver.
QList<std::pair<DayEvent, QStringList>> homecomingsOf(const TruckLog& log, bool isStation) {
    QList<std::pair<DayEvent, QStringList>> homecomings;
    const std::vector<DaySortie> sorties = sortiesAmong(log.events);
    QStringList carried;
    for (int index = 0; index < log.events.size(); ++index) {
        const DayEvent& event = log.events[index];
        const auto landed = std::ranges::find(sorties, index, &DaySortie::landing);
        if (landed != sorties.end() && (isStation || event.landsAlone))
            homecomings.emplace_back(event, undeliveredBy(*landed, log.events));
        else if (landed != sorties.end())
            carried << undeliveredBy(*landed, log.events);
        else if (event.kind == DayEvent::Kind::Attempt && !event.byDrone)
            carried << event.stop;
        else if (event.unloads())
            homecomings.emplace_back(event, std::exchange(carried, {}));
    }
    return homecomings;
}

/// A parcel that has been out is on its truck, or can be had only where and when it was last brought back.
void locateParcels(const PreparedDay& prepared, const DayLog& log, std::vector<Job>& jobs) {
    QList<std::pair<DayEvent, QStringList>> homecomings;
    for (int truck = 0; truck < log.trucks.size(); ++truck) {
        homecomings << homecomingsOf(log.trucks[truck], prepared.brief.day.fleet.trucks[truck].isStation());
        for (const QString& id : log.trucks[truck].aboard) {
            Job& job = jobs[prepared.jobs[id]];
            job.lock = std::exchange(job.truck, truck);
            job.isAboard = true;
            job.ready = {};
        }
    }
    for (const auto& [event, ids] : std::as_const(homecomings)) {
        const PlaceIndex depot = prepared.places.ofDepot(event.at);
        const Seconds back = event.byDrone ? event.end : event.start;
        for (const QString& id : ids) {
            const JobIndex index = prepared.jobs.value(id, noJob);
            if (index != noJob && depot >= 0 && jobs[index].needsLoading() && back > jobs[index].ready) {
                jobs[index].depot = depot;
                jobs[index].ready = back;
            }
        }
    }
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
        job.needs = (isReachable ? barred.to_ullong() : 0) | skills.neededBy(stop);
    }
    for (const auto& [place, together] : byPlace)
        relateNeighbours(prepared, together, jobs);
    if (prepared.brief.log)
        locateParcels(prepared, *prepared.brief.log, jobs);
    return jobs;
}

void setValues(PreparedDay& prepared) {
    const std::vector<bool> isTight = mayRunOutOfRoom(prepared);
    for (JobIndex index = 0; index < prepared.problem.jobCount(); ++index) {
        Job& job = prepared.problem.jobs[index];
        if (const DayStop& stop = prepared.stopOf(index); stop.isOptional() && (!job.isAboard || !isTight[*job.truck]))
            job.value = stop.value ? *stop.value : (2 * dearestTripFor(job, prepared.problem)) + Money(1);
    }
}

} // namespace tandem
