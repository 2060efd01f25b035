#include "app/export/PlanJson.h"

#include "app/day/Emissions.h"
#include "app/day/Review.h"
#include "app/export/Keys.h"
#include "app/text/FleetText.h"
#include "app/text/RiskText.h"

#include <QJsonArray>

#include <span>

namespace tandem {
namespace {

/// Times are readings of the clock.
class RouteWriter {
public:
    /// `day` and `risks` are null for a benchmark.
    RouteWriter(const DayRoute& route, const Day* day, DayClock clock, const QHash<QString, StopRisk>* risks)
        : route_(route), events_(route.events), day_(day), clock_(clock), risks_(risks) {}

    QJsonObject json() const {
        QJsonArray stops;
        QJsonArray events;
        std::array<QStringList, mostDrones> launched;
        for (const DayEvent& event : events_) {
            if (event.isTruckDelivery())
                stops << event.stop;
            if (event.kind == DayEvent::Kind::Launch)
                launched[event.drone] = event.parcels;
            if (event.kind != DayEvent::Kind::Travel && event.kind != DayEvent::Kind::Finish)
                events << eventJson(event, launched[event.drone]);
        }
        QJsonObject json{{"truck", route_.truck + 1},
                         {"depart", time(route_.departure())},
                         {"return", time(route_.end())},
                         {"stops", stops},
                         {"sorties", sorties()},
                         {"visits", visits()},
                         {"events", events}};
        if (day_ != nullptr) {
            json["name"] = day_->fleet.trucks[route_.truck].name;
            json["station"] = day_->fleet.trucks[route_.truck].isStation();
        }
        return json;
    }

private:
    QString idOf(const QString& id) const { return day_ != nullptr ? day_->publicId(id) : id; }
    double time(Seconds passed) const { return clock_.shown(passed).value(); }

    QJsonObject eventJson(const DayEvent& event, const QStringList& launched) const {
        QJsonObject json{{"kind", keyOf(event)},
                         {"by", event.byDrone ? "drone" : "truck"},
                         {"at", idOf(event.at)},
                         {"start", time(event.start)},
                         {"end", time(event.end)}};
        if (event.byDrone) {
            json["drone"] = event.drone + 1;
            json["for"] = QJsonArray::fromStringList(event.isCall() ? QStringList(event.stop) : launched);
        } else if (event.kind == DayEvent::Kind::Supply) {
            json["for"] = QJsonArray::fromStringList(event.parcels);
        }
        if (event.notBefore)
            json["not_before"] = time(*event.notBefore);
        if (event.at.isEmpty())
            json["place"] = QJsonArray{event.place.lat, event.place.lon};
        if (clock_.repeats(event.start))
            json["repeated_hour"] = true;
        QJsonArray violations;
        for (const Violation& violation : event.violations)
            violations << keyOf(violation.kind);
        if (!violations.isEmpty())
            json["violations"] = violations;
        return json;
    }

    /// Of the parcels that are handed over together where a drone is launched, the last stands for the halt.
    QString lastStopAt(qsizetype launch) const {
        const DayEvent* last = nullptr;
        for (const DayEvent& event : std::span(events_.begin() + launch + 1, events_.end())) {
            if (event.isTruckDelivery() && (last == nullptr || event.start == last->start))
                last = &event;
            else if (event.needsDriver())
                break;
        }
        return last != nullptr ? last->stop : events_[launch].at;
    }

    QJsonArray sorties() const {
        QJsonArray all;
        for (const auto& [drone, launch, deliveries, landing] : route_.sorties()) {
            QStringList customers;
            for (const int delivery : deliveries)
                customers << events_[delivery].stop;
            if (customers.isEmpty())
                continue;
            QJsonObject sortie{{"launch", idOf(lastStopAt(launch))},
                               {"customer", customers.front()},
                               {"land", idOf(events_[landing].at)},
                               {"battery_used", events_[landing].batteryUsed},
                               {"drone", drone + 1},
                               {"customers", QJsonArray::fromStringList(customers)}};
            if (risks_ != nullptr)
                sortie["overrun_chance"] = risks_->value(customers.back()).flatBattery;
            all << sortie;
        }
        return all;
    }

    /// A truck leaves a stop when it drives on, or turns to another door at the same place.
    Seconds leaveOf(qsizetype delivery) const {
        const DayEvent& event = events_[delivery];
        for (qsizetype next = delivery + 1; !event.byDrone && next < events_.size(); ++next) {
            if (events_[next].isDrive())
                return events_[next].start;
            if (events_[next].isTruckDelivery() && events_[next].start > event.start)
                break;
        }
        return event.end;
    }

    QJsonObject visitJson(qsizetype delivery) const {
        const DayEvent& event = events_[delivery];
        QJsonObject visit{{"id", event.stop},
                          {"by", event.byDrone ? "drone" : "truck"},
                          {"arrive", time(event.arrive)},
                          {"start", time(event.start)},
                          {"leave", time(leaveOf(delivery))}};
        if (risks_ != nullptr) {
            const StopRisk risk = risks_->value(event.stop);
            visit["arrival_range"] = QJsonArray{time(risk.earlyArrival), time(risk.lateArrival)};
            visit["on_time_chance"] = risk.onTime;
        }
        return visit;
    }

    QJsonArray visits() const {
        QJsonArray all;
        for (const int delivery : route_.deliveries())
            all << visitJson(delivery);
        return all;
    }

