#pragma once

#include "models/air/Zone.h"

#include <QCoreApplication>
#include <QStringList>
#include <QTimeZone>

namespace tandem {

/// A zone as a file gives it, not yet checked, with what Tandem will simplify about it.
struct FoundZone {
    Zone zone;
    bool isGridCell = false;
    bool hasHoles = false;
    bool hasSchedule = false;     ///< It is in force at certain hours only.
    bool isAboveSea = false;      ///< Its floor is not measured from the ground.
    bool needsPermission = false; ///< With one, drones could fly there.
};

struct FoundZones {
    Q_DECLARE_TR_FUNCTIONS(Zones)

public:
    QList<FoundZone> all;
    QStringList notes;
    int unrestricted = 0; ///< Areas that the file lists, and that keep no drone out.

    /// Names a zone that has no name, and drops a ring's repeated corners.
    void add(FoundZone found);
};

// Each throws InputError.

/// GeoJSON, with ED-318's additions; ED-269; and ArcGIS's own JSON. `zone` tells on which dates their times fall.
FoundZones zonesInJson(std::string_view utf8, const QTimeZone& zone);
void addZonesInKml(const QByteArray& bytes, FoundZones& found);

} // namespace tandem
