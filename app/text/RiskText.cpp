#include "app/text/RiskText.h"

#include <cmath>

namespace tandem {

// Each is rounded away from its limit, so that no fragile stop seems to keep it.
QString RiskText::lateness(int row) const {
    return tr("On time on only %1 of days.").arg(formats_.percent(std::floor(100 * plan_.risks[row].onTime) / 100));
}

QString RiskText::battery(int row) const {
    return tr("The sortie outlasts the battery on %1 of days.")
        .arg(formats_.percent(std::ceil(100 * plan_.risks[row].flatBattery) / 100));
}

QList<PlanProblem> RiskText::fragilities() const {
    QList<PlanProblem> found;
    const auto visits = plan_.visits();
    for (const bool isSortie : {true, false})
        for (int row = 0; row < std::ssize(visits); ++row)
            if (const auto& visit = visits[row]; visit && (isSortie ? visit->mayRunFlat : visit->mayBeLate))
                found << PlanProblem{.stopId = plan_.day.stops[row].id,
                                     .subject = plan_.day.stops[row].title(),
                                     .text = isSortie ? battery(row) : lateness(row),
                                     .truck = visit->truck,
                                     .isAlarm = isSortie};
    return found;
}

QString RiskText::verdict() const {
    const int fragile = plan_.fragileCount();
    if (fragile == 0)
        return tr("Every stop is on time on at least %1 of days").arg(formats_.percent(plan_.wantedOnTime()));
    return tr("On time on an average day, but %n stop(s) may not hold in traffic", nullptr, fragile);
}

} // namespace tandem
