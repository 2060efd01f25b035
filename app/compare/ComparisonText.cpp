#include "app/compare/ComparisonText.h"

#include "app/day/Emissions.h"
#include "app/text/CsvWriter.h"
#include "app/text/PlanText.h"

namespace tandem {
namespace {

/// Two searches of the same day often differ by this share of the cost.
constexpr double searchNoise = 0.02;

Money costOf(const DayPlan& plan) { return plan.totals.cost.total(); }

/// The variant's name in machine-read output.
QString keyOf(const Comparison& comparison, int index) {
    const Variant& variant = comparison.variants[index];
    switch (comparison.kind) {
    case Comparison::Kind::Drones:
        return index == 0 ? "drones" : "no_drones";
    case Comparison::Kind::Balance:
        return index == 0 ? "balance" : "no_balance";
    case Comparison::Kind::Weather:
        return QStringList{"clear", "rain", "heavy_rain", "snow", "fog"}.value(
            static_cast<int>(variant.preset.value_or(Weather::Preset::Clear)));
    case Comparison::Kind::TrafficBlind:
        return index == 0 ? "predicted" : "blind";
    case Comparison::Kind::SafetyMargin:
        return index == 0 ? "no_margin" : "margin";
    case Comparison::Kind::DroneCounts:
    case Comparison::Kind::TruckCounts:
        return QString::number(comparison.countIn(variant.plan->day));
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
    case Comparison::Kind::Balance:
        return variant == 0 ? tr("Even hours") : tr("Any hours");
    case Comparison::Kind::Weather:
        return nameOf(preset.value_or(Weather::Preset::Clear));
    case Comparison::Kind::TrafficBlind:
        return variant == 0 ? tr("Predicted traffic") : tr("Blind to traffic");
    case Comparison::Kind::SafetyMargin:
        return variant == 0 ? tr("No margin") : tr("With margin");
    case Comparison::Kind::DroneCounts:
        return tr("%n drone(s)", nullptr, comparison_.countIn(plan->day));
    case Comparison::Kind::TruckCounts:
        return tr("%n truck(s)", nullptr, comparison_.countIn(plan->day));
    case Comparison::Kind::Departures:
        break;
    }
    return formats_.clock(plan->day.settings.departure);
}

QString ComparisonText::finding() const {
    const int bestIndex = comparison_.best();
    if (bestIndex < 0 || (bestIndex == comparison_.reference() && !comparison_.own))
        return {};
    if (comparison_.kind == Comparison::Kind::Balance)
        return priceOfBalance();
    if (comparison_.isOfCounts())
        return savingsByCount();
    const Variant& second = comparison_.variants.back();
    if (!second.promised)
        return saving(*comparison_.variants[bestIndex].plan, comparison_.baseline());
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

QStringList ComparisonText::faultsOf(const DayPlan& plan) const {
    const auto cannotBeServed = [this](const Finding& finding) {
        return finding.isUnserved() && !finding.isLeftOver() &&
               std::ranges::all_of(comparison_.variants, [&](const Variant& variant) {
                   return !variant.plan || std::ranges::any_of(variant.plan->findings, [&](const Finding& its) {
                       return its.row == finding.row && its.isUnserved();
                   });
               });
    };
    return brokenLimits(plan, static_cast<int>(std::ranges::count_if(plan.findings, cannotBeServed)));
}

QString ComparisonText::savingsByCount() const {
    const DayPlan& best = *comparison_.variants[comparison_.best()].plan;
    if (!faultsOf(best).isEmpty())
        return saving(best, nullptr);
    QStringList sentences;
    QStringList steps;
    const DayPlan* last = nullptr;
    for (int index = 0; index < comparison_.variants.size(); ++index) {
        const DayPlan* plan = comparison_.variants[index].plan.get();
        if (plan == nullptr || !faultsOf(*plan).isEmpty())
            continue;
        if (last == nullptr && index > 0)
            sentences << tr("It takes %1 to keep every limit.").arg(label(index));
        if (last != nullptr) {
            const Money saved = costOf(*last) + last->forgoneValue() - costOf(*plan) - plan->forgoneValue();
            steps << tr("%1 with %2")
                         .arg(formats_.money(std::abs(saved.value()) < 0.005 ? Money() : saved), label(index));
        }
        last = plan;
    }
    if (!steps.isEmpty())
        sentences << (comparison_.kind == Comparison::Kind::DroneCounts
                          ? tr("What each step saves, before the price of the drones: %1.")
                          : tr("What each step saves: %1."))
                         .arg(steps.join(", "));
    if (const Fleet& fleet = comparison_.day.fleet; fleet.truckCount() < fleet.trucks.size())
        sentences << tr("The stations keep their own drones in every plan.");
    return sentences.join(' ');
}

QString ComparisonText::priceOfBalance() const {
    const DayPlan& even = *comparison_.variants.front().plan;
    const DayPlan& any = *comparison_.variants.back().plan;
    if (!faultsOf(even).isEmpty() || !faultsOf(any).isEmpty() || even.leftOvers().size() != any.leftOvers().size())
        return saving(*comparison_.variants[comparison_.best()].plan, comparison_.baseline());
    const auto longestDay = [&](const DayPlan& plan) {
        Seconds longest;
        for (const DayRoute& route : plan.routes)
            longest = std::max(longest, route.totals.duration);
        return formats_.duration(longest);
    };
    return tr("Even hours for every driver cost %1 more, and take the longest day from %2 to %3.")
        .arg(formats_.money(excess(costOf(even), costOf(any))), longestDay(any), longestDay(even));
}

QString ComparisonText::saving(const DayPlan& best, const DayPlan* other) const {
    const bool isDepartures = comparison_.kind == Comparison::Kind::Departures;
    const QString winner = label(comparison_.best());
    if (const QStringList broken = faultsOf(best); !broken.isEmpty())
        return tr("None of these plans keeps every limit. %1 comes nearest (%2).").arg(winner, broken.join(", "));
    const auto leavesMore = [&](const Variant& variant) {
        return variant.plan && variant.plan->leftOvers().size() > best.leftOvers().size() &&
               costOf(*variant.plan) < costOf(best);
    };
    if ((other == nullptr || other == &best) && std::ranges::any_of(comparison_.variants, leavesMore))
        return tr("%1 is the best: the cheaper plans leave more optional stops for another day.").arg(winner);
    if (other == nullptr || other == &best)
        return (other == nullptr ? tr("%1 is the cheapest of those that keep every limit.")
                                 : tr("Your departure, %1, is the cheapest of those that keep every limit."))
            .arg(winner);
    const QString loser = isDepartures ? formats_.clock(other->day.settings.departure) : label(comparison_.reference());
    if (const QStringList broken = faultsOf(*other); !broken.isEmpty())
        return tr("%1 keeps every limit, and %2 does not (%3).").arg(winner, loser, broken.join(", "));
    if (best.leftOvers().size() != other->leftOvers().size())
        return tr("%1 costs %2 and leaves %n optional stop(s) for another day; %3 costs %4 and leaves %5.", nullptr,
                  static_cast<int>(best.leftOvers().size()))
            .arg(winner, formats_.money(costOf(best)), loser, formats_.money(costOf(*other)),
                 QString::number(other->leftOvers().size()));
    const Money saved = costOf(*other) + other->forgoneValue() - costOf(best) - best.forgoneValue();
    if (saved < Money(-0.005))
        return tr("Your departure, %1, is cheaper than any of these.").arg(loser);
    if (saved <= searchNoise * costOf(*other))
        return tr("%1 and %2 differ by %3, which is within the search's noise.")
            .arg(winner, loser, formats_.money(saved));
    const QString amount = QString("%1 (%2)").arg(formats_.money(saved), formats_.percent(saved / costOf(*other)));
    if (isDepartures)
        return tr("Leaving at %1 saves %2 against %3.").arg(winner, amount, loser) + ' ' +
               sourcesOfSaving(best, *other);
    if (comparison_.kind == Comparison::Kind::Drones && comparison_.best() == 0)
        return tr("Drones save %1 on this day.").arg(amount);
    return tr("%1 costs %2 less than %3.").arg(winner, amount, loser);
}

QString ComparisonText::sourcesOfSaving(const DayPlan& best, const DayPlan& other) const {
    const CostLines& from = other.totals.cost;
    const CostLines& to = best.totals.cost;
    const auto change = [&](Money saved) {
        return (saved >= Money() ? tr("%1 less") : tr("%1 more")).arg(formats_.money(std::max(saved, -saved)));
    };
    const QString text =
        tr("Driving costs %1, and waiting %2.")
            .arg(change(from.operating() - to.operating()), change(from.standingWage - to.standingWage)) +
        (from.overtime == to.overtime ? QString()
                                      : ' ' + tr("Overtime costs %1.").arg(change(from.overtime - to.overtime)));
    return from.fixed == to.fixed
               ? text
               : text + ' ' + tr("The trucks themselves cost %1.").arg(change(from.fixed - to.fixed));
}

QStringList ComparisonText::brokenLimits(const DayPlan& plan, int excused) {
    QStringList limits;
    if (const int late = plan.lateCount(); late > 0)
        limits << tr("%n late", nullptr, late);
    if (const int unserved = plan.unservedCount() - static_cast<int>(plan.leftOvers().size()) - excused; unserved > 0)
        limits << tr("%n unserved", nullptr, unserved);
    for (const DayRoute& route : plan.routes) {
        for (const DayEvent& event : route.events) {
            for (const Violation& violation : event.violations) {
                using enum Violation::Kind;
                if (violation.kind == Lateness && event.kind != DayEvent::Kind::Delivery)
                    limits << (plan.day.fleet.trucks[route.truck].available.closes.isLimited() ? tr("truck hours")
                                                                                               : tr("depot hours"));
                else if (violation.kind == Duration || violation.kind == LateBreak)
                    limits << (violation.kind == Duration ? tr("shift") : tr("break"));
                else if (violation.kind == TruckLoad || violation.kind == Endurance)
                    limits << (violation.kind == TruckLoad ? tr("load") : tr("battery"));
                else if (violation.kind == TruckVolume || violation.kind == TooManyStops)
                    limits << (violation.kind == TruckVolume ? tr("volume") : tr("most stops"));
                else if (violation.kind == Range)
                    limits << tr("range");
                else if (violation.kind == NotAboard)
                    limits << tr("load");
                else if (violation.kind != Lateness)
                    limits << tr("flight rules");
            }
        }
    }
    limits.removeDuplicates();
    return limits;
}

QStringList ComparisonText::columns() {
    return {tr("Plan"),    tr("Cost"), tr("Driving"),     tr("Distance"), tr("Back by"),   tr("Trucks"),
            tr("Sorties"), tr("Late"), tr("Likely late"), tr("CO₂"),      tr("Over limit")};
}

QStringList ComparisonText::row(int variant) const {
    const auto& plan = comparison_.variants[variant].plan;
    if (!plan)
        return {"…"};
    const auto leftOver = static_cast<int>(plan->leftOvers().size());
    const QStringList left = leftOver > 0 ? QStringList(tr("%n left over", nullptr, leftOver)) : QStringList();
    return {label(variant),
            formats_.money(costOf(*plan)),
            formats_.duration(plan->totals.mileage.driving),
            formats_.distance(plan->totals.mileage.driven),
            PlanText(*plan, formats_).clock(plan->span().closes),
            QString::number(plan->truckCount()),
            QString::number(plan->sortieCount()),
            QString::number(plan->lateCount()),
            formats_.number(expectedLateStops(*plan), 1),
            formats_.weight(Emissions::of(*plan).total()),
            (brokenLimits(*plan) + left).join(", ")};
}

QByteArray ComparisonText::csv() const {
    CsvWriter writer = CsvWriter::forSpreadsheets();
    QStringList header = {"variant", "best", "feasible", "cost"};
    const auto firstLines = std::span(costLines).first(5); // Later columns must come last.
    for (const CostLine& line : firstLines)
        header << line.key;
    writer.addRow(header + QStringList{"promised_cost", "driving_seconds", "truck_meters", "trucks", "sorties",
                                       "late_stops", "expected_late_stops", "unserved_stops", "overtime",
                                       "left_over_stops", "co2_kg"});
    const auto money = [](Money amount) { return CsvWriter::number(amount.value(), 2); };
    for (int index = 0; index < comparison_.variants.size(); ++index) {
        const auto& [plan, promised, preset, withMargin] = comparison_.variants[index];
        if (!plan)
            continue;
        const Totals& totals = plan->totals;
        QStringList cells = {keyOf(comparison_, index), index == comparison_.best() ? "yes" : "no",
                             totals.feasible() ? "yes" : "no", money(totals.cost.total())};
        for (const CostLine& line : firstLines)
            cells << money(totals.cost.*line.amount);
        writer.addRow(cells + QStringList{promised ? money(promised->cost.total()) : "",
                                          CsvWriter::number(totals.mileage.driving.value(), 0),
                                          CsvWriter::number(totals.mileage.driven.value(), 0),
                                          QString::number(plan->truckCount()), QString::number(plan->sortieCount()),
                                          QString::number(plan->lateCount()),
                                          CsvWriter::number(expectedLateStops(*plan), 2),
                                          QString::number(plan->unservedCount()), money(totals.cost.overtime),
                                          QString::number(plan->leftOvers().size()),
                                          CsvWriter::number(Emissions::of(*plan).total().value(), 2)});
    }
    return writer.bytes();
}

} // namespace tandem
