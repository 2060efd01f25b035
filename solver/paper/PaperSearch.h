#pragma once

#include "solver/base/Budget.h"
#include "solver/problem/Plan.h"
#include "solver/search/Reporter.h"

#include <cstdint>

namespace tandem::paper {

/// The variable neighbourhood search of Imran and Won, "VRPD-DT", section 5. One iteration shakes the current
/// solution with each move of the neighbourhood list until one improves it, and reshuffles the list if none does.
Plan search(const Problem& problem, std::uint64_t seed, const Budget& budget, Reporter& reporter);

} // namespace tandem::paper
