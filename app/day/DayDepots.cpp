// The part of Day that says where trucks start and end.
#include "app/day/Day.h"

#include <algorithm>

namespace tandem {

const DayStop* Day::findDepot(const QString& id) const {
    const auto other = std::ranges::find(otherDepots, id, &DayStop::id);
    return other != otherDepots.end() ? &*other : id == depotId ? &depot : nullptr;
}

QString Day::publicId(const QString& id) const {
    return id == depotId && !otherDepots.isEmpty() && !depotAlias.isEmpty() && find(depotAlias) == nullptr ? depotAlias
                                                                                                           : id;
}

QString Day::addDepot(LatLon place) {
    QString id = depotId;
    for (int number = 2; find(id) != nullptr || id == depotAlias; ++number)
        id = QString("D%1").arg(number);
    otherDepots << DayStop{.id = id, .place = place, .service = depot.service};
    return id;
}

void Day::removeFirstDepot() {
    depotAlias = otherDepots.value(0).id;
    depot = otherDepots.isEmpty() ? Day().depot : otherDepots.takeFirst();
    depot.name = depot.name.isEmpty() ? depotAlias : depot.name;
    depot.id = depotId;
    for (TruckSpec& truck : fleet.trucks)
        for (QString* id : {&truck.start, &truck.end})
            if (!id->isEmpty() && *id == depotAlias)
                *id = depotId;
}

void Day::forgetLostDepots() {
    for (TruckSpec& truck : fleet.trucks)
        for (QString* id : {&truck.start, &truck.end})
            if (findDepot(*id) == nullptr)
                id->clear();
}

bool Day::shareOutDepots() {
    const auto hasDepot = [](const TruckSpec& truck) { return !truck.start.isEmpty() || !truck.end.isEmpty(); };
    if (otherDepots.isEmpty() || std::ranges::any_of(fleet.trucks, hasDepot))
        return false;
    const QList<DayStop> all = depots();
    for (qsizetype truck = 0; truck < fleet.trucks.size(); ++truck)
        fleet.trucks[truck].start = all[truck % all.size()].id;
    return true;
}

const DayStop& Day::startOf(int truck) const {
    const DayStop* named = findDepot(fleet.trucks[truck].start);
    return named != nullptr ? *named : depot;
}

bool Day::needsSupply(int truck) const {
    const DayStop* own = &startOf(truck);
    if (fleet.trucks[truck].role != TruckSpec::Role::MicroDepot)
        return false;
    for (int other = 0; other < fleet.trucks.size(); ++other)
        if (!fleet.trucks[other].isStation() && (&startOf(other) == own || endOf(other) == own))
            return false;
    return true;
}

const DayStop* Day::endOf(int truck) const {
    if (fleet.trucks[truck].isStation())
        return &startOf(truck);
    if (!fleet.trucks[truck].returns)
        return nullptr;
    const DayStop* named = findDepot(fleet.trucks[truck].end);
    return named != nullptr ? named : &startOf(truck);
}

} // namespace tandem
