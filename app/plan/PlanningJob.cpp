#include "app/plan/PlanningJob.h"

#include "app/plan/problem/Commitments.h"
#include "app/plan/result/PlanAssembler.h"
#include "app/plan/result/Reach.h"
#include "app/underway/Steadiness.h"
#include "solver/base/Cancelled.h"

#include <QElapsedTimer>

namespace tandem {
namespace {

void showSketch(const DayBrief& brief, const City& city, const SearchOptions& options, TableBuilder& tables,
                const std::stop_token& stop, const JobObserver& observer) {
    const auto rough = PreparedDay::sketch(brief, city, tables, stop);
    if (!rough)
        return;
    const Plan plan = solve(rough->problem, {.limits = {.time = Seconds(0.8)}, .threads = options.threads}, stop);
    throwIfStopped(stop);
    observer.sketch(std::make_shared<DayPlan>(PlanAssembler(*rough).draft(plan)));
}

/// Of a search's time, for finding what even hours cost.
constexpr double unbalancedShare = 0.2;

SearchOptions partOf(SearchOptions options, double share) {
    options.limits = options.limits.times(share);
    return options;
}

/// Nothing if the search is stopped, or if the two plans do not do the same work.
std::optional<Money> unbalancedCostOf(Problem problem, const Plan& balanced, SearchOptions options,
                                      const std::stop_token& stop) {
    if (stop.stop_requested())
        return std::nullopt;
    problem.balances = false;
    options.start = balanced;
    options.refines = false;
    const Schedule timed = schedule(problem, solve(problem, options, stop));
    const bool isAlike = !stop.stop_requested() && timed.unserved == schedule(problem, balanced).unserved;
    return isAlike ? std::optional(timed.totals.cost.total()) : std::nullopt;
}

} // namespace

JobResult planDay(const DayBrief& brief, const City& city, const SearchOptions& options, TableBuilder& tables,
                  const std::stop_token& stop, const JobObserver& observer) {
    const bool steadies = brief.log && !options.refines;
    const bool startsFromOutlines = options.refines || brief.competes || steadies;
    if (observer.sketch && !startsFromOutlines)
        showSketch(brief, city, options, tables, stop, observer);
    const auto prepared =
        std::make_shared<PreparedDay>(PreparedDay::prepare(brief, city, tables, stop, observer.tableProgress));
    foreseeReasons(*prepared);
    PlanAssembler assembler(*prepared);

    // Tracing streets takes time from the search, so drafts get a tenth of it at most.
    std::optional<Plan> undrawn;
    Seconds nextDraft;
    const ProgressCallback onProgress = [&](const Progress& progress) {
        undrawn = progress.best ? progress.best : undrawn;
        std::shared_ptr<const DayPlan> draft;
        if (undrawn && progress.elapsed >= nextDraft && progress.spent < 1) {
            QElapsedTimer timer;
            timer.start();
            draft = std::make_shared<DayPlan>(assembler.draft(*std::exchange(undrawn, std::nullopt)));
            nextDraft = progress.elapsed + Seconds(std::max(0.15, 0.01 * static_cast<double>(timer.elapsed())));
        }
        observer.searchProgress(progress, draft);
    };
    const bool balances = brief.day.settings.balances;
    SearchOptions search = balances ? partOf(options, 1 - unbalancedShare) : options;
    if (QList<Finding> remarks; startsFromOutlines)
        search.start = outlinedPlan(*prepared, remarks);
    if (steadies)
        search.start = completed(prepared->problem, *search.start);
    Plan plan = solve(prepared->problem, search, stop, observer.searchProgress ? onProgress : nullptr);
    if (steadies)
        plan = steadied(prepared->problem, *search.start, plan);
    const auto finished = std::make_shared<DayPlan>(assembler.finish(plan));
    if (brief.log)
        finished->changes = changesOf(*finished, brief.outlines);
    if (balances)
        finished->unbalancedCost = unbalancedCostOf(prepared->problem, plan, partOf(options, unbalancedShare), stop);
    return {.prepared = prepared, .plan = finished};
}

} // namespace tandem
