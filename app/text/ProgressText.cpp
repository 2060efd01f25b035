#include "app/text/ProgressText.h"

#include <algorithm>

namespace tandem {
namespace {

struct ProgressText {
    Q_DECLARE_TR_FUNCTIONS(ProgressText)
};

QStringList titlesIn(const Day& day, const QStringList& ids) {
    QStringList titles;
    for (const QString& id : ids)
        titles << (day.find(id) != nullptr ? day.find(id)->title() : id);
    return titles;
}

} // namespace

QStringList progressCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck) {
    QStringList said;
    QStringList assumed;
    QStringList skipped;
    for (int index = 0; plan.log && !plan.day.actuals.isEmpty() && index < plan.log->trucks.size(); ++index) {
        const TruckLog& log = plan.log->trucks[index];
        if (truck.value_or(index) != index)
            continue;
        for (const DayEvent& event : log.events)
            if (event.kind == DayEvent::Kind::Delivery && actualOf(plan.day.actuals, event.stop) == nullptr)
                assumed << event.stop;
        skipped << log.skipped;
        if (log.overdue >= minutes(5))
            said << ProgressText::tr("%1 should have marked its next stop %2 ago. It is taken to be that far behind.")
                        .arg(plan.day.fleet.trucks[index].name, formats.duration(log.overdue));
    }
    skipped = lacking(skipped, assumed);
    if (!skipped.isEmpty())
        said << ProgressText::tr("Passed with no mark, and so still to be served: %1.")
                    .arg(shortList(titlesIn(plan.day, skipped)));
    if (!assumed.isEmpty())
        said << ProgressText::tr("Taken as delivered, though not marked: %1.")
                    .arg(shortList(titlesIn(plan.day, assumed)));
    return said;
}

QStringList changeLines(const DayPlan& plan, std::optional<int> truck) {
    QStringList lines;
    for (const Change& change : plan.changes) {
        if (truck.value_or(change.truck) != change.truck)
            continue;
        QStringList parts = {ProgressText::tr("Changed for %1:").arg(plan.day.fleet.trucks[change.truck].name)};
        for (const auto& [pattern, ids] :
             {std::pair(ProgressText::tr("New: %1."), change.added),
              std::pair(ProgressText::tr("No longer: %1."), change.removed),
              std::pair(ProgressText::tr("Between truck and drone: %1."), change.rerouted)})
            if (!ids.isEmpty())
                parts << pattern.arg(titlesIn(plan.day, ids).join(", "));
        if (change.isReordered)
            parts << ProgressText::tr("The order is new.");
        lines << parts.join(' ');
    }
    return lines;
}

QStringList reviewLines(const DayPlan& plan, const Formats& formats) {
    QList<Reviewed> delivered = reviewOf(plan);
    if (delivered.isEmpty())
        return {};
    delivered.removeIf([](const Reviewed& one) { return one.actual.hasFailed; });
    const auto toCome = std::ranges::count_if(plan.visits(), [](const auto& visit) { return visit && !visit->isDone; });
    QStringList lines = {ProgressText::tr("Delivered: %1. Failed: %2. To come: %3.")
                             .arg(delivered.size())
                             .arg(std::ranges::count(plan.findings, Finding::Cause::Failed, &Finding::cause))
                             .arg(toCome)};
    Seconds behind;
    for (const Reviewed& one : std::as_const(delivered))
        behind += one.behind() / static_cast<double>(delivered.size());
    if (!delivered.isEmpty())
        lines << ProgressText::tr("Against the plan: %1 on average. After their window: %2.")
                     .arg(behindText(behind, formats))
                     .arg(std::ranges::count(delivered, true, &Reviewed::isLate));
    return lines;
}

QString behindText(Seconds behind, const Formats& formats) {
    const double whole = std::round(behind / minutes(1));
    return whole == 0 ? "±0" : (whole > 0 ? "+" : "−") + formats.duration(minutes(std::abs(whole)));
}

QString actualText(const Actual& actual, bool isPickup, const Formats& formats) {
    return (actual.hasFailed ? ProgressText::tr("Failed %1")
            : isPickup       ? ProgressText::tr("Collected %1")
                             : ProgressText::tr("Delivered %1"))
        .arg(formats.clock(actual.time));
}

} // namespace tandem
