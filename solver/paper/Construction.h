#pragma once

#include "solver/base/Budget.h"
#include "solver/problem/Plan.h"
#include "solver/timing/Penalties.h"

/// The three steps that make the paper's first plan (section 5.3).
namespace tandem::paper {

/// Each truck in turn drives to the customer that is cheapest by Eq. 1 at that moment, while its capacity and shift
/// allow. Customers left over when the trucks run out go to the least loaded one, for the search to sort out.
Plan nearestNeighbour(const Problem& problem);

/// Reverses stretches of a route without sorties for as long as that lowers its penalised cost.
void twoOpt(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget, Route& route);

/// FindSortie of Sacramento et al. (2019): takes each light customer off the truck in turn, tries every launch and
/// landing place for it, and keeps the best sortie if that lowers the route's penalised cost.
void findSorties(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget,
                 Route& route);

} // namespace tandem::paper
