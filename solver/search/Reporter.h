#pragma once

#include "solver/base/Budget.h"
#include "solver/search/Progress.h"
#include "solver/timing/Penalties.h"

namespace tandem {

/// A plan with its totals.
struct ScoredPlan {
    Plan plan;
    Totals totals;
    std::optional<Neighbourhood> foundBy; ///< None if it was built, and not shaken out of another.
};

/// Passes a search's state to the progress callback, no more often than a window can draw it.
class Reporter {
public:
    Reporter(const Budget& budget, ProgressCallback callback) : budget_(budget), callback_(std::move(callback)) {}

    bool isDue() const { return callback_ && budget_.elapsed() >= next_; }
    void report(double spent, const Totals& current, const Penalties& penalties, const ScoredPlan& best);

private:
    const Budget& budget_;
    ProgressCallback callback_;

    Seconds next_;
    Plan reported_;
};

} // namespace tandem
