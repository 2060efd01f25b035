#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Event.h"
#include "solver/timing/Hold.h"
#include "solver/timing/RestClock.h"
#include "solver/timing/SortieTimer.h"
#include "solver/timing/Totals.h"

#include <array>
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
          place_(truck.start), clock_(departure), arrived_(departure), rest_(problem.breaks, truck, departure) {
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
        if (!hasReturned_)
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
        check(LateBreak, clock_, truck.end && !truck.isStation ? rest_.due() : Seconds::unlimited(), listener);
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
        if (truck_->isUnderway())
            fullest_ += problem_->aboardFor(trip); // They have come along so far.
        endTrip(listener);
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
        Activity landing = flight.land(drone, step.job, isAlone ? flight.free() : later(flight.free(), ready));
        landing.isAlone = isAlone;
        if (isAlone)
            droneHome_ = later(droneHome_, landing.end);
        else
            clock_ = later(clock_, canLand_ = landing.end);

        listener.on(landing);
        check(Violation::Kind::Endurance, Seconds(), landing.spare, listener);
        check(Violation::Kind::DroneLoad, flight.payload(), drone.capacity, listener);
        if (const auto fault = flight.fault())
            breach({.kind = *fault}, listener);
    }

    void flyTo(PlaceIndex to, const Step& step, auto& listener) {
        const Drone& drone = truck_->drones[slotOf(step.drone)];
        const Activity leg = flights_[slotOf(step.drone)].flyTo(drone, to, step.job);
        if (leg.from != to)
            listener.on(leg);
        totals_.mileage.flying += leg.end - leg.start;
        totals_.mileage.flown += leg.distance;
        if constexpr (Drones > 1)
            surcharge_ +=
                (drone.costFactor - truck_->drones[0].costFactor) * truck_->legCost(leg.end - leg.start, leg.distance);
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
        rest_.rest(problem_->breaks, start);
        clock_ = end;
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
    std::array<SortieTimer, Drones> flights_;
    Money surcharge_; ///< On flights, beyond what they would cost by the first drone.
    Seconds canLand_; ///< When a driver who is held up has hands for a drone.
    bool hasReturned_ = false;
    Seconds droneHome_;
    Load fullest_; ///< On this trip, had it only the parcels delivered so far.
    Load collected_;
    bool isDone_ = false;
    Totals totals_;
};

using Timer = BasicTimer<mostDrones>;

/// Calls `work.operator()<Drones>()` with the least room that the truck's drones need.
decltype(auto) withRoomFor(const Truck& truck, auto&& work) {
    return truck.droneCount() <= 1 ? work.template operator()<1>() : work.template operator()<mostDrones>();
}

} // namespace tandem
