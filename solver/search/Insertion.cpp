#include "solver/search/Insertion.h"

#include "solver/problem/RouteEdits.h"

#include <bit>

namespace tandem::search {
namespace {

/// Gives each sortie the first drone of its kind that is free. Sorties of one kind may overlap as far as there are
/// such drones, whichever they name: this colours an interval graph, for which the greedy way is optimal.
void assignDrones(const DroneKinds& kinds, std::span<Step> steps) {
    std::array<JobIndex, mostDrones> flying = {};
    flying.fill(noJob);
    unsigned aloft = 0;
    int latest = 0;
    for (Step& step : steps) {
        if (step.kind == Step::Kind::Launch) {
            assert((kinds[step.drone] & ~aloft) != 0);
            latest = std::countr_zero(kinds[step.drone] & ~aloft);
            step.drone = latest;
            flying[latest] = step.job;
            aloft |= 1U << latest;
        } else if (step.kind == Step::Kind::Drop) {
            step.drone = latest;
        } else if (step.kind == Step::Kind::Land) {
            step.drone = static_cast<int>(std::ranges::find(flying, step.job) - flying.begin());
            aloft &= ~(1U << step.drone);
        }
    }
}

} // namespace

void Insertion::addTo(Route& route, const Solution& solution, JobIndex job) const {
    const Problem& problem = solution.context().problem;
    const TimedRoute& timed = solution[truck];
    const auto at = route.steps.begin() + position;
    switch (kind) {
    case Kind::Stop:
        route.steps.insert(at, problem.serving(job));
        break;
    case Kind::StopAfterReload:
        route.steps.insert(at, {timed.truck().reloading(), problem.serving(job)});
        break;
    case Kind::StopBeforeReload:
        route.steps.insert(at, {problem.serving(job), timed.truck().reloading()});
        break;
    case Kind::Parcel:
        addParcel(problem, route, sortie, position, job);
        break;
    case Kind::Sortie:
        addSortie(route, {Step::Kind::Launch, job, timed.placeAt(sortie.from), sortie.drone}, position,
                  timed.placeAt(sortie.to), sortie.land);
        if (timed.truck().droneCount() > 1)
            assignDrones(solution.context().droneKinds[truck], std::span(route.steps).subspan(timed.halts()[0].first));
        break;
    }
}

void Insertion::apply(JobIndex job, Solution& solution) const {
    assert(exists());
    addTo(solution.edit(truck), solution, job);
    solution.retime(truck);
}

} // namespace tandem::search
