#include "app/plan/PlanningJob.h"

#include "app/plan/Commitments.h"
#include "app/plan/PlanAssembler.h"
#include "solver/base/Cancelled.h"

#include "app/plan/Reach.h"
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

} // namespace

JobResult planDay(const DayBrief& brief, const City& city, const SearchOptions& options, TableBuilder& tables,
                  const std::stop_token& stop, const JobObserver& observer) {
    const bool startsFromOutlines = options.refines || brief.competes;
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
    SearchOptions search = options;
    if (QList<Finding> remarks; startsFromOutlines)
        search.start = outlinedPlan(*prepared, remarks);
    const Plan plan = solve(prepared->problem, search, stop, observer.searchProgress ? onProgress : nullptr);
    return {.prepared = prepared, .plan = std::make_shared<DayPlan>(assembler.finish(plan))};
}

} // namespace tandem
