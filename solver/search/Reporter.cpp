#include "solver/search/Reporter.h"

#include <cmath>

namespace tandem {

void Reporter::report(double spent, const Totals& current, const Penalties& penalties, const ScoredPlan& best) {
    constexpr Seconds interval(0.05);
    if (!callback_)
        return;
    Progress progress{.spent = std::lerp(from_, until_, spent),
                      .elapsed = budget_.elapsed(),
                      .currentCost = current.cost.total(),
                      .bestCost = best.totals.cost.total(),
                      .penalties = penalties.terms(current.excess)};
    if (best.plan != reported_)
        progress.best = reported_ = best.plan;
    callback_(progress);
    next_ = budget_.elapsed() + interval;
}

} // namespace tandem
