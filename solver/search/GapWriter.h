#pragma once

#include "solver/search/Gap.h"

#include <optional>

namespace tandem::search {

/// Listens to the timer, and fills a route's gaps and overflights from what it tells.
template <int Drones, bool HasDelays> class GapWriter : public Listener {
public:
    using Delays = std::optional<BasicDelayPropagator<Drones>>;

    /// The arrays must have room for the whole route. The first gap is opened at `clock`, before `step`.
    GapWriter(Gap* gaps, Overflight* overflights, Delays& delays, int step, Seconds clock, Heading heading)
        : first_(gaps), gap_(gaps), overflights_(overflights), delays_(delays), step_(step) {
        open(clock, heading);
    }

    int gapIndex() const { return static_cast<int>(gap_ - first_); }
    /// The position of the next step among the route's own, which leave the breaks out.
    int step() const { return step_; }
    JobIndex troubled() const { return isTroubled_ ? troubled_ : noJob; }

    /// The driver has finished at one halt. The next gap is the arrival at the next, which a drive will put off.
    void leaveHalt() {
        const Gap& departure = *gap_++;
        open(departure.time, departure.heading);
    }

    /// The timer has taken one of the route's own steps.
    void pass(const Step& step, bool needsDriver, Seconds clock) {
        ++step_;
        if (step.kind == Step::Kind::Drop)
            gap_->step = step_;
        if (!needsDriver)
            return;
        if (step.kind == Step::Kind::Launch || step.kind == Step::Kind::Land)
            aloft_ ^= 1U << step.drone;
        const Heading heading = gap_++->heading;
        open(clock, heading);
    }

    void on(const Activity& event) {
        using enum Event::Kind;
        if (!isTroubled_)
            troubled_ = event.job;
        if constexpr (HasDelays) {
            delays_->on(event);
            isTroubled_ |= delays_->exposure() + delays_->strain() > Seconds();
        }
        if (event.kind == Travel && !event.byDrone) {
            drive(event);
        } else if (event.kind == Delivery && !event.byDrone) {
            work(Gap::Task::Serve, later(event.start, gap_->time), event.end);
        } else if (event.kind == Reload) {
            work(Gap::Task::Reload, event.start, event.end);
        } else if (event.kind == Launch) {
            const Seconds swap = event.arrive - gap_->time;
            work(Gap::Task::Launch, event.start - swap, event.end);
            launches_[Drones == 1 ? 0 : event.drone] = gap_;
        } else if (event.kind == Delivery) {
            overflights_[step_] = {.arrive = event.arrive, .start = event.start};
        } else if (event.kind == Landing) {
            land(event);
        } else if (event.kind == Break) {
            gap_->rest += event.end - event.start;
            gap_->time = gap_->start = event.end;
        }
    }

    void breach(const Violation& /*violation*/) { isTroubled_ = true; }

private:
    void open(Seconds clock, Heading heading) {
        *gap_ = {.heading = heading,
                 .aloft = static_cast<std::uint8_t>(aloft_),
                 .step = step_,
                 .start = clock,
                 .time = clock,
                 .onTime = Seconds::unlimited(),
                 .sameEnd = Seconds::unlimited(),
                 .spare = Seconds::unlimited()};
        if constexpr (HasDelays)
            gap_->cushion = delays_->cushion();
    }

    void work(Gap::Task task, Seconds start, Seconds end) {
        gap_->task = task;
        gap_->start = start;
        gap_->work = end - start;
    }

    void drive(const Activity& event) {
        Gap& departure = gap_[-1];
        assert(gap_ != first_ && departure.task == Gap::Task::Drive);
        departure.work = event.end - event.start;
        departure.distance = event.distance;
        gap_->time = gap_->start = event.end;
        gap_->heading = event.heading;
        if constexpr (HasDelays) {
            departure.variance = delays_->lastDrive().variance;
            gap_->cushion = delays_->cushion();
        }
    }

    void land(const Activity& event) {
        overflights_[step_] = {.arrive = event.arrive, .start = event.start, .spare = event.spare};
        if (event.isAlone)
            return;
        work(Gap::Task::Land, event.start, event.end);
        Seconds truckThere = gap_->time;
        if constexpr (HasDelays)
            truckThere += delays_->worstDelay();
        const Seconds spare = excess(event.start + event.spare, truckThere);
        for (Gap* under = launches_[Drones == 1 ? 0 : event.drone] + 1; under <= gap_; ++under)
            under->spare = std::min(under->spare, spare);
    }

    Gap* first_;
    Gap* gap_;
    Overflight* overflights_;
    Delays& delays_;
    int step_;
    unsigned aloft_ = 0;
    std::array<Gap*, Drones> launches_ = {}; ///< The gap before each drone's latest.
    JobIndex troubled_ = noJob;
    bool isTroubled_ = false;
};

} // namespace tandem::search
