#include "app/text/PlanText.h"

namespace tandem {

QString PlanText::cause(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    switch (finding.cause) {
    case Finding::Cause::NotPlaced:
        return tr("it has no place on the map");
    case Finding::Cause::OffStreet:
        return tr("it is %1 from the nearest street that a truck can stop on")
            .arg(formats_.distance(Meters(finding.amount)));
    case Finding::Cause::TooHeavy:
        return tr("%1 is more than a truck carries").arg(formats_.weight(Kilograms(finding.amount)));
    case Finding::Cause::TruckUnavailable:
        return tr("no truck that may take it is open to it");
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("its window closes at %1, before the trucks leave").arg(formats_.clock(stop.window.closes));
    case Finding::Cause::TooFar:
        return tr("even going straight there arrives at %1, so it was fitted in where it costs least")
            .arg(formats_.clock(Seconds(finding.amount)));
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
    }
    return {};
}

QString PlanText::remedy(const Finding& finding) const {
    const Seconds closes = plan_.day.stops[finding.row].window.closes;
    QString askForTime = tr("Ask the customer for a later window.");
    switch (finding.cause) {
    case Finding::Cause::NotPlaced:
        return tr("Select it and place it on the map.");
    case Finding::Cause::OffStreet:
        return tr("Move it nearer a street, or load a street map that covers it.");
    case Finding::Cause::TooHeavy:
        return tr("Split the parcel, or use a larger truck.");
    case Finding::Cause::TruckUnavailable:
        return tr("Lift a lock, or add a truck.");
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("Leave earlier, or ask for a later window.");
    case Finding::Cause::TooFar:
        return tr("Leave %1 earlier, or ask for a later window.")
            .arg(formats_.duration(Seconds(finding.amount) - closes + Seconds(30)));
    case Finding::Cause::AlreadyUnderWay:
        break;
    case Finding::Cause::FitsElsewhere:
        return tr("It fits on %1 in time: move it there, or plan again.").arg(truckName(finding.truck));
    case Finding::Cause::LockedToTruck:
        return tr("Lift the lock and plan again.");
    case Finding::Cause::OneOfMany:
        return tr("Add trucks, or leave earlier.");
    case Finding::Cause::NoRoom:
        return Seconds(finding.amount) <= closes
                   ? tr("One more truck could be there by %1.").arg(formats_.clock(Seconds(finding.amount)))
                   : askForTime;
    }
    return askForTime;
}

QString PlanText::describe(const Violation& violation) const {
    const QString time = formats_.duration(violation.time);
    switch (violation.kind) {
    case Violation::Kind::Endurance:
        return tr("The sortie outlasts the battery by %1.").arg(time);
    case Violation::Kind::TruckLoad:
        return tr("Overloaded by %1. Add a truck.").arg(formats_.weight(violation.weight));
    case Violation::Kind::DroneLoad:
        return tr("%1 too heavy for the drone.").arg(formats_.weight(violation.weight));
    case Violation::Kind::Duration:
        return tr("The shift overruns by %1. Add a truck, or lengthen the shift.").arg(time);
    case Violation::Kind::Lateness:
        return violation.stop == depot ? tr("Back %1 after the depot closes.").arg(time) : tr("%1 late").arg(time);
    case Violation::Kind::ClosedAirspace:
        return tr("The sortie cannot be flown in today's airspace or weather.");
    case Violation::Kind::OutOfSight:
        return tr("The sortie goes out of sight of its launch point.");
    case Violation::Kind::TruckOnly:
        return tr("It is flown, but is marked for trucks only.");
    }
    return {};
}

QString PlanText::describe(const Grounding& grounding) const {
    const QString name = plan_.day.fleet.droneTypes[grounding.droneType].name;
    switch (grounding.cause) {
    case Grounding::Cause::Wind:
        return tr("%1 stays on the trucks: a wind of %2 is above its limit.").arg(name, formats_.speed(grounding.wind));
    case Grounding::Cause::Rain:
        return tr("%1 stays on the trucks: it may not fly in rain.").arg(name);
    case Grounding::Cause::Snow:
        return tr("%1 stays on the trucks: it may not fly in snow.").arg(name);
    case Grounding::Cause::Fog:
        return tr("%1 stays on the trucks: it may not fly in fog.").arg(name);
    case Grounding::Cause::Thunder:
        return tr("%1 stays on the trucks: it may not fly in thunderstorms.").arg(name);
    }
    return {};
}

QList<PlanProblem> PlanText::problems() const {
    QList<PlanProblem> problems;
    const auto visits = plan_.visits();
    for (const Finding& finding : plan_.findings) {
        const DayStop& stop = plan_.day.stops[finding.row];
        const auto& visit = visits[finding.row];
        const QString state = visit ? tr("%1 late").arg(formats_.duration(visit->lateness)) : tr("Unserved");
        problems << PlanProblem{.stopId = stop.id,
                                .subject = stop.title(),
                                .text = tr("%1: %2. %3").arg(state, cause(finding), remedy(finding))};
    }
    for (const Violation& violation : plan_.schedule.violations) {
        const DayStop& stop = plan_.stopAt(violation.stop);
        if (violation.stop == depot)
            problems << PlanProblem{.subject = truckName(violation.truck), .text = describe(violation)};
        else if (violation.kind != Violation::Kind::Lateness || plan_.findings.empty())
            problems << PlanProblem{.stopId = stop.id, .subject = stop.title(), .text = describe(violation)};
    }
    return problems;
}

QStringList PlanText::caveats() const {
    QStringList caveats;
    for (const Grounding& grounding : plan_.groundings)
        caveats << describe(grounding);
    if (plan_.isEstimated)
        caveats << tr("Traffic is estimated, not predicted, for stops outside the area that the model knows.");
    if (plan_.depotOffStreet)
        caveats << tr("The depot is far from any street on the map, so its legs are straight lines.");
    if (plan_.day.settings.safetyMargin > 0)
        caveats << tr("Driving times include a safety margin of %1.")
                       .arg(formats_.percent(plan_.day.settings.safetyMargin));
    if (plan_.replannedAt > Seconds())
        caveats << tr("Planned again from %1.").arg(formats_.clock(plan_.replannedAt));
    return caveats;
}

} // namespace tandem
