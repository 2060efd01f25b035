#include "app/plan/Grouping.h"

#include <algorithm>
#include <map>

namespace tandem {

Stop mergedStop(const Day& day, const std::vector<int>& rows) {
    Stop merged{.truckOnly = rows.size() > 1};
    for (const int row : rows) {
        const DayStop& stop = day.stops[row];
        merged.weight += stop.weight;
        merged.window = {.opens = std::max(merged.window.opens, stop.window.opens),
                         .closes = std::min(merged.window.closes, stop.window.closes)};
        merged.service = std::max(merged.service, stop.service);
        merged.truckOnly = merged.truckOnly || stop.truckOnly;
        merged.truck = stop.truck;
    }
    return merged;
}

StopRows groupParcels(const Day& day) {
    const Kilograms capacity = std::ranges::min(day.fleet.trucks, {}, &TruckSpec::capacity).capacity;
    StopRows groups(1);
    std::map<std::tuple<LatLon, QString, std::optional<int>>, std::vector<std::size_t>> groupsAt;
    for (int row = 0; row < day.stops.size(); ++row) {
        const DayStop& stop = day.stops[row];
        const auto accepts = [&](std::size_t group) {
            const Stop merged = mergedStop(day, groups[group]);
            // A window that has closed already must not take a parcel that can be on time down with it.
            const Seconds departure = day.settings.departure;
            return stop.place && (merged.window.closes < departure) == (stop.window.closes < departure) &&
                   merged.weight + stop.weight <= capacity &&
                   std::max(merged.window.opens, stop.window.opens) <=
                       std::min(merged.window.closes, stop.window.closes);
        };
        auto& candidates =
            groupsAt[{stop.place.value_or(LatLon()), stop.address.simplified().toCaseFolded(), stop.truck}];
        if (const auto found = std::ranges::find_if(candidates, accepts); found != candidates.end()) {
            groups[*found].push_back(row);
        } else {
            candidates.push_back(groups.size());
            groups.push_back({row});
        }
    }
    return groups;
}

} // namespace tandem
