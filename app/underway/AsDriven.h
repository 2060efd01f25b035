#pragma once

#include "solver/problem/Plan.h"
#include "solver/problem/Problem.h"

#include <map>

namespace tandem {

/// A plan put into the order in which its stops were really served.
struct AsDriven {
    Plan plan;
    std::vector<std::vector<JobIndex>> skipped; ///< By truck: what it has passed with no mark, and now serves later.

    /// `times` has the marked jobs, and the supplies that those imply. One whose sortie has lost a halt counts as
    /// served by the truck.
    static AsDriven of(Problem problem, Plan plan, const std::map<JobIndex, Seconds>& times);
};

} // namespace tandem
