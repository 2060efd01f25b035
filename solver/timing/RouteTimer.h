#pragma once

#include "solver/problem/Plan.h"
#include "solver/problem/Problem.h"
#include "solver/timing/Totals.h"

#include <algorithm>

namespace tandem {

/// A truck's halt at a waypoint.
struct CallTimes {
    Seconds arrive;
    Seconds ready; ///< After any landing, and a break that comes first: when a launch can begin.
    Seconds restStart;
    Seconds rest;  ///< The length of the driver's break, if it is taken here.
    Seconds start; ///< Of service.
    Seconds leave;

    bool restsAfterService() const { return rest > Seconds() && restStart >= start; }
};

/// A sortie, moment by moment.
struct FlightTimes {
    Seconds launchStart;
    Seconds takeOff;
    Seconds arrive; ///< Over the customer.
    Seconds start;  ///< Of the drop.
    Seconds leave;
    Seconds back; ///< Over the landing place.
    Seconds recovered;

    Seconds enduranceUsed() const { return recovered - launchStart; }
};

/// Told of each call and flight as it ends. This one listens to nothing.
struct RouteListener {
    static void call(int /*position*/, const CallTimes& /*times*/) {}
    static void flight(const Sortie& /*sortie*/, const FlightTimes& /*times*/) {}
};

/// The rules of the problem, written once: the schedule, both searches and the risk replay time their routes here.
class RouteTimer {
public:
    /// `paces`, if given, multiplies the predicted time of each leg.
    RouteTimer(const Problem& problem, const Truck& truck, const Route& route, std::span<const double> paces = {})
        : problem_(problem), truck_(truck), route_(route), paces_(paces), clock_(route.departure),
          truckWaits_(truck.waitsForDrone()),
          owesRest_(problem.driverBreak && route.departure <= problem.driverBreak->window.closes) {}

    template <class Listener = RouteListener> Totals run(Listener&& listener = {}) && {
        const int last = route_.last();
        for (int position = 0;; ++position) {
            CallTimes call{.arrive = clock_};
            meet(position, listener);
            const bool rests = owesRest_ && position < last && shouldRest(position);
            const bool restsFirst = rests && !shouldServeFirst(position);
            if (restsFirst) [[unlikely]]
                rest(call);
            call.ready = clock_;
            call.start = work(position, listener);
            if (rests && !restsFirst) [[unlikely]]
                rest(call);
            if (const auto& driven = truck_.commitment.driven; position < std::ssize(driven)) [[unlikely]]
                clock_ = std::max(clock_, driven[position].leave);
            call.leave = clock_;
            listener.call(position, call);
            if (position == last)
                return finish();
            drive(position);
        }
    }

private:
    void meet(int position, auto&& listener) {
        if (route_.landsAt(position) && !truckWaits_)
            land(position, listener);
    }

    /// Launches and serves. Returns the start of service.
    Seconds work(int position, auto&& listener) {
        const bool launches = route_.launchesAt(position);
        if (launches)
            launch(position);
        Seconds start = clock_;
        if (route_.stopAt(position) != depot) {
            const Stop& stop = problem_.stops[route_.stopAt(position)];
            start = deliver(stop, clock_);
            clock_ = start + stop.service;
        }
        if (launches && truckWaits_)
            land(position, listener);
        return start;
    }

    /// Returns the start of service.
    Seconds deliver(const Stop& stop, Seconds arrive) {
        const Seconds start = std::max(arrive, stop.window.opens);
        totals_.excess.lateness += overrun(start, stop.window.closes);
        totals_.load += stop.weight;
        return start;
    }

    void drive(int position) {
        const StopIndex from = route_.stopAt(position);
        const StopIndex to = route_.stopAt(position + 1);
        Seconds time = problem_.travel->time(from, to, clock_);
        if (position < std::ssize(paces_)) [[unlikely]]
            time *= paces_[position];
        if (const auto& driven = truck_.commitment.driven; position < std::ssize(driven)) [[unlikely]]
            time = driven[position].time.value_or(time);
        clock_ += time;
        totals_.driving += time;
        totals_.driven += problem_.travel->distance(from, to);
    }

    Seconds fly(StopIndex from, StopIndex to, Seconds Commitment::Flight::* recorded) {
        FlightLeg leg = truck_.drone->leg(from, to).orNothing();
        if (truck_.commitment.hasFlown(sorties_)) [[unlikely]]
            leg.time = truck_.commitment.flown[sorties_].*recorded;
        totals_.flying += leg.time;
        totals_.flown += leg.distance;
        return leg.time;
    }

