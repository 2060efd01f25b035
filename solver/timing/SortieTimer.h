#pragma once

#include "solver/problem/Truck.h"
#include "solver/timing/Event.h"

#include <cassert>

namespace tandem {

/// The timer's part for one drone: its latest sortie as far as it has been flown, its battery, and what forbids it.
///
/// launch(), flyTo(), drop() and land() work out when something would happen. follow() then does it, and is all that
/// the past needs, so that a battery is charged alike for what is planned and for what has been flown.
class SortieTimer {
public:
    SortieTimer() = default;
    /// Of a drone that is in the air already.
    explicit SortieTimer(const Aloft& aloft) : aloft_(aloft) {}

    const Aloft& state() const { return aloft_; }
    /// Whether it was launched by a step, and not before the timer began.
    bool isFresh() const { return isFresh_; }
    bool needsSwap(const Drone& drone) const { return isFresh_ || drone.isSpent; }

    /// `count` parcels make up the load.
    Activity launch(const Drone& drone, const Step& step, Load load, int count, Seconds ready, Seconds start) {
        isFresh_ = true;
        isClosed_ = drone.isGrounded;
        isTrucks_ = count > drone.parcels || overrun(load.volume, drone.volume) > CubicMeters();
        isUnseen_ = false;
        Activity launch = activity(Event::Kind::Launch, step.job, ready, start, start + drone.launch);
        launch.place = step.place;
        launch.drone = step.drone;
        launch.load = load.weight;
        follow(drone, launch);
        return launch;
    }

    /// Returns the leg, which is no travel if the drone is there already.
    Activity flyTo(const Drone& drone, PlaceIndex to, JobIndex job) {
        const Seconds start = aloft_.free;
        const FlightLeg leg = drone.leg(aloft_.place, to, start);
        isClosed_ |= !leg.isOpen();
        isUnseen_ |= !drone.sees(aloft_.launchedAt, to);
        Seconds time = leg.isOpen() ? leg.time : leg.distance / drone.speed;
        if (aloft_.isCruising && time > drone.phases->climb) [[unlikely]]
            time -= drone.phases->climb;

        Activity travel = activity(Event::Kind::Travel, job, start, start, start + time);
        travel.from = aloft_.place;
        travel.place = to;
        travel.arrive = travel.end;
        travel.distance = leg.distance;
        follow(drone, travel);
        return travel;
    }

    /// The drone is at the job's place.
    Activity drop(const Drone& drone, const Job& job, JobIndex index) {
        assert(aloft_.place == job.place);
        if (isFresh_)
            isTrucks_ |=
                job.truckOnly || !drone.fits(job) || !drone.isWorthFlying(drone.leg(aloft_.launchedAt, job.place));
        const Seconds start = job.startAt(aloft_.free);
        Activity delivery = activity(Event::Kind::Delivery, index, aloft_.free, start, start + drone.drop);
        delivery.load = excess(aloft_.carried, job.weight);
        follow(drone, delivery);
        return delivery;
    }

    /// Before it flies there.
    void headFor(const Drone& drone, PlaceIndex landing) {
        isTrucks_ |= isFresh_ && !drone.isWorthFlying(drone.leg(aloft_.place, landing));
        isUnseen_ |= isFresh_ && drone.truckWaits && landing != aloft_.launchedAt;
    }

    Activity land(const Drone& drone, JobIndex job, Seconds start) {
        assert(start >= aloft_.free);
        Activity landing = activity(Event::Kind::Landing, job, aloft_.free, start, start + drone.recovery);
        isClosed_ |= isFresh_ && !drone.mayBeAloft({.opens = aloft_.launchStart, .closes = landing.end});
        follow(drone, landing);
        return landing;
    }

    /// Does what the activity says, at its times, and notes in it how much of the battery is gone.
    void follow(const Drone& drone, Activity& activity) {
        using enum Event::Kind;
        if (activity.kind == Launch)
            aloft_ = {.launchedAt = activity.place,
                      .launchStart = activity.start,
                      .parcel = activity.load,
                      .drone = activity.drone,
                      .carried = activity.load,
                      .usedBy = activity.start};
        if (drone.phases) [[unlikely]]
            drain(drone, activity);
        aloft_.place = activity.place;
        aloft_.free = activity.end;
        if (activity.kind == Delivery)
            aloft_.carried = activity.load;

        activity.batteryUsed = aloft_.used;
        if (activity.kind == Landing && drone.phases) [[unlikely]] {
            activity.spare = Seconds((1 - drone.reserve - aloft_.used) / drainOf(drone).hover);
        } else if (activity.kind == Landing) {
            const Seconds lasted = activity.end - aloft_.launchStart;
            activity.batteryUsed = lasted / drone.fullChargeWith(aloft_.parcel);
            activity.spare = drone.enduranceWith(aloft_.parcel) - lasted;
        }
    }

    /// What forbids it outright, if anything.
    std::optional<Violation::Kind> fault() const {
        if (isClosed_) [[unlikely]]
            return Violation::Kind::ClosedAirspace;
        if (isTrucks_) [[unlikely]]
            return Violation::Kind::TruckOnly;
        if (isUnseen_) [[unlikely]]
            return Violation::Kind::OutOfSight;
        return std::nullopt;
    }

private:
    Phases::Drain drainOf(const Drone& drone) const { return drone.phases->at(aloft_.carried / drone.capacity); }

    /// The drone hovers until the activity starts.
    void drain(const Drone& drone, const Activity& activity) {
        const Phases& phases = *drone.phases;
        const Phases::Drain rates = drainOf(drone);
        const Seconds time = activity.end - activity.start;
        aloft_.used += rates.hover * (activity.start - aloft_.usedBy).value();
        aloft_.usedBy = activity.end;
        if (activity.kind != Event::Kind::Travel) {
            aloft_.used += phases.usedHandling(rates, time);
            return;
        }
        aloft_.used += phases.usedFlying(rates, time, !aloft_.isCruising, !activity.isCutShort);
        aloft_.isCruising = activity.isCutShort && (aloft_.isCruising || time >= phases.climb);
    }

    Activity activity(Event::Kind kind, JobIndex job, Seconds arrive, Seconds start, Seconds end) const {
        return {.kind = kind,
                .byDrone = true,
                .job = job,
                .place = aloft_.place,
                .arrive = arrive,
                .wait = start - arrive,
                .start = start,
                .end = end,
                .drone = aloft_.drone};
    }

    Aloft aloft_;
    bool isFresh_ = false;
    bool isClosed_ = false; ///< By airspace or weather.
    bool isTrucks_ = false; ///< Its parcel is for a truck.
    bool isUnseen_ = false;
};

} // namespace tandem
