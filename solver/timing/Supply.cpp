#include "solver/timing/Supply.h"

#include "solver/timing/Breaks.h"

namespace tandem {

Seconds suppliedAt(const Problem& problem, const Truck& truck, const Route& route, JobIndex supply) {
    std::vector<Step> buffer;
    Timer timer(problem, truck, problem.departureOf(truck, route));
    std::optional<DelayPropagator> delays;
    if (problem.caution)
        delays.emplace(problem, truck, timer);
    for (auto steps = withBreaks(problem, truck, route, buffer); !steps.empty(); steps = steps.subspan(1)) {
        if (delays)
            timer.advance(steps, *delays);
        else
            timer.advance(steps);
        if (steps.front() == problem.serving(supply))
            break;
    }
    return timer.clock() + (delays ? delays->cushion() : Seconds());
}

int truckServing(const Plan& plan, JobIndex job) {
    const auto found = std::ranges::find_if(
        plan.routes, [&](const Route& route) { return std::ranges::count(route.steps, job, &Step::job) > 0; });
    return found == plan.routes.end() ? -1 : static_cast<int>(found - plan.routes.begin());
}

void synchronise(const Problem& problem, Plan& plan) {
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& station = problem.trucks[index];
        if (const int truck = station.awaitsSupply() ? truckServing(plan, station.supply) : -1; truck >= 0)
            plan.routes[index].departure =
                later(problem.departureRange(station).opens,
                      suppliedAt(problem, problem.trucks[truck], plan.routes[truck], station.supply));
    }
}

} // namespace tandem
