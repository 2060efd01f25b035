#include "solver/search/ArcCache.h"

#include <numeric>

namespace tandem::search {
namespace {

/// Halves the places along their longest extent, and each half again.
void sortByNearness(const TravelTable& travel, std::span<PlaceIndex> places) {
    if (places.size() <= 2)
        return;
    const auto furthestFrom = [&](PlaceIndex from) {
        return std::ranges::max(places, {}, [&](PlaceIndex to) { return travel.distance(from, to); });
    };
    const PlaceIndex one = furthestFrom(places.front());
    const PlaceIndex other = furthestFrom(one);
    const std::span half = places.first(places.size() / 2);
    std::ranges::nth_element(places, half.end(), {}, [&](PlaceIndex place) {
        return travel.distance(one, place) - travel.distance(other, place);
    });
    sortByNearness(travel, half);
    sortByNearness(travel, places.subspan(half.size()));
}

} // namespace

ArcCache::ArcCache(const TravelTable& travel) : columns_(travel.size()) {
    std::vector<PlaceIndex> places(travel.size());
    std::iota(places.begin(), places.end(), 0);
    sortByNearness(travel, places);
    for (int column = 0; column < travel.size(); ++column)
        columns_[places[column]] = column;

    const auto way = [&](PlaceIndex from, PlaceIndex to) {
        const auto& [distance, fastest] = travel.arcs()(from, to);
        return Row::Way{.distance = static_cast<float>(distance.value()),
                        .fastest = static_cast<float>(fastest.value())};
    };
    cells_ = Matrix<Row::Cell>::of(travel.size(), [&](PlaceIndex place, int column) {
        return Row::Cell{.in = way(places[column], place), .out = way(place, places[column])};
    });
}

} // namespace tandem::search
