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

/// The area within 40 km of the trips' median start, east-west and north-south. A model knows one city.
GeoBox regionOf(const std::vector<Trip>& trips);

/// Removes the flawed trips, and returns how many there were of each Flaw.
std::array<int, flawCount> clean(std::vector<Trip>& trips, const GeoBox& region,
                                 std::optional<Meters> longest = longestTrainingTrip);

} // namespace tandem
