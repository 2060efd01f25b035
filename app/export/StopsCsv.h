#pragma once

#include "app/day/Day.h"

namespace tandem {

/// A stops table in Tandem's own columns, which the importer reads back unchanged. The columns for volumes, skills and
/// the like come only if some stop has one of those. `depotAlias` is as in Day.
QByteArray stopsCsv(const QList<DayStop>& depots, const QList<DayStop>& stops, const QString& depotAlias = {});

/// Those further columns, which route sheets have too.
QStringList needsHeader();
QStringList needsCells(const DayStop& stop);

} // namespace tandem
