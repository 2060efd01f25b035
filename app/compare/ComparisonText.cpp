#include "app/compare/ComparisonText.h"

#include "app/text/CsvWriter.h"
#include "app/text/PlanText.h"

namespace tandem {
namespace {

Money costOf(const DayPlan& plan) { return plan.totals.cost.total(); }

/// The variant's name in machine-read output.
QString keyOf(const Comparison& comparison, int index) {
    const Variant& variant = comparison.variants[index];
    switch (comparison.kind) {
    case Comparison::Kind::Drones:
        return index == 0 ? "drones" : "no_drones";
    case Comparison::Kind::Weather:
        return QStringList{"clear", "rain", "heavy_rain", "snow", "fog"}.value(
            static_cast<int>(variant.preset.value_or(Weather::Preset::Clear)));
    case Comparison::Kind::TrafficBlind:
        return index == 0 ? "predicted" : "blind";
    case Comparison::Kind::SafetyMargin:
        return index == 0 ? "no_margin" : "margin";
    case Comparison::Kind::Departures:
        break;
    }
    return Formats().clock(variant.plan->day.settings.departure);
}

} // namespace

QString nameOf(Weather::Preset preset) {
    const QStringList names = {ComparisonText::tr("Clear"), ComparisonText::tr("Rain"),
                               ComparisonText::tr("Heavy rain"), ComparisonText::tr("Snow"), ComparisonText::tr("Fog")};
    return names.value(static_cast<int>(preset));
}

double expectedLateStops(const DayPlan& plan) {
    double expected = 0;
    for (const StopRisk& risk : plan.risks)
        expected += 1 - risk.onTime;
    return expected;
}

QString ComparisonText::label(int variant) const {
    const auto& [plan, promised, preset, withMargin] = comparison_.variants[variant];
    if (!plan)
        return {};
    switch (comparison_.kind) {
    case Comparison::Kind::Drones:
        return variant == 0 ? tr("With drones") : tr("Without drones");
    case Comparison::Kind::Weather:
        return nameOf(preset.value_or(Weather::Preset::Clear));
    case Comparison::Kind::TrafficBlind:
        return variant == 0 ? tr("Predicted traffic") : tr("Blind to traffic");
    case Comparison::Kind::SafetyMargin:
        return variant == 0 ? tr("No margin") : tr("With margin");
    case Comparison::Kind::Departures:
        break;
    }
    return formats_.clock(plan->day.settings.departure);
}

QString ComparisonText::finding() const {
    const int bestIndex = comparison_.best();
    const int otherIndex = comparison_.reference();
    if (bestIndex == otherIndex)
        return {};
    const Variant& second = comparison_.variants.back();
    if (!second.promised)
        return saving(*comparison_.variants[bestIndex].plan, *comparison_.variants[otherIndex].plan, otherIndex);

    const DayPlan& ours = *comparison_.variants.front().plan;
    if (comparison_.kind == Comparison::Kind::TrafficBlind)
        return tr("A plan blind to traffic promises %1, but would cost %2 and make %n stop(s) late; ours costs %3 with "
                  "%4 late.",
                  nullptr, second.plan->lateCount())
            .arg(formats_.money(second.promised->cost.total()), formats_.money(costOf(*second.plan)),
                 formats_.money(costOf(ours)), QString::number(ours.lateCount()));
    return tr("The margin costs %1 more, and takes the late stops of an average day from %2 to %3.")
        .arg(formats_.money(costOf(*second.plan) - costOf(ours)), formats_.number(expectedLateStops(ours), 1),
             formats_.number(expectedLateStops(*second.plan), 1));
}

QString ComparisonText::saving(const DayPlan& best, const DayPlan& other, int otherIndex) const {
    const QString winner = label(comparison_.best());
    const QString loser = label(otherIndex);
    const Money saved = costOf(other) - costOf(best);
    if (saved < Money(-0.005))
        return tr("%1 costs %2 more than %3, but breaks fewer limits.").arg(winner, formats_.money(-saved), loser);
    if (saved < Money(0.005))
        return tr("%1 and %2 cost the same.").arg(winner, loser);
    const QString amount = QString("%1 (%2)").arg(formats_.money(saved), formats_.percent(saved / costOf(other)));
    if (comparison_.kind == Comparison::Kind::Departures)
        return tr("Leaving at %1 saves %2 against %3.").arg(winner, amount, loser);
    if (comparison_.kind == Comparison::Kind::Drones && otherIndex == 1)
        return tr("Drones save %1 on this day.").arg(amount);
    return tr("%1 costs %2 less than %3.").arg(winner, amount, loser);
}

QStringList ComparisonText::columns() {
    return {tr("Plan"),   tr("Cost"),    tr("Driving"), tr("Distance"),   tr("Back by"),
            tr("Trucks"), tr("Sorties"), tr("Late"),    tr("Likely late")};
}

QStringList ComparisonText::row(int variant) const {
    const auto& plan = comparison_.variants[variant].plan;
    if (!plan)
        return {"…"};
    return {label(variant),
            formats_.money(costOf(*plan)),
            formats_.duration(plan->totals.mileage.driving),
            formats_.distance(plan->totals.mileage.driven),
            PlanText(*plan, formats_).clock(plan->span().closes),
            QString::number(plan->routes.size()),
            QString::number(plan->sortieCount()),
            QString::number(plan->lateCount()),
            formats_.number(expectedLateStops(*plan), 1)};
}

QByteArray ComparisonText::csv() const {
    CsvWriter writer = CsvWriter::forSpreadsheets();
    QStringList header = {"variant", "best", "feasible", "cost"};
    for (const CostLine& line : costLines)
        header << line.key;
    writer.addRow(header + QStringList{"promised_cost", "driving_seconds", "truck_meters", "trucks", "sorties",
                                       "late_stops", "expected_late_stops", "unserved_stops"});
    const auto money = [](Money amount) { return CsvWriter::number(amount.value(), 2); };
    for (int index = 0; index < comparison_.variants.size(); ++index) {
        const auto& [plan, promised, preset, withMargin] = comparison_.variants[index];
        if (!plan)
            continue;
        const Totals& totals = plan->totals;
        QStringList cells = {keyOf(comparison_, index), index == comparison_.best() ? "yes" : "no",
                             totals.feasible() ? "yes" : "no", money(totals.cost.total())};
        for (const CostLine& line : costLines)
            cells << money(totals.cost.*line.amount);
        writer.addRow(cells + QStringList{promised ? money(promised->cost.total()) : "",
                                          CsvWriter::number(totals.mileage.driving.value(), 0),
                                          CsvWriter::number(totals.mileage.driven.value(), 0),
                                          QString::number(plan->routes.size()), QString::number(plan->sortieCount()),
                                          QString::number(plan->lateCount()),
                                          CsvWriter::number(expectedLateStops(*plan), 2),
                                          QString::number(plan->unservedCount())});
    }
    return writer.bytes();
}

} // namespace tandem
