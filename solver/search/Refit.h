#pragma once

#include "solver/search/Solution.h"

/// Where a fleet has trucks of several sizes, a route may grow into a larger one that stands idle, or shrink into a
/// smaller one. Without that, the truck that a route's first job chose would be its limit.
namespace tandem::search {

/// The least rise in penalised cost with which the truck, or an idle one of its family, can carry its route and `more`.
Money costOfCarrying(const Solution& solution, const Penalties& penalties, int truck, Kilograms more);

/// Hands the route to the idle truck of the same family that drives it cheapest, if any does so cheaper.
void refit(Solution& solution, const Penalties& penalties, int truck);

} // namespace tandem::search
