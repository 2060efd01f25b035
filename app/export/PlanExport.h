#pragma once

#include "app/city/City.h"
#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

/// Writes a plan as route sheets (.csv, .pdf) or as geography (.geojson, .gpx), by the file's ending. Sheets say if
/// the plan is stale. Atomic. A PDF
/// needs a QGuiApplication. Throws InputError.
void writePlan(const QString& file, const DayPlan& plan, const City& city, const Formats& formats,
               bool isStale = false);

/// Throws InputError unless writePlan() knows the file's ending.
void requirePlanName(const QString& file);

} // namespace tandem
