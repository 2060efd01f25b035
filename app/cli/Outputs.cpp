#include "app/cli/Outputs.h"

#include "app/Failure.h"
#include "app/cli/Verbs.h"
#include "app/day/Emissions.h"
#include "app/export/PlanExport.h"
#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "app/files/AtomicFile.h"
#include "app/files/FileClaim.h"
#include "app/text/ProgressText.h"
#include "app/text/RiskText.h"

#include <QJsonDocument>

namespace tandem::cli {
namespace {

QStringList summaryOf(const DayPlan& plan) {
    const Formats formats;
    const Totals& totals = plan.totals;
    QStringList lines = {
        QString("Cost %1, %2")
            .arg(formats.money(totals.cost.total()), totals.feasible() ? "feasible" : "with violations")};
    if (plan.unservedCount() > 0)
        lines.front() += QString("; %1 unserved").arg(plan.unservedCount());
    for (const CostLine& line : costLines)
        if (line.amount != &CostLines::overtime || totals.cost.overtime > Money())
            lines << "  " + line.title().leftJustified(16) + formats.money(totals.cost.*line.amount).rightJustified(10);
    lines << "  " + QString("CO2").leftJustified(16) + formats.weight(Emissions::of(plan).total()).rightJustified(10);
    for (const DayRoute& route : plan.routes) {
        const qsizetype driven = std::ranges::count_if(route.events, &DayEvent::isTruckDelivery);
        lines << QString("%1: %2, %3, %4 by truck and %5 by drone")
                     .arg(plan.day.fleet.trucks[route.truck].name,
                          PlanText(plan, formats).window({route.departure(), route.end()}),
                          formats.distance(route.totals.mileage.driven), QString::number(driven),
                          QString::number(std::ssize(route.deliveries()) - driven));
        if (const auto reloads = std::ranges::count(route.events, DayEvent::Kind::Reload, &DayEvent::kind); reloads > 0)
            lines.back() += QString(", in %1 trips").arg(reloads + 1);
    }
    return lines + reviewLines(plan, formats);
}

} // namespace

void checkOutputs(const Arguments& arguments, void (*requireName)(const QString&)) {
    for (const std::string& file : arguments.exports)
        requireName(text(file));
    std::vector<std::string> outputs = arguments.exports;
    outputs.insert(outputs.end(), {arguments.sheet, arguments.save});
    std::erase(outputs, "");
    std::vector<std::string> inputs = arguments.actuals;
    inputs.insert(inputs.end(), {arguments.input, arguments.fleet});
    for (const std::string& file : outputs) {
        const QFileInfo output(text(file));
        const bool isInput =
            std::ranges::any_of(inputs, [&](const std::string& input) { return output == QFileInfo(text(input)); });
        if (isInput && output.exists() && (file != arguments.save || !isDayFile(text(file))))
            failOn(text(file), "this is the input, and would be overwritten");
        requireWritable(text(file));
    }
}

void printLines(const QStringList& lines) { print((lines.join('\n') + '\n').toUtf8()); }

void report(const Arguments& arguments, const DayPlan& plan, const City& city, bool isStale) {
    const PlanText words(plan, Formats(), isStale);
    std::ranges::for_each(words.alarms(), [](const QString& alarm) { tell("WARNING: " + alarm); });
    std::ranges::for_each(words.caveats(), tell);
    for (const PlanProblem& problem : words.problems() + words.leftOvers())
        if (!problem.isAlarm)
            tell((problem.stopId.isEmpty() ? problem.subject : problem.stopId) + ": " + problem.text);
    for (const PlanProblem& fragility : RiskText(plan, Formats()).fragilities())
        tell((fragility.isAlarm ? "WARNING: " : "") + fragility.stopId + ": " + fragility.text);
    if (arguments.json)
        print(QJsonDocument(planJson(plan, isStale)).toJson());
    else
        printLines(summaryOf(plan));
    if (!arguments.sheet.empty())
        writeAtomically(text(arguments.sheet), routeSheetCsv(plan, isStale));
    for (const std::string& file : arguments.exports)
        writePlan(text(file), plan, city, Formats(), isStale);
}

void save(const Arguments& arguments, const DayInput& day) {
    if (arguments.save.empty())
        return;
    const QString file = text(arguments.save);
    if (FileClaim(text(arguments.input), day.stamp).wouldOverwriteChanges(file))
        failOn(file, "it was changed by another program during the search, and has not been replaced");
    writeDayFile(file, day.state);
}

} // namespace tandem::cli
