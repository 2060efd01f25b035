#pragma once

#include "solver/base/Random.h"
#include "solver/search/Rebuilder.h"
#include "solver/search/Solution.h"

namespace tandem::search {

/// A solution, and what one thread needs to change it.
struct Walker {
    Walker(const Context& context, std::uint64_t seed)
        : random(seed), rebuilder(context), solution(context, Plan::idle(context.problem)) {}

    /// Shakes in a neighbourhood drawn at random, rebuilds, and accepts as simulated annealing does. Returns whether it
    /// did.
    bool step(const Penalties& penalties, Money temperature);

    Random random;
    Rebuilder rebuilder;
    Solution solution;
};

} // namespace tandem::search
