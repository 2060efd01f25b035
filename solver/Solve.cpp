#include "solver/Solve.h"

#include "solver/flock/FlockSearch.h"
#include "solver/paper/PaperSearch.h"
#include "solver/paper/Scope.h"
#include "solver/search/Reporter.h"
#include "solver/search/TandemSearch.h"
#include "solver/timing/Departure.h"
#include "solver/timing/HaltOrder.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Safety.h"
#include "solver/timing/Triage.h"

namespace tandem {

namespace {

/// The plain search finds the trucks' routes, and the flock search then makes the most of the drones.
Plan searchInTwoStages(const Problem& problem, const SearchOptions& options, const Budget& budget,
                       const std::stop_token& stop, Reporter& reporter) {
    const double share = flock::shareOf(problem);
    const Problem plain = flock::plainProblem(problem);
    SearchOptions first = options;
    if (options.start)
        first.start = flock::plainPlan(problem, *options.start);
    reporter.enter(0, 1 - share);
    std::vector<Plan> starts = {Plan::idle(problem)};
    if (!plain.openJobs().empty())
        starts.front() =
            search::run(plain, first, share > 0 ? Budget(options.limits.times(1 - share), stop) : budget, reporter);
    if (share == 0)
        return starts.front();

    if (options.start)
        starts.push_back(*options.start);
    Limits rest = options.limits.times(share);
    rest.time = excess(options.limits.time, budget.elapsed());
    reporter.enter(1 - share, 1);
    return flock::run(problem, starts, options, Budget(rest, stop), reporter);
}

} // namespace

Plan solve(const Problem& problem, const SearchOptions& options, const std::stop_token& stop,
           const ProgressCallback& onProgress) {
    const Budget budget(options.limits, stop);
    Problem solvable = triaged(problem);
    solvable.choosesOrder = problem.choosesOrder && options.method != Method::Paper;
    if (options.method == Method::Paper)
        paper::requireItsProblem(problem);
    Reporter reporter(budget, onProgress);
    Plan plan = Plan::idle(problem);
    if (!solvable.openJobs().empty())
        plan = options.method == Method::Paper ? paper::search(solvable, options.seed, budget, reporter)
                                               : searchInTwoStages(solvable, options, budget, stop, reporter);
    const Penalties penalties = Penalties::strict(solvable);
    departAtCheapest(solvable, penalties, plan);
    makeSafe(solvable, penalties, plan);
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const Placement placement{solvable, solvable.trucks[truck], penalties};
        placement.shedOptionalJobs(plan.routes[truck]);
        placement.joinDoors(plan.routes[truck]);
        orderHalts(solvable, solvable.trucks[truck], penalties, plan.routes[truck]);
    }
    makeSafe(solvable, penalties, plan);
    return plan;
}

} // namespace tandem
