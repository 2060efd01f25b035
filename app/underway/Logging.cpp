#include "app/underway/Logging.h"

#include "app/Failure.h"
#include "app/day/Motion.h"
#include "app/sky/FlyingWeather.h"
#include "app/text/Formats.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace tandem {
namespace {

QList<StopNumber> inOrderOfIds(const QHash<QString, int>& numbers) {
    QList<StopNumber> list;
    for (const auto [stop, number] : numbers.asKeyValueRange())
        list << StopNumber{.stop = stop, .number = number};
    std::ranges::sort(list, {}, &StopNumber::stop);
    return list;
}

/// Ends travel where it has got to.
void cutShort(DayEvent& travel, Seconds now) {
    const double share = (now - travel.start) / (travel.end - travel.start);
    travel.line = firstPartOf(travel.line, share);
    travel.place = travel.line.back();
    travel.distance *= share;
    travel.at.clear();
    travel.streets.clear();
    travel.arrive = travel.end = now;
}

bool isStillWanted(const DayEvent& drive, const Day& day) {
    const DayStop* stop = day.find(drive.at);
    return stop != nullptr && stop->place == drive.place;
}

/// A micro-depot is at work from the moment that its parcels are handed over.
bool isSuppliedBy(const DayPlan& plan, int station, Seconds now) {
    return std::ranges::any_of(plan.routes, [&](const DayRoute& route) {
        return std::ranges::any_of(route.events, [&](const DayEvent& event) {
            return event.kind == DayEvent::Kind::Supply && event.station == station && event.start < now;
        });
    });
}

/// Whether the drone may have to come down before its truck ends the leg. The truck then counts as standing where it
/// is, so that the drone can be landed there.
bool cannotWait(const DayPlan& plan, const DayRoute& route, const DaySortie& sortie, const Day& day, Seconds now,
                Seconds delay) {
    constexpr double easyShare = 0.75;
    const int row = day.fleet.rowOf(plan.day.fleet.trucks[route.truck].id);
    const int type = day.fleet.trucks.value(row, {.drones = {}}).drones.value(sortie.drone, -1);
    if (type < 0)
        return false;
    if (groundingAt(day, type, plan.clock.shown(now)) ||
        groundingAt(day, type, plan.clock.shown(route.events[sortie.landing].end + delay)))
        return true;
    const DayEvent& landing = route.events[sortie.landing];
    const double used = landing.batteryUsed * (1 + (delay / (landing.end - route.events[sortie.launch].start)));
    return delay > Seconds() && landing.needsDriver() && used > easyShare * (1 - day.fleet.droneTypes[type].reserve);
}

/// Notes the stops that the truck has loaded parcels for, and that the day has lost since the plan.
void noteCancellations(TruckLog& log, const Day& planned, const Day& day) {
    const QHash<QString, int> rows = day.rowsById();
    for (const DayStop& stop : planned.stops)
        if (!rows.contains(stop.id) && log.hasLoaded(stop.id))
            log.cancelled << DayStop{.id = stop.id, .weight = stop.weight, .volume = stop.volume};
}

} // namespace

Seconds loadedBy(const Day& day, int truck, Seconds now) {
    return truck < 0 || day.fleet.trucks[truck].isStation() ? now : now + day.loadingOf(truck);
}

