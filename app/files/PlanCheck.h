#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// Throws InputError unless every index in a stored plan points at something, so that views can trust it.
void requireConsistent(const DayPlan& plan);

} // namespace tandem
