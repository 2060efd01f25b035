#pragma once

#include "solver/problem/Plan.h"
#include "solver/problem/Waypoints.h"
#include "solver/search/Cargo.h"
#include "solver/search/Context.h"
#include "solver/timing/DelayPropagator.h"

#include <vector>

namespace tandem::search {

/// How late a truck may arrive at a waypoint, and how late it may be ready there, before something gives.
struct Deadline {
    Seconds arrive = Seconds::unlimited();
    Seconds ready = Seconds::unlimited();
};

/// What an insertion needs to know of a waypoint to be estimated in constant time.
struct Slot {
    Meters legDistance; ///< Of the leg that leaves here.
    Heading heading = 0;
    Seconds arrive;
    Seconds ready; ///< After any landing, and a break that comes first: when a launch can begin.
    Seconds start;
    Seconds service; ///< What it adds, which is less than its job's if it shares a door.
    Seconds leave;
    Seconds rest; ///< A break before the service.
    Seconds restAfter;
    Deadline onTime;      ///< Beyond it, a stop becomes late, or later than it is.
    Deadline sameEnd;     ///< Beyond it, the route ends later. The gap is waiting that can absorb a delay.
    Seconds soonestLeave; ///< If the truck left the depot as early as it may.
    Seconds canPostpone;  ///< How much later it could leave the depot and be on time up to here.
    Seconds spareEndurance = Seconds::unlimited(); ///< Of the sortie over the leg that leaves here.

    // Where the problem has a caution:
    Seconds cushion; ///< The DelayPropagator's, on arrival.
    Seconds cushionOnLeaving;
    Driving drive; ///< The leg that leaves here.

    // Of the sortie that launches here:
    Seconds dropStart;
    Seconds untilDrop; ///< From the start of launch to the arrival over the customer.
    Seconds afterDrop; ///< From the start of the drop to the arrival over the landing place.
};

/// A route with its waypoints, totals and slots. After changing `route`, call retime().
class TimedRoute {
public:
    TimedRoute(const Context& context, int truck, Route start);

    /// Where the truck may choose, this also moves the departure to where no avoidable waiting is left.
    void retime();
    /// Looks for a departure with kinder traffic, among those that retime() would keep.
    void tuneDeparture(const Penalties& penalties);

    const Truck& truck() const { return *truck_; }
    const Totals& totals() const { return totals_; }
    const Waypoints& waypoints() const { return waypoints_; }
    int last() const { return waypoints_.last(); }
    PlaceIndex placeAt(int position) const { return waypoints_[position].place; }
    /// At the two ends, a job that asks for nothing.
    const Job& jobAt(int position) const { return context_->job(waypoints_[position].job); }
    const Slot& slot(int position) const { return slots_[position]; }
    /// Only where the context weighs legs.
    const Cargo& cargo() const { return cargo_; }
    /// Whether the leg that leaves there is the last of a truck with no end, which is not driven.
    bool endsAfter(int position) const { return !truck_->end && position + 1 == last(); }
    Seconds end() const { return route.departure + totals_.duration; }
    bool isIdle() const { return truck_->idlesOn(route); }
    bool isClosed() const { return truck_->commitment.isClosed; }
    /// The waypoint of the last job that is wanted as soon as may be, or 0.
    int lastUrgent() const { return lastUrgent_; }

    /// The first job that is late, may be, or drains its drone; or noJob.
    JobIndex troubled() const { return troubled_; }

    Route route;

private:
    void timeForward();
    Seconds latestLeave(int position, Seconds arrive) const;
    template <int Drones, bool HasDelays> void fillSlots();
    void fillSlotsWithSeveralDrones();
    template <bool KeepsWindows> void timeBackward(Deadline Slot::* deadline, Seconds end);
    void chooseDeparture(Seconds preferred);

    const Context* context_;
    const Truck* truck_;
    Window allowedDepartures_;
    Window goodDepartures_; ///< On time, and with no avoidable waiting.
    Totals totals_;
    Waypoints waypoints_;
    std::vector<Slot> slots_;
    Cargo cargo_;
    int lastUrgent_ = 0;
    JobIndex troubled_ = noJob;
};

} // namespace tandem::search
