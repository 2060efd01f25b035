#pragma once

#include "solver/problem/Problem.h"

#include <vector>

namespace tandem {

/// Whether the customer can be reached, and some truck that may take it can carry its parcel.
bool canBeServed(const Problem& problem, StopIndex customer);

/// The customers that a search places: those that can be served, and are in no truck's commitment.
std::vector<StopIndex> servableCustomers(const Problem& problem);

/// When the customer could be reached by a truck or a drone that left the depot for it first thing.
Seconds earliestArrival(const Problem& problem, StopIndex customer);

/// The problem as the searches see it, so that one impossible stop never spoils the rest. A window that cannot be met
/// does not close, or the search would make other stops late to make that one less so.
Problem triaged(Problem problem);

} // namespace tandem
