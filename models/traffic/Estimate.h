#pragma once

#include "models/streets/Router.h"
#include "models/traffic/Network.h"

#include <optional>

/// Travel times that do not come from the network.
namespace tandem {

/// The time at noon on a weekday, over that on empty roads.
constexpr double usualSlowdown = 1.3;

/// The time at an hour of the day, over that on empty roads.
double slowdownAt(double hour, bool isWorkday);

/// What delivery vans take at noon on a weekday, for a straight line of that length.
Seconds vanTime(Meters straight);

/// For places that the model has never seen: road-class speeds, slowed by a daily profile. With no street map, it
/// is what delivery vans take for a straight line of that length.
Prediction estimateFromRoads(Meters straight, const std::optional<Drive>& drive, LocalTime time);

/// The paper's residential shortcut: distance over the city's average speed at that hour of the week.
Prediction estimateFromAverageSpeed(const Drive& drive, const History& history, LocalTime time);

} // namespace tandem
