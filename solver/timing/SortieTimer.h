#pragma once

#include "solver/problem/Truck.h"
#include "solver/timing/Event.h"

#include <utility>

namespace tandem {

/// The latest sortie of one drone, as far as it has been flown: where the drone is, its battery, and what forbids it.
class SortieTimer {
public:
    SortieTimer() = default;
    /// Of a drone that is in the air already.
    explicit SortieTimer(const Aloft& aloft) : aloft_(aloft) {}

    /// When the drone can fly on.
    Seconds free() const { return aloft_.free; }
    Kilograms payload() const { return aloft_.parcel; }
    /// Whether it was launched by a step, and not before the timer began.
    bool isFresh() const { return isFresh_; }
    bool needsSwap(const Drone& drone) const { return isFresh_ || drone.isSpent; }

    /// `count` parcels make up the load.
    Activity launch(const Drone& drone, const Step& step, Load load, int count, Seconds ready, Seconds start) {
        aloft_ = {.launchedAt = step.place,
                  .launchStart = start,
                  .parcel = load.weight,
                  .place = step.place,
                  .free = start + drone.launch,
                  .drone = step.drone,
                  .carried = load.weight,
                  .usedBy = start};
        isFresh_ = true;
        isClosed_ = drone.isGrounded;
        isTrucks_ = count > drone.parcels || overrun(load.volume, drone.volume) > CubicMeters();
        isUnseen_ = false;
        handle(drone, start, aloft_.free);
        return activity(Event::Kind::Launch, step.job, ready, start, aloft_.free);
    }

    /// Returns the leg, which is no travel if the drone is there already.
    Activity flyTo(const Drone& drone, PlaceIndex to, JobIndex job) {
        const PlaceIndex from = aloft_.place;
        const Seconds start = aloft_.free;
        const FlightLeg leg = drone.leg(from, to, start);
        Seconds time = leg.isOpen() ? leg.time : leg.distance / drone.speed;
        isClosed_ |= !leg.isOpen();
        isUnseen_ |= !drone.sees(aloft_.launchedAt, to);
        if (const auto& phases = drone.phases) [[unlikely]] {
            const Phases::Drain drain = drainOf(drone);
            aloft_.used += (drain.hover * (start - aloft_.usedBy).value()) + phases->usedFlying(drain, time);
            if (std::exchange(aloft_.isCruising, false) && time > phases->climb) {
                time -= phases->climb;
                aloft_.used -= drain.climb * phases->climb.value();
            }
            aloft_.usedBy = start + time;
        }
        aloft_.place = to;
        aloft_.free += time;
        Activity travel = activity(Event::Kind::Travel, job, start, start, aloft_.free);
        travel.from = from;
        travel.arrive = aloft_.free;
        travel.distance = leg.distance;
        return travel;
    }

    /// The drone is at the job's place.
    Activity drop(const Drone& drone, const Job& job, JobIndex index) {
        const Seconds arrive = aloft_.free;
        const Seconds start = job.startAt(arrive);
        isTrucks_ |= isFresh_ && (job.truckOnly || !drone.fits(job) ||
                                  !drone.isWorthFlying(drone.leg(aloft_.launchedAt, job.place)));
        aloft_.free = start + drone.drop;
        handle(drone, start, aloft_.free);
        aloft_.carried = excess(aloft_.carried, job.weight);
        return activity(Event::Kind::Delivery, index, arrive, start, aloft_.free);
    }

    /// Before it flies there.
    void headFor(const Drone& drone, PlaceIndex landing) {
        isTrucks_ |= isFresh_ && !drone.isWorthFlying(drone.leg(aloft_.place, landing));
        isUnseen_ |= isFresh_ && drone.truckWaits && landing != aloft_.launchedAt;
    }

    Activity land(const Drone& drone, JobIndex job, Seconds start) {
        const Seconds end = start + drone.recovery;
        isClosed_ |= isFresh_ && !drone.mayBeAloft({.opens = aloft_.launchStart, .closes = end});
        handle(drone, start, end);
        Activity landing = activity(Event::Kind::Landing, job, aloft_.free, start, end);
        if (drone.phases) [[unlikely]] {
            landing.spare = Seconds((1 - drone.reserve - aloft_.used) / drainOf(drone).hover);
        } else {
            landing.batteryUsed = (end - aloft_.launchStart) / drone.fullChargeWith(aloft_.parcel);
            landing.spare = drone.enduranceWith(aloft_.parcel) - (end - aloft_.launchStart);
        }
        return landing;
    }

    /// What forbids it outright, if anything.
    std::optional<Violation::Kind> fault() const {
        using enum Violation::Kind;
        if (isClosed_ || isTrucks_ || isUnseen_) [[unlikely]]
            return isClosed_ ? ClosedAirspace : isTrucks_ ? TruckOnly : OutOfSight;
        return std::nullopt;
    }

private:
    Phases::Drain drainOf(const Drone& drone) const { return drone.phases->at(aloft_.carried / drone.capacity); }

    /// It hovers until the start.
    void handle(const Drone& drone, Seconds start, Seconds end) {
        if (drone.phases) [[unlikely]] {
            const Phases::Drain drain = drainOf(drone);
            aloft_.used +=
                (drain.hover * (start - aloft_.usedBy).value()) + drone.phases->usedHandling(drain, end - start);
            aloft_.usedBy = end;
        }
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
                .batteryUsed = aloft_.used,
                .drone = aloft_.drone};
    }

    Aloft aloft_;
    bool isFresh_ = false;
    bool isClosed_ = false;
    bool isTrucks_ = false;
    bool isUnseen_ = false;
};

} // namespace tandem
