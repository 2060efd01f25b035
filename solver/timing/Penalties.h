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
    MoneyPerSecond exposure;
    Money forbiddenSortie;  ///< And for a parcel that is not aboard.
    MoneyPerSecond overdue; ///< Far dearer than driving, and far cheaper than making another stop late.
    MoneyPerCubicMeter truckVolume;
    Money extraStop;
    MoneyPerSecond unevenness;
    MoneyPerMeter range;

    /// Each excess of time costs as if it were this much longer. A rate alone would have to be enormous to remove the
    /// last second.
    Seconds toll;
    double keenness = 1; ///< Multiplies the values of optional jobs.

    /// How many times more the lateness of a job with priority counts.
    static constexpr double priority = 100;

    Seconds tolled(Seconds excess) const { return excess > Seconds() ? excess + toll : excess; }

    /// Rates that mean the same in any unit: an excess of one typical leg's time, or of one typical parcel's weight,
    /// costs `legs` typical legs.
    static Penalties scaledTo(const Problem& problem, double legs);

    /// The paper's p, for which it gives no value; and the rates by which both searches rank plans with violations.
    /// An overload weighs most, since a late truck can at least be driven.
    static Penalties strict(const Problem& problem) {
        Penalties penalties = scaledTo(problem, 100);
        penalties.truckLoad *= 10;
        penalties.truckVolume *= 10;
        return penalties;
    }

    /// In the order of Violation::Kind.
    std::array<Money, 5> terms(const Excess& excess) const {
        return {tolled(excess.endurance + excess.strain) * endurance,
                priceOf(excess.load()) + (excess.stops * extraStop), excess.droneLoad * droneLoad,
                (tolled(excess.duration) * duration) + (excess.range * range),
                (tolled(excess.lateness) + (priority * excess.priorityLateness)) * lateness +
                    tolled(excess.exposure) * exposure};
    }

    Money priceOf(Load overload) const { return (overload.weight * truckLoad) + (overload.volume * truckVolume); }
    Money priceOf(const Excess& excess) const {
        Money sum = (excess.forbiddenSorties + excess.missingParcels) * forbiddenSortie;
        for (const Money term : terms(excess))
            sum += term;
        return sum;
    }

    /// The paper's penalised cost.
    Money costOf(const Totals& totals) const {
        return totals.cost.total() + totals.overdue * overdue + priceOf(totals.excess) +
               ((totals.offered - totals.earned) * keenness) + (totals.unevenness * unevenness);
    }

    /// Serving every job comes first. A plan without violations beats any with one, and a safe flight is never traded
    /// for anything else. Nor is any violation accepted for the sake of a stop that is late whatever happens. After
    /// those, a plan that keeps its windows in slow traffic beats any that does not, and then one with even hours any
    /// without.
    bool prefers(const Totals& a, const Totals& b) const;
};

} // namespace tandem
