#pragma once

#include "models/air/Zone.h"

#include <QList>
#include <QString>

namespace tandem {

/// Reads no-fly zones from GeoJSON: polygons, whose holes count as closed too, and points with a "radius" property in
/// metres. Throws InputError.
QList<Zone> readZones(const QString& file);

} // namespace tandem
