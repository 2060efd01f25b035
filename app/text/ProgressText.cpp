#include "app/text/ProgressText.h"

#include <algorithm>
#include <ranges>

namespace tandem {
namespace {

struct ProgressText {
    Q_DECLARE_TR_FUNCTIONS(ProgressText)
};

QStringList titlesIn(const Day& day, const QStringList& ids) {
    QStringList titles;
    for (const QString& id : ids)
        titles << (day.find(id) != nullptr ? day.find(id)->title() : id);
    return titles;
}

/// The second of each two marks that lie too far apart for the time between them, with any reload on the way.
QStringList hastyMarks(const Day& day, int truck, const TruckLog& log) {
    QStringList ids;
    std::optional<Seconds> soonest; // At which the truck can have left `place`, by its latest mark.
    LatLon place;
    const auto driveTo = [&](LatLon next) {
        const Meters way = straightDistance(std::exchange(place, next), next);
        return way / (kilometers(way < kilometers(5) ? 45 : 120) / hours(1));
    };
    for (const DayEvent& event : log.events) {
        if (soonest && event.kind == DayEvent::Kind::Reload)
            *soonest += driveTo(event.place) + day.reloadingOf(truck);
        const Actual* actual = event.isCall() && !event.byDrone ? actualOf(day.actuals, event.stop) : nullptr;
        if (actual == nullptr || actual->hasFailed != (event.kind == DayEvent::Kind::Attempt))
            continue;
        if (soonest && *soonest + driveTo(event.place) > actual->time + minutes(1))
            ids << event.stop;
        soonest = actual->time;
        place = event.place;
    }
    return ids;
}

/// The parcels that a micro-depot must have flown before they were brought to it, if the marks are right.
QStringList flownTooSoon(const DayPlan& plan, int station) {
    QStringList ids;
    for (const DayRoute& route : plan.routes)
        for (const DayEvent& supply : route.events)
            if (supply.kind == DayEvent::Kind::Supply && supply.station == station)
                for (const DayEvent& event : plan.log->trucks[station].events)
                    if (event.kind == DayEvent::Kind::Launch && event.start < supply.start)
                        ids << event.parcels;
    return ids;
}

/// The parcels that a truck must have left with before they came to the depot, if its marks are right.
QStringList leftTooSoon(const DayPlan& plan, const DayRoute& route) {
    QStringList ids;
    for (int index = 0; index < plan.pastOf(route.truck); ++index)
        for (const QString& id : route.events[index].startsTrip() ? route.events[index].parcels : QStringList())
            if (const DayStop* stop = plan.day.find(id);
                stop != nullptr && plan.clock.when(plan.day.readyOf(*stop)) > route.events[index].end)
                ids << id;
    return ids;
}

/// The micro-depots that a truck has passed, by its later marks, and from which no delivery is marked.
QStringList unvouchedSupplies(const DayPlan& plan, const TruckLog& log) {
    const auto isMarked = [&](const QString& id) { return actualOf(plan.day.actuals, id) != nullptr; };
    QStringList names;
    for (const DayEvent& event : log.events)
        if (event.kind == DayEvent::Kind::Supply && std::ranges::none_of(event.parcels, isMarked))
            names << plan.day.fleet.trucks[event.station].name;
    return names;
}

/// The stops whose marks the truck's steps could not be fitted to, each with its mark.
QStringList unfittedMarks(const DayPlan& plan, const TruckLog& log, const Formats& formats) {
    QStringList told;
    for (const DayEvent& event : log.events) {
        if (!event.isCall() || markOf(plan, event) != nullptr)
            continue;
        const auto marks = plan.day.actuals | std::views::reverse;
        const auto actual = std::ranges::find_if(marks, [&](const Actual& one) {
            return one.stop == event.stop && one.hasFailed == (event.kind == DayEvent::Kind::Attempt);
        });
        if (actual != marks.end())
            told << QString("%1 (%2)").arg(titlesIn(plan.day, {event.stop}).front(), formats.clock(actual->time));
    }
    return told;
}

/// Of each sortie that, by the marks, flew on into its battery's reserve.
QStringList longFlights(const DayPlan& plan, int truck, const Formats& formats) {
    const QList<DayEvent>& events = plan.log->trucks[truck].events;
    QStringList said;
    for (const DaySortie& sortie : sortiesAmong(events)) {
        const double used = sortie.landing >= 0 ? events[sortie.landing].batteryUsed : 0;
        if (used > 1.005 - plan.day.fleet.droneOf(truck, sortie.drone)->reserve)
            said << ProgressText::tr(
                        "By the marks, the flight to %1 took %2 of a battery. Check the times, and the drone.")
                        .arg(shortList(titlesIn(plan.day, events[sortie.launch].parcels)), formats.percent(used));
    }
    return said;
}

} // namespace

QStringList progressCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck) {
    QStringList said;
    QStringList assumed;
    QStringList skipped;
    QStringList hasty;
    QStringList unfitted;
    QStringList unready;
    QStringList unsupplied;
    QStringList supplied;
    for (int index = 0; plan.log && !plan.day.actuals.isEmpty() && index < plan.log->trucks.size(); ++index) {
        const TruckLog& log = plan.log->trucks[index];
        if (truck.value_or(index) != index)
            continue;
        for (const DayEvent& event : log.events)
            if (event.kind == DayEvent::Kind::Delivery && actualOf(plan.day.actuals, event.stop) == nullptr)
                assumed << event.stop;
        skipped << log.skipped;
        hasty << hastyMarks(plan.day, index, log);
        unsupplied << flownTooSoon(plan, index);
        unfitted << unfittedMarks(plan, log, formats);
        said << longFlights(plan, index, formats);
        supplied << unvouchedSupplies(plan, log);
        if (const DayRoute* route = plan.routeOf(index); route != nullptr && !plan.day.fleet.trucks[index].isStation())
            unready << leftTooSoon(plan, *route);
        if (log.overdue >= minutes(5))
            said << ProgressText::tr("%1 should have marked its next stop %2 ago. It is taken to be that far behind.")
                        .arg(plan.day.fleet.trucks[index].name, formats.duration(log.overdue));
    }
    skipped = lacking(skipped, assumed);
    if (!hasty.isEmpty())
        said << ProgressText::tr(
                    "Marked sooner after the stop before than a truck can drive there. Check the times of: %1.")
                    .arg(shortList(titlesIn(plan.day, hasty)));
    if (!unfitted.isEmpty())
        said << ProgressText::tr("These marks do not fit the others of their truck, so the route shows another time "
                                 "for them. Check the times of: %1.")
                    .arg(shortList(unfitted));
    if (!unready.isEmpty())
        said << ProgressText::tr(
                    "By the marks, these left the depot before they were ready. Check that they are aboard: %1.")
                    .arg(shortList(titlesIn(plan.day, unready)));
    if (!unsupplied.isEmpty())
        said << ProgressText::tr("By the marks, these were flown before they had reached their micro-depot. Check that "
                                 "they were delivered: %1.")
                    .arg(shortList(titlesIn(plan.day, unsupplied)));
    if (!supplied.isEmpty())
        said << ProgressText::tr("Taken as supplied with its parcels, though no mark says so: %1.")
                    .arg(shortList(supplied));
    if (!skipped.isEmpty())
        said << ProgressText::tr("Passed with no mark, and so still to be served: %1.")
                    .arg(shortList(titlesIn(plan.day, skipped)));
    if (!assumed.isEmpty())
        said << ProgressText::tr("Taken as delivered, though not marked: %1.")
                    .arg(shortList(titlesIn(plan.day, assumed)));
    return said;
}

