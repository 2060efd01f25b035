#include "solver/timing/Breaks.h"

namespace tandem {
namespace {

/// Goes through a route halt by halt, and tries each before it decides on a break there.
template <int Drones> class BreakPlacer {
public:
    using Clock = BasicTimer<Drones>;

    BreakPlacer(const Problem& problem, const Truck& truck, const Route& route, std::vector<Step>& placed)
        : problem_(problem), truck_(truck), steps_(route.steps), placed_(placed),
          timer_(problem, truck, problem.departureOf(truck, route)) {}

    void run() && {
        placed_.clear();
        // Drones that are in the air already come down first, however late that makes the break.
        for (std::size_t left = truck_.isUnderway() ? truck_.commitment.underway->aloft.size() : 0;
             left > 0 && next_ < steps_.size(); take(next_ + 1))
            left -= is(next_, Land) ? 1 : 0;
        while (timer_.rest().due().isLimited()) {
            if (isOverdueAtNextHalt(timer_, next_) && helps())
                rest(noJob);
            take(workFrom(next_));
            if (next_ == steps_.size())
                return;
            timer_.driveTo(steps_[next_].place, steps_.subspan(next_));
            const std::size_t end = endOfWork();
            if (restsBeforeWork(end))
                rest(steps_[next_].job);
            take(end);
        }
        placed_.insert(placed_.end(), steps_.begin() + next_, steps_.end());
    }

private:
    using enum Step::Kind;

    bool is(std::size_t index, Step::Kind kind) const { return index < steps_.size() && steps_[index].kind == kind; }

    std::size_t workFrom(std::size_t index) const {
        while (is(index, Land))
            ++index;
        return index;
    }

    std::size_t afterLaunches(std::size_t index) const {
        while (is(index, Drop) || (is(index, Launch) && steps_[index].place == timer_.place()))
            ++index;
        return index;
    }

    /// The work at a halt is its launches, a service, and the landing of a drone that the truck waits for.
    std::size_t endOfWork() const {
        if (!is(next_, Launch))
            return next_ + 1;
        std::size_t end = afterLaunches(next_);
        for (const Step::Kind kind : {Serve, Land})
            end += is(end, kind) && steps_[end].place == timer_.place() ? 1 : 0;
        return end;
    }

    void advance(Clock& timer, std::size_t from, std::size_t to) const {
        for (std::size_t index = from; index < to; ++index)
            timer.advance(steps_.subspan(index));
    }

    bool isOverdueAtNextHalt(Clock ahead, std::size_t from) const {
        const std::size_t work = workFrom(from);
        advance(ahead, from, work);
        ahead.driveTo(work < steps_.size() ? steps_[work].place : truck_.end.value_or(ahead.place()),
                      steps_.subspan(work));
        return overrun(ahead.clock(), ahead.rest().due()) > Seconds();
    }

    Seconds worked() const { return timer_.rest().workedBy(timer_.clock()); }

    /// A break before any work puts nothing off, and one after the last is not needed.
    bool helps() const {
        const bool isOver = next_ == steps_.size() && (!truck_.end || timer_.isDone());
        return !isOver && (timer_.rest().isWindowNext() || worked() > Seconds(1));
    }

    bool restsBeforeWork(std::size_t end) const {
        if (!helps())
            return false;
        const std::size_t service = afterLaunches(next_);
        const Job job = service < end && is(service, Serve) ? problem_.jobs[steps_[service].job] : Job();
        // The same for a problem and its triaged twin, so that both place their breaks alike.
        const Window window{.opens = job.window.opens, .closes = std::min(job.window.closes, job.wantedBy)};
        const Seconds rested = timer_.rest().startAt(timer_.clock()) + problem_.breaks.length;
        const Seconds hold = is(next_, Launch) ? holdOf(problem_, truck_, steps_.subspan(next_)) : Seconds();
        if (rested <= later(window.opens, hold) &&
            (timer_.rest().isWindowNext() || worked() >= problem_.breaks.afterWork / 2))
            return true;
        Clock done = timer_;
        advance(done, next_, end);
        const bool canRestAfter = done.clock() <= done.rest().due();
        return !(canRestAfter && rested > window.closes) && isOverdueAtNextHalt(done, end);
    }

    void rest(JobIndex before) {
        timer_.advance({&placed_.emplace_back(Step{.kind = Break, .job = before, .place = timer_.place()}), 1});
    }

    void take(std::size_t end) {
        advance(timer_, next_, end);
        placed_.insert(placed_.end(), steps_.begin() + next_, steps_.begin() + end);
        next_ = end;
    }

    const Problem& problem_;
    const Truck& truck_;
    std::span<const Step> steps_;
    std::vector<Step>& placed_;
    Clock timer_;
    std::size_t next_ = 0;
};

} // namespace

std::span<const Step> withBreaks(const Problem& problem, const Truck& truck, const Route& route,
                                 std::vector<Step>& buffer) {
    if (!problem.breaks.any() || truck.idlesOn(route) || truck.isStation)
        return route.steps;
    withRoomFor(truck, [&]<int Drones> { BreakPlacer<Drones>(problem, truck, route, buffer).run(); });
    return buffer;
}

} // namespace tandem
