#pragma once

#include "models/traffic/TripLog.h"

#include <span>

/// Recorded trips put together as if one truck had driven them.
namespace tandem {

/// Rows among the trips.
using Tour = std::vector<std::size_t>;

/// Whether it starts between 08:00 and 18:00, and is at most 4 km long as the crow flies.
bool isLikeADelivery(const Trip& trip);

/// As many tours of `size` such trips as each date has enough for. Each is spread over its whole day.
std::vector<Tour> toursOf(std::span<const Trip> trips, std::size_t size);

} // namespace tandem
