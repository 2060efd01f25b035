#include "app/plan/Logging.h"

#include "app/Failure.h"
#include "app/plan/FlyingWeather.h"
#include "app/plan/Motion.h"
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

QStringList parcelsInTheAir(const QList<DayEvent>& events) {
    QStringList ids;
    for (const DaySortie& sortie : sortiesAmong(events))
        if (sortie.landing < 0)
            ids << undeliveredBy(sortie, events);
    return ids;
}

/// The micro-depots that are supplied between an event and the next reload.
QList<int> suppliesAfter(const DayRoute& route, qsizetype event) {
    QList<int> stations;
    for (++event; event < route.events.size() && route.events[event].kind != DayEvent::Kind::Reload; ++event)
        if (route.events[event].kind == DayEvent::Kind::Supply)
            stations << route.events[event].station;
    return stations;
}

/// Those that leave the truck on the trip of a reload, or on a later one. It unloads all others there.
QSet<QString> parcelsKeptAt(const DayRoute& route, qsizetype reload) {
    QStringList ids;
    for (qsizetype index = reload; index < route.events.size(); ++index)
        if (route.events[index].startsTrip())
            ids << route.parcelsAfter(index);
    return {ids.begin(), ids.end()};
}

/// The parcels that are on the truck, or at the station, after the log's new events.
QSet<QString> stockOf(TruckLog& log, const TruckLog& before, const DayRoute& route, const Day& planned) {
    using enum DayEvent::Kind;
    const QStringList flying = parcelsInTheAir(log.events);
    const bool isStation = planned.fleet.trucks[route.truck].isStation();
    if (isStation && !planned.needsSupply(route.truck)) // The rest are at the depot, for anyone.
        return {flying.begin(), flying.end()};

    QSet<QString> ids(before.aboard.begin(), before.aboard.end());
    std::array<QStringList, mostDrones> launched;
    for (qsizetype index = 0; index < log.events.size(); ++index) {
        const DayEvent& event = log.events[index];
        launched[event.drone] = event.kind == Launch ? event.parcels : launched[event.drone];
        if (index < before.events.size())
            continue;
        if (event.unloads())
            log.returning = {};
        if (event.kind == Reload)
            ids &= parcelsKeptAt(route, index);
        if (event.kind == Return && !isStation) {
            ids &= QSet(flying.begin(), flying.end());
            log.supplies.clear();
        }
        if (event.kind == Supply)
            log.supplies.removeAll(event.station);
        for (const QString& id : event.kind == Delivery ? QStringList(event.stop)
                                 : event.landsAlone     ? launched[event.drone]
                                 : event.kind == Supply ? event.parcels
                                                        : QStringList())
            ids.remove(id);
        if (event.isPickup && event.kind == Delivery)
            log.returning += planned.find(event.stop)->load();
        if (!event.startsTrip())
            continue;
        for (const QString& id : route.parcelsAfter(index))
            ids << id;
        log.supplies = suppliesAfter(route, index);
    }
    return ids;
}

/// Follows what is on the truck from the log before to this one.
void takeStock(TruckLog& log, const TruckLog& before, const DayRoute& route, const Day& planned, const Day& day) {
    log.returning = before.returning;
    log.supplies = before.supplies;
    QSet<QString> ids = stockOf(log, before, route, planned);
    for (const DayStop& stop : day.stops)
        if (!stop.isPickup && ids.remove(stop.id))
            log.aboard << stop.id;
    for (const DayStop& stop : planned.stops)
        if (ids.contains(stop.id) && !planned.fleet.trucks[route.truck].isStation())
            log.returning += stop.load();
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
    const int type = day.fleet.trucks.value(route.truck, {.drones = {}}).drones.value(sortie.drone, -1);
    if (type < 0)
        return false;
    if (groundingAt(day, type, plan.clock.shown(now)) ||
        groundingAt(day, type, plan.clock.shown(route.events[sortie.landing].end + delay)))
        return true;
    const DayEvent& landing = route.events[sortie.landing];
    const double used = landing.batteryUsed * (1 + (delay / (landing.end - route.events[sortie.launch].start)));
    return delay > Seconds() && landing.needsDriver() && used > easyShare * (1 - day.fleet.droneTypes[type].reserve);
}

/// When a truck that is still at its depot can leave. One that is being loaded goes on with that.
Seconds loadedBy(const DayRoute* route, const Day& day, int truck, Seconds now) {
    const bool loads = truck < day.fleet.trucks.size() && !day.fleet.trucks[truck].isStation();
    const Seconds loaded = now + (loads ? day.loadingOf(truck) : Seconds());
    return route != nullptr ? std::min(loaded, route->departure()) : loaded;
}

} // namespace

TruckLog logOfTruck(const DayPlan& plan, int truck, const Day& day, const Disruption& disruption) {
    const Seconds now = disruption.now;
    const bool isOut = truck >= day.fleet.trucks.size() || day.fleet.trucks[truck].outOfService;
    const TruckLog before = plan.log ? plan.log->trucks[truck] : TruckLog();
    const bool isBehind = disruption.truck ? disruption.truck == truck : !plan.day.fleet.trucks[truck].isStation();
    Seconds delay = isBehind ? disruption.delay : Seconds();
    TruckLog log{.free = now, .skipped = before.skipped};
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
    log.free = log.hasLeft() ? log.free : loadedBy(route, day, truck, now);
    log.free = std::max(log.free, heldUntil) + delay;
    if (log.hasLeft())
        takeStock(log, before, *route, plan.day, day);
    if (isOut && disruption.hasFetchedParcels) {
        log.returning = {};
        log.supplies.clear();
        log.aboard.removeIf([flying = parcelsInTheAir(log.events)](const QString& id) { return !flying.contains(id); });
    }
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
    for (auto added = static_cast<int>(log.trucks.size()); added < day.fleet.trucks.size(); ++added)
        log.trucks << TruckLog{.free = loadedBy(nullptr, day, added, now)};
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

DayLog logFor(const DayPlan& plan, const Day& day) {
    QList<TruckLog> trucks = plan.log->trucks;
    for (TruckLog& log : trucks) {
        for (const QString& id : std::exchange(log.aboard, {})) {
            if (const int row = day.rowOf(id); row >= 0 && !day.stops[row].isPickup)
                log.aboard << id;
            else
                log.returning += plan.day.find(id)->load();
        }
    }
    return logOf(plan, day, plan.log->now, trucks);
}

DayLog logOf(const DayPlan& plan, const Day& day, const Disruption& disruption) {
    requireLater(plan, disruption.now);
    QList<TruckLog> trucks;
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
        trucks << logOfTruck(plan, truck, day, disruption);
    return logOf(plan, day, disruption.now, trucks);
}

} // namespace tandem
