// The part of the timer that plays what has happened already.

#include "solver/timing/Timer.h"

namespace tandem {

template <int Drones> void BasicTimer<Drones>::play(Activity& taken) {
    using enum Event::Kind;
    assert(!truck_->isUnderway() && taken.start <= taken.end);
    if (taken.byDrone)
        flights_[slotOf(taken.drone)].follow(truck_->drones[taken.drone], taken);

    switch (taken.kind) {
    case Travel:
        if (taken.byDrone)
            fly(taken);
        else
            drive(taken, taken.end - taken.start);
        break;
    case Delivery:
    case Attempt:
    case Supply:
        ++totals_.stops;
        if (!taken.byDrone)
            rest_.idle(taken.wait);
        break;
    case Launch:
        aloft_ |= 1U << taken.drone;
        [[fallthrough]];
    case Reload:
        rest_.idle(taken.wait);
        break;
    case Landing:
        aloft_ &= ~(1U << taken.drone);
        break;
    case Break:
        rest_.rest(taken.start, taken.end);
        break;
    case Departure:
        place_ = taken.place;
        break;
    case Return:
    case Finish:
        break;
    }
    if (taken.needsDriver()) {
        clock_ = later(clock_, taken.end);
        isDone_ = taken.kind == Return || taken.kind == Finish;
    }
}

template <int Drones> Underway BasicTimer<Drones>::stateAt(Seconds now, Seconds free) const {
    RestClock rest = rest_;
    if (isDone_)
        rest.goOffDuty(problem_->breaks, clock_, free);
    Underway state{.departure = departure_,
                   .place = place_,
                   .arrived = arrived_,
                   .busyUntil = clock_,
                   .free = free,
                   .canLand = later(now, clock_),
                   .done = totals_.mileage,
                   .hasRested = rest.hasRested(),
                   .worked = rest.workedBy(free),
                   .stops = totals_.stops,
                   .doneAt = isDone_ ? clock_ : Seconds::unlimited(),
                   .surcharge = surcharge_};
    for (int drone = 0; drone < Drones; ++drone) {
        if ((aloft_ >> drone & 1U) != 0) {
            Aloft& aloft = state.aloft.emplace_back(flights_[drone].state());
            aloft.free = later(now, aloft.free);
        }
    }
    return state;
}

template void Timer::play(Activity& taken);
template Underway Timer::stateAt(Seconds now, Seconds free) const;

} // namespace tandem
