#pragma once

#include "solver/Budget.h"
#include "solver/Plan.h"
#include "solver/Problem.h"
#include "solver/Progress.h"

#include <cstdint>
#include <stop_token>

namespace tandem {

enum class Method : std::uint8_t { Tandem, Paper };

struct SearchOptions {
    Method method = Method::Tandem;
    Limits limits;
    std::uint64_t seed = 1;
    int threads = 1;           ///< The paper's method uses one.
    std::optional<Plan> start; ///< A good plan for a similar problem with the same stops and trucks, to improve on.
};

/// Plans every customer that can be served. When `stop` is requested, it returns the best plan so far.
/// Throws InputError if the paper's method is asked to keep locks or commitments.
Plan solve(const Problem& problem, const SearchOptions& options, const std::stop_token& stop = {},
           const ProgressCallback& onProgress = {});

} // namespace tandem
