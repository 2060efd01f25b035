#pragma once

#include "solver/base/Random.h"
#include "solver/search/AdaptivePenalties.h"
#include "solver/search/Rebuilder.h"
#include "solver/search/Reporter.h"
#include "solver/search/Solution.h"

namespace tandem::search {

/// One line of search: shake in a neighbourhood drawn at random, rebuild, and accept as simulated annealing does.
class Annealer {
public:
    Annealer(const Context& context, std::uint64_t seed);

    /// Begins a run from `start`, completed greedily. The penalties carry over from the last run.
    void restart(const Plan& start, int mostRoutes);

    /// `heat` falls from 1 at the start of a run to 0 at its end.
    void iterate(int iterations, double heat);

    const Totals& current() const { return totals_; }
    const Penalties& penalties() const { return penalties_.rates(); }
    /// Of this run.
    const ScoredPlan& best() const { return best_; }

private:
    void step(Money temperature);

    Random random_;
    AdaptivePenalties penalties_;
    Rebuilder rebuilder_;
    Solution solution_;
    Totals totals_;
    ScoredPlan best_;
};

} // namespace tandem::search
