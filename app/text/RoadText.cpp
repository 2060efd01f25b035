#include "app/text/RoadText.h"

namespace tandem {
namespace {

class RoadText {
    Q_DECLARE_TR_FUNCTIONS(RoadText)

public:
    static QString nameOf(const Obstacle& obstacle, const Formats& formats) {
        if (obstacle.isAssumed)
            return obstacle.kind == Obstacle::Kind::Height ? tr("a height limit with no readable figure")
                                                           : tr("a size or weight limit with no readable figure");
        switch (obstacle.kind) {
        case Obstacle::Kind::Height:
            return tr("a height limit of %1").arg(formats.dimension(Meters(obstacle.limit)));
        case Obstacle::Kind::Width:
            return tr("a width limit of %1").arg(formats.dimension(Meters(obstacle.limit)));
        case Obstacle::Kind::Length:
            return tr("a length limit of %1").arg(formats.dimension(Meters(obstacle.limit)));
        case Obstacle::Kind::Weight:
            return tr("a weight limit of %1").arg(formats.grossWeight(Kilograms(obstacle.limit)));
        case Obstacle::Kind::AxleLoad:
            return tr("an axle load limit of %1").arg(formats.grossWeight(Kilograms(obstacle.limit)));
        case Obstacle::Kind::Barrier:
            return tr("a barrier");
        default:
            return tr("a ban");
        }
    }

    static QString describe(const Finding& finding, const Formats& formats) {
        const QString name = nameOf(finding.obstacle, formats);
        const QString placed = finding.street.isEmpty() ? name : tr("%1 on %2").arg(name, finding.street);
        return finding.obstacle.isTimed ? tr("%1 during the working hours").arg(placed) : placed;
    }

    static QStringList caveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck) {
        QStringList said;
        for (const Finding& finding : plan.findings)
            if (finding.cause == Finding::Cause::OnFoot && truck.value_or(finding.truck) == finding.truck)
                said << tr("The last %1 to %2 are on foot, because of %3. Allow for that in its service time.")
                            .arg(formats.distance(Meters(finding.amount)), plan.day.stops[finding.row].title(),
                                 describe(finding, formats));
        if (plan.depotOffStreet)
            said << tr("The depot is far from any street that the trucks may drive, so its legs are straight lines, "
                       "which heed no limit.");
        if (const auto& shut = plan.depotObstacle)
            said << tr("The routes start and end %1 from the depot, because of %2. Check that the trucks can drive "
                       "that stretch, which is not timed.")
                        .arg(formats.distance(Meters(shut->amount)), describe(*shut, formats));
        else if (plan.depotWalk > Meters())
            said << tr("The depot is %1 from the nearest street that the trucks may drive. That stretch is not timed.")
                        .arg(formats.distance(plan.depotWalk));
        QStringList names;
        for (const QString& id : plan.day.otherDepots.isEmpty() ? QStringList() : plan.depotsAtFault)
            if (const DayStop* depot = plan.day.findDepot(id))
                names << depot->title();
        if (!names.isEmpty())
            said << tr("That concerns the depot: %1.").arg(shortList(std::exchange(names, {})));
        for (const int larger : plan.routedAsLarger)
            if (truck.value_or(larger) == larger)
                names << plan.day.fleet.trucks.value(larger).name;
        if (!names.isEmpty())
            said << tr("The fleet has so many sizes that some keep to the roads of a larger truck: %1.")
                        .arg(shortList(names));
        return said;
    }
};

} // namespace

QString obstacleText(const Finding& finding, const Formats& formats) { return RoadText::describe(finding, formats); }

QStringList roadCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck) {
    return RoadText::caveats(plan, formats, truck);
}

} // namespace tandem
