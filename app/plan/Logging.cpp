#include "app/plan/Logging.h"

#include "app/Failure.h"
#include "app/plan/Motion.h"
#include "app/text/Formats.h"

#include <QCoreApplication>

#include "app/plan/FlyingWeather.h"
#include <algorithm>

namespace tandem {
namespace {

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

/// Follows what is on the truck from the log before to this one.
void takeStock(TruckLog& log, const TruckLog& before, const DayRoute& route, const Day& planned, const Day& day) {
    using enum DayEvent::Kind;
    const std::vector<DaySortie> sorties = sortiesAmong(log.events);
    const QString flying =
        !sorties.empty() && sorties.back().landing < 0 ? log.events[sorties.back().launch].stop : QString();
    QSet<QString> ids(before.aboard.begin(), before.aboard.end());
    log.returning = before.returning;
    for (qsizetype index = before.events.size(); index < log.events.size(); ++index) {
        const DayEvent& event = log.events[index];
        if (event.kind == Return || event.kind == Reload)
            log.returning = {};
        if (event.kind == Return)
            ids &= QSet{flying};
        if (event.kind == Delivery || event.landsAlone)
            ids.remove(event.stop);
        if (event.isPickup)
            log.returning += planned.find(event.stop)->load();
        for (const QString& id : event.startsTrip() ? route.parcelsAfter(index) : QStringList())
            ids << id;
    }
    for (const DayStop& stop : day.stops)
        if (!stop.isPickup && ids.remove(stop.id))
            log.aboard << stop.id;
    for (const DayStop& stop : planned.stops)
        if (ids.contains(stop.id))
            log.returning += stop.load();
}

/// The sortie that is in the air at a moment, if any.
std::optional<DaySortie> sortieAt(const DayRoute& route, Seconds now) {
    for (const DaySortie& sortie : route.sorties())
        if (route.events[sortie.launch].start < now && now <= route.events[sortie.landing].start)
            return sortie;
    return std::nullopt;
}

/// Whether the drone may have to come down before its truck ends the leg. The truck then counts as standing where it
/// is, so that the drone can be landed there.
bool cannotWait(const DayPlan& plan, const DayRoute& route, const DaySortie& sortie, const Day& day, Seconds now,
                Seconds delay) {
    constexpr double easyShare = 0.75;
    const auto type = day.fleet.trucks.value(route.truck).droneType;
    if (!type)
        return false;
    if (groundingAt(day, *type, plan.clock.shown(now)) ||
        groundingAt(day, *type, plan.clock.shown(route.events[sortie.landing].end + delay)))
        return true;
    const DayEvent& landing = route.events[sortie.landing];
    const double used = landing.batteryUsed * (1 + (delay / (landing.end - route.events[sortie.launch].start)));
    return delay > Seconds() && landing.needsDriver() && used > easyShare * (1 - day.fleet.droneTypes[*type].reserve);
}

TruckLog logOfTruck(const DayPlan& plan, int truck, const Day& day, const Disruption& disruption) {
    const Seconds now = disruption.now;
    const bool isOut = truck >= day.fleet.trucks.size() || day.fleet.trucks[truck].outOfService;
    const TruckLog before = plan.log ? plan.log->trucks[truck] : TruckLog();
    Seconds delay = disruption.truck.value_or(truck) == truck ? disruption.delay : Seconds();
    TruckLog log{.free = now};
    const DayRoute* route = plan.routeOf(truck);
    const auto sortie = route != nullptr ? sortieAt(*route, now) : std::nullopt;
    if (sortie)
        log.landing = before.landing && sortie->launch < before.events.size() ? before.landing
                                                                              : route->events[sortie->landing].at;
    const bool pullsOver = isOut || (sortie && cannotWait(plan, *route, *sortie, day, now, delay));
    Seconds heldUntil = before.free; // By an earlier delay.
    for (DayEvent event : route != nullptr ? route->events : QList<DayEvent>()) {
        if (event.start >= now && log.events.size() >= before.events.size())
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
    log.free = std::max(log.free, heldUntil) + delay;
    if (log.hasLeft())
        takeStock(log, before, *route, plan.day, day);
    if (isOut && disruption.hasFetchedParcels) {
        log.returning = {};
        const std::vector<DaySortie> sorties = sortiesAmong(log.events);
        log.aboard.removeIf([&](const QString& id) {
            return sorties.empty() || sorties.back().landing >= 0 || log.events[sorties.back().launch].stop != id;
        });
    }
    return log;
}

} // namespace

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

DayLog logOf(const DayPlan& plan, const Day& day, const Disruption& disruption) {
    if (plan.log && disruption.now < plan.log->now)
        fail(QCoreApplication::translate(
                 "Planning", "The day was planned again from %1 already. Choose a later time, or undo that.")
                 .arg(Formats().clock(plan.clock.shown(plan.log->now))));
    DayLog log{.now = disruption.now};
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
        log.trucks << logOfTruck(plan, truck, day, disruption);
    return log;
}

} // namespace tandem
