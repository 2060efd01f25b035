#include "solver/search/TimedRoute.h"

#include "solver/timing/Departure.h"
#include "solver/timing/RouteTimer.h"

#include <utility>

namespace tandem::search {
namespace {

struct SlotWriter {
    const Problem& problem;
    const Truck& truck;
    const Route& route;
    std::vector<Slot>& slots;

    void call(int position, const CallTimes& times) const {
        Slot& slot = slots[position];
        slot.arrive = times.arrive;
        slot.ready = times.ready;
        slot.start = times.start;
        slot.leave = slot.soonestLeave = times.leave;
        slot.restAfter = times.restsAfterService() ? times.rest : Seconds();
        slot.rest = times.rest - slot.restAfter;
        slot.spareEndurance = Seconds::unlimited();
        if (position < route.last())
            slot.legDistance = problem.travel->distance(route.stopAt(position), route.stopAt(position + 1));
    }

    void flight(const Sortie& sortie, const FlightTimes& times) const {
        Slot& slot = slots[sortie.launch];
        slot.dropStart = times.start;
        slot.untilDrop = times.arrive - times.launchStart;
        slot.afterDrop = times.back - times.start;
        if (sortie.land == route.last() || sortie.land == sortie.launch)
            return;
        const Seconds endurance = truck.drone->enduranceWith(problem.stops[sortie.customer].weight);
        const Slot& before = slots[sortie.land - 1];
        const Seconds truckArrives =
            before.leave + problem.travel->time(route.stopAt(sortie.land - 1), route.stopAt(sortie.land), before.leave);
        const Seconds spare = excess(times.launchStart + endurance - truck.drone->recovery, truckArrives);
        for (int position = sortie.launch; position < sortie.land; ++position)
            slots[position].spareEndurance = spare;
    }
};

} // namespace

TimedRoute::TimedRoute(const Context& context, int truck, Route start)
    : route(std::move(start)), context_(&context), truck_(&context.problem.trucks[truck]),
      allowedDepartures_(context.problem.departureRange(*truck_)), goodDepartures_(allowedDepartures_) {
    retime();
}

void TimedRoute::retime() {
    const Seconds preferred = std::exchange(route.departure, allowedDepartures_.opens);
    slots_.resize(route.waypoints.size());
    timeForward();
    const Seconds end = slots_.back().leave;
    if (context_->hasDeadlines)
        timeBackward<true>(&Slot::onTime, std::max(end, context_->problem.stops[depot].window.closes));
    if (context_->countsDuration)
        timeBackward<false>(&Slot::sameEnd, end);
    if (allowedDepartures_.closes > allowedDepartures_.opens)
        chooseDeparture(preferred);
}

void TimedRoute::tuneDeparture(const Penalties& penalties) {
    if (goodDepartures_.closes <= goodDepartures_.opens)
        return;
    const Seconds before = route.departure;
    departAtCheapest(
        context_->problem, *truck_, penalties,
        {.earliest = goodDepartures_.opens, .latest = goodDepartures_.closes, .samples = 5, .refinements = 1}, route);
    if (route.departure != before)
        retime();
}

void TimedRoute::timeForward() {
    const Problem& problem = context_->problem;
    totals_ = RouteTimer(problem, *truck_, route).run(SlotWriter{problem, *truck_, route, slots_});
}

template <bool KeepsWindows> void TimedRoute::timeBackward(Deadline Slot::* deadline, Seconds end) {
    const Problem& problem = context_->problem;
    const auto latestStart = [&](StopIndex stop, Seconds latest, Seconds present) {
        return KeepsWindows ? std::min(latest, std::max(problem.stops[stop].window.closes, present)) : latest;
    };
    const bool truckWaits = truck_->waitsForDrone();
    const Seconds recovery = truck_->drone ? truck_->drone->recovery : Seconds();

    Seconds arrive = end;
    Seconds droneBack = end - recovery;
    slots_.back().*deadline = {.arrive = end, .ready = end};
    for (int position = route.last() - 1; position >= 0; --position) {
        Slot& slot = slots_[position];
        const StopIndex stop = route.stopAt(position);
        const bool launches = route.launchesAt(position);
        Seconds leave = problem.travel->latestLeave(stop, route.stopAt(position + 1), arrive) - slot.restAfter;
        if (launches && truckWaits)
            droneBack = leave -= recovery;
        Seconds ready = latestStart(stop, leave - problem.stops[stop].service, slot.start);
        if (launches) {
            const Seconds drop = latestStart(route.airborneAfter(position), droneBack - slot.afterDrop, slot.dropStart);
            ready = std::min(ready - truck_->drone->launch, drop - slot.untilDrop);
        }
        arrive = ready - slot.rest;
        if (route.landsAt(position) && !truckWaits)
            droneBack = arrive -= recovery;
        slot.*deadline = {.arrive = arrive, .ready = ready};
    }
}

void TimedRoute::chooseDeparture(Seconds preferred) {
    const Problem& problem = context_->problem;
    const auto allowed = [&](Seconds time) {
        return std::clamp(time, allowedDepartures_.opens, allowedDepartures_.closes);
    };
    const Seconds latest = route.isEmpty() ? route.departure : allowed(slots_[0].onTime.arrive);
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
    for (int position = 0; position < route.last(); ++position) {
        Slot& slot = slots_[position];
        canPostpone = std::min(canPostpone, excess(problem.stops[route.stopAt(position)].window.closes, slot.start));
        if (route.launchesAt(position))
            canPostpone = std::min(canPostpone,
                                   excess(problem.stops[route.airborneAfter(position)].window.closes, slot.dropStart));
        slot.canPostpone = canPostpone;
    }
}

} // namespace tandem::search
