#pragma once

#include "app/city/City.h"
#include "app/day/DayPlan.h"
#include "app/text/Formats.h"
#include "app/text/PlanText.h"

namespace tandem {

/// Writes a plan as route sheets (.csv, .pdf, .html) or as geography (.geojson, .gpx), by the file's ending. Sheets say
/// if the plan is stale. Atomic. A PDF needs a QGuiApplication. Throws InputError.
void writePlan(const QString& file, const DayPlan& plan, const City& city, const Formats& formats,
               bool isStale = false);

/// Writes a phone page for each truck into a folder, and returns the files. Throws InputError.
QStringList writePageForEachTruck(const PlanText& words, const QString& folder);

/// Throws InputError unless writePlan() knows the file's ending.
void requirePlanName(const QString& file);

} // namespace tandem
