#include "solver/problem/Plan.h"

namespace tandem {

Plan Plan::idle(const Problem& problem) {
    Plan plan;
    for (const Truck& truck : problem.trucks)
        plan.routes.push_back({.departure = problem.departureRange(truck).opens, .steps = truck.commitment.steps});
    return plan;
}

} // namespace tandem
