#pragma once

#include "app/day/DayPlan.h"

#include <QMap>

#include <cmath>

/// A second opinion on a plan, from its events and its day alone, in plain numbers. It shares no code with the timer or
/// its account. Each check returns what is wrong, or nothing.
namespace tandem::test {

inline bool tells(const DayRoute& route, Violation::Kind kind) {
    for (const DayEvent& event : route.events)
        for (const Violation& violation : event.violations)
            if (violation.kind == kind)
                return true;
    return false;
}

/// Follows every parcel through the whole day, past and future.
class ParcelAudit {
public:
    explicit ParcelAudit(const DayPlan& plan) : plan_(plan) {}

    QString flaw() {
        std::multimap<double, std::pair<const DayRoute*, int>> inOrder;
        for (const DayRoute& route : plan_.routes) {
            for (int index = 0; index < route.events.size(); ++index) {
                // The news of two trucks may be of different moments, but all that is past comes before all that is
                // not.
                const bool isPast = index < plan_.pastOf(route.truck);
                inOrder.emplace(route.events[index].start.value() + (isPast ? 0 : 1e6), std::pair(&route, index));
            }
        }
        for (const auto& [time, at] : inOrder)
            if (const QString wrong = follow(*at.first, at.second); !wrong.isEmpty())
                return QString("truck %1, event %2: %3").arg(at.first->truck).arg(at.second).arg(wrong);
        return {};
    }

private:
    static QString holdOf(int truck) { return QString("truck %1").arg(truck); }

    double weightAt(const QString& place) const {
        double kilograms = 0;
        for (const auto [id, where] : where_.asKeyValueRange())
            if (const DayStop* stop = plan_.day.find(id); where == place && stop != nullptr)
                kilograms += stop->weight.value();
        return kilograms;
    }

    void moveAll(const QString& from, const QString& to, const QStringList& kept = {}) {
        for (auto [id, where] : where_.asKeyValueRange())
            if (where == from && !kept.contains(id))
                where = to;
    }

    /// Drivers' marks may say anything, so only what is still to come must be possible.
    QString follow(const DayRoute& route, int index) {
        using enum DayEvent::Kind;
        const DayEvent& event = route.events[index];
        const bool isStation = plan_.day.fleet.trucks[route.truck].isStation();
        const QString depot = "depot";
        const QString hold = isStation && !plan_.day.needsSupply(route.truck) ? depot : holdOf(route.truck);
        const QString drone = QString("drone %1 of %2").arg(event.drone).arg(route.truck);
        const bool isPast = index < plan_.pastOf(route.truck);
        QString wrong;
        const auto move = [&](const QStringList& ids, const QString& from, const QString& to) {
            for (const QString& id : ids) {
                const QString where = where_.value(id, depot);
                if (where != from && !isPast)
                    wrong = QString("%1 is taken from %2, but is at %3").arg(id, from, where);
                if (where != "customer" && (where == from || event.kind != Supply))
                    where_[id] = to;
            }
        };

        if (event.kind == Reload)
            moveAll(hold, depot, event.kept);
        if (event.startsTrip() && !isStation)
            move(event.parcels, depot, hold);
        else if (event.kind == Supply)
            move(event.parcels, hold, holdOf(event.station));
        else if (event.kind == Launch)
            move(event.parcels, hold, drone);
        else if (event.kind == Delivery && event.isPickup)
            where_[event.stop] = hold;
        else if (event.kind == Delivery)
            move({event.stop}, event.byDrone ? drone : hold, "customer");
        else if (event.kind == Landing)
            moveAll(drone, event.landsAlone ? depot : hold);

        const double carried = weightAt(event.byDrone ? drone : hold);
        const bool knowsAllWeights = !plan_.log || plan_.log->trucks[route.truck].cancelled.isEmpty();
        if (!isPast && !isStation && knowsAllWeights && std::abs(carried - event.load.value()) > 1e-6)
            wrong = QString("it carries %1 kg, and says %2").arg(carried).arg(event.load.value());
        if (!isPast && !isStation && carried > plan_.day.fleet.trucks[route.truck].capacity.value() + 1e-6 &&
            !tells(route, Violation::Kind::TruckLoad))
            wrong = "it is overloaded in silence";
        const bool isFetched = isPast && plan_.log->trucks[route.truck].emptiedAfter.contains(index);
        if (isFetched || (event.kind == Return && !isStation))
            moveAll(hold, depot);
        return wrong;
    }

