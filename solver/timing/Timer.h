#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Event.h"
#include "solver/timing/Hold.h"
#include "solver/timing/RestClock.h"
#include "solver/timing/Totals.h"

#include <utility>

namespace tandem {

/// What a Timer tells as it goes. This one listens to nothing, and costs nothing; others hide what they need of it.
struct Listener {
    static void on(const Activity& /*activity*/) {}
    /// Belongs to the activity that was told last.
    static void breach(const Violation& /*violation*/) {}
    /// The sortie that landed last would outlast its battery in slow traffic. Only a Hedge tells this.
    static void strain() {}
    /// Multiplies the predicted time of the drive that is about to begin.
    static double pace() { return 1; }
};

/// The rules of the problem, written once: whatever times a route does it with this. It is the state of one truck and
/// its drone between two steps, and may be copied to look ahead.
class Timer {
public:
    /// A truck that is under way goes on from where it is. The problem and the truck must outlive the timer.
    Timer(const Problem& problem, const Truck& truck, Seconds departure)
        : problem_(&problem), truck_(&truck), travel_(&problem.travelOf(truck)), departure_(departure),
          place_(truck.start), clock_(departure), arrived_(departure), rest_(problem.breaks, truck, departure) {
        if (const auto& underway = truck.commitment.underway) [[unlikely]] {
            place_ = underway->place;
            heading_ = underway->heading;
            arrived_ = underway->arrived;
            clock_ = underway->free;
            totals_.mileage = underway->done;
            aloft_ = underway->aloft.value_or(Aloft());
            fullest_ = collected_ = underway->collected;
            totals_.stops = underway->stops;
            isDone_ = underway->doneAt.isLimited();
        }
    }

    /// When the driver is free.
    Seconds clock() const { return clock_; }
    PlaceIndex place() const { return place_; }
    Heading heading() const { return heading_; }
    const RestClock& rest() const { return rest_; }
    /// Whether the day had ended before the timer began, and the driver has had nothing to do since.
    bool isDone() const { return isDone_; }