TruckLog logOfTruck(const DayPlan& plan, int truck, const Day& day, const Disruption& disruption) {
    const Seconds now = disruption.now;
    const TruckSpec& spec = plan.day.fleet.trucks[truck];
    const int row = day.fleet.rowOf(spec.id);
    const bool isOut = row < 0 || day.fleet.trucks[row].outOfService;
    const TruckLog before = plan.log ? plan.log->trucks[truck] : TruckLog();
    const bool isBehind = disruption.truck ? disruption.truck == spec.id : !spec.isStation();
    Seconds delay = isBehind ? disruption.delay : Seconds();
    TruckLog log{
        .free = now, .cancelled = before.cancelled, .emptiedAfter = before.emptiedAfter, .skipped = before.skipped};
    const DayRoute* route = plan.routeOf(truck);
    bool pullsOver = isOut;
    for (const DaySortie& sortie : route != nullptr ? route->sorties() : std::vector<DaySortie>()) {
        if (route->events[sortie.launch].start >= now || now > route->events[sortie.landing].start)
            continue;
        const auto meant = sortie.launch < before.events.size() ? before.landings.value(sortie.drone) : std::nullopt;
        log.landings.resize(std::max<qsizetype>(log.landings.size(), sortie.drone + 1));
        log.landings[sortie.drone] = meant.value_or(route->events[sortie.landing].at);
        pullsOver = pullsOver || cannotWait(plan, *route, sortie, day, now, delay);
    }

    const qsizetype begun = std::max<qsizetype>(before.events.size(), isSuppliedBy(plan, truck, now) ? 1 : 0);
    Seconds heldUntil = before.free; // By an earlier delay.
    for (DayEvent event : route != nullptr ? route->events : QList<DayEvent>()) {
        if (event.start >= now && log.events.size() >= begun)
            break;
        if (event.kind == DayEvent::Kind::Travel && event.end > now) {
            heldUntil = event.byDrone ? heldUntil : Seconds();
            if (event.byDrone || pullsOver || !isStillWanted(event, day))
                cutShort(event, now);
            else
                event.arrive = event.end += std::exchange(delay, Seconds());
        }
        if (event.endsDay() && event.end > now)
            event.end = event.start; // The drone that it waited for is timed afresh.
        log.free = event.needsDriver() ? std::max(log.free, event.end) : log.free;
        log.events << event;
    }
    if (!log.hasLeft()) // One that is being loaded goes on with that.
        log.free = std::min(loadedBy(day, row, now), route != nullptr ? route->departure() : Seconds::unlimited());
    log.free = std::max(log.free, heldUntil) + delay;
    if (isOut && disruption.hasFetchedParcels && log.hasLeft())
        log.emptiedAfter << static_cast<int>(log.events.size()) - 1;
    return log;
}

Seconds momentIn(const DayPlan& plan, Seconds reading) {
    constexpr Seconds overtime = hours(6);
    const Window span = plan.span();
    const Seconds floor = plan.log ? plan.log->now : Seconds();
    Seconds moment = plan.clock.when(reading);
    for (; moment < std::max(span.opens, floor); moment = plan.clock.when(reading)) {
        if (const Seconds again = reading - plan.clock.shift; plan.clock.repeats(again) && again >= floor)
            return again;
        reading += hours(24);
        if (plan.clock.when(reading) > std::max(span.closes, floor) + overtime)
            break;
    }
    return moment;
}

void requireLater(const DayPlan& plan, Seconds now) {
    if (plan.log && now < plan.log->now)
        fail(QCoreApplication::translate(
                 "Planning", "The day was planned again from %1 already. Choose a later time, or undo that.")
                 .arg(Formats().clock(plan.clock.shown(plan.log->now))));
}

DayLog logOf(const DayPlan& plan, const Day& day, Seconds now, QList<TruckLog> trucks) {
    DayLog log{.now = now, .trucks = std::move(trucks), .promises = plan.log ? plan.log->promises : QList<Promise>()};
    for (TruckLog& truck : log.trucks)
        noteCancellations(truck, plan.day, day);
    QSet<QString> promised;
    for (const Promise& promise : std::as_const(log.promises))
        promised << promise.stop;
    for (const DayRoute& route : plan.routes) {
        for (const DayEvent& event : route.events)
            if (event.kind == DayEvent::Kind::Delivery && !promised.contains(event.stop))
                log.promises << Promise{.stop = event.stop, .start = event.start};
        if (TruckLog& truck = log.trucks[route.truck]; truck.hasLeft())
            truck.numbers = inOrderOfIds(plan.numbersOf(route));
    }
    return log;
}

DayLog logOf(const DayPlan& plan, const Day& day, const Disruption& disruption) {
    requireLater(plan, disruption.now);
    QList<TruckLog> trucks;
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
        trucks << logOfTruck(plan, truck, day, disruption);
    return logOf(plan, day, disruption.now, trucks);
}

} // namespace tandem
