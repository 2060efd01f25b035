#include "solver/problem/Route.h"

namespace tandem {

std::vector<JobIndex> Route::jobs(Step::Kind kind) const {
    std::vector<JobIndex> found;
    for (const Step& step : steps)
        if (step.kind == kind)
            found.push_back(step.job);
    return found;
}

} // namespace tandem
