// The part of PlanText that says why a stop is late or unserved, and what would help.
#include "app/text/PlanText.h"
#include "app/text/RoadText.h"

namespace tandem {

QString PlanText::cause(const Finding& finding) const {
    return finding.isLeftOver()                                              ? whyLeftOver(finding)
           : finding.isUnserved() || finding.cause == Finding::Cause::OnFoot ? whyUnserved(finding)
                                                                             : whyServedSo(finding);
}

QString PlanText::whyLeftOver(const Finding& finding) const {
    const QString cost = formats_.money(Money(finding.amount));
    switch (finding.cause) {
    case Finding::Cause::DoesNotPay:
        return tr("it would cost %1, and is worth %2")
            .arg(cost, formats_.money(plan_.day.stops[finding.row].value.value_or(Money())));
    case Finding::Cause::LeftOut:
        return tr("it is optional, though it fits on %1 for %2").arg(truckName(finding.truck), cost);
    case Finding::Cause::LeftUntried:
        return tr("it is optional, and does not fit or does not pay");
    default:
        return tr("it is optional, and no route has room for it in time");
    }
}

QString PlanText::missingSkills(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    if (stop.truck)
        return tr("it is locked to %1, which lacks the skill: %2")
            .arg(truckName(finding.truck),
                 lacking(stop.skills, plan_.day.fleet.trucks[finding.truck].skills).join(", "));
    QStringList missing = stop.skills;
    for (const TruckSpec& truck : plan_.day.fleet.trucks)
        missing = lacking(missing, truck.skills);
    return missing.isEmpty() ? tr("no one truck has all of its skills: %1").arg(stop.skills.join(", "))
                             : tr("no truck has the skill: %1").arg(missing.join(", "));
}

QString PlanText::whyUnserved(const Finding& finding) const {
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
    case Finding::Cause::TooBulky:
        return tr("its volume of %1 is more than a truck holds").arg(formats_.volume(stop.volume));
    case Finding::Cause::LacksSkill:
        return missingSkills(finding);
    case Finding::Cause::NoTruckSuits:
        return tr("the trucks with its skills (%1) are too small for it").arg(stop.skills.join(", "));
    case Finding::Cause::ReadyTooLate:
        return tr("its parcel is ready at %1, after the hours of every truck that could take it")
            .arg(formats_.clock(stop.ready));
    case Finding::Cause::AllHaveLeft:
        return tr("the trucks that could take it have left, and may not come back for more");
    case Finding::Cause::BroughtBack:
        return tr("its parcel was brought back to a depot at which no truck that suits it starts");
    case Finding::Cause::Stranded:
        return tr("its parcel is on %1, which is out of service").arg(truckName(finding.truck));
    case Finding::Cause::Failed:
        return tr("it failed at %1").arg(formats_.clock(Seconds(finding.amount)));
    case Finding::Cause::NotFitted:
        return tr("it is not in any route yet");
    case Finding::Cause::OutOfRange:
        return tr("only a station may take it, and no drone there can carry it and reach it today");
    case Finding::Cause::StuckAtStation:
        return tr("its parcel is at %1, whose drones cannot fly it now").arg(truckName(finding.truck));
    case Finding::Cause::FlownHome:
        return tr("the drone of %1 has to take its parcel back to the depot").arg(truckName(finding.truck));
    default:
        return tr("no truck that may take it is open to it");
    }
}

