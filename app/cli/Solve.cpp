#include "app/Failure.h"
#include "app/cli/Inputs.h"
#include "app/cli/Verbs.h"
#include "app/compare/ComparisonJob.h"
#include "app/compare/ComparisonText.h"
#include "app/export/ComparisonReport.h"
#include "app/export/PlanExport.h"
#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "app/files/AtomicFile.h"
#include "app/files/DayFile.h"
#include "app/files/FileClaim.h"
#include "app/plan/DayBrief.h"
#include "app/plan/PlanningJob.h"
#include "app/text/PlanText.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace tandem::cli {
namespace {

constexpr Seconds usualSolve(10);
constexpr Seconds usualVariant(2);

/// Before the search, so that a mistyped name costs no time. A day file may be saved over itself; nothing else may
/// replace the input.
void checkOutputs(const Arguments& arguments, void (*requireName)(const QString&)) {
    for (const std::string& file : arguments.exports)
        requireName(text(file));
    std::vector<std::string> outputs = arguments.exports;
    outputs.insert(outputs.end(), {arguments.sheet, arguments.save});
    std::erase(outputs, "");
    for (const std::string& file : outputs) {
        if (QFileInfo(text(file)) == QFileInfo(text(arguments.input)) && QFileInfo::exists(text(file)) &&
            !(file == arguments.save && isDayFile(text(file))))
            failOn(text(file), "this is the input, and would be overwritten");
        requireWritable(text(file));
    }
}

/// A search takes a while, in which a window may have saved the same file.
void save(const Arguments& arguments, const DayState& state, const QByteArray& stamp) {
    const QString file = text(arguments.save);
    if (FileClaim(text(arguments.input), stamp).wouldOverwriteChanges(file))
        failOn(file, "it was changed by another program during the search, and has not been replaced");
    writeDayFile(file, state);
}

void printLines(const QStringList& lines) { print((lines.join('\n') + '\n').toUtf8()); }

QStringList summaryOf(const DayPlan& plan) {
    const Formats formats;
    const Totals& totals = plan.totals;
    QStringList lines = {
        QString("Cost %1, %2")
            .arg(formats.money(totals.cost.total()), totals.feasible() ? "feasible" : "with violations")};
    for (const CostLine& line : costLines)
        lines << "  " + line.title().leftJustified(16) + formats.money(totals.cost.*line.amount).rightJustified(10);
    for (const DayRoute& route : plan.routes) {
        const qsizetype driven = std::ranges::count_if(route.events, &DayEvent::isTruckDelivery);
        lines << QString("%1: %2, %3, %4 by truck and %5 by drone")
                     .arg(plan.day.fleet.trucks[route.truck].name,
                          PlanText(plan, formats).window({route.departure(), route.end()}),
                          formats.distance(route.totals.mileage.driven), QString::number(driven),
                          QString::number(std::ssize(route.deliveries()) - driven));
    }
    return lines;
}

void solveInstance(const Arguments& arguments, Problem problem) {
    if (!arguments.sheet.empty() || !arguments.save.empty() || !arguments.exports.empty())
        fail("A benchmark instance has no places or clock times, so it cannot be saved or exported. Use --json.");
    if (!(arguments.date + arguments.depart + arguments.streets + arguments.model + arguments.weather + arguments.zones)
             .empty() ||
        arguments.pace || arguments.margin || arguments.leaveAtCheapest || arguments.drivingOnly)
        tell("A benchmark instance brings its own rules and travel times, so the flags for days have no effect.");
    if (arguments.trucks)
        problem.trucks.resize(*arguments.trucks, problem.trucks.front());
    for (Truck& truck : problem.trucks)
        truck.drone = arguments.noDrones ? std::nullopt : truck.drone;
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

ComparisonRequest requestOf(const Arguments& arguments) {
    ComparisonRequest request{.search = searchOptions(arguments, usualVariant)};
    if (!arguments.departures.empty()) {
        request.departures = parseDepartures(text(arguments.departures));
    } else if (!arguments.weathers.empty()) {
        request.kind = Comparison::Kind::Weather;
        for (std::size_t side = 0; side < request.weathers.size(); ++side)
            request.weathers[side] = presetNamed(arguments.weathers[side]).value_or(Weather::Preset::Clear);
    } else if (arguments.against == "margin") {
        request.kind = Comparison::Kind::SafetyMargin;
        request.safetyMargin = arguments.margin ? *arguments.margin / 100 : request.safetyMargin;
    } else {
        request.kind = arguments.against == "blind" ? Comparison::Kind::TrafficBlind : Comparison::Kind::Drones;
    }
    return request;
}

QStringList tableOf(const Comparison& comparison) {
    const ComparisonText words(comparison, Formats());
    QList<QStringList> rows = {ComparisonText::columns()};
    for (int variant = 0; variant < comparison.variants.size(); ++variant)
        rows << words.row(variant);
    QStringList lines(rows.size());
    for (qsizetype column = 0; column < rows.front().size(); ++column) {
        const qsizetype width =
            std::ranges::max(rows, {}, [&](const QStringList& row) { return row[column].size(); })[column].size();
        for (qsizetype row = 0; row < rows.size(); ++row)
            lines[row] +=
                column == 0 ? rows[row][column].leftJustified(width) : rows[row][column].rightJustified(width + 2);
    }
    return lines << words.finding();
}

} // namespace

void solve(const Arguments& arguments) {
    if (auto problem = readInstance(arguments)) {
        solveInstance(arguments, std::move(*problem));
        return;
    }
    checkOutputs(arguments, requirePlanName);
    auto [state, city, stamp] = readDay(arguments);
    TableBuilder tables;
    state.plan =
        planDay(briefFor(state.day, state.plan.get()), city, searchOptions(arguments, usualSolve), tables).plan;
    const DayPlan& plan = *state.plan;

    const PlanText words(plan, Formats());
    std::ranges::for_each(words.caveats(), tell);
    for (const PlanProblem& problem : words.problems())
        tell((problem.stopId.isEmpty() ? problem.subject : problem.stopId) + ": " + problem.text);
    if (arguments.json)
        print(QJsonDocument(planJson(plan)).toJson());
    else
        printLines(summaryOf(plan));
    if (!arguments.sheet.empty())
        writeAtomically(text(arguments.sheet), routeSheetCsv(plan));
    for (const std::string& file : arguments.exports)
        writePlan(text(file), plan, city, Formats());
    if (!arguments.save.empty())
        save(arguments, state, stamp);
}

void compare(const Arguments& arguments) {
    if (readInstance(arguments))
        failOn(text(arguments.input), "a benchmark instance has no clock or weather to compare. Use solve");
    checkOutputs(arguments, requireReportName);
    const ComparisonRequest request = requestOf(arguments);
    auto [state, city, stamp] = readDay(arguments);
    const auto comparison = std::make_shared<Comparison>(tandem::compare(state, city, request));

    QJsonArray plans;
    for (const Variant& variant : comparison->variants) {
        QJsonObject json = planJson(*variant.plan);
        if (variant.promised)
            json["promised_cost"] = variant.promised->cost.total().value();
        plans << json;
    }
    if (arguments.json)
        print(QJsonDocument(plans).toJson());
    else
        printLines(tableOf(*comparison));
    if (!arguments.sheet.empty())
        writeAtomically(text(arguments.sheet), routeSheetCsv(*comparison->variants[comparison->best()].plan));
    for (const std::string& file : arguments.exports)
        writeComparison(text(file), *comparison, {comparison->best(), comparison->reference()}, city, Formats());
    if (!arguments.save.empty()) {
        state.keep(comparison);
        save(arguments, state, stamp);
    }
}

} // namespace tandem::cli