    void launch(int position) {
        const Drone& drone = *truck_.drone;
        sortie_ = {.launch = position, .customer = route_.airborneAfter(position)};
        const Stop& customer = problem_.stops[sortie_.customer];
        totals_.excess.droneLoad += overrun(customer.weight, drone.capacity);
        flight_.launchStart = clock_;
        flight_.takeOff = clock_ += drone.launch;
        flight_.arrive =
            flight_.takeOff + fly(route_.stopAt(position), sortie_.customer, &Commitment::Flight::outbound);
        flight_.start = deliver(customer, flight_.arrive);
        flight_.leave = flight_.start + drone.drop;
    }

    void land(int position, auto&& listener) {
        const Drone& drone = *truck_.drone;
        const StopIndex from = route_.stopAt(sortie_.launch);
        const StopIndex to = route_.stopAt(position);
        sortie_.land = position;
        flight_.back = flight_.leave + fly(sortie_.customer, to, &Commitment::Flight::inbound);
        flight_.recovered = (to == depot ? flight_.back : std::max(flight_.back, clock_)) + drone.recovery;
        clock_ = std::max(clock_, flight_.recovered);
        const Stop& customer = problem_.stops[sortie_.customer];
        totals_.excess.endurance += overrun(flight_.enduranceUsed(), drone.enduranceWith(customer.weight));
        const bool isAllowed = !customer.truckOnly && !drone.isGrounded &&
                               drone.hasAirspace(from, sortie_.customer, to) &&
                               drone.staysInSight(from, sortie_.customer, to);
        if (!isAllowed && !truck_.commitment.hasFlown(sorties_))
            ++totals_.excess.forbiddenSorties;
        ++sorties_;
        listener.flight(sortie_, flight_);
    }

    /// The driver rests where a wait for a customer's window makes it free, or else at the last halt that is in time.
    bool shouldRest(int position) const {
        if (const auto& driven = truck_.commitment.driven; position < std::ssize(driven))
            return driven[position].restsBefore;
        const auto& [window, length] = *problem_.driverBreak;
        if (std::max(clock_, window.opens) + length <= problem_.stops[route_.stopAt(position)].window.opens)
            return true;
        RouteTimer ahead = *this;
        ahead.work(position, RouteListener());
        ahead.drive(position);
        ahead.meet(position + 1, RouteListener());
        return ahead.clock_ > window.closes;
    }

    /// The break comes before the launch, while the drone is aboard, unless that would make the stop late and need not.
    bool shouldServeFirst(int position) const {
        const auto& [window, length] = *problem_.driverBreak;
        RouteTimer ahead = *this;
        ahead.work(position, RouteListener());
        return route_.stopAt(position) != depot && ahead.clock_ <= window.closes &&
               std::max(clock_, window.opens) + length > problem_.stops[route_.stopAt(position)].window.closes;
    }

    void rest(CallTimes& call) {
        call.restStart = std::max(clock_, problem_.driverBreak->window.opens);
        call.rest = problem_.driverBreak->length;
        clock_ = call.restStart + call.rest;
        owesRest_ = false;
    }

    Totals finish() {
        if (route_.isEmpty())
            return {};
        totals_.duration = clock_ - route_.departure;
        totals_.excess.duration = overrun(totals_.duration, truck_.shift);
        totals_.excess.lateness += overrun(clock_, problem_.stops[depot].window.closes);
        totals_.excess.truckLoad = overrun(totals_.load, truck_.capacity);
        totals_.cost = {
            .drivingWage = totals_.driving * truck_.wage,
            .vehicle = totals_.driven * truck_.vehicleCost,
            .drone = truck_.drone ? truck_.flightCost({.distance = totals_.flown, .time = totals_.flying}) : Money(),
            .standingWage = (totals_.duration - totals_.driving) * problem_.standingWage(truck_),
            .fixed = truck_.fixedCost,
        };
        return totals_;
    }

    const Problem& problem_;
    const Truck& truck_;
    const Route& route_;
    std::span<const double> paces_;
    Seconds clock_;
    bool truckWaits_;
    bool owesRest_;
    int sorties_ = 0; ///< That have landed.
    Totals totals_;
    Sortie sortie_; ///< The latest to launch.
    FlightTimes flight_;
};

inline Totals totalsOf(const Problem& problem, const Truck& truck, const Route& route) {
    return RouteTimer(problem, truck, route).run();
}

} // namespace tandem
