#pragma once

#include "solver/problem/Plan.h"
#include "solver/timing/Penalties.h"

#include <optional>

/// Adds one customer to one route, timing every way of doing so in full. Slow and sure: for edits by hand, for
/// explanations, and for the paper's first plan.
namespace tandem {

/// `route` with a truck stop after waypoint `after`. A sortie over that leg flies on past it.
Route withTruckStop(const Truck& truck, Route route, StopIndex customer, int after);

/// The variant with the least penalised cost. Nothing if the route is locked.
std::optional<Route> withCheapestTruckStop(const Problem& problem, const Truck& truck, const Penalties& penalties,
                                           const Route& route, StopIndex customer);

/// The variant with the least penalised cost. Nothing if the truck has no drone, or no leg on which it is free.
std::optional<Route> withCheapestSortie(const Problem& problem, const Truck& truck, const Penalties& penalties,
                                        Route route, StopIndex customer);

/// Takes a customer out of a route. Returns the customers whose sorties launched or landed there, and so leave too.
std::vector<StopIndex> takeOut(const Truck& truck, Route& route, StopIndex customer);

} // namespace tandem
