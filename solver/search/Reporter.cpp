#include "solver/search/Reporter.h"

#include <cmath>

namespace tandem {

void Reporter::report(double spent, const Totals& current, const Penalties& penalties, const ScoredPlan& best) {
    constexpr Seconds interval(0.05);
    if (!callback_)
        return;
    Progress progress{.spent = spent,
                      .elapsed = budget_.elapsed(),
                      .currentCost = current.cost.total(),
                      .bestCost = best.totals.cost.total(),
                      .penalties = penalties.terms(current.excess)};
    if (best.plan != reported_) {
        reported_ = best.plan;
        progress.best = best.plan;
        progress.foundBy = best.foundBy;
    }
    callback_(progress);
    next_ = budget_.elapsed() + interval;
}

} // namespace tandem
