#pragma once

#include "solver/problem/Halts.h"
#include "solver/problem/Plan.h"
#include "solver/search/Context.h"
#include "solver/search/Gap.h"
#include "solver/search/LoadProfile.h"

#include <vector>

namespace tandem::search {

/// A route with its exact totals, and with what it takes to estimate an insertion in constant time.
///
/// A forward pass listens to the timer, and notes when the driver is free between each two tasks. A backward pass then
/// works out how late each of those gaps could be. That is the forward time slack of Savelsbergh (1992), "The vehicle
/// routing problem with time windows: minimizing route duration", carried along the drones' flights too.
///
/// After changing `route`, call retime().
class TimedRoute {
public:
    TimedRoute(const Context& context, int truck, Route start);

    /// Where the truck may choose, this also moves the departure to where no avoidable waiting is left.
    void retime();
    /// Looks for a departure with kinder traffic, among those that retime() would keep.
    void tuneDeparture(const Penalties& penalties);

    const Truck& truck() const { return *truck_; }
    const Totals& totals() const { return totals_; }
    const Halts& halts() const { return halts_; }
    int last() const { return halts_.last(); }
    PlaceIndex placeAt(int halt) const { return halts_[halt].place; }
    /// At the two ends and at a reload, a job that asks for nothing.
    const Job& jobAt(int halt) const { return context_->job(halts_[halt].job); }

    /// In the driver's order.
    const Gap& gap(int index) const { return gaps_[index]; }
    /// The index of a halt's first gap, and of its last.
    int arrivalAt(int halt) const { return arrivals_[halt]; }
    int departureFrom(int halt) const { return arrivals_[halt + 1] - 1; }
    /// The gap before the task of that step, which belongs to the halt.
    int gapBefore(int step, int halt) const;
    const Gap& arrival(int halt) const { return gaps_[arrivalAt(halt)]; }
    const Gap& departure(int halt) const { return gaps_[departureFrom(halt)]; }
    /// Of a launch, a drop or a landing.
    const Overflight& overflight(int step) const { return overflights_[step]; }
    /// Only where the context weighs legs.
    const LoadProfile& loads() const { return loads_; }

    /// Whether the leg that leaves there is the last of a truck with no end, which is not driven.
    bool endsAfter(int halt) const { return !truck_->end && halt + 1 == last(); }
    Seconds end() const { return route.departure + totals_.duration; }
    bool isIdle() const { return truck_->idlesOn(route); }
    bool isClosed() const { return truck_->commitment.isClosed; }
    /// The halt of the last job that is wanted as soon as may be, or 0.
    int lastUrgent() const { return lastUrgent_; }
    /// The first job that is late, may be, or drains its drone; or noJob.
    JobIndex troubled() const { return troubled_; }

    Route route;
    Seconds suppliedAt; ///< A micro-depot starts no earlier.

private:
    void timeForward();
    void timeSeveralDronesForward();
    template <int Drones, bool HasDelays> void writeGaps();
    template <bool KeepsWindows> void timeBackward(Seconds Gap::* deadline, Seconds end);
    template <bool KeepsWindows> Seconds latestLaunch(const Gap& gap, const Sortie& sortie, Seconds droneBack) const;
    void chooseDeparture(Seconds preferred);
    void findLastUrgent();

    const Context* context_;
    const Truck* truck_;
    Window allowedDepartures_;
    Window goodDepartures_; ///< On time, and with no avoidable waiting.
    Totals totals_;
    Halts halts_;
    std::vector<Gap> gaps_;
    std::vector<int> arrivals_;           ///< By halt, and one more for the end of the gaps.
    std::vector<Overflight> overflights_; ///< By step. Empty for a truck with no drone.
    LoadProfile loads_;
    int lastUrgent_ = 0;
    JobIndex troubled_ = noJob;
};

} // namespace tandem::search