    const DayRoute& route_;
    const QList<DayEvent>& events_;
    const Day* day_;
    DayClock clock_;
    const QHash<QString, StopRisk>* risks_;
};

QJsonObject routesJson(const QList<DayRoute>& routes, const Totals& totals, const Day* day = nullptr,
                       DayClock clock = {}, const QHash<QString, StopRisk>* risks = nullptr) {
    QJsonObject lines;
    for (const CostLine& line : costLines)
        lines[line.key] = (totals.cost.*line.amount).value();
    QJsonArray written;
    QJsonArray violations;
    for (const DayRoute& route : routes) {
        written << RouteWriter(route, day, clock, risks).json();
        for (const DayEvent& event : route.events)
            for (const Violation& violation : event.violations)
                violations << QJsonObject{{"kind", keyOf(violation.kind)},
                                          {"truck", route.truck + 1},
                                          {"id", event.stop.isEmpty() ? Day::depotId : event.stop},
                                          {"amount", violation.amount()}};
    }
    return {{"cost", totals.cost.total().value()},
            {"operating_cost", totals.cost.operating().value()},
            {"cost_lines", lines},
            {"feasible", totals.feasible()},
            {"driving_seconds", totals.mileage.driving.value()},
            {"truck_meters", totals.mileage.driven.value()},
            {"drone_meters", totals.mileage.flown.value()},
            {"routes", written},
            {"violations", violations}};
}

void addProgress(QJsonObject& json, const DayPlan& plan) {
    QJsonArray actuals;
    for (const Reviewed& one : reviewOf(plan))
        actuals << QJsonObject{{"id", one.actual.stop},
                               {"status", one.actual.hasFailed ? "failed" : "delivered"},
                               {"time", one.actual.time.value()},
                               {"planned", one.planned ? one.planned->value() : QJsonValue()}};
    QJsonArray changes;
    for (const Change& change : plan.changes)
        changes << QJsonObject{{"truck", change.truck + 1},
                               {"added", QJsonArray::fromStringList(change.added)},
                               {"removed", QJsonArray::fromStringList(change.removed)},
                               {"rerouted", QJsonArray::fromStringList(change.rerouted)},
                               {"reordered", change.isReordered}};
    json["now"] = plan.clock.shown(plan.log->now).value();
    json["actuals"] = actuals;
    json["changes"] = changes;
}

} // namespace

QJsonObject planJson(const Problem& instance, const Schedule& timed) {
    const auto placeName = [](PlaceIndex place) { return place == 0 ? QString(Day::depotId) : QString::number(place); };
    const auto jobName = [&](JobIndex job) { return job == noJob ? QString() : placeName(instance.jobs[job].place); };
    QList<DayRoute> routes;
    for (const RouteSchedule& route : timed.routes) {
        QList<DayEvent>& events = routes.emplace_back(DayRoute{.truck = route.truck}).events;
        for (const Event& event : route.events)
            events << DayEvent::of(event, jobName, placeName(event.place));
    }
    QJsonObject json = routesJson(routes, timed.totals);
    QJsonArray unserved;
    for (const JobIndex job : timed.unserved)
        unserved << QJsonObject{
            {"id", jobName(job)},
            {"reason", instance.jobs[job].isOptional() ? "it does not pay" : "it is more than a truck carries"}};
    json["unserved"] = unserved;
    if (const Money forgone = timed.totals.offered - timed.totals.earned; timed.totals.offered > Money()) {
        json["forgone_value"] = forgone.value();
        json["cost"] = (timed.totals.cost.total() + forgone).value(); // A benchmark counts it.
    }
    return json;
}

QJsonObject planJson(const DayPlan& plan, bool isStale) {
    QHash<QString, StopRisk> risks;
    for (int row = 0; row < plan.risks.size(); ++row)
        risks[plan.day.stops[row].id] = plan.risks[row];
    QJsonObject json = routesJson(plan.routes, plan.totals, &plan.day, plan.clock, risks.isEmpty() ? nullptr : &risks);
    const PlanText text(plan, Formats(), isStale);
    QJsonArray unserved;
    QJsonArray late;
    for (const Finding& finding : plan.findings)
        if (finding.isUnserved() || finding.isLate())
            (finding.isUnserved() ? unserved : late) << QJsonObject{{"id", plan.day.stops[finding.row].id},
                                                                    {"reason", text.cause(finding)},
                                                                    {"remedy", text.remedy(finding)}};
    json["unserved"] = unserved;
    json["late"] = late;
    json["date"] = plan.day.settings.date.toString(Qt::ISODate);
    json["departure"] = plan.day.settings.departure.value();
    json["traffic"] = plan.isEstimated ? "estimated" : "predicted";
    json["notes"] = QJsonArray::fromStringList(text.alarms() + text.caveats());
    json["stale"] = isStale;
    json["on_time"] = plan.day.settings.onTime;
    QJsonArray fragile;
    for (const PlanProblem& one : RiskText(plan, Formats()).fragilities())
        fragile << QJsonObject{{"id", one.stopId}, {"kind", one.isAlarm ? "battery" : "window"}, {"reason", one.text}};
    json["fragile"] = fragile;
    json["left_over"] = QJsonArray::fromStringList(plan.leftOvers());
    json["forgone_value"] = plan.forgoneValue().value();
    if (const auto cost = costOfBalance(plan))
        json["balance_cost"] = cost->value();
    if (plan.log)
        addProgress(json, plan);
    const Emissions emitted = Emissions::of(plan);
    json["co2_kg"] = QJsonObject{
        {"trucks", emitted.trucks.value()}, {"drones", emitted.drones.value()}, {"total", emitted.total().value()}};
    return json;
}

} // namespace tandem
