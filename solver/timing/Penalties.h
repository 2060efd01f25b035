#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Totals.h"

#include <array>

namespace tandem {

/// What a search pays for each unit of excess: the paper's p, once for each of its five terms.
struct Penalties {
    MoneyPerSecond endurance;
    MoneyPerKilogram truckLoad;
    MoneyPerKilogram droneLoad;
    MoneyPerSecond duration;
    MoneyPerSecond lateness;
    Money forbiddenSortie;

    /// Rates that mean the same in any unit: an excess of one typical leg's time, or of one typical parcel's weight,
    /// costs `legs` typical legs.
    static Penalties scaledTo(const Problem& problem, double legs);

    /// The paper's p, for which it gives no value; and the rates by which both searches rank plans with violations.
    static Penalties strict(const Problem& problem) { return scaledTo(problem, 100); }

    /// In the order of Violation::Kind.
    std::array<Money, 5> terms(const Excess& excess) const {
        return {excess.endurance * endurance, excess.truckLoad * truckLoad, excess.droneLoad * droneLoad,
                excess.duration * duration, excess.lateness * lateness};
    }

    /// The paper's penalised cost.
    Money costOf(const Totals& totals) const {
        Money sum = totals.cost.total() + totals.excess.forbiddenSorties * forbiddenSortie;
        for (const Money term : terms(totals.excess))
            sum += term;
        return sum;
    }

    /// A plan without violations always beats a plan with one.
    bool prefers(const Totals& a, const Totals& b) const {
        if (a.feasible() != b.feasible())
            return a.feasible();
        return costOf(a) < costOf(b) * (1 - 1e-12);
    }
};

} // namespace tandem
