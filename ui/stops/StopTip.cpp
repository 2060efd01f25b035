#include "ui/stops/StopTip.h"

#include "app/text/PlanText.h"
#include "app/text/StopText.h"
#include "ui/widgets/Labels.h"

namespace tandem {
namespace {

struct StopTip {
    Q_DECLARE_TR_FUNCTIONS(StopTip)

public:
    static QStringList ofVisit(const DayPlan& plan, int row, const Visit& visit, const Formats& formats) {
        const PlanText words(plan, formats);
        const QString truck = plan.day.fleet.trucks[visit.truck].name;
        QStringList lines = {visit.isFlown
                                 ? tr("By %1 of %2 at %3")
                                       .arg(words.droneName(visit.truck, visit.drone), truck, words.clock(visit.start))
                                 : tr("By %1 at %2").arg(truck, words.clock(visit.start))};
        if (visit.isFlown)
            lines << tr("Uses %1 of the battery").arg(formats.percent(visit.batteryUsed));
        if (plan.risks.empty())
            return lines;
        const StopRisk& risk = plan.risks[row];
        lines << tr("Likely arrival %1, on time %2 of days")
                     .arg(words.window({risk.earlyArrival, risk.lateArrival}), formats.percent(risk.onTime));
        if (visit.isFlown)
            lines << tr("Outlasts the battery on %1 of days").arg(formats.number(100 * risk.flatBattery, 1) + '%');
        return lines;
    }
};

} // namespace

QString placeWarning(const Workspace& workspace, const DayStop& stop) {
    if (!stop.place)
        return StopTip::tr("Not on the map yet. Select it and click its place.");
    if (stop.isApproximate())
        return StopTip::tr("Placed approximately, by the house numbers nearby. Drag it to the door.");
    const auto& model = workspace.city.city().model;
    const Familiarity familiarity = model ? model->history.familiarity(*stop.place) : Familiarity::Known;
    if (familiarity == Familiarity::Outside)
        return StopTip::tr("Outside the model's area: traffic here is estimated, not predicted.");
    return familiarity == Familiarity::Thin
               ? StopTip::tr("The model has seen few trips near here, so times are less sure.")
               : QString();
}

QString stopTip(const Workspace& workspace, const QString& id) {
    const DayStop* stop = workspace.day().find(id);
    if (stop == nullptr)
        return {};
    const Formats& formats = workspace.formats();
    QStringList lines = {stop->title(),
                         stop->address,
                         workspace.day().findDepot(id) != nullptr ? QString()
                         : stop->isPickup ? StopTip::tr("Pickup of %1").arg(formats.parcel(stop->weight))
                                          : formats.parcel(stop->weight),
                         formats.windows(stop->window, stop->secondWindow),
                         needsOf(*stop, formats).join('\n'),
                         stop->notes};
    if (const auto& plan = workspace.planner.shownPlan(); plan && plan->day.rowOf(id) >= 0) {
        if (const auto visit = plan->visits()[plan->day.rowOf(id)])
            lines << StopTip::ofVisit(*plan, plan->day.rowOf(id), *visit, formats);
        const PlanText words(*plan, formats);
        for (const PlanProblem& problem : words.problems() + words.leftOvers())
            if (problem.stopId == id)
                lines << problem.text;
    }
    lines << placeWarning(workspace, *stop);
    lines.removeAll(QString());
    return plainTip(lines.join('\n'));
}

} // namespace tandem
