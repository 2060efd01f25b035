#pragma once

#include "app/day/DayPlan.h"
#include "models/air/Airspace.h"

/// What the weather means for drones, hour by hour.
namespace tandem {

/// Why that type of drone may not be in the air when the clock shows `time`, if anything forbids it.
std::optional<Grounding> groundingAt(const Day& day, int droneType, Seconds time);

/// The spells within `working` for which a type in use stays on its trucks.
QList<Grounding> groundingsDuring(const Day& day, Window working);

/// Null if the day is calm and never closed.
std::shared_ptr<const Sky> skyFor(const Day& day, int droneType, const DayClock& clock, const Airspace& airspace);

} // namespace tandem
