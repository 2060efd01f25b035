#include "app/Failure.h"
#include "app/cli/CityInput.h"
#include "app/cli/Outputs.h"
#include "app/cli/Verbs.h"
#include "app/export/PlanExport.h"
#include "app/export/PlanJson.h"
#include "app/files/MovedFile.h"
#include "app/import/ActualsFile.h"
#include "app/plan/PlanningJob.h"
#include "app/plan/Tracking.h"
#include "app/text/TimeText.h"

#include <QJsonDocument>

namespace tandem::cli {
namespace {

constexpr Seconds usualSolve(10);

void solveInstance(const Arguments& arguments, Problem problem) {
    if (!arguments.sheet.empty() || !arguments.save.empty() || !arguments.exports.empty())
        fail("A benchmark instance has no places or clock times, so it cannot be saved or exported. Use --json.");
    if (!(arguments.date + arguments.depart + arguments.streets + arguments.model + arguments.weather +
          arguments.zones + arguments.fleet)
             .empty() ||
        arguments.pace || arguments.margin || arguments.onTime || arguments.leaveAtCheapest || arguments.drivingOnly ||
        arguments.balance || !arguments.now.empty() || !arguments.actuals.empty())
        tell("A benchmark instance brings its own rules and travel times, so the flags for days have no effect.");
    if (arguments.trucks)
        problem.trucks.resize(*arguments.trucks, problem.trucks.front());
    for (Truck& truck : problem.trucks) {
        if (truck.hasDrone())
            truck.drones.resize(arguments.noDrones ? 0 : arguments.drones.value_or(truck.droneCount()),
                                Drone(truck.drones.front()));
        for (Drone& drone : truck.drones)
            drone.parcels = arguments.parcels.value_or(drone.parcels);
    }

    const Schedule timed = schedule(problem, tandem::solve(problem, searchOptions(arguments, usualSolve)));
    if (arguments.json)
        print(QJsonDocument(planJson(problem, timed)).toJson());
    else
        printLines({QString("Cost %1, %2; %3 routes, %4 sorties, %5 unserved")
                        .arg(timed.totals.cost.total().value(), 0, 'f', 5)
                        .arg(timed.totals.feasible() ? "feasible" : "with violations")
                        .arg(timed.routes.size())
                        .arg(timed.sortieCount())
                        .arg(timed.unserved.size())});
}

void applyActuals(const Arguments& arguments, DayState& state) {
    for (const std::string& file : arguments.actuals) {
        if (!state.plan)
            failOn(text(arguments.input), "--actuals needs a day file that holds a plan");
        const QList<Actual> actuals = readActuals(RawTable::fromFile(text(file)), *state.plan);
        if (actuals.isEmpty())
            failOn(text(file), "it marks no stop. With --now alone, the plan's own times are taken as what happened");
        for (const Actual& actual : actuals)
            record(state.day.actuals, actual);
    }
    for (Actual& actual : state.day.actuals)
        actual.isRetried = actual.isRetried || (actual.hasFailed && arguments.retry);
}

/// A day that was saved under way goes on from where it was, unless it has been given another date or departure.
std::optional<Disruption> disruptionOf(const Arguments& arguments, const DayState& state) {
    if (!arguments.now.empty()) {
        const auto reading = parseClock(text(arguments.now));
        if (!reading)
            fail(QString("--now: \"%1\" is not a time such as 10:30").arg(text(arguments.now)));
        if (!state.plan)
            failOn(text(arguments.input), "--now needs a day file that holds a plan");
        return Disruption{.now = momentIn(state.plan->basis ? *state.plan->basis : *state.plan, *reading),
                          .delay = minutes(arguments.delay.value_or(0))};
    }
    if (!state.plan || (!state.plan->log && state.day.actuals.isEmpty()))
        return std::nullopt;
    const DaySettings& planned = state.plan->day.settings;
    if (planned.date == state.day.settings.date && planned.departure == state.day.settings.departure)
        return Disruption{.now = lastNews(*state.plan, state.day.actuals)};
    tell("The day was under way, but has another date or departure now. It is planned from the morning.");
    return std::nullopt;
}

} // namespace

void solve(const Arguments& arguments) {
    if (auto problem = readInstance(arguments)) {
        solveInstance(arguments, std::move(*problem));
        return;
    }
    checkOutputs(arguments, requirePlanName);
    DayInput input = readDay(arguments);
    DayState& state = input.state;
    TableBuilder tables;
    applyActuals(arguments, state);
    const DayBrief brief = briefOn(state.day, state.plan, disruptionOf(arguments, state), input.city, tables);
    state.day.actuals = brief.day.actuals;
    state.plan = planDay(brief, input.city, searchOptions(arguments, usualSolve), tables).plan;
    report(arguments, *state.plan, input.city);
    save(arguments, input);
}

void show(const Arguments& arguments) {
    checkOutputs(arguments, requirePlanName);
    const DayState state = readStoredDay(text(arguments.input)).state;
    if (!state.plan)
        failOn(text(arguments.input), "it holds no plan. Make one with solve");
    // Only the maps of a PDF need streets, and can do without.
    const bool drawsMaps = std::ranges::any_of(
        arguments.exports, [](const std::string& file) { return text(file).endsWith(".pdf", Qt::CaseInsensitive); });
    const QString remembered = whereFileIsNow(state.city.value_or(CityFiles()).streets, text(arguments.input));
    const QString file = arguments.streets.empty() && drawsMaps ? remembered : text(arguments.streets);
    const bool isMapNew = !remembered.isEmpty() && City::namesOtherStreets(state.plan->city, remembered);
    report(arguments, *state.plan, {.streets = readStreets(file, GeoBox::around(state.day.places()))},
           state.isPlanStale() || isMapNew);
}

} // namespace tandem::cli
