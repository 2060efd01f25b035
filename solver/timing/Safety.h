#pragma once

#include "solver/problem/Plan.h"
#include "solver/timing/Placement.h"

namespace tandem {

/// A parcel that was taken off a drone, and the truck that has it now; or its station, if no truck may take it.
struct Rerouted {
    Placement::Grounded parcel;
    int truck = 0;
};

/// What every plan passes last. No sortie is left that breaks a rule of flight, and a micro-depot is supplied if it
/// flies, and only then.
std::vector<Rerouted> makeSafe(const Problem& problem, const Penalties& penalties, Plan& plan);

/// Gives the job to the truck that it adds least to, of those that may take it and are no station. Returns that, or -1.
int giveToATruck(const Problem& problem, const Penalties& penalties, Plan& plan, JobIndex job);

} // namespace tandem
