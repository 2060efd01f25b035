#pragma once

#include "solver/problem/Plan.h"

namespace tandem {

/// When a micro-depot can count on the supply job that this route serves: once it is done, on all but the few days on
/// which a stop may be late.
Seconds suppliedAt(const Problem& problem, const Truck& truck, const Route& route, JobIndex supply);

/// The truck whose route serves the job, or -1.
int truckServing(const Plan& plan, JobIndex job);

/// Lets each micro-depot start when it has been supplied.
void synchronise(const Problem& problem, Plan& plan);

} // namespace tandem