    const DayPlan& plan_;
    QMap<QString, QString> where_; ///< By stop. A parcel that is missing has not left the depot.
};

/// The route's distance, hours and cost are those of its events, and it exceeds no limit of those in silence.
inline QString flawInSums(const DayPlan& plan, const DayRoute& route) {
    const TruckSpec& truck = plan.day.fleet.trucks[route.truck];
    double meters = 0;
    double driving = 0;
    double flying = 0; // In money.
    double end = 0;
    for (int index = 0; index < route.events.size(); ++index) {
        const DayEvent& event = route.events[index];
        const double seconds = event.end.value() - event.start.value();
        end = std::max(end, event.end.value());
        if (event.kind == DayEvent::Kind::Travel && event.byDrone) {
            flying += plan.day.fleet.droneOf(route.truck, event.drone)->costFactor *
                      ((seconds * truck.wage.value()) + (event.distance.value() * truck.vehicleCost.value()));
        } else if (event.kind == DayEvent::Kind::Travel) {
            meters += event.distance.value();
            driving += seconds;
        } else if (event.isTruckDelivery() && index >= plan.pastOf(route.truck) &&
                   seconds < plan.day.find(event.stop)->service.value() - 1e-6) {
            return event.stop + " is not given its service time";
        }
    }
    const CostLines& cost = route.totals.cost;
    if (std::abs(cost.vehicle.value() - (meters * truck.vehicleCost.value())) > 1e-6 ||
        std::abs(cost.drivingWage.value() - (driving * truck.wage.value())) > 1e-6 ||
        std::abs(cost.drone.value() - flying) > 1e-6)
        return truck.name + " costs other than its events";
    if (plan.pastOf(route.truck) == route.events.size() || truck.outOfService || route.steps.isEmpty())
        return {};
    if ((meters > truck.range.value() + 1e-3) != tells(route, Violation::Kind::Range))
        return truck.name + " is misjudged against its range";
    if (end - route.events.front().start.value() > truck.shift.value() + 1e-3 &&
        !tells(route, Violation::Kind::Duration))
        return truck.name + " works beyond its shift in silence";
    return {};
}

/// Each mark stands in the plan's past, as it was given; or the plan's notes name it.
inline QString flawInMarks(const DayPlan& plan, const QList<Actual>& marks, const QString& notes) {
    if (plan.day.actuals != marks)
        return "the marks have changed";
    for (const Actual& mark : marks) {
        bool isThere = false;
        bool isOnTime = false;
        for (const DayRoute& route : plan.routes) {
            for (const DayEvent& event : route.events.first(plan.pastOf(route.truck))) {
                if (event.stop == mark.stop &&
                    event.kind == (mark.hasFailed ? DayEvent::Kind::Attempt : DayEvent::Kind::Delivery)) {
                    isThere = true;
                    isOnTime = isOnTime || std::abs(event.start.value() - mark.time.value()) < 60;
                }
            }
        }
        if (!isThere)
            return "the mark of " + mark.stop + " is lost";
        if (!isOnTime && !notes.contains("do not fit"))
            return "the mark of " + mark.stop + " has another time, in silence";
    }
    return {};
}

inline QString audit(const DayPlan& plan) {
    QString flaws = ParcelAudit(plan).flaw();
    for (const DayRoute& route : plan.routes)
        flaws += flawInSums(plan, route);
    return flaws;
}

} // namespace tandem::test
