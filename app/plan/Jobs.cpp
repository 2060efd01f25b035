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

} // namespace

std::vector<Job> jobsOf(const PreparedDay& prepared) {
    std::vector<Job> jobs;
    std::map<PlaceIndex, std::vector<JobIndex>> byPlace;
    for (const int row : prepared.rows) {
        const DayStop& stop = prepared.brief.day.stops[row];
        const PlaceIndex place = stop.place ? *prepared.places.find(*stop.place) : Places::depot;
        std::bitset<TruckRoads::mostKinds> barred;
        for (std::size_t kind = 0; prepared.city.streets && kind < prepared.roads.size(); ++kind)
            barred[kind] = !prepared.roads[kind].sites[place].kerb;
        const bool isReachable = stop.place && barred.count() < prepared.roads.size();
        if (isReachable)
            byPlace[place].push_back(static_cast<JobIndex>(jobs.size()));
        jobs.push_back({.place = place,
                        .weight = stop.weight,
                        .window = prepared.clock.when(prepared.brief.day.dueOf(stop)),
                        .service = stop.service,
                        .reachable = isReachable,
                        .truckOnly = stop.truckOnly || !stop.hasWeight(),
                        .truck = stop.truck,
                        .needs = isReachable ? barred.to_ullong() : 0});
    }
    for (const auto& [place, together] : byPlace)
        relateNeighbours(prepared, together, jobs);

    for (int truck = 0; prepared.brief.log && truck < prepared.brief.log->trucks.size(); ++truck) {
        for (const QString& id : prepared.brief.log->trucks[truck].aboard) {
            Job& job = jobs[prepared.jobs[id]];
            job.truck = truck;
            job.isAboard = true;
        }
    }
    return jobs;
}

} // namespace tandem
