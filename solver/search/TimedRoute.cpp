#include "solver/search/TimedRoute.h"

#include "solver/search/GapWriter.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"

#include <algorithm>

namespace tandem::search {
namespace {

/// The last moment at which a vehicle can be at a job, and start by `latest`. If windows are kept, it must also start
/// in time with its cushion; or, where it cannot, be there no later than at `present`.
template <bool KeepsWindows> Seconds latestArrival(const Job& job, Seconds latest, Seconds present, Seconds cushion) {
    if constexpr (!KeepsWindows)
        return job.thereBy(latest);
    const Seconds start = std::min(latest, job.window.closes - cushion);
    const Seconds there = job.thereBy(start);
    const bool needsFirstWindow = there < start;
    return later(needsFirstWindow ? there - cushion : there, present);
}

/// How much of the cushion the wait for a task absorbs. A later arrival would pass that on.
template <bool KeepsWindows> Seconds absorbedAfter(const Gap& gap) {
    return KeepsWindows ? gap.cushion - (&gap)[1].cushion : Seconds();
}

} // namespace

TimedRoute::TimedRoute(const Context& context, int truck, Route start)
    : route(std::move(start)), context_(&context), truck_(&context.problem.trucks[truck]),
      allowedDepartures_(context.problem.departureRange(*truck_)), goodDepartures_(allowedDepartures_) {
    retime();
}

void TimedRoute::retime() {
    const Seconds preferred = route.departure;
    halts_.read(*truck_, route);
    if (context_->weighsLegs || truck_->awaitsSupply()) [[unlikely]] {
        allowedDepartures_ = context_->problem.departureRange(*truck_);
        route.departure = later(allowedDepartures_.opens, suppliedAt);
        allowedDepartures_.opens = context_->problem.departureOf(*truck_, route);
        allowedDepartures_.closes = later(allowedDepartures_.closes, allowedDepartures_.opens);
        goodDepartures_ = allowedDepartures_;
    }
    route.departure = allowedDepartures_.opens;
    timeForward();

    if (isClosed())
        return;

    const Seconds finish = later(end(), gaps_.back().time);
    if (context_->hasDeadlines)
        timeBackward<true>(&Gap::onTime, later(finish, truck_->backBy));
    if (context_->countsDuration)
        timeBackward<false>(&Gap::sameEnd, finish);
    if (allowedDepartures_.closes > allowedDepartures_.opens)
        chooseDeparture(preferred);
    if (totals_.overdue > Seconds() || lastUrgent_ > 0) [[unlikely]]
        findLastUrgent();
}

void TimedRoute::tuneDeparture(const Penalties& penalties) {
    if (isClosed() || goodDepartures_.closes <= goodDepartures_.opens)
        return;
    const Seconds before = route.departure;
    departAtCheapest(
        context_->problem, *truck_, penalties,
        {.earliest = goodDepartures_.opens, .latest = goodDepartures_.closes, .samples = 5, .refinements = 1}, route);
    if (route.departure != before)
        retime();
}

int TimedRoute::gapBefore(int step, int halt) const {
    int index = arrivalAt(halt);
    while (index < departureFrom(halt) && gaps_[index].step < step)
        ++index;
    return index;
}

// Inlined whole, the timer and its events live in registers. This is the search's hottest loop.
[[gnu::flatten]] void TimedRoute::timeForward() {
    if (truck_->droneCount() > 1)
        timeSeveralDronesForward();
    else if (context_->problem.caution)
        writeGaps<1, true>();
    else
        writeGaps<1, false>();
}

[[gnu::noinline, gnu::flatten]] void TimedRoute::timeSeveralDronesForward() {
    if (context_->problem.caution)
        writeGaps<mostDrones, true>();
    else
        writeGaps<mostDrones, false>();
}

template <int Drones, bool HasDelays> void TimedRoute::writeGaps() {
    thread_local std::vector<Step> buffer;
    const Problem& problem = context_->problem;
    std::span<const Step> steps = withBreaks(problem, *truck_, route, buffer);
    BasicTimer<Drones> timer(problem, *truck_, route.departure);
    std::optional<BasicDelayPropagator<Drones>> delays;
    if constexpr (HasDelays)
        delays.emplace(problem, *truck_, timer);

    const int open = halts_[0].first;
    for (int committed = 0; committed < open; steps = steps.subspan(1)) [[unlikely]] {
        if (steps.front().kind != Step::Kind::Break)
            ++committed;
        if constexpr (HasDelays)
            timer.advance(steps, *delays);
        else
            timer.advance(steps);
    }

    gaps_.resize(route.steps.size() - open + last() + 1);
    arrivals_.resize(last() + 2);
    if (truck_->hasDrone())
        overflights_.resize(route.steps.size());
    GapWriter<Drones, HasDelays> writer(gaps_.data(), overflights_.data(), delays, open, timer.clock(),
                                        timer.heading());
    const bool weighsLegs = context_->weighsLegs;
    loads_.clear();
    int halt = 0;
    const auto leaveHalt = [&] {
        if (weighsLegs) [[unlikely]] {
            loads_.addLeg(timer.cargo());
            if (halts_[halt + 1].job == noJob)
                loads_.endTrip(timer.cargo());
        }
        writer.leaveHalt();
        arrivals_[++halt] = writer.gapIndex();
    };
    for (; !steps.empty(); steps = steps.subspan(1)) {
        const Step& step = steps.front();
        const bool isBreak = step.kind == Step::Kind::Break;
        const bool restsBeforeLeaving = isBreak && step.job == noJob && step.place == timer.place();
        if (halt < last() && writer.step() == halts_[halt].end && !restsBeforeLeaving)
            leaveHalt();
        timer.advance(steps, writer);
        if (!isBreak)
            writer.pass(step, truck_->needsDriver(step), timer.clock());
    }
    if (halt < last())
        leaveHalt();
    assert(halt == last());
    totals_ = timer.finish(writer);
    arrivals_.back() = writer.gapIndex() + 1;
    gaps_.resize(arrivals_.back());
    troubled_ = writer.troubled();
    if constexpr (HasDelays)
        delays->addTo(totals_);
    if (isIdle())
        totals_ = {};
}

template <bool KeepsWindows> void TimedRoute::timeBackward(Seconds Gap::* deadline, Seconds end) {
    // Predicted traffic changes slowly, and a deadline matters only where it is near.
    const bool keepsTimes = context_->problem.caution && allowedDepartures_.closes <= allowedDepartures_.opens;
    std::array<Seconds, mostDrones> droneBack; // At the latest, from the sortie at hand.
    for (int drone = 0; drone < truck_->droneCount(); ++drone)
        droneBack[drone] = end - truck_->drones[drone].recovery;
    auto sortie = halts_.sorties().end();
    const TravelTable& travel = context_->problem.travelOf(*truck_);
    int halt = last();

    gaps_.back().*deadline = end;
    for (Gap* gap = &gaps_.back(); gap-- != gaps_.data();) {
        const Gap& next = gap[1];
        const Seconds finishBy = next.*deadline - next.rest;
        Seconds latest = finishBy - gap->work;
        if (gap->task == Gap::Task::Drive) {
            --halt;
            if (!keepsTimes && !endsAfter(halt)) {
                const PlaceIndex from = placeAt(halt);
                const PlaceIndex to = placeAt(halt + 1);
                Seconds turning;
                if (travel.hasTurnings())
                    turning = travel.turnings(from, to)[gap->heading][next.heading].time();
                latest = travel.latestLeave(from, to, finishBy - turning);
            }
        } else if (gap->task == Gap::Task::Serve) {
            latest -= absorbedAfter<KeepsWindows>(*gap);
            latest = latestArrival<KeepsWindows>(jobAt(halt), latest, gap->time, gap->cushion);
        } else if (gap->task == Gap::Task::Land) {
            droneBack[route.steps[gap->step].drone] = latest;
        } else if (gap->task == Gap::Task::Launch) {
            --sortie;
            latest = std::min(latest, latestLaunch<KeepsWindows>(*gap, *sortie, droneBack[sortie->drone]));
        }
        gap->*deadline = latest;
    }
    assert(halt == 0 && sortie == halts_.sorties().begin());
}

template <bool KeepsWindows>
Seconds TimedRoute::latestLaunch(const Gap& gap, const Sortie& sortie, Seconds droneBack) const {
    const Seconds hold = gap.start - gap.time;
    Seconds latest = droneBack - absorbedAfter<KeepsWindows>(gap);
    Seconds arrive = overflights_[sortie.land].arrive;
    for (int step = sortie.launch + sortie.parcels - 1; step >= sortie.launch; --step) {
        const Overflight& drop = overflights_[step];
        latest = latestArrival<KeepsWindows>(context_->job(route.steps[step].job), latest - (arrive - drop.start),
                                             drop.arrive - hold, gap.cushion);
        arrive = drop.arrive;
    }
    return latest - (arrive - gap.start);
}

void TimedRoute::chooseDeparture(Seconds preferred) {
    const auto allowed = [&](Seconds time) {
        return std::clamp(time, allowedDepartures_.opens, allowedDepartures_.closes);
    };
    // A job that is late whatever happens must not wait for a cheaper departure.
    const bool mayWait = !route.isEmpty() && totals_.overdue <= Seconds();
    const Seconds latest = mayWait ? allowed(gaps_.front().reachOnTimeBy()) : route.departure;
    const Seconds waitless = context_->countsDuration ? allowed(gaps_.front().reachForSameEndBy()) : route.departure;
    goodDepartures_ = {.opens = std::min(waitless, latest), .closes = latest};

    const Seconds chosen = std::clamp(preferred, goodDepartures_.opens, goodDepartures_.closes);
    if (chosen != route.departure) {
        thread_local std::vector<Gap> soonest;
        soonest = gaps_;
        route.departure = chosen;
        timeForward();
        for (std::size_t index = 0; index < gaps_.size(); ++index) {
            gaps_[index].canAdvance = gaps_[index].time - soonest[index].time;
            gaps_[index].onTime = soonest[index].onTime;
            gaps_[index].sameEnd = soonest[index].sameEnd;
        }
        if (context_->countsDuration && chosen > waitless)
            timeBackward<false>(&Gap::sameEnd, later(end(), gaps_.back().time));
    }

    Seconds canPostpone = allowedDepartures_.closes - chosen;
    for (Gap& gap : gaps_) {
        gap.canPostpone = canPostpone;
        const auto keep = [&](int step, Seconds start) {
            const Seconds closes = context_->job(route.steps[step].job).windowAt(start).closes;
            canPostpone = std::min(canPostpone, excess(closes, start + gap.cushion));
        };
        if (gap.task == Gap::Task::Serve)
            keep(gap.step, gap.start);
        else if (gap.task == Gap::Task::Launch)
            for (int step = gap.step; step < (&gap)[1].step; ++step)
                keep(step, overflights_[step].start);
    }
}

void TimedRoute::findLastUrgent() {
    const auto isUrgent = [&](const Step& step) { return step.handlesJob() && context_->job(step.job).isUrgent(); };
    for (lastUrgent_ = last(); lastUrgent_ > 0; --lastUrgent_) {
        const HaltSteps& halt = halts_[lastUrgent_];
        if (std::any_of(route.steps.begin() + halt.first, route.steps.begin() + halt.end, isUrgent))
            return;
    }
}

} // namespace tandem::search