QString doubtfulLanding(const DayPlan& plan, int truck, const Formats& formats) {
    if (!plan.log || plan.log->trucks[truck].overdue < minutes(5) || plan.day.fleet.trucks[truck].isStation())
        return {};
    const DayEvent* landing = nullptr;
    for (const DayEvent& event : plan.log->trucks[truck].events | std::views::reverse) {
        if (event.isCall() && !event.byDrone)
            break;
        if (event.isDrive() && landing != nullptr)
            return ProgressText::tr("Check that the drone is down. It is taken to have landed at %1, but no mark says "
                                    "that the truck was there.")
                .arg(formats.clock(plan.clock.shown(landing->start)));
        landing = event.kind == DayEvent::Kind::Landing && !event.landsAlone ? &event : landing;
    }
    return {};
}

QStringList changeLines(const DayPlan& plan, std::optional<int> truck) {
    const auto visits = plan.changes.isEmpty() ? std::vector<std::optional<Visit>>() : plan.visits();
    QStringList lines;
    for (const Change& change : plan.changes) {
        if (truck.value_or(change.truck) != change.truck)
            continue;
        QStringList parts = {ProgressText::tr("Changed for %1:").arg(plan.day.fleet.trucks[change.truck].name)};
        QStringList flown = change.rerouted;
        flown.removeIf([&](const QString& id) {
            return plan.day.rowOf(id) < 0 || !visits[plan.day.rowOf(id)].value_or(Visit()).isFlown;
        });
        for (const auto& [pattern, ids] :
             {std::pair(ProgressText::tr("Added: %1."), change.added),
              std::pair(ProgressText::tr("No longer: %1."), change.removed),
              std::pair(ProgressText::tr("Now by drone: %1."), flown),
              std::pair(ProgressText::tr("Now by truck: %1."), lacking(change.rerouted, flown))})
            if (!ids.isEmpty())
                parts << pattern.arg(titlesIn(plan.day, ids).join(", "));
        if (change.isReordered)
            parts << ProgressText::tr("The order is new.");
        lines << parts.join(' ');
    }
    return lines;
}

QStringList reviewLines(const DayPlan& plan, const Formats& formats) {
    QList<Reviewed> delivered = reviewOf(plan);
    if (delivered.isEmpty())
        return {};
    delivered.removeIf([](const Reviewed& one) { return one.actual.hasFailed; });
    QStringList lines = {ProgressText::tr("Delivered: %1. Failed: %2. To come: %3.")
                             .arg(delivered.size())
                             .arg(std::ranges::count(plan.day.actuals, true, &Actual::hasFailed))
                             .arg(plan.pendingCount())};
    Seconds behind;
    for (const Reviewed& one : std::as_const(delivered))
        behind += one.behind() / static_cast<double>(delivered.size());
    if (!delivered.isEmpty())
        lines << ProgressText::tr("Against the plan: %1 on average. After their window: %2.")
                     .arg(behindText(behind, formats))
                     .arg(std::ranges::count(delivered, true, &Reviewed::isLate));
    return lines;
}

QString behindText(Seconds behind, const Formats& formats) {
    const double whole = std::round(behind / minutes(1));
    return whole == 0 ? "±0" : (whole > 0 ? "+" : "−") + formats.duration(minutes(std::abs(whole)));
}

QString actualText(const Actual& actual, bool isPickup, const Formats& formats) {
    return (actual.hasFailed ? ProgressText::tr("Failed %1")
            : isPickup       ? ProgressText::tr("Collected %1")
                             : ProgressText::tr("Delivered %1"))
        .arg(formats.clock(actual.time));
}

} // namespace tandem
