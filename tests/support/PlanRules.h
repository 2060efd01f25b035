#pragma once

#include "app/export/RouteSheet.h"
#include "app/files/PlanCheck.h"

/// What no plan may do, checked with none of the code that makes plans. Each returns what is wrong, or nothing.
namespace tandem::test {

/// Each parcel is served once, at its own place and within its locks; and nobody is in two places at once.
inline QString flawInDeliveries(const DayPlan& plan) {
    QSet<QString> served;
    for (const DayRoute& route : plan.routes) {
        const int past = plan.pastOf(route.truck);
        // The truck, and then its drones.
        std::vector where(1 + mostDrones, route.events.front().place);
        std::array<Seconds, 1 + mostDrones> free = {};
        for (int index = 0; index < route.events.size(); ++index) {
            const DayEvent& event = route.events[index];
            if (event.kind == DayEvent::Kind::Launch)
                where[1 + event.drone] = where[0];
            if (event.kind == DayEvent::Kind::Travel)
                where[event.byDrone ? 1 + event.drone : 0] = event.place;
            const bool sharesDoor = event.isTruckDelivery() && index > 0 && event.wait == Seconds();
            for (const int vehicle : {0, 1 + event.drone}) {
                if (!(vehicle == 0 ? event.needsDriver() : event.byDrone))
                    continue;
                if (event.place != where[vehicle] || (event.start < free[vehicle] - Seconds(1e-6) && !sharesDoor))
                    return QString("event %1 of truck %2 is out of place or time").arg(index).arg(route.truck);
                free[vehicle] = std::max(free[vehicle], event.end);
            }
            if (event.kind != DayEvent::Kind::Delivery)
                continue;
            const DayStop& stop = *plan.day.find(event.stop);
            if (served.contains(stop.id) || stop.place != event.place)
                return stop.id + " is served twice, or elsewhere";
            served << stop.id;
            if (index < past)
                continue;
            const bool isAboard = past > 0 && plan.log->trucks[route.truck].aboard.contains(stop.id);
            if ((!isAboard && plan.day.lockOf(stop).value_or(route.truck) != route.truck) ||
                (stop.truckOnly && event.byDrone))
                return stop.id + " is served against its lock";
            const Window window = plan.clock.when(stop.window);
            const Window second = plan.clock.when(stop.secondWindow.value_or(stop.window));
            const auto holds = [&](Window one) {
                return event.start >= one.opens && event.start <= one.closes + Seconds(1e-6);
            };
            const bool isLate = event.start > std::max(window.closes, second.closes) + Seconds(1e-6);
            if (isLate != (event.lateness() > Seconds()) || (!isLate && !holds(window) && !holds(second)))
                return stop.id + " is outside its window, unnoticed";
        }
    }
    for (int row = 0; row < plan.day.stops.size(); ++row) {
        const auto explains = [&](const Finding& finding) { return finding.row == row && finding.isUnserved(); };
        if (served.contains(plan.day.stops[row].id) == std::ranges::any_of(plan.findings, explains))
            return plan.day.stops[row].id + " is unserved with no reason, or served with one";
    }
    return {};
}

/// Each parcel is on its truck in time, and no truck does more than it can without saying so.
inline QString flawInTrip(const DayPlan& plan, const DayRoute& route) {
    using enum DayEvent::Kind;
    const TruckSpec& truck = plan.day.fleet.trucks[route.truck];
    const int past = plan.pastOf(route.truck);
    const auto says = [&](Violation::Kind kind) {
        return std::ranges::any_of(route.events, [&](const DayEvent& event) {
            return std::ranges::count(event.violations, kind, &Violation::kind) > 0;
        });
    };
    const DayEvent* loading = past == 0 ? &route.events.front() : nullptr;
    Load gained; // Since the trip began.
    for (const DayEvent& event : route.events.first(past)) {
        if (event.kind == Reload || event.kind == Return)
            gained = {};
        else if (event.kind == Delivery && event.isPickup && plan.log->trucks[route.truck].emptiedAfter.isEmpty())
            gained += plan.day.find(event.stop)->load();
    }
    Load most = gained;
    bool isOver = false;
    for (const DayEvent& event : route.events.mid(past)) {
        if (event.kind == Reload) {
            if (!truck.reloads || event.at != plan.day.startOf(route.truck).id)
                return "a truck reloads where it may not";
            loading = &event;
            gained = most = {};
        }
        for (const QString& id : event.kind == Launch ? event.parcels : QStringList())
            most += plan.day.find(id)->load();
        if (event.kind != Delivery)
            continue;
        const DayStop& stop = *plan.day.find(event.stop);
        const bool isAboard = past > 0 && plan.log->trucks[route.truck].aboard.contains(stop.id);
        if (!lacking(stop.skills, truck.skills).isEmpty() || event.isPickup != stop.isPickup)
            return stop.id + " is served by the wrong truck, or the wrong way";
        if (event.byDrone && (stop.isPickup || stop.volume > plan.day.fleet.droneOf(route.truck, event.drone)->volume))
            return stop.id + " cannot be flown";
        if (!stop.isPickup && !isAboard && (loading == nullptr || loading->start < plan.clock.when(stop.ready)))
            return stop.id + " is delivered by a truck that left without it";
        if (stop.isPickup)
            most = larger(most, gained += stop.load());
        else if (!event.byDrone)
            most += stop.load();
        const Load over = most.beyond(plan.day.roomOf(route.truck));
        isOver = isOver || (over.weight > Kilograms() && !says(Violation::Kind::TruckLoad)) ||
                 (over.volume > CubicMeters() && !says(Violation::Kind::TruckVolume));
    }
    if (past == 0) {
        const DayStop* end = plan.day.endOf(route.truck);
        const auto last = std::ranges::find_if(route.events, &DayEvent::endsDay);
        if (route.events.front().at != plan.day.startOf(route.truck).id || last == route.events.end() ||
            (end != nullptr ? last->at != end->id : last->kind != Finish))
            return "a truck starts or ends elsewhere";
        isOver =
            isOver || route.departure() < plan.clock.when(truck.available.opens) ||
            (route.end() > plan.clock.when(truck.available.closes) + Seconds(1e-3) && last->lateness() == Seconds()) ||
            (std::ssize(route.deliveries()) > truck.mostStops.value_or(maxCustomers) &&
             !says(Violation::Kind::TooManyStops));
    }
    return isOver ? truck.name + " exceeds a limit, unnoticed" : QString();
}

/// A station never drives. A micro-depot flies just the parcels that a truck has brought, and only afterwards.
inline QString flawAtStation(const DayPlan& plan, const DayRoute& route) {
    QHash<QString, Seconds> brought;
    for (const DayRoute& other : plan.routes)
        for (const DayEvent& event : other.events)
            for (const QString& id :
                 event.kind == DayEvent::Kind::Supply && event.station == route.truck ? event.parcels : QStringList())
                brought[id] = event.end;
    for (const DayEvent& event : route.events.mid(plan.pastOf(route.truck))) {
        if (event.isDrive() || event.isTruckDelivery())
            return "a station drives";
        for (const QString& id : event.byDrone ? event.parcels : QStringList())
            if (event.start < (plan.day.needsSupply(route.truck) ? brought.value(id, Seconds::unlimited())
                                                                 : plan.clock.when(plan.day.find(id)->ready)))
                return id + " is flown from a station that does not have it";
    }
    return {};
}

inline bool crossesAZone(const DayEvent& flight, const QList<Zone>& zones) {
    for (std::size_t piece = 1; piece < flight.line.size(); ++piece)
        for (int part = 0; part <= 40; ++part)
            for (const Zone& zone : zones)
                if (zone.contains(between(flight.line[piece - 1], flight.line[piece], part / 40.0)))
                    return true;
    return false;
}

/// No sheet orders a flight that the weather, a zone, the battery or the parcel forbids. One that was in the air
/// already may break a rule, but only with an alarm.
inline QString flawInFlights(const DayPlan& plan) {
    const DaySettings& settings = plan.day.settings;
    const PlanText words(plan, {});
    for (const DayRoute& route : plan.routes) {
        const int past = plan.pastOf(route.truck);
        for (const auto& [drone, launch, deliveries, landing] : route.sorties()) {
            if (landing < past)
                continue;
            const DroneType& type = *plan.day.fleet.droneOf(route.truck, drone);
            const QString id = route.events[launch].stop;
            bool isUnsafe = route.events[landing].end - route.events[launch].start >
                            type.endurance * (1 - type.reserve) + Seconds(1e-3);
            for (int index = std::max(launch, past); index < landing; ++index) {
                const DayEvent& event = route.events[index];
                isUnsafe = isUnsafe || (event.byDrone && event.drone == drone && crossesAZone(event, plan.day.zones));
                if (event.byDrone && event.kind == DayEvent::Kind::Travel && event.distance > Meters(1) &&
                    event.end <= event.start)
                    return "the flight for " + id + " takes no time";
            }
            Load load;
            for (const int delivery : deliveries)
                load += plan.day.find(route.events[delivery].stop)->load();
            const bool isBanned = !settings.useDrones || (settings.flightBans.thunder && settings.weather[0].thunder);
            if (launch < past && ((isUnsafe && words.alarms(route.truck).isEmpty()) ||
                                  (isBanned && !deliveries.empty() && deliveries.back() >= past)))
                return "the drone with " + id + " is at risk in silence";
            if (launch >= past &&
                (isUnsafe || isBanned || !load.fitsIn({type.capacity, type.volume}) ||
                 std::ssize(deliveries) > type.parcels || !route.events[landing].violations.isEmpty()))
                return "the sheet orders a forbidden flight to " + id;
        }
    }
    return {};
}

/// All that `before` had finished by the time of `after` is in `after`, to the second.
inline QString flawInThePast(const DayPlan& before, const DayPlan& after) {
    const Seconds now = after.log->now;
    // A truck may have another row now.
    const auto eventsIn = [](const DayPlan& plan, TruckId truck) {
        const DayRoute* route = plan.routeOf(plan.day.fleet.rowOf(truck));
        QList<DayEvent> events = route != nullptr ? route->events : QList<DayEvent>();
        for (DayEvent& event : events)
            if (event.kind == DayEvent::Kind::Supply)
                event.station = static_cast<int>(plan.day.fleet.trucks[event.station].id);
        return events;
    };
    for (const TruckSpec& truck : before.day.fleet.trucks + after.day.fleet.trucks) {
        const QList<DayEvent> old = eventsIn(before, truck.id);
        const QList<DayEvent> kept = eventsIn(after, truck.id);
        for (const DayEvent& event : old)
            if (event.end < now && !kept.contains(event))
                return QString("%1 has lost an event that ended at %2").arg(truck.name).arg(event.end.value());
        for (const DayEvent& event : kept) {
            const auto begins = [&](const DayEvent& other) {
                return other.kind == event.kind && other.start == event.start && other.stop == event.stop;
            };
            if (event.start < now && std::ranges::none_of(old, begins))
                return QString("%1 has gained an event at %2").arg(truck.name).arg(event.start.value());
        }
    }
    return {};
}

inline QString flawIn(const DayPlan& plan) {
    requireConsistent(plan);
    QString flaws = flawInDeliveries(plan) + flawInFlights(plan);
    for (const DayRoute& route : plan.routes)
        flaws += plan.day.fleet.trucks[route.truck].isStation() ? flawAtStation(plan, route) : flawInTrip(plan, route);
    return flaws;
}

} // namespace tandem::test
