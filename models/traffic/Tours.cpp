#include "models/traffic/Tours.h"

#include <algorithm>
#include <map>

namespace tandem {

bool isLikeADelivery(const Trip& trip) {
    const double hour = hourOf(trip.leg.start);
    return hour >= 8 && hour < 18 && straightDistance(trip.leg.from, trip.leg.to) <= kilometers(4);
}

std::vector<Tour> toursOf(std::span<const Trip> trips, std::size_t size) {
    std::map<LocalDate, Tour> byDate;
    for (std::size_t row = 0; row < trips.size(); ++row)
        if (isLikeADelivery(trips[row]))
            byDate[dateOf(trips[row].leg.start)].push_back(row);
    std::vector<Tour> tours;
    for (auto& [date, rows] : byDate) {
        std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return trips[row].leg.start; });
        const std::size_t count = rows.size() / size;
        for (std::size_t first = 0; first < count; ++first) {
            Tour& tour = tours.emplace_back(size);
            for (std::size_t leg = 0; leg < size; ++leg)
                tour[leg] = rows[first + (leg * count)];
        }
    }
    return tours;
}

} // namespace tandem
