#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

#include <ranges>

namespace tandem::search {
namespace {

/// Takes out the job, and the flown ones among some steps around its own.
void removeAround(Solution& solution, JobIndex job, int length, Random& random) {
    const Assignment assignment = solution.assignmentOf(job);
    if (!assignment.isPlaced())
        return;
    const std::vector<Step>& steps = solution[assignment.truck].route.steps;
    const auto own = std::ranges::find(steps, job, &Step::job) - steps.begin();
    const auto first = std::max<std::ptrdiff_t>(0, own - random.below(length));
    for (const Step& step : steps | std::views::drop(first) | std::views::take(length))
        if (step.kind != Step::Kind::Serve || step.job == job)
            solution.remove(step.job);
}

} // namespace

bool removeSorties(Solution& solution, Random& random) {
    constexpr int mostSteps = 12;
    const JobIndex seed = solution.drawSeed(random);
    const int strings = random.chance(0.4) ? 2 : 1;
    removeAround(solution, seed, random.between(1, mostSteps / strings), random);
    if (strings > 1)
        removeAround(solution, nearTo(solution, seed, random), random.between(1, mostSteps / strings), random);
    return !solution.waiting().empty();
}

} // namespace tandem::search
