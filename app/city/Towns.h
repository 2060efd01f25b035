#pragma once

#include "models/Geo.h"

#include <QString>
#include <QTimeZone>

/// Where on the globe a place is, by the towns of resources/towns.csv.
namespace tandem {

struct Town {
    QString name; ///< With its country.
    LatLon place;
    QByteArray timeZone;
};

const Town& nearestTown(LatLon place);

/// "near Helsinki, Finland", or "85 km from Chabahar, Iran".
QString whereIs(LatLon place);

/// That of the nearest town. Near a border, or with no place, the computer's own is the better witness.
QTimeZone timeZoneAt(std::optional<LatLon> place);

} // namespace tandem
