#pragma once

#include "solver/problem/Problem.h"
#include "solver/problem/Route.h"

#include <vector>

namespace tandem {

struct Plan {
    std::vector<Route> routes; ///< One for each truck of the problem, in the same order.

    /// Every truck does what it is committed to, and no more.
    static Plan idle(const Problem& problem);

    bool operator==(const Plan&) const = default;
};

} // namespace tandem
