#include "solver/paper/TwoVectors.h"

#include <algorithm>
#include <utility>

namespace tandem::paper {

TwoVectors TwoVectors::encode(const Plan& plan) {
    TwoVectors vectors{.upper = {depot}, .lower = {0}};
    const auto append = [&](int customer, bool flag) {
        vectors.upper.push_back(customer);
        vectors.lower.push_back(flag ? 1 : 0);
    };
    for (const Route& route : plan.routes) {
        const std::vector<Step>& steps = route.steps;
        bool isAloft = false;
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const Step& step = steps[index];
            // The vectors name the stop before the sortie that launches there.
            if (step.kind == Step::Kind::Launch && steps[index + 1].kind == Step::Kind::Serve &&
                steps[index + 1].place == step.place)
                append(steps[++index].job + 1, false);
            isAloft = step.kind == Step::Kind::Launch || (isAloft && step.kind != Step::Kind::Land);
            if (step.kind != Step::Kind::Land)
                append(step.job + 1, isAloft);
        }
        append(depot, false);
    }
    return vectors;
}

void TwoVectors::decode(const Problem& problem, Plan& plan) const {
    using enum Step::Kind;
    plan.routes.resize(problem.trucks.size());
    int first = 1;
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& truck = problem.trucks[index];
        const int end = static_cast<int>(std::find(upper.begin() + first, upper.end(), depot) - upper.begin());
        const bool meetsTruck = std::find(lower.begin() + first, lower.begin() + end, 0) != lower.begin() + end;
        plan.routes[index].departure = problem.departure;
        std::vector<Step>& steps = plan.routes[index].steps;
        steps.clear();
        JobIndex airborne = noJob;
        for (int entry = first; entry < end; ++entry) {
            const Step service = problem.serving(upper[entry] - 1);
            const bool isFlagged = meetsTruck && truck.hasDrone() && lower[entry] != 0;
            if (isFlagged && airborne == noJob && steps.empty() && !truck.drones[0].truckWaits) {
                steps.push_back({Launch, airborne = service.job, truck.start});
            } else if (isFlagged && airborne == noJob && !steps.empty() && steps.back().kind == Serve) {
                const PlaceIndex halt = steps.back().place;
                steps.insert(steps.end() - 1, {Launch, airborne = service.job, halt});
                if (truck.drones[0].truckWaits)
                    steps.push_back({Land, std::exchange(airborne, noJob), halt});
            } else {
                if (airborne != noJob && !isFlagged)
                    steps.push_back({Land, std::exchange(airborne, noJob), service.place});
                steps.push_back(service);
            }
        }
        if (airborne != noJob)
            steps.push_back({Land, airborne, truck.home()});
        first = end + 1;
    }
}

} // namespace tandem::paper
