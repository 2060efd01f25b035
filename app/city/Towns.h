#pragma once

#include "models/Geo.h"
#include "models/traffic/Region.h"

#include <QString>
#include <QTimeZone>

/// Where on the globe a place is, by the towns of resources/towns.csv.
namespace tandem {

struct KnownTown {
    QString name;
    QString region; ///< Its state or province. May be empty.
    QString regionCode;
    QString country;
    QString countryCode;
    LatLon place;
    int thousands = 0; ///< Of people.
    QByteArray timeZone;

    /// "Springfield, Illinois, United States".
    QString label() const;
};

/// Those of 15,000 people or more, from the largest down.
const std::vector<KnownTown>& allTowns();

/// The largest few that go by a name, which a region or country may follow. With `whileTyping`, the last word may be
/// unfinished.
std::vector<const KnownTown*> findTowns(const QString& query, bool whileTyping = false);

const KnownTown& nearestTown(LatLon place);

/// "near Helsinki, Finland", or "85 km from Chabahar, Iran".
QString whereIs(LatLon place);

/// Whether traffic keeps to the left there.
bool keepsLeft(LatLon place);

/// That of the nearest town. Near a border, or with no place, the computer's own is the better witness.
QTimeZone timeZoneAt(std::optional<LatLon> place);

/// Named after the largest town within 10 km, or else the nearest.
Region regionAt(LatLon place);

} // namespace tandem
