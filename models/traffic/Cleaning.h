#pragma once

#include "models/traffic/TripLog.h"

#include <array>
#include <cstdint>

namespace tandem {

/// Customers lie close together, so the paper leaves long trips out of training.
constexpr Meters longestTrainingTrip = miles(10);

/// Why a trip is not learned from. The first that applies counts.
enum class Flaw : std::uint8_t { FarAway, Loop, ImpossibleDuration, ImpossibleDistance, ImpossibleSpeed, TooLong };
constexpr std::size_t flawCount = 6;

/// What a trip may be, to be learned from.
struct TripLimits {
    Meters reach = kilometers(40); ///< From the trips' median start, east-west and north-south.
    Speed fastest = miles(60) / hours(1);
    Meters longest = longestTrainingTrip;

    /// A small fleet may work a whole district. Its long legs are too few to spare, and too few to drown the short
    /// ones.
    static TripLimits ofSmallLog() {
        return {.reach = kilometers(150), .fastest = miles(80) / hours(1), .longest = Meters::unlimited()};
    }
};

GeoBox regionOf(const std::vector<Trip>& trips, const TripLimits& limits = {});

/// Removes the flawed trips, and returns how many there were of each Flaw.
std::array<int, flawCount> clean(std::vector<Trip>& trips, const GeoBox& region, const TripLimits& limits = {});

} // namespace tandem
