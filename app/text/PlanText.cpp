#include "app/text/PlanText.h"
#include "app/text/DayText.h"
#include "app/text/RoadText.h"

namespace tandem {

QString PlanText::cause(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    switch (finding.cause) {
    case Finding::Cause::NotPlaced:
        return tr("it has no place on the map");
    case Finding::Cause::OffStreet:
        return tr("it is %1 from the nearest street that a truck can stop on")
            .arg(formats_.distance(Meters(finding.amount)));
    case Finding::Cause::Barred:
    case Finding::Cause::OnFoot:
        return tr("%1 keeps %2 from it").arg(obstacleText(finding, formats_), truckName(finding.truck));
    case Finding::Cause::ShutIn:
        return tr("%1 shuts %2 in at the depot").arg(obstacleText(finding, formats_), truckName(finding.truck));
    case Finding::Cause::CutOff:
        return tr("the map's roads, one-ways and turn bans leave no way there from the depot and back");
    case Finding::Cause::TooHeavy:
        return tr("%1 is more than a truck carries").arg(formats_.weight(Kilograms(finding.amount)));
    case Finding::Cause::TruckUnavailable:
        return tr("no truck that may take it is open to it");
    case Finding::Cause::Stranded:
        return tr("its parcel is on %1, which is out of service").arg(truckName(finding.truck));
    case Finding::Cause::FlownHome:
        return tr("the drone of %1 has to take its parcel back to the depot").arg(truckName(finding.truck));
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("its window closes at %1, before the trucks leave").arg(formats_.clock(stop.window.closes));
    case Finding::Cause::TooFar:
    case Finding::Cause::TooLate:
        return tr("even going straight there arrives at %1").arg(clock(Seconds(finding.amount)));
    case Finding::Cause::AlreadyUnderWay:
        return tr("it is loaded on %1, which cannot get there sooner without harming another stop")
            .arg(truckName(finding.truck));
    case Finding::Cause::FitsElsewhere:
        return tr("it comes too late in its route");
    case Finding::Cause::LockedToTruck:
        return tr("it is locked to %1, which cannot get there sooner as things stand").arg(truckName(finding.truck));
    case Finding::Cause::NoRoom:
        return tr("no route has room for it in time without breaking another limit");
    case Finding::Cause::OneOfMany:
        return tr("so many stops are late that this one was not looked into");
    case Finding::Cause::Delivered:
        return tr("it was delivered before the day was planned again");
    case Finding::Cause::OutlastsShift:
        return tr("%1 alone takes %2, which is more than the shift.")
            .arg(stop.title(), formats_.duration(Seconds(finding.amount)));
    case Finding::Cause::GoesByTruck:
        switch (finding.rule) {
        case Violation::Kind::Endurance:
            return tr("the sortie could outlast the battery");
        case Violation::Kind::DroneLoad:
            return tr("the parcel is too heavy for the drone");
        case Violation::Kind::ClosedAirspace:
            return tr("the weather or a no-fly zone forbids the sortie");
        case Violation::Kind::OutOfSight:
            return tr("the sortie would go out of sight");
        default:
            return tr("the sortie can no longer be flown as it was planned");
        }
    }
    return {};
}

QString PlanText::remedy(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    const Seconds closes = plan_.clock.when(plan_.day.dueOf(stop).closes);
    QString askForTime = tr("Ask the customer for a later window.");
    switch (finding.cause) {
    case Finding::Cause::NotPlaced:
        return tr("Select it and place it on the map.");
    case Finding::Cause::OffStreet:
        return tr("Move it nearer a street, or load a street map that covers it.");
    case Finding::Cause::Barred:
        if (finding.obstacle.isTimed)
            return tr("Plan it for other hours, or move it to where a truck can stop.");
        return finding.obstacle.limit > 0 ? tr("Send a smaller truck, or move it to where this one can stop.")
                                          : tr("Move it to where a truck can stop.");
    case Finding::Cause::ShutIn:
        return tr("If your trucks can pass there, move the depot to the other side of it.");
    case Finding::Cause::CutOff:
        return tr("Move it or the depot to a through street, or load a street map that covers the whole way.");
    case Finding::Cause::TooHeavy:
        return tr("Split the parcel, or use a larger truck.");
    case Finding::Cause::TruckUnavailable:
        if (stop.truck)
            return tr("Lift its lock.");
        return idleTruck() ? tr("Use a truck that can carry it.") : tr("Lift the lock of a route, or add a truck.");
    case Finding::Cause::Stranded:
        return tr("When the parcel is back at the depot, plan again from that time and say so.");
    case Finding::Cause::FlownHome:
        return tr("Plan again after it has landed.");
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("Leave earlier, or ask for a later window.");
    case Finding::Cause::TooFar:
        if (Seconds(finding.amount) <= closes)
            break;
        return tr("Leave %1 earlier, or ask for a later window.")
            .arg(formats_.duration(Seconds(finding.amount) - closes + Seconds(30)));
    case Finding::Cause::AlreadyUnderWay:
    case Finding::Cause::TooLate:
        break;
    case Finding::Cause::Delivered:
    case Finding::Cause::GoesByTruck:
    case Finding::Cause::OnFoot:
        return {};
    case Finding::Cause::OutlastsShift:
        return stop.service > Seconds(finding.amount) / 2 ? tr("Shorten its service, or lengthen the shift.")
                                                          : tr("Let the truck leave later, or lengthen the shift.");
    case Finding::Cause::FitsElsewhere:
        return tr("It fits on %1 in time: move it there, or plan again.").arg(truckName(finding.truck));
    case Finding::Cause::LockedToTruck:
        return tr("Lift the lock and plan again.");
    case Finding::Cause::OneOfMany:
        return idleTruck() ? tr("Leave earlier, or search for longer.") : tr("Add trucks, or leave earlier.");
    case Finding::Cause::NoRoom:
        return Seconds(finding.amount) <= closes && !idleTruck()
                   ? tr("One more truck could be there by %1.").arg(clock(Seconds(finding.amount)))
                   : askForTime;
    }
    return askForTime;
}

QString PlanText::describe(const Finding& finding, Seconds lateness) const {
    const QString state = finding.isUnserved() ? tr("Unserved") : tr("%1 late").arg(formats_.duration(lateness));
    return tr("%1: %2. %3").arg(state, cause(finding), remedy(finding)).trimmed();
}

QString PlanText::placeName(const DayStop& stop) {
    if (stop.id == Day::depotId && stop.name.isEmpty())
        return tr("the depot");
    return stop.id.isEmpty() ? tr("the roadside") : stop.title();
}

QString PlanText::titleOf(const QString& id) const {
    const DayStop* stop = plan_.day.find(id);
    return placeName(stop != nullptr ? *stop : DayStop{.id = id});
}

std::optional<int> PlanText::idleTruck() const {
    for (int truck = 0; truck < plan_.day.fleet.trucks.size(); ++truck)
        if (const TruckSpec& spec = plan_.day.fleet.trucks[truck];
            plan_.routeOf(truck) == nullptr && !spec.outOfService && !spec.routeLocked)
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

QString PlanText::describe(const Violation& violation, const DayEvent& event, int truck) const {
    const QString time = formats_.duration(violation.time);
    QStringList sentences;
    switch (violation.kind) {
    case Violation::Kind::Endurance:
        return tr("The sortie outlasts the battery by %1.").arg(time);
    case Violation::Kind::TruckLoad:
        sentences = {tr("Overloaded by %1.").arg(formats_.weight(violation.weight)), relief(truck, tr("Add a truck."))};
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
        return event.kind == DayEvent::Kind::Delivery ? tr("%1 late").arg(time)
                                                      : tr("Back %1 after the depot closes.").arg(time);
    case Violation::Kind::ClosedAirspace:
        return tr("The sortie cannot be flown in today's airspace or weather.");
    case Violation::Kind::OutOfSight:
        return tr("The sortie goes out of sight of its launch point.");
    case Violation::Kind::TruckOnly:
        return tr("It is flown, but is marked for trucks only.");
    case Violation::Kind::LateBreak:
        return tr("The driver works %1 past the time for a break.").arg(time);
    case Violation::Kind::TruckVolume:
        return tr("The load is %1 m³ too large for the truck.").arg(formats_.number(violation.volume.value(), 2));
    case Violation::Kind::TooManyStops:
        return tr("The route has %n stop(s) too many.", nullptr, violation.stops);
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
    const auto type = plan_.day.fleet.trucks[route.truck].droneType;
    const auto meetsIt = [&](const Grounding& grounding) {
        return grounding.droneType == type &&
               grounding.during.overlaps(plan_.clock.shown({plan_.log->now, landing.end}));
    };
    QStringList sentences;
    if (!landing.violations.isEmpty()) {
        sentences << (isAloft ? tr("The drone is in the air, and no halt can take it in safely.")
                              : tr("Do not launch the drone for %1.").arg(titleOf(landing.stop)));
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
                       .text = sentences.join(' '),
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

/// Empty unless a drone in the air can land safely, but not where it is heading.
QString PlanText::redirection(const DayRoute& route) const {
    const auto meant = plan_.log ? plan_.log->trucks[route.truck].landing : std::nullopt;
    const int past = plan_.pastOf(route.truck);
    for (const DaySortie& sortie : route.sorties())
        if (const DayEvent& down = route.events[sortie.landing];
            meant && sortie.launch < past && sortie.landing >= past && down.at != *meant && !riskOf(route, sortie))
            return tr("Redirect the drone now: it lands at %1 at %2, not at %3.")
                .arg(titleOf(down.at), clock(down.start), titleOf(*meant));
    return {};
}

QList<PlanProblem> PlanText::problems() const {
    QList<PlanProblem> problems = sortiesAtRisk();
    const auto visits = plan_.visits();
    QSet<QString> explained;
    for (const Finding& finding : plan_.findings) {
        if (!finding.isUnserved() && !finding.isLate())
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

QStringList PlanText::alarms(std::optional<int> truck) const {
    QStringList alarms;
    if (isStale_)
        alarms << tr("This plan is stale: the day has changed since it was made.");
    for (const PlanProblem& problem : sortiesAtRisk())
        if (!truck || problem.truck == truck)
            alarms << (truck ? problem.text : problem.subject + ": " + problem.text);
    for (const DayRoute& route : plan_.routes)
        if (const QString order = redirection(route); !order.isEmpty() && truck.value_or(route.truck) == route.truck)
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
    for (const auto& [launch, delivery, landing] : route.sorties()) {
        const DayEvent& down = route.events[landing];
        if (launch >= past || landing < past || !down.violations.isEmpty())
            continue;
        caveats << (delivery < 0 ? tr("The drone of %1 is called back with its parcel, to land at %2 at %3.")
                                 : tr("The drone of %1 is in the air, and lands at %2 at %3."))
                       .arg(truck, titleOf(down.at), clock(down.start));
    }
    QMap<QString, QStringList> byCause;
    for (const Finding& finding : plan_.findings)
        if (finding.cause == Finding::Cause::GoesByTruck && finding.truck == route.truck)
            byCause[cause(finding)] << plan_.day.stops[finding.row].title();
    for (const auto [why, titles] : byCause.asKeyValueRange())
        caveats << tr("By %1 and not by its drone, because %2: %3.").arg(truck, why, titles.join(", "));
    const auto visits = past > 0 ? plan_.visits() : std::vector<std::optional<Visit>>();
    for (int row = 0; row < std::ssize(visits); ++row)
        if (const DayStop& stop = plan_.day.stops[row];
            visits[row] && visits[row]->truck == route.truck && stop.truck.value_or(route.truck) != route.truck)
            caveats << tr("%1 is locked to %2, but %3 has left with its parcel.")
                           .arg(stop.title(), truckName(*stop.truck), truck);
    const auto& lunch = plan_.day.settings.breaks.window;
    const Seconds leaves = plan_.clock.shown(route.departure());
    if (lunch && plan_.day.meantBy(*lunch).closes < leaves)
        caveats << tr("%1 leaves after the time for the break, which is due by the middle of its shift instead.")
                       .arg(truck);
    return caveats;
}

QStringList PlanText::caveats(std::optional<int> truck) const {
    QStringList caveats;
    for (const DayRoute& route : plan_.routes)
        if (truck.value_or(route.truck) == route.truck)
            caveats << routeCaveats(route);
    for (const Grounding& grounding : plan_.groundings)
        caveats << describe(grounding);
    if (plan_.isEstimated)
        caveats << tr("Traffic is estimated, not predicted, for stops outside the area that the model knows.");
    caveats << roadCaveats(plan_, formats_, truck);
    if (plan_.day.settings.safetyMargin > 0)
        caveats << tr("Driving times include a safety margin of %1.")
                       .arg(formats_.percent(plan_.day.settings.safetyMargin));
    if (plan_.trafficStep > Seconds())
        caveats << tr("To save memory on so large a day, traffic is predicted at steps of %1.")
                       .arg(formats_.duration(plan_.trafficStep));
    if (const auto [change, shift] = plan_.clock; change >= plan_.span().opens && change <= plan_.span().closes)
        caveats << tr("The clocks change from %1 to %2. Times are as the clock shows them.")
                       .arg(formats_.clock(change), clock(change));
    const auto isNextDays = [&](const DayStop& stop) { return plan_.day.dueOf(stop) != stop.window; };
    // A plan of the first release read them as the morning before, and calls them late.
    if (std::ranges::any_of(plan_.day.stops, isNextDays) &&
        std::ranges::none_of(plan_.findings, [&](const Finding& finding) {
            return finding.cause == Finding::Cause::ClosesBeforeDeparture && isNextDays(plan_.day.stops[finding.row]);
        }))
        caveats << tr("Windows that close before the departure mean the next morning, where a shift reaches them.");
    if (plan_.log)
        caveats << tr("Planned again from %1.").arg(clock(plan_.log->now));
    return caveats + dayCaveats(plan_, formats_);
}

} // namespace tandem
