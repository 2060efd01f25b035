#pragma once

#include "app/plan/problem/PreparedDay.h"

namespace tandem {

/// Adds a job for the supply of each micro-depot, after those of the stops. The problem must have its trucks.
void addSupplies(PreparedDay& prepared);

} // namespace tandem
