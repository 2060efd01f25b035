#pragma once

#include "app/city/City.h"
#include "app/day/Day.h"

namespace tandem {

/// The roads of some trucks, which the map's rules treat alike.
struct TruckRoads {
    /// Each has a travel table of its own.
    static constexpr std::size_t mostKinds = 4;

    std::vector<int> trucks;
    Traveller traveller; ///< As large as the largest of them.
    Predictor predictor;
    std::vector<Site> sites; ///< By PlaceIndex.
    std::shared_ptr<const TravelTable> travel;
    bool isMerged = false; ///< Some of the trucks could drive more roads than these.

    /// For the whole fleet, between two readings of the clock; with no sites or tables yet. Without streets there is
    /// one.
    static std::vector<TruckRoads> of(const Day& day, const City& city, Window hours);
};

} // namespace tandem