    /// Takes the first of the steps. A drive looks at the others to see which way to arrive, and a launch to see when
    /// it is needed.
    template <class L = Listener> void advance(std::span<const Step> steps, L&& listener = {}) {
        const Step& step = steps.front();
        if (needsTruck(step)) {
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
            drop(step.job, listener);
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
        arrived_ = clock_ + time;
        listener.on({.from = place_,
                     .place = to,
                     .arrive = arrived_,
                     .start = clock_,
                     .end = arrived_,
                     .distance = distance,
                     .leaving = leaving,
                     .heading = heading_});
        totals_.mileage.driving += time;
        totals_.mileage.driven += distance;
        clock_ = arrived_;
        place_ = to;
    }

    /// Drives to the truck's end, and sums the route up.
    template <class L = Listener> Totals finish(L&& listener = {}) {
        const Truck& truck = *truck_;
        if (isDone_) [[unlikely]]
            totals_.duration = later(truck.commitment.underway->doneAt, droneHome_) - departure_;
        else
            endDay(listener);
        const auto& [driving, flying, driven, flown] = totals_.mileage;
        totals_.cost = {.drivingWage = driving * truck.wage,
                        .vehicle = driven * truck.vehicleCost,
                        .drone = truck.drone ? truck.flightCost({.distance = flown, .time = flying}) : Money(),
                        .standingWage = (totals_.duration - driving) * problem_->standingWage(truck),
                        .fixed = truck.fixedCost,
                        .overtime = truck.overtimeFor(totals_.duration)};
        return totals_;
    }

private:
    bool needsTruck(const Step& step) const {
        return step.kind != Step::Kind::Drop && (step.kind != Step::Kind::Land || step.place != truck_->home());
    }

    PlaceIndex placeAfter(PlaceIndex place, std::span<const Step> steps) const {
        for (const Step& step : steps)
            if (step.place != place && needsTruck(step))
                return step.place;
        return truck_->end.value_or(place);
    }

    void serve(const Step& step, auto& listener) {
        const Job& job = problem_->jobs[step.job];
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
        fullest_ += job.parcel(); // It has been aboard since the trip began.
        if (!job.pickup.isNothing()) [[unlikely]]
            fullest_ = larger(fullest_, collected_ += job.pickup);
        if (job.hasPriority) [[unlikely]]
            totals_.excess.priorityLateness += job.window.latenessAt(start);
        totals_.earned += job.earns();
    }

    void endDay(auto& listener) {
        using enum Violation::Kind;
        const Truck& truck = *truck_;
        driveTo(truck.end.value_or(place_), {}, listener);
        const Seconds end = later(clock_, droneHome_);
        listener.on({.kind = truck.end ? Event::Kind::Return : Event::Kind::Finish,
                     .place = place_,
                     .arrive = arrived_,
                     .start = clock_,
                     .end = end});
        totals_.duration = end - departure_;
        endTrip(listener);
        if (totals_.stops > truck.mostStops) [[unlikely]]
            breach({.kind = TooManyStops, .stops = totals_.stops - truck.mostStops}, listener);
        check(Duration, totals_.duration, truck.shift, listener);
        check(Lateness, end, truck.backBy, listener);
        check(LateBreak, clock_, truck.end ? rest_.due() : Seconds::unlimited(), listener);
    }

    void endTrip(auto& listener) {
        check(Violation::Kind::TruckLoad, fullest_.weight, truck_->capacity, listener);
        if (const CubicMeters over = overrun(fullest_.volume, truck_->volume); over > CubicMeters()) [[unlikely]]
            breach({.kind = Violation::Kind::TruckVolume, .volume = over}, listener);
        fullest_ = collected_ = {};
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
        if (truck_->isUnderway() && !std::exchange(hasReloaded_, true))
            fullest_ += problem_->aboardFor(trip); // They have come along so far.
        endTrip(listener);
        rest_.idle(start - clock_);
        clock_ = start + truck_->loading;
    }

    void launch(std::span<const Step> sortie, auto& listener) {
        const Step& step = sortie.front();
        const Drone& drone = *truck_->drone;
        const Job& job = problem_->jobs[step.job];
        Seconds hold = drone.isHeld ? holdOf(*problem_, *truck_, sortie) : Seconds();
        if (job.pause.opens.isLimited()) [[unlikely]]
            hold = holdOverPause(drone, job, place_, later(clock_, hold)).value_or(hold);
        const Seconds start = later(clock_, hold);
        aloft_ = {.launchedAt = place_,
                  .launchStart = start,
                  .parcel = job.weight,
                  .place = place_,
                  .free = start + drone.launch};
        Activity launch = byDrone(Event::Kind::Launch, step.job, clock_, start, aloft_.free);
        launch.notBefore = drone.sky ? later(hold, drone.sky->openSince(start)) : hold;
        listener.on(launch);
        rest_.idle(launch.wait);
        clock_ = aloft_.free;
        isFreshSortie_ = true;
        faults_ = {.isClosed = drone.isGrounded,
                   .isTrucks =
                       job.truckOnly || !truck_->fitsDrone(job) || !drone.isWorthFlying(drone.leg(place_, job.place))};
        drop(step.job, listener);
    }

    void drop(JobIndex index, auto& listener) {
        const Job& job = problem_->jobs[index];
        flyTo(job.place, index, listener);
        const Seconds arrive = aloft_.free;
        const Seconds start = job.startAt(arrive);
        aloft_.free = start + truck_->drone->drop;
        listener.on(byDrone(Event::Kind::Delivery, index, arrive, start, aloft_.free));
        deliver(job, start, listener);
    }

    void land(const Step& step, auto& listener) {
        using enum Violation::Kind;
        const Drone& drone = *truck_->drone;
        const bool meetsTruck = step.place != truck_->home();

        faults_.isTrucks |= isFreshSortie_ && !drone.isWorthFlying(drone.leg(aloft_.place, step.place));
        faults_.isUnseen |= isFreshSortie_ && drone.truckWaits && step.place != aloft_.launchedAt;
        flyTo(step.place, step.job, listener);

        const bool isHeldUp = !isFreshSortie_ && clock_ == truck_->commitment.underway->free;
        const Seconds ready = isHeldUp ? std::min(clock_, truck_->commitment.underway->canLand) : clock_;
        const Seconds start = meetsTruck ? later(aloft_.free, ready) : aloft_.free;
        const Seconds end = start + drone.recovery;
        if (meetsTruck)
            clock_ = later(clock_, end);
        else
            droneHome_ = end;
        faults_.isClosed |= isFreshSortie_ && !drone.mayBeAloft({.opens = aloft_.launchStart, .closes = end});
        Activity landing = byDrone(Event::Kind::Landing, step.job, aloft_.free, start, end);
        landing.batteryUsed = (end - aloft_.launchStart) / drone.fullChargeWith(aloft_.parcel);
        listener.on(landing);
        check(Endurance, end - aloft_.launchStart, drone.enduranceWith(aloft_.parcel), listener);
        check(DroneLoad, aloft_.parcel, drone.capacity, listener);
        if (faults_.isClosed || faults_.isTrucks || faults_.isUnseen) [[unlikely]]
            breach({.kind = faults_.isClosed ? ClosedAirspace : faults_.isTrucks ? TruckOnly : OutOfSight}, listener);
    }

    void flyTo(PlaceIndex to, JobIndex job, auto& listener) {
        const Drone& drone = *truck_->drone;
        const PlaceIndex from = aloft_.place;
        const FlightLeg leg = drone.leg(from, to, aloft_.free);
        const Seconds time = leg.isOpen() ? leg.time : leg.distance / drone.speed;
        faults_.isClosed |= !leg.isOpen();
        faults_.isUnseen |= !drone.sees(aloft_.launchedAt, to);
        if (from != to)
            listener.on({.byDrone = true,
                         .job = job,
                         .from = from,
                         .place = to,
                         .arrive = aloft_.free + time,
                         .start = aloft_.free,
                         .end = aloft_.free + time,
                         .distance = leg.distance});
        totals_.mileage.flying += time;
        totals_.mileage.flown += leg.distance;
        aloft_.place = to;
        aloft_.free += time;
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
        rest_.rest(problem_->breaks, start);
        clock_ = end;
    }

    Activity byDrone(Event::Kind kind, JobIndex job, Seconds arrive, Seconds start, Seconds end) const {
        return {.kind = kind,
                .byDrone = true,
                .job = job,
                .place = aloft_.place,
                .arrive = arrive,
                .wait = start - arrive,
                .start = start,
                .end = end};
    }

    void check(Violation::Kind kind, Seconds time, Seconds limit, auto& listener) {
        if (const Seconds over = overrun(time, limit); over > Seconds())
            breach({.kind = kind, .time = over}, listener);
    }

    void check(Violation::Kind kind, Kilograms weight, Kilograms limit, auto& listener) {
        if (const Kilograms over = overrun(weight, limit); over > Kilograms())
            breach({.kind = kind, .weight = over}, listener);
    }

    void breach(const Violation& violation, auto& listener) {
        totals_.excess.add(violation);
        listener.breach(violation);
    }

    /// What forbids the latest sortie, as far as it has been flown.
    struct Faults {
        bool isClosed = false;
        bool isTrucks = false;
        bool isUnseen = false;
    };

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
    Aloft aloft_;                ///< The latest sortie.
    bool isFreshSortie_ = false; ///< It was launched by a step, and not before the timer began.
    Faults faults_;
    Seconds droneHome_;
    Load fullest_; ///< On this trip, had it only the parcels delivered so far.
    Load collected_;
    bool hasReloaded_ = false;
    bool isDone_ = false;
    Totals totals_;
};

} // namespace tandem
