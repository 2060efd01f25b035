#include "app/Failure.h"
#include "app/cli/Outputs.h"
#include "app/cli/Verbs.h"
#include "app/compare/ComparisonJob.h"
#include "app/compare/ComparisonText.h"
#include "app/export/ComparisonReport.h"
#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "app/files/AtomicFile.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <set>

namespace tandem::cli {
namespace {

constexpr Seconds usualVariant(8);

ComparisonRequest requestOf(const Arguments& arguments) {
    ComparisonRequest request{.search = searchOptions(arguments, usualVariant)};
    if (!arguments.departures.empty()) {
        request.departures = parseDepartures(text(arguments.departures));
    } else if (!arguments.droneCounts.empty() || !arguments.truckCounts.empty()) {
        request.kind = arguments.droneCounts.empty() ? Comparison::Kind::TruckCounts : Comparison::Kind::DroneCounts;
        const std::vector<int>& given = arguments.droneCounts.empty() ? arguments.truckCounts : arguments.droneCounts;
        const std::set counts(given.begin(), given.end());
        request.counts.assign(counts.begin(), counts.end());
    } else if (!arguments.weathers.empty()) {
        request.kind = Comparison::Kind::Weather;
        for (std::size_t side = 0; side < request.weathers.size(); ++side)
            request.weathers[side] = presetNamed(arguments.weathers[side]).value_or(Weather::Preset::Clear);
    } else if (arguments.against == "balance") {
        request.kind = Comparison::Kind::Balance;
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

void compare(const Arguments& arguments) {
    if (readInstance(arguments))
        failOn(text(arguments.input), "a benchmark instance has no clock or weather to compare. Use solve");
    checkOutputs(arguments, requireReportName);
    const ComparisonRequest request = requestOf(arguments);
    DayInput input = readDay(arguments);
    const City& city = input.city;
    const auto comparison = std::make_shared<Comparison>(tandem::compare(input.state, city, request));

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
    input.state.keep(comparison);
    save(arguments, input);
}

} // namespace tandem::cli
