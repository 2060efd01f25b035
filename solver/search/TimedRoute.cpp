#include "solver/search/TimedRoute.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"

#include <utility>

namespace tandem::search {
namespace {

/// Fills the slots from the timer's events.
template <int Drones, bool HasDelays> struct SlotWriter : Listener {
    const Waypoints& waypoints;
    Slot* first;
    std::optional<BasicDelayPropagator<Drones>>& delays;
    Slot* slot = first;
    Slot* launchedAt = first;
    Seconds launchStart;
    Seconds free; ///< When the driver is.
    bool hasWorked = false;
    JobIndex troubled = noJob;
    bool isTroubled = false;

    int position() const { return static_cast<int>(slot - first); }

    void open(Seconds clock) {
        slot->arrive = slot->ready = slot->start = free = clock;
        slot->service = slot->rest = slot->restAfter = Seconds();
        slot->spareEndurance = Seconds::unlimited();
        hasWorked = false;
    }

    void moveOn(Seconds clock) {
        if constexpr (HasDelays) {
            slot->cushionOnLeaving = slot[1].cushion = delays->cushion();
            slot->drive = {};
        }
        slot->leave = slot->soonestLeave = clock;
        ++slot;
        open(clock);
        slot[-1].legDistance = Meters();
        slot->heading = slot[-1].heading;
    }

    void on(const Activity& event) {
        using enum Event::Kind;
        troubled = isTroubled ? troubled : event.job;
        if constexpr (HasDelays) {
            delays->on(event);
            isTroubled |= delays->exposure() + delays->strain() > Seconds();
        }
        if (event.kind == Travel && !event.byDrone) {
            slot[-1].legDistance = event.distance;
            slot->heading = event.heading;
            if constexpr (HasDelays) {
                slot[-1].drive = delays->lastDrive();
                slot->cushion = delays->cushion();
            }
            slot->arrive = slot->ready = slot->start = free = event.end;
        } else if (event.kind == Delivery && !event.byDrone) {
            slot->start = later(event.start, free);
            slot->service = event.end - slot->start;
            hasWorked = true;
        } else if (event.kind == Reload) {
            slot->start = event.start;
            slot->service = event.end - event.start;
            hasWorked = true;
        } else if (event.kind == Launch) {
            launchedAt = slot;
            launchStart = event.start;
            slot->start = free = event.end;
        } else if (event.kind == Delivery) {
            launchedAt->dropStart = event.start;
            launchedAt->untilDrop = event.arrive - launchStart;
        } else if (event.kind == Landing) {
            land(event);
        } else if (event.kind == Break) {
            (hasWorked ? slot->restAfter : slot->rest) += event.end - event.start;
            slot->ready = hasWorked ? slot->ready : free = event.end;
        } else if (event.kind == Return) {
            slot->ready = slot->start = event.end;
        }
    }

    void breach(const Violation& /*violation*/) { isTroubled = true; }

    void land(const Activity& landing) {
        launchedAt->afterDrop = landing.arrive - launchedAt->dropStart;
        if (slot == launchedAt || position() == waypoints.last())
            return;
        slot->ready = free = landing.end;
        const Seconds spare =
            excess(landing.start + landing.spare, slot->arrive + (HasDelays ? delays->worstDelay() : Seconds()));
        for (Slot* under = launchedAt; under < slot; ++under)
            under->spareEndurance = spare;
    }
};

} // namespace

TimedRoute::TimedRoute(const Context& context, int truck, Route start)
    : route(std::move(start)), context_(&context), truck_(&context.problem.trucks[truck]),
      allowedDepartures_(context.problem.departureRange(*truck_)), goodDepartures_(allowedDepartures_) {
    retime();
}

void TimedRoute::retime() {
    const Seconds preferred = route.departure;
    waypoints_.read(*truck_, route);
    if (context_->weighsLegs) [[unlikely]] {
        cargo_.weigh(context_->problem, *truck_, route, waypoints_);
        allowedDepartures_ = context_->problem.departureRange(*truck_);
        route.departure = allowedDepartures_.opens;
        allowedDepartures_.opens = context_->problem.departureOf(*truck_, route);
        allowedDepartures_.closes = later(allowedDepartures_.closes, allowedDepartures_.opens);
        goodDepartures_ = allowedDepartures_;
    }
    route.departure = allowedDepartures_.opens;
    slots_.resize(last() + 1);
    timeForward();
    if (isClosed())
        return;
    const Seconds end = slots_.back().leave;
    if (context_->hasDeadlines)
        timeBackward<true>(&Slot::onTime, std::max(end, truck_->backBy));
    if (context_->countsDuration)
        timeBackward<false>(&Slot::sameEnd, end);
    if (allowedDepartures_.closes > allowedDepartures_.opens)
        chooseDeparture(preferred);
    if (totals_.overdue > Seconds() || lastUrgent_ > 0) [[unlikely]] {
        const auto isUrgent = [&](JobIndex job) {
            return context_->job(job).wantedBy.isLimited() || context_->job(job).isExposed;
        };
        for (lastUrgent_ = last(); lastUrgent_ > 0; --lastUrgent_)
            if (isUrgent(waypoints_[lastUrgent_].job) || isUrgent(waypoints_[lastUrgent_].airborne))
                break;
    }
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

// Inlined whole, the timer and its events live in registers. This is the search's hottest loop.
[[gnu::flatten]] void TimedRoute::timeForward() {
    if (truck_->droneCount() > 1) [[unlikely]]
        fillSlotsWithSeveralDrones();
    else if (context_->problem.caution)
        fillSlots<1, true>();
    else
        fillSlots<1, false>();
}

/// Only its commitment flies the others.
[[gnu::noinline]] void TimedRoute::fillSlotsWithSeveralDrones() {
    if (context_->problem.caution)
        fillSlots<mostDrones, true>();
    else
        fillSlots<mostDrones, false>();
}

template <int Drones, bool HasDelays> void TimedRoute::fillSlots() {
    thread_local std::vector<Step> buffer;
    const Problem& problem = context_->problem;
    std::span<const Step> steps = withBreaks(problem, *truck_, route, buffer);
    BasicTimer<Drones> timer(problem, *truck_, route.departure);
    std::optional<BasicDelayPropagator<Drones>> delays;
    if constexpr (HasDelays)
        delays.emplace(problem, *truck_, timer);
    int next = 0; // Among the route's own steps, which leave the breaks out.
    for (; next < waypoints_[0].workStep; steps = steps.subspan(1)) [[unlikely]] {
        next += steps.front().kind == Step::Kind::Break ? 0 : 1;
        if constexpr (HasDelays)
            timer.advance(steps, *delays);
        else
            timer.advance(steps);
    }

    SlotWriter<Drones, HasDelays> writer{{}, waypoints_, slots_.data(), delays};
    writer.open(timer.clock());
    slots_.front().heading = timer.heading();
    int position = 0;
    for (; !steps.empty(); steps = steps.subspan(1)) {
        const Step& step = steps.front();
        const bool isBreak = step.kind == Step::Kind::Break;
        if (position < last() && next == waypoints_.stepAfter(position) &&
            (!isBreak || step.job != noJob || step.place != timer.place())) {
            writer.moveOn(timer.clock());
            ++position;
        }
        timer.advance(steps, writer);
        next += isBreak ? 0 : 1;
    }
    if (position < last())
        writer.moveOn(timer.clock());
    totals_ = timer.finish(writer);
    troubled_ = writer.isTroubled ? writer.troubled : noJob;
    if constexpr (HasDelays)
        delays->addTo(totals_);
    slots_.back().leave = slots_.back().soonestLeave = slots_.back().start;
    if (isIdle())
        totals_ = {};
}

Seconds TimedRoute::latestLeave(int position, Seconds arrive) const {
    const TravelTable& travel = context_->problem.travelOf(*truck_);
    if (endsAfter(position))
        return arrive;
    const PlaceIndex from = placeAt(position);
    const PlaceIndex to = placeAt(position + 1);
    if (travel.hasTurnings())
        arrive -= travel.turnings(from, to)[slots_[position].heading][slots_[position + 1].heading].time();
    return travel.latestLeave(from, to, arrive);
}

template <bool KeepsWindows> void TimedRoute::timeBackward(Deadline Slot::* deadline, Seconds end) {
    const Problem& problem = context_->problem;
    const auto latestStart = [&](JobIndex job, Seconds latest, Seconds present, Seconds cushion) {
        const Job& one = context_->job(job);
        const Seconds start = KeepsWindows ? std::min(latest, one.window.closes - cushion) : latest;
        const Seconds there = one.thereBy(start);
        return KeepsWindows ? later(there < start ? there - cushion : there, present) : there;
    };
    // Predicted traffic changes slowly, and a deadline matters only where it is near.
    const bool keepsTimes = problem.caution && allowedDepartures_.closes <= allowedDepartures_.opens;
    const bool truckWaits = truck_->waitsForDrone();
    const Seconds recovery = truck_->hasDrone() ? truck_->drones[0].recovery : Seconds();

    Seconds arrive = end;
    Seconds droneBack = end - recovery;
    slots_.back().*deadline = {.arrive = end, .ready = end};
    for (int position = last() - 1; position >= 0; --position) {
        Slot& slot = slots_[position];
        const Waypoint& waypoint = waypoints_[position];
        const bool launches = waypoints_.launchesAt(position);
        Seconds leave = keepsTimes ? arrive - slot.drive.time : latestLeave(position, arrive);
        leave -= slot.restAfter;
        if (launches && truckWaits)
            droneBack = leave -= recovery;
        // A wait absorbs some of the cushion, which a later arrival would pass on.
        const Seconds absorbed = KeepsWindows ? slot.cushion - slot.cushionOnLeaving : Seconds();
        const Seconds launching = launches ? truck_->drones[0].launch : Seconds();
        Seconds ready =
            latestStart(waypoint.job, leave - slot.service - absorbed, slot.ready + launching, slot.cushion) -
            launching;
        if (launches)
            ready = std::min(ready, latestStart(waypoint.airborne, droneBack - slot.afterDrop - absorbed,
                                                slot.ready + slot.untilDrop, slot.cushion) -
                                        slot.untilDrop);
        arrive = ready - slot.rest;
        if (waypoints_.landsAt(position) && !truckWaits)
            droneBack = arrive -= recovery;
        slot.*deadline = {.arrive = arrive, .ready = ready};
    }
}

void TimedRoute::chooseDeparture(Seconds preferred) {
    const Problem& problem = context_->problem;
    const auto allowed = [&](Seconds time) {
        return std::clamp(time, allowedDepartures_.opens, allowedDepartures_.closes);
    };
    // A job that is late whatever happens must not wait for a cheaper departure.
    const Seconds latest =
        route.isEmpty() || totals_.overdue > Seconds() ? route.departure : allowed(slots_[0].onTime.arrive);
    const Seconds waitless = context_->countsDuration ? allowed(slots_[0].sameEnd.arrive) : route.departure;
    goodDepartures_ = {.opens = std::min(waitless, latest), .closes = latest};

    const Seconds departure = std::clamp(preferred, goodDepartures_.opens, goodDepartures_.closes);
    if (departure != route.departure) {
        thread_local std::vector<Seconds> soonest;
        soonest.clear();
        for (const Slot& slot : slots_)
            soonest.push_back(slot.leave);
        route.departure = departure;
        timeForward();
        for (std::size_t position = 0; position < slots_.size(); ++position)
            slots_[position].soonestLeave = soonest[position];
        if (context_->countsDuration && departure > waitless)
            timeBackward<false>(&Slot::sameEnd, slots_.back().leave);
    }

    Seconds canPostpone = allowedDepartures_.closes - departure;
    for (int position = 0; position < last(); ++position) {
        Slot& slot = slots_[position];
        canPostpone =
            std::min(canPostpone, excess(jobAt(position).windowAt(slot.start).closes, slot.start + slot.cushion));
        if (waypoints_.launchesAt(position))
            canPostpone = std::min(canPostpone, excess(problem.jobs[waypoints_[position].airborne].window.closes,
                                                       slot.dropStart + slot.cushion));
        slot.canPostpone = canPostpone;
    }
}

} // namespace tandem::search
