#pragma once

#include "solver/search/Progress.h"
#include "solver/search/SearchOptions.h"

#include <stop_token>

namespace tandem {

/// Plans every job that can be served, and launches no sortie that breaks a rule of flight. When `stop` is requested,
/// it returns the best plan so far. Throws InputError if the paper's method is asked to keep locks or commitments.
Plan solve(const Problem& problem, const SearchOptions& options, const std::stop_token& stop = {},
           const ProgressCallback& onProgress = {});

} // namespace tandem
