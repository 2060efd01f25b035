#include "solver/Solve.h"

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
                                               : search::run(solvable, options, budget, reporter);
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
