#pragma once

#include "solver/base/Budget.h"
#include "solver/search/Progress.h"
#include "solver/timing/Penalties.h"

namespace tandem {

/// A plan with its totals.
struct ScoredPlan {
    Plan plan;
    Totals totals;
};

/// Passes a search's state to the progress callback, no more often than a window can draw it.
class Reporter {
public:
    Reporter(const Budget& budget, ProgressCallback callback) : budget_(budget), callback_(std::move(callback)) {}

    /// The search that reports from now on has this part of the whole budget.
    void enter(double from, double until) {
        from_ = from;
        until_ = until;
    }
    bool isDue() const { return callback_ && budget_.elapsed() >= next_; }
    void report(double spent, const Totals& current, const Penalties& penalties, const ScoredPlan& best);

private:
    const Budget& budget_;
    ProgressCallback callback_;
    double from_ = 0;
    double until_ = 1;
    Seconds next_;
    Plan reported_;
};

} // namespace tandem
