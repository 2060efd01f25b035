#pragma once

#include "solver/search/Reporter.h"
#include "solver/search/SearchOptions.h"

namespace tandem::search {

/// Tandem's own variable neighbourhood search; docs/solver.md describes it.
Plan run(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter);

} // namespace tandem::search
