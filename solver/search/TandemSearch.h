#pragma once

#include "solver/search/Reporter.h"
#include "solver/search/SearchOptions.h"

namespace tandem::search {

/// Spends the budget on runs of the variable neighbourhood search (see Vns): one long run, a Race, or a Population,
/// by how many the day's size leaves time for. docs/solver.md describes the whole.
Plan run(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter);

} // namespace tandem::search
