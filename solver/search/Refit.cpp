#include "solver/search/Refit.h"

namespace tandem::search {
namespace {

struct Fit {
    int truck = 0;
    Money rise;
};

Fit bestFit(const Solution& solution, const Penalties& penalties, int truck, Kilograms more) {
    const Context& context = solution.context();
    const Totals& totals = solution[truck].totals();
    const auto costOn = [&](int index, Kilograms load) {
        const Truck& one = context.problem.trucks[index];
        return one.fixedCost + (totals.mileage.driven * one.vehicleCost) +
               (overrun(load, one.capacity) * penalties.truckLoad);
    };
    const Money present = costOn(truck, totals.load);
    Fit best{.truck = truck, .rise = costOn(truck, totals.load + more) - present};
    if (solution[truck].isIdle())
        return best;
    for (const int spare : solution.spare())
        if (context.truckFamily[spare] == context.truckFamily[truck] &&
            solution.cutoffOf(spare) == solution.cutoffOf(truck))
            if (const Money rise = costOn(spare, totals.load + more) - present; rise < best.rise - Money(1e-6))
                best = {.truck = spare, .rise = rise};
    return best;
}

} // namespace

Money costOfCarrying(const Solution& solution, const Penalties& penalties, int truck, Kilograms more) {
    return bestFit(solution, penalties, truck, more).rise;
}

void refit(Solution& solution, const Penalties& penalties, int truck) {
    const int better = bestFit(solution, penalties, truck, {}).truck;
    const auto fits = [&](const Step& step) { return bool(solution.context().problem.allows(step.job, better)); };
    if (better == truck || !std::ranges::all_of(solution[truck].route.steps, fits))
        return;
    std::swap(solution.edit(truck), solution.edit(better));
    solution.retime(truck);
    solution.retime(better);
}

} // namespace tandem::search