QString PlanText::whyServedSo(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    switch (finding.cause) {
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("its window closes at %1, before the trucks leave")
            .arg(formats_.clock(std::max(stop.window.closes, stop.secondWindow.value_or(stop.window).closes)));
    case Finding::Cause::ReadyLate:
        return tr("its parcel is ready at %1, and cannot be there before %2")
            .arg(formats_.clock(stop.ready), clock(Seconds(finding.amount)));
    case Finding::Cause::TruckStartsLate:
        return tr("%1 is the first truck that may take it, and cannot leave before %2")
            .arg(truckName(finding.truck), formats_.clock(plan_.day.hoursOf(finding.truck).opens));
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
        return tr("it has been delivered already");
    case Finding::Cause::OutlastsShift:
        return tr("%1 alone takes %2, which is more than the shift.")
            .arg(stop.title(), formats_.duration(Seconds(finding.amount)));
    default:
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
}

namespace {

QString remedyOfBarred(const Finding& finding) {
    if (finding.obstacle.isTimed)
        return PlanText::tr("Plan it for other hours, or move it to where a truck can stop.");
    return finding.obstacle.limit > 0 ? PlanText::tr("Send a smaller truck, or move it to where this one can stop.")
                                      : PlanText::tr("Move it to where a truck can stop.");
}

} // namespace

QString PlanText::remedy(const Finding& finding) const {
    const DayStop& stop = plan_.day.stops[finding.row];
    const Seconds late = excess(Seconds(finding.amount), plan_.clock.when(plan_.day.dueOf(stop).closes));
    switch (finding.cause) {
    case Finding::Cause::NotPlaced:
        return tr("Select it and place it on the map.");
    case Finding::Cause::OffStreet:
        return tr("Move it nearer a street, or load a street map that covers it.");
    case Finding::Cause::Barred:
        return remedyOfBarred(finding);
    case Finding::Cause::ShutIn:
        return tr("If your trucks can pass there, move the depot to the other side of it.");
    case Finding::Cause::CutOff:
        return tr("Move it or the depot to a through street, or load a street map that covers the whole way.");
    case Finding::Cause::TooHeavy:
    case Finding::Cause::TooBulky:
    case Finding::Cause::NoTruckSuits:
        return tr("Split the parcel, or use a larger truck.");
    case Finding::Cause::LacksSkill:
        return stop.truck ? tr("Lift its lock.") : tr("Give a truck what it needs, in the fleet table.");
    case Finding::Cause::BroughtBack:
        return tr("Carry it to the next day with the left-overs.");
    case Finding::Cause::ReadyTooLate:
        return tr("Lengthen a truck's hours, or carry it to another day.");
    case Finding::Cause::AllHaveLeft:
        return tr("Let a truck reload, in the fleet table.");
    case Finding::Cause::LeftOut:
        return tr("Move it there to serve it today.");
    case Finding::Cause::TruckStartsLate:
        return tr("Let it start earlier, or ask for a later window.");
    case Finding::Cause::ReadyLate:
        return tr("Have the parcel ready sooner, or ask for a later window.");
    case Finding::Cause::TruckUnavailable:
        if (stop.truck)
            return tr("Lift its lock.");
        return idleTruck() ? tr("Use a truck that can carry it.") : tr("Lift the lock of a route, or add a truck.");
    case Finding::Cause::Stranded:
        return tr("When the parcel is back at the depot, plan again from that time and say so.");
    case Finding::Cause::Failed:
        return tr("Try it again today, or carry it to the next day with the left-overs.");
    case Finding::Cause::NotFitted:
        return tr("Fit it in from the Stop menu, or plan again.");
    case Finding::Cause::OutOfRange:
        return stop.truck ? tr("Lift its lock.") : tr("Add a truck.");
    case Finding::Cause::StuckAtStation:
        return tr("Put the station out of service. When the parcel is back at the depot, plan again from that time and "
                  "say so.");
    case Finding::Cause::FlownHome:
        return tr("Plan again after it has landed.");
    case Finding::Cause::ClosesBeforeDeparture:
        return tr("Leave earlier, or ask for a later window.");
    case Finding::Cause::TooFar:
        if (late == Seconds())
            break;
        return tr("Leave %1 earlier, or ask for a later window.").arg(formats_.duration(late + Seconds(30)));
    case Finding::Cause::AlreadyUnderWay:
    case Finding::Cause::TooLate:
        break;
    case Finding::Cause::NoRoomToday:
    case Finding::Cause::DoesNotPay:
    case Finding::Cause::LeftUntried:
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
        if (late > Seconds() || idleTruck())
            break;
        return tr("One more truck could be there by %1.").arg(clock(Seconds(finding.amount)));
    }
    return tr("Ask the customer for a later window.");
}

QString PlanText::describe(const Finding& finding, Seconds lateness) const {
    const QString state = finding.isLeftOver()   ? tr("Left for another day")
                          : finding.isUnserved() ? tr("Unserved")
                                                 : tr("%1 late").arg(formats_.duration(lateness));
    return tr("%1: %2. %3").arg(state, cause(finding), remedy(finding)).trimmed();
}

} // namespace tandem
