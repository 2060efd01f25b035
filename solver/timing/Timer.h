#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Cargo.h"
#include "solver/timing/Event.h"
#include "solver/timing/Hold.h"
#include "solver/timing/RestClock.h"
#include "solver/timing/SortieTimer.h"
#include "solver/timing/Totals.h"

#include <array>
#include <cassert>
#include <utility>

namespace tandem {

/// What a Timer tells as it goes. This one listens to nothing, and costs nothing; others hide what they need of it.
struct Listener {
    static void on(const Activity& /*activity*/) {}
    /// Belongs to the activity that was told last.
    static void breach(const Violation& /*violation*/) {}
    /// The sortie that landed last would outlast its battery in slow traffic. Only a DelayPropagator tells this.
    static void strain() {}
    /// Multiplies the predicted time of the drive that is about to begin.
    static double pace() { return 1; }
};

/// The rules of the problem, written once: whatever times a route does it with this. It is the state of one truck and
/// its drones between two steps, and may be copied to look ahead. With room for only one drone, it fits in registers.
template <int Drones> class BasicTimer {
public:
    /// A truck that is under way goes on from where it is. The problem and the truck must outlive the timer.
    BasicTimer(const Problem& problem, const Truck& truck, Seconds departure)
        : problem_(&problem), truck_(&truck), travel_(&problem.travelOf(truck)), departure_(departure),
          place_(truck.start), clock_(departure), arrived_(departure), rest_(problem.breaks, truck, departure),
          cargo_(truck) {
        if (const auto& underway = truck.commitment.underway) [[unlikely]] {
            place_ = underway->place;
            heading_ = underway->heading;
            arrived_ = underway->arrived;
            clock_ = underway->free;
            totals_.mileage = underway->done;
            canLand_ = underway->canLand;
            surcharge_ = underway->surcharge;
            for (const Aloft& aloft : underway->aloft)
                flights_[slotOf(aloft.drone)] = SortieTimer(aloft);

            totals_.stops = underway->stops;
            isDone_ = underway->doneAt.isLimited();
        }
    }

    /// When the driver is free.
    Seconds clock() const { return clock_; }
    PlaceIndex place() const { return place_; }
    Heading heading() const { return heading_; }
    const RestClock& rest() const { return rest_; }
    const Cargo& cargo() const { return cargo_; }
    /// Whether the day had ended before the timer began, and the driver has had nothing to do since.
    bool isDone() const { return isDone_; }

    /// Takes the first of the steps. A drive looks at the others to see which way to arrive, and a launch to see when
    /// it is needed.
    template <class L = Listener> void advance(std::span<const Step> steps, L&& listener = {}) {
        assert(!steps.empty());
        const Step& step = steps.front();
        assert(step.kind == Step::Kind::Serve || step.kind > Step::Kind::Land || step.drone < truck_->droneCount());
        if (truck_->needsDriver(step)) {
            isDone_ = false;
            driveTo(step.place, steps, listener);
        }
        if (step.kind == Step::Kind::Serve) [[likely]]
            return serve(step, listener);
        door_ = Job::ownDoor;
        if (step.kind == Step::Kind::Launch)
            launch(steps, listener);
        else if (step.kind == Step::Kind::Land)
            land(step, listener);
        else if (step.kind == Step::Kind::Drop)
            drop(step, listener);
        else if (step.kind == Step::Kind::Reload)
            reload(steps.subspan(1), listener);
        else
            takeBreak(listener);
    }

    template <class L = Listener> void advanceThrough(std::span<const Step> steps, L&& listener = {}) {
        for (; !steps.empty(); steps = steps.subspan(1))
            advance(steps, listener);
    }

    /// The truck will go on from there, without turning round, to wherever `onward` next needs it.
    template <class L = Listener> void driveTo(PlaceIndex to, std::span<const Step> onward, L&& listener = {}) {
        if (to == place_)
            return;
        const Heading leaving = heading_;
        Turning turning;
        if (travel_->hasTurnings()) {
            heading_ = travel_->headingAt(to, place_, leaving, placeAfter(to, onward));
            turning = travel_->turnings(place_, to)[leaving][heading_];
        }
        const Seconds time = (travel_->time(place_, to, clock_) + turning.time()) * listener.pace();
        const Meters distance = travel_->distance(place_, to) + turning.distance();
        const Activity leg{.from = place_,
                           .place = to,
                           .arrive = clock_ + time,
                           .start = clock_,
                           .end = clock_ + time,
                           .distance = distance,
                           .leaving = leaving,
                           .heading = heading_};
        assert(time >= Seconds());
        listener.on(leg);
        drive(leg, time);
    }

    /// Takes a step of the past, at the times that it really had, and notes in it what it took of a battery. The timer
    /// must have begun at the truck's departure, and the activity must have its load.
    void play(Activity& taken);
    /// Where the past leaves the truck at `now`, if its driver is `free` then or later. It lacks the load and heading.
    Underway stateAt(Seconds now, Seconds free) const;

    /// Drives to the truck's end, and sums the route up.
    template <class L = Listener> Totals finish(L&& listener = {}) {
        const Truck& truck = *truck_;
        if (isDone_) [[unlikely]]
            totals_.duration = later(truck.commitment.underway->doneAt, droneHome_) - departure_;
        else
            endDay(listener);
        const Seconds driving = totals_.mileage.driving;
        const Meters driven = totals_.mileage.driven;
        totals_.cost = {.drivingWage = driving * truck.wage,
                        .vehicle = driven * truck.vehicleCost,
                        .drone = costOfFlying(),
                        .standingWage = (totals_.duration - driving) * problem_->standingWage(truck),
                        .fixed = truck.fixedCost,
                        .overtime = truck.overtimeFor(totals_.duration)};
        return totals_;
    }

private:
    static constexpr int slotOf(int drone) { return Drones == 1 ? 0 : drone; }

    PlaceIndex placeAfter(PlaceIndex place, std::span<const Step> steps) const {
        for (const Step& step : steps)
            if (step.place != place && truck_->needsDriver(step))
                return step.place;
        return truck_->end.value_or(place);
    }

    void drive(const Activity& leg, Seconds time) {
        totals_.mileage.driving += time;
        totals_.mileage.driven += leg.distance;
        clock_ = arrived_ = leg.end;
        place_ = leg.place;
    }

    void fly(const Activity& leg) {
        const Seconds time = leg.end - leg.start;
        totals_.mileage.flying += time;
        totals_.mileage.flown += leg.distance;
        if constexpr (Drones > 1)
            surcharge_ += (truck_->drones[leg.drone].costFactor - truck_->drones[0].costFactor) *
                          truck_->legCost(time, leg.distance);
    }

    void serve(const Step& step, auto& listener) {
        const Job& job = problem_->jobs[step.job];
        assert(place_ == job.place);
        const bool isWithLast =
            job.door != Job::ownDoor && job.door == door_ && job.startAt(doorOpened_) == doorOpened_;
        const Seconds start = isWithLast ? doorOpened_ : job.startAt(clock_);
        const Seconds wait = excess(start, clock_);
        rest_.idle(wait);
        clock_ = later(clock_, start + job.service);
        door_ = job.door;
        doorOpened_ = start;
        listener.on({.kind = Event::Kind::Delivery,
                     .job = step.job,
                     .place = place_,
                     .arrive = arrived_,
                     .wait = wait,
                     .start = start,
                     .end = clock_});
        deliver(job, start, listener);
    }

    void deliver(const Job& job, Seconds start, auto& listener) {
        check(Violation::Kind::Lateness, start, job.window.closes, listener);
        totals_.overdue += excess(start, job.wantedBy);
        totals_.load += job.weight;
        ++totals_.stops;
        if (!cargo_.handOver(*problem_, *truck_, job)) [[unlikely]]
            breach({.kind = Violation::Kind::NotAboard}, listener);
        if (job.hasPriority) [[unlikely]]
            totals_.excess.priorityLateness += job.window.latenessAt(start);
        totals_.earned += job.earns();
    }

    void endDay(auto& listener) {
        using enum Violation::Kind;
        const Truck& truck = *truck_;
        driveTo(truck.end.value_or(place_), {}, listener);
        const Seconds end = later(clock_, droneHome_);
        if (!hasReturned_)
            listener.on({.kind = truck.end ? Event::Kind::Return : Event::Kind::Finish,
                         .place = place_,
                         .arrive = arrived_,
                         .start = clock_,
                         .end = end});
        totals_.duration = end - departure_;
        checkLoad(listener);
        if (totals_.stops > truck.mostStops) [[unlikely]]
            breach({.kind = TooManyStops, .stops = totals_.stops - truck.mostStops}, listener);
        if (const Meters over = overrun(totals_.mileage.driven, truck.range); over > Meters()) [[unlikely]]
            breach({.kind = Range, .distance = over}, listener);
        check(Duration, totals_.duration, truck.shift, listener);
        check(Lateness, end, truck.backBy, listener);
        if (truck.end && !truck.isStation)
            check(LateBreak, clock_, rest_.due(), listener);
    }

    /// At the end of a trip.
    void checkLoad(auto& listener) {
        const Load over = cargo_.fullest().beyond(truck_->room());
        if (over.weight > Kilograms())
            breach({.kind = Violation::Kind::TruckLoad, .weight = over.weight}, listener);
        if (over.volume > CubicMeters()) [[unlikely]]
            breach({.kind = Violation::Kind::TruckVolume, .volume = over.volume}, listener);
    }

    void reload(std::span<const Step> trip, auto& listener) {
        const Seconds ready = problem_->readyFor(trip);
        const Seconds start = later(clock_, ready);
        listener.on({.kind = Event::Kind::Reload,
                     .place = place_,
                     .arrive = arrived_,
                     .wait = start - clock_,
                     .start = start,
                     .end = start + truck_->loading,
                     .notBefore = ready});
        if (truck_->loadsBy < truck_->backBy)
            check(Violation::Kind::Lateness, start, truck_->loadsBy, listener);
        checkLoad(listener);
        cargo_.reload(*problem_, *truck_, trip);
        rest_.idle(start - clock_);
        clock_ = start + truck_->loading;
    }

    void launch(std::span<const Step> sortie, auto& listener) {
        const Step& step = sortie.front();
        const Drone& drone = truck_->drones[slotOf(step.drone)];
        SortieTimer& flight = flights_[slotOf(step.drone)];
        const std::span<const Step> parcels = parcelsOf(sortie);
        Load load;
        bool hasPause = false;
        for (const Step& parcel : parcels) {
            load += problem_->jobs[parcel.job].parcel();
            hasPause = hasPause || problem_->jobs[parcel.job].pause.opens.isLimited();
        }

        Seconds hold = drone.isHeld ? holdOf(*problem_, *truck_, sortie) : Seconds();
        if (truck_->isStation) [[unlikely]]
            hold = later(hold, problem_->readyFor(parcels));
        const Seconds ready = clock_ + (flight.needsSwap(drone) ? drone.swap : Seconds());
        if (hasPause) [[unlikely]]
            hold = holdOverPauses(*problem_, drone, parcels, later(ready, hold)).value_or(hold);
        Activity launch = flight.launch(drone, step, load, static_cast<int>(parcels.size()), ready, later(ready, hold));
        launch.notBefore = drone.sky ? later(hold, drone.sky->openSince(launch.start)) : hold;
        listener.on(launch);
        rest_.idle(launch.wait);
        clock_ = launch.end;
        drop(step, listener);
    }

    void drop(const Step& step, auto& listener) {
        const Job& job = problem_->jobs[step.job];
        flyTo(job.place, step, listener);
        const Activity delivery = flights_[slotOf(step.drone)].drop(truck_->drones[slotOf(step.drone)], job, step.job);
        listener.on(delivery);
        deliver(job, delivery.start, listener);
    }

    void land(const Step& step, auto& listener) {
        const Drone& drone = truck_->drones[slotOf(step.drone)];
        SortieTimer& flight = flights_[slotOf(step.drone)];
        const bool isAlone = truck_->landsAlone(step.place);
        if (truck_->landsByHand && !truck_->isStation && step.place == truck_->home() &&
            !std::exchange(hasReturned_, true)) [[unlikely]]
            listener.on(
                {.kind = Event::Kind::Return, .place = place_, .arrive = arrived_, .start = clock_, .end = clock_});
        flight.headFor(drone, step.place);
        flyTo(step.place, step, listener);
        const bool isHeldUp = !flight.isFresh() && clock_ == truck_->commitment.underway->free;
        const Seconds ready = isHeldUp ? std::min(clock_, canLand_) : clock_;
        Activity landing =
            flight.land(drone, step.job, isAlone ? flight.state().free : later(flight.state().free, ready));
        landing.isAlone = isAlone;
        if (isAlone) {
            droneHome_ = later(droneHome_, landing.end);
        } else {
            canLand_ = landing.end;
            clock_ = later(clock_, landing.end);
        }

        listener.on(landing);
        check(Violation::Kind::Endurance, Seconds(), landing.spare, listener);
        if (const Kilograms over = overrun(flight.state().parcel, drone.capacity); over > Kilograms())
            breach({.kind = Violation::Kind::DroneLoad, .weight = over}, listener);
        if (const auto fault = flight.fault())
            breach({.kind = *fault}, listener);
    }

    void flyTo(PlaceIndex to, const Step& step, auto& listener) {
        const Drone& drone = truck_->drones[slotOf(step.drone)];
        const Activity leg = flights_[slotOf(step.drone)].flyTo(drone, to, step.job);
        if (leg.from != to)
            listener.on(leg);
        fly(leg);
    }

    Money costOfFlying() const {
        const Mileage& all = totals_.mileage;
        return truck_->hasDrone() ? truck_->flightCost({.distance = all.flown, .time = all.flying}) + surcharge_
                                  : Money();
    }

    void takeBreak(auto& listener) {
        const Seconds start = rest_.startAt(clock_);
        const Seconds end = start + problem_->breaks.length;
        listener.on({.kind = Event::Kind::Break,
                     .place = place_,
                     .arrive = arrived_,
                     .wait = start - clock_,
                     .start = start,
                     .end = end,
                     .notBefore = rest_.startAt(Seconds())});
        check(Violation::Kind::LateBreak, start, rest_.due(), listener);
        rest_.rest(start, end);
        clock_ = end;
    }

    void check(Violation::Kind kind, Seconds time, Seconds limit, auto& listener) {
        if (const Seconds over = overrun(time, limit); over > Seconds())
            breach({.kind = kind, .time = over}, listener);
    }

    void breach(const Violation& violation, auto& listener) {
        totals_.excess.add(violation);
        listener.breach(violation);
    }

    const Problem* problem_;
    const Truck* truck_;
    const TravelTable* travel_;
    Seconds departure_;
    PlaceIndex place_;
    Heading heading_ = 0;
    int door_ = Job::ownDoor; ///< Of the last step, if that was a service.
    Seconds doorOpened_;
    Seconds clock_;
    Seconds arrived_;
    RestClock rest_;
    Cargo cargo_;
    std::array<SortieTimer, Drones> flights_;
    unsigned aloft_ = 0; ///< While the past is played: a bit for each drone in the air.
    Money surcharge_;    ///< On flights, beyond what they would cost by the first drone.
    Seconds canLand_;    ///< When a driver who is held up has hands for a drone.
    bool hasReturned_ = false;
    Seconds droneHome_;

    bool isDone_ = false;
    Totals totals_;
};

using Timer = BasicTimer<mostDrones>;

/// Calls `work.operator()<Drones>()` with the least room that the truck's drones need.
decltype(auto) withRoomFor(const Truck& truck, auto&& work) {
    return truck.droneCount() <= 1 ? work.template operator()<1>() : work.template operator()<mostDrones>();
}

} // namespace tandem
