#pragma once

#include "solver/search/Reporter.h"
#include "solver/search/SearchOptions.h"

/// The search for all that a plain route cannot hold: several drones on a truck, several parcels in a sortie, the order
/// of the tasks at a halt, and stations. It goes on from the plan that the plain search has found.
namespace tandem::flock {

/// How much of a budget it should have. None where a problem has nothing for it.
double shareOf(const Problem& problem);

/// As the plain search is to see it.
Problem plainProblem(Problem problem);
/// What a plain plan can keep of one of this problem.
Plan plainPlan(const Problem& problem, Plan plan);

/// Improves on the best of `starts`, which need not serve every job.
Plan run(const Problem& problem, const std::vector<Plan>& starts, const SearchOptions& options, const Budget& budget,
         Reporter& reporter);

} // namespace tandem::flock
