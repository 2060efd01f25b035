#include "app/text/PlanText.h"

#include "app/text/DayText.h"
#include "app/text/FleetText.h"
#include "app/text/ProgressText.h"
#include "app/text/RoadText.h"

namespace tandem {

QString PlanText::placeName(const DayStop& stop) {
    if (stop.id == Day::depotId && stop.name.isEmpty())
        return tr("the depot");
    return stop.id.isEmpty() ? tr("the roadside") : stop.title();
}

QString PlanText::titleOf(const QString& id) const {
    const DayStop* stop = plan_.day.find(id);
    return placeName(stop != nullptr ? *stop : DayStop{.id = id});
}

QString PlanText::titlesOf(const QStringList& ids) const {
    QStringList titles;
    for (const QString& id : ids)
        titles << titleOf(id);
    return titles.join(", ");
}

QString PlanText::droneName(int truck, int drone) const {
    return plan_.day.fleet.trucks[truck].drones.size() > 1 ? tr("drone %1").arg(drone + 1) : tr("the drone");
}

QString PlanText::ofDrone(int truck, int drone, const QString& text) const {
    return plan_.day.fleet.trucks[truck].drones.size() > 1 ? tr("Drone %1: %2").arg(QString::number(drone + 1), text)
                                                           : text;
}

std::optional<int> PlanText::idleTruck() const {
    for (int truck = 0; truck < plan_.day.fleet.trucks.size(); ++truck)
        if (const TruckSpec& spec = plan_.day.fleet.trucks[truck];
            plan_.routeOf(truck) == nullptr && !spec.outOfService && !spec.routeLocked && !spec.isStation())
            return truck;
    return std::nullopt;
}

/// What would take work off a truck. Another truck is of no use to one that has left, or while one stands idle.
QString PlanText::relief(int truck, const QString& otherwise) const {
    if (plan_.pastOf(truck) > 0)
        return {};
    const auto idle = idleTruck();
    if (plan_.day.fleet.trucks[truck].routeLocked)
        return tr("Lift the lock and plan again.");
    return idle ? tr("Move stops to %1, which stands idle.").arg(truckName(*idle)) : otherwise;
}

QString PlanText::pastHours(const DayEvent& event, int truck, const QString& time) const {
    if (event.kind == DayEvent::Kind::Reload)
        return tr("Comes to load %1 after the depot closes.").arg(time);
    const bool isOwn = plan_.day.hoursOf(truck).closes == plan_.day.fleet.trucks[truck].available.closes;
    return (isOwn ? tr("Finishes %1 after the truck's hours end.") : tr("Back %1 after the depot closes.")).arg(time);
}

QString PlanText::describe(const Violation& violation, const DayEvent& event, int truck) const {
    const QString time = formats_.duration(violation.time);
    const QString moreRoom =
        plan_.day.fleet.trucks[truck].reloads ? tr("Add a truck.") : tr("Add a truck, or let this one reload.");
    QStringList sentences;
    switch (violation.kind) {
    case Violation::Kind::Endurance:
        return tr("The sortie outlasts the battery by %1.").arg(time);
    case Violation::Kind::TruckLoad:
        sentences = {tr("Overloaded by %1.").arg(formats_.weight(violation.weight)), relief(truck, moreRoom)};
        break;
    case Violation::Kind::DroneLoad:
        return tr("%1 too heavy for the drone.").arg(formats_.weight(violation.weight));
    case Violation::Kind::Duration: {
        const auto culprit = std::ranges::find_if(plan_.findings, [&](const Finding& finding) {
            return finding.cause == Finding::Cause::OutlastsShift && finding.truck == truck;
        });
        sentences = {tr("The shift overruns by %1.").arg(time),
                     culprit != plan_.findings.end() ? cause(*culprit) + ' ' + remedy(*culprit)
                                                     : relief(truck, tr("Add a truck, or lengthen the shift."))};
        break;
    }
    case Violation::Kind::Lateness:
        return event.kind == DayEvent::Kind::Delivery ? tr("%1 late").arg(time) : pastHours(event, truck, time);
    case Violation::Kind::ClosedAirspace:
        return tr("The sortie cannot be flown in today's airspace or weather.");
    case Violation::Kind::OutOfSight:
        return tr("The sortie goes out of sight of its launch point.");
    case Violation::Kind::TruckOnly:
        return tr("It is flown, but is marked for trucks only.");
    case Violation::Kind::NotAboard:
        return tr("Its parcel is not on this truck.");
    case Violation::Kind::LateBreak:
        return tr("The driver works %1 past the time for a break.").arg(time);
    case Violation::Kind::TruckVolume:
        sentences = {tr("The load is %1 too large for the truck.").arg(formats_.volume(violation.volume)),
                     relief(truck, moreRoom)};
        break;
    case Violation::Kind::Range:
        sentences = {tr("The route is %1 longer than the truck's range.").arg(formats_.distance(violation.distance)),
                     relief(truck, tr("Add a truck, or one that goes further."))};
        break;
    case Violation::Kind::TooManyStops:
        sentences = {tr("The route has %n stop(s) too many.", nullptr, violation.stops),
                     relief(truck, tr("Add a truck, or allow more stops."))};
        break;
    }
    return sentences.join(' ').trimmed();
}

QString PlanText::describe(const Grounding& grounding) const {
    const QStringList reasons = {tr("a wind of %1 is above its limit").arg(formats_.speed(grounding.wind)),
                                 tr("it may not fly in rain"), tr("it may not fly in snow"),
                                 tr("it may not fly in fog"), tr("it may not fly in thunderstorms")};
    const QString name = plan_.day.fleet.droneTypes[grounding.droneType].name;
    const QString& reason = reasons[static_cast<int>(grounding.cause)];
    return grounding.during == Window() ? tr("%1 stays on the trucks: %2.").arg(name, reason)
                                        : tr("%1 stays on the trucks from %2 to %3: %4.")
                                              .arg(name, formats_.clock(grounding.during.opens),
                                                   formats_.clock(grounding.during.closes), reason);
}

/// Of a sortie that has not landed yet, if it breaks a rule of flight or is out in weather that grounds it.
std::optional<PlanProblem> PlanText::riskOf(const DayRoute& route, const DaySortie& sortie) const {
    const DayEvent& landing = route.events[sortie.landing];
    const bool isAloft = sortie.launch < plan_.pastOf(route.truck);
    const int type = plan_.day.fleet.trucks[route.truck].drones.value(sortie.drone, -1);
    const auto meetsIt = [&](const Grounding& grounding) {
        return grounding.droneType == type &&
               grounding.during.overlaps(plan_.clock.shown({plan_.log->now, landing.end}));
    };
    QStringList sentences;
    if (!landing.violations.isEmpty()) {
        sentences << (isAloft
                          ? tr("The drone is in the air, and no halt can take it in safely.")
                          : tr("Do not launch the drone for %1.").arg(titlesOf(route.events[sortie.launch].parcels)));
        for (const Violation& violation : landing.violations)
            sentences << describe(violation, landing, route.truck);
        sentences << (isAloft ? tr("Have it landed now, wherever that is safe.") : tr("Plan again."));
    } else if (isAloft && std::ranges::any_of(plan_.groundings, meetsIt)) {
        sentences << tr("The drone is in the air, in weather that it may not fly in. It can be down at %1 by %2; have "
                        "it landed sooner if that is safe.")
                         .arg(titleOf(landing.at), clock(landing.end));
    } else {
        return std::nullopt;
    }
    return PlanProblem{.stopId = landing.stop,
                       .subject = truckName(route.truck),
                       .text = ofDrone(route.truck, sortie.drone, sentences.join(' ')),
                       .truck = route.truck,
                       .isAlarm = true};
}

QList<PlanProblem> PlanText::sortiesAtRisk() const {
    QList<PlanProblem> problems;
    for (const DayRoute& route : plan_.routes)
        for (const DaySortie& sortie : route.sorties())
            if (const auto risk = sortie.landing < plan_.pastOf(route.truck) ? std::nullopt : riskOf(route, sortie))
                problems << *risk;
    return problems;
}

/// Of the drones in the air that can land safely, but not where they are heading; and of one that may still be up.
QStringList PlanText::redirections(const DayRoute& route) const {
    const int past = plan_.pastOf(route.truck);
    QStringList orders;
    for (const DaySortie& sortie : route.sorties()) {
        const DayEvent& down = route.events[sortie.landing];
        const auto meant = sortie.launch < past && sortie.landing >= past
                               ? plan_.log->trucks[route.truck].landings.value(sortie.drone)
                               : std::nullopt;
        if (meant && down.at != *meant && !riskOf(route, sortie))
            orders << ofDrone(route.truck, sortie.drone,
                              tr("Redirect the drone now: it lands at %1 at %2, not at %3.")
                                  .arg(titleOf(down.at), clock(down.start), titleOf(*meant)));
    }
    if (const QString doubt = doubtfulLanding(plan_, route.truck, formats_); !doubt.isEmpty())
        orders << doubt;
    return orders;
}

QList<PlanProblem> PlanText::problems() const {
    QList<PlanProblem> problems = sortiesAtRisk();
    const auto visits = plan_.visits();
    QSet<QString> explained;
    for (const Finding& finding : plan_.findings) {
        if (finding.isLeftOver() || (!finding.isUnserved() && !finding.isLate()))
            continue;
        const DayStop& stop = plan_.day.stops[finding.row];
        const auto& visit = visits[finding.row];
        explained << stop.id;
        problems << PlanProblem{.stopId = stop.id,
                                .subject = stop.title(),
                                .text = describe(finding, visit.value_or(Visit()).lateness),
                                .truck = visit ? std::optional(visit->truck) : std::nullopt};
    }
    for (const DayRoute& route : plan_.routes) {
        for (int index = 0; index < route.events.size(); ++index) {
            const DayEvent& event = route.events[index];
            const bool isTold = event.kind == DayEvent::Kind::Landing ? index >= plan_.pastOf(route.truck)
                                                                      : explained.contains(event.stop);
            for (const Violation& violation : isTold ? QList<Violation>() : event.violations)
                problems << PlanProblem{.stopId = event.stop,
                                        .subject = event.stop.isEmpty() ? truckName(route.truck) : titleOf(event.stop),
                                        .text = describe(violation, event, route.truck),
                                        .truck = route.truck};
        }
    }
    return problems;
}

QList<PlanProblem> PlanText::leftOvers() const {
    QList<PlanProblem> left;
    for (const Finding& finding : plan_.findings)
        if (const DayStop& stop = plan_.day.stops[finding.row]; finding.isLeftOver())
            left << PlanProblem{.stopId = stop.id, .subject = stop.title(), .text = describe(finding)};
    return left;
}

QStringList PlanText::alarms(std::optional<int> truck) const {
    QStringList alarms;
    if (isStale_)
        alarms << tr("This plan is stale: its day or its street map has changed since it was made.");
    for (const PlanProblem& problem : sortiesAtRisk())
        if (!truck || problem.truck == truck)
            alarms << (truck ? problem.text : problem.subject + ": " + problem.text);
    for (const DayRoute& route : plan_.routes)
        for (const QString& order : truck.value_or(route.truck) == route.truck ? redirections(route) : QStringList())
            alarms << (truck ? order : truckName(route.truck) + ": " + order);
    return alarms;
}

QStringList PlanText::routeCaveats(const DayRoute& route) const {
    const QString truck = truckName(route.truck);
    const TruckSpec& spec = plan_.day.fleet.trucks[route.truck];
    const int past = plan_.pastOf(route.truck);
    QStringList caveats;
    if (spec.outOfService)
        caveats << tr("%1 is out of service. Its route ends at %2.").arg(truck, clock(route.end()));
    for (const DaySortie& sortie : route.sorties()) {
        const DayEvent& down = route.events[sortie.landing];
        if (sortie.launch >= past || sortie.landing < past || !down.violations.isEmpty())
            continue;
        const QString drone = droneName(route.truck, sortie.drone);
        const QStringList kept = undeliveredBy(sortie, route.events);
        if (kept.isEmpty())
            caveats << tr("%1: %2 is in the air, and lands at %3 at %4.")
                           .arg(truck, drone, titleOf(down.at), clock(down.start));
        else
            caveats << tr("%1: %2 brings back the parcels for %3, and lands at %4 at %5.")
                           .arg(truck, drone, titlesOf(kept), titleOf(down.at), clock(down.start));
    }

    QMap<QString, QStringList> byCause;
    for (const Finding& finding : plan_.findings)
        if (finding.cause == Finding::Cause::GoesByTruck && finding.truck == route.truck)
            byCause[cause(finding)] << plan_.day.stops[finding.row].title();
    for (const auto [why, titles] : byCause.asKeyValueRange())
        caveats << tr("By %1 and not by its drone, because %2: %3.").arg(truck, why, titles.join(", "));
    const auto visits = past > 0 ? plan_.visits() : std::vector<std::optional<Visit>>();
    for (int row = 0; row < std::ssize(visits); ++row)
        if (const DayStop& stop = plan_.day.stops[row]; visits[row] && visits[row]->truck == route.truck &&
                                                        plan_.day.lockOf(stop).value_or(route.truck) != route.truck)
            caveats << tr("%1 is locked to %2, but %3 has left with its parcel.")
                           .arg(stop.title(), truckName(*plan_.day.lockOf(stop)), truck);
    const auto& lunch = plan_.day.settings.breaks.window;
    const Seconds leaves = plan_.clock.shown(route.departure());
    if (lunch && !spec.isStation() && plan_.day.meantBy(*lunch).closes < leaves)
        caveats << tr("%1 leaves after the time for the break, which is due by the middle of its shift instead.")
                       .arg(truck);
    return caveats;
}

QStringList PlanText::caveats(std::optional<int> truck) const {
    QStringList caveats = changeLines(plan_, truck) + progressCaveats(plan_, formats_, truck);
    for (const DayRoute& route : plan_.routes)
        if (truck.value_or(route.truck) == route.truck)
            caveats << routeCaveats(route);
    for (const Grounding& grounding : plan_.groundings)
        caveats << describe(grounding);
    if (plan_.isEstimated)
        caveats << tr("Traffic is estimated, not predicted, for stops outside the area that the model knows.");
    caveats << fleetCaveats(plan_, formats_, truck) << roadCaveats(plan_, formats_, truck);
    if (plan_.day.settings.safetyMargin > 0)
        caveats << tr("Driving times include a safety margin of %1.")
                       .arg(formats_.percent(plan_.day.settings.safetyMargin));
    if (plan_.trafficStep > Seconds())
        caveats << tr("To save memory on so large a day, traffic is predicted at steps of %1.")
                       .arg(formats_.duration(plan_.trafficStep));
    if (const auto [change, shift] = plan_.clock; change >= plan_.span().opens && change <= plan_.span().closes)
        caveats << tr("The clocks change from %1 to %2. Times are as the clock shows them.")
                       .arg(formats_.clock(change), clock(change));
    const auto isNextDays = [&](const DayStop& stop) {
        return plan_.day.meantBy(stop.window) != stop.window ||
               (stop.secondWindow && plan_.day.meantBy(*stop.secondWindow) != stop.secondWindow);
    };
    // A plan of the first release read them as the morning before, and calls them late.
    if (std::ranges::any_of(plan_.day.stops, isNextDays) &&
        std::ranges::none_of(plan_.findings, [&](const Finding& finding) {
            return finding.cause == Finding::Cause::ClosesBeforeDeparture && isNextDays(plan_.day.stops[finding.row]);
        }))
        caveats << tr("Windows that close before the departure mean the next morning, where a shift reaches them.");
    if (plan_.log)
        caveats << (plan_.basis ? tr("Times follow the marks up to %1.") : tr("Planned again from %1."))
                       .arg(clock(plan_.log->now));
    return caveats + dayCaveats(plan_, formats_);
}

} // namespace tandem
