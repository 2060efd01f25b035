#include "app/export/PlanJson.h"

#include "app/text/PlanText.h"

#include <QJsonArray>

namespace tandem {
namespace {

/// The ids that a stop stands for.
using IdsOf = std::function<QStringList(StopIndex)>;

QJsonObject routeJson(const RouteSchedule& route, const IdsOf& idsOf, std::span<const StopRisk> risks) {
    QJsonArray stops;
    QJsonArray sorties;
    QJsonArray visits;
    const auto addVisits = [&](StopIndex stop, const char* by, const auto& times) {
        for (const QString& id : idsOf(stop)) {
            QJsonObject visit{{"id", id},
                              {"by", by},
                              {"arrive", times.arrive.value()},
                              {"start", times.start.value()},
                              {"leave", times.leave.value()}};
            if (!risks.empty()) {
                visit["arrival_range"] = QJsonArray{risks[stop].earlyArrival.value(), risks[stop].lateArrival.value()};
                visit["on_time_chance"] = risks[stop].onTime;
            }
            visits << visit;
        }
    };
    auto flight = route.flights.begin();
    for (int position = 0; position + 1 < std::ssize(route.calls); ++position) {
        if (const Call& call = route.calls[position]; position > 0) {
            std::ranges::copy(idsOf(call.stop), std::back_inserter(stops));
            addVisits(call.stop, "truck", call.times);
        }
        for (; flight != route.flights.end() && flight->sortie.launch == position; ++flight) {
            const auto [launch, customer, land] = flight->sortie;
            QJsonObject sortie{{"launch", idsOf(route.calls[launch].stop).back()},
                               {"customer", idsOf(customer).front()},
                               {"land", idsOf(route.calls[land].stop).front()},
                               {"battery_used", flight->batteryUsed}};
            if (!risks.empty())
                sortie["overrun_chance"] = risks[customer].flatBattery;
            sorties << sortie;
            addVisits(customer, "drone", flight->times);
        }
    }
    return {{"truck", route.truck + 1},
            {"depart", route.departure().value()},
            {"return", route.end().value()},
            {"stops", stops},
            {"sorties", sorties},
            {"visits", visits}};
}

QJsonObject scheduleJson(const Schedule& timed, const IdsOf& idsOf, std::span<const StopRisk> risks) {
    constexpr std::array kinds = {"endurance", "truck_load",      "drone_load",   "duration",
                                  "lateness",  "closed_airspace", "out_of_sight", "truck_only"};
    const Totals& totals = timed.totals;
    QJsonObject lines;
    for (const CostLine& line : costLines)
        lines[line.key] = (totals.cost.*line.amount).value();
    QJsonArray routes;
    for (const RouteSchedule& route : timed.routes)
        routes << routeJson(route, idsOf, risks);
    QJsonArray violations;
    for (const Violation& violation : timed.violations)
        violations << QJsonObject{{"kind", kinds.at(static_cast<std::size_t>(violation.kind))},
                                  {"truck", violation.truck + 1},
                                  {"id", idsOf(violation.stop).front()},
                                  {"amount", violation.time.value() + violation.weight.value()}};
    return {{"cost", totals.cost.total().value()},
            {"operating_cost", totals.cost.operating().value()},
            {"cost_lines", lines},
            {"feasible", totals.feasible()},
            {"driving_seconds", totals.driving.value()},
            {"truck_meters", totals.driven.value()},
            {"drone_meters", totals.flown.value()},
            {"routes", routes},
            {"violations", violations}};
}

} // namespace

QJsonObject planJson(const Schedule& timed) {
    QJsonObject json = scheduleJson(
        timed, [](StopIndex stop) { return QStringList(stop == depot ? Day::depotId : QString::number(stop)); }, {});
    QJsonArray unserved;
    for (const StopIndex stop : timed.unserved)
        unserved << QJsonObject{{"id", QString::number(stop)}, {"reason", "it is more than a truck carries"}};
    json["unserved"] = unserved;
    return json;
}

QJsonObject planJson(const DayPlan& plan) {
    const auto idsOf = [&](StopIndex stop) {
        QStringList ids;
        for (const int row : plan.rows[stop])
            ids << plan.day.stops[row].id;
        return stop == depot ? QStringList(Day::depotId) : ids;
    };
    QJsonObject json = scheduleJson(plan.schedule, idsOf, plan.risks);
    const PlanText text(plan, Formats());
    QJsonArray unserved;
    QJsonArray late;
    for (const Finding& finding : plan.findings)
        (finding.isUnserved() ? unserved : late) << QJsonObject{
            {"id", plan.day.stops[finding.row].id}, {"reason", text.cause(finding)}, {"remedy", text.remedy(finding)}};
    json["unserved"] = unserved;
    json["late"] = late;
    json["date"] = plan.day.settings.date.toString(Qt::ISODate);
    json["departure"] = plan.day.settings.departure.value();
    json["traffic"] = plan.isEstimated ? "estimated" : "predicted";
    json["notes"] = QJsonArray::fromStringList(text.caveats());
    return json;
}

} // namespace tandem
