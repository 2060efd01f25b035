#pragma once

#include "app/day/DayPlan.h"
#include "models/air/Wind.h"

/// What the weather means for drones. One wind holds for the whole plan: the strongest of the hours in `working`.
namespace tandem {

Wind windDuring(const DaySettings& settings, Window working);

/// The drone types in use that may not fly, each with the first reason found.
QList<Grounding> groundingsDuring(const Day& day, Window working);

} // namespace tandem
