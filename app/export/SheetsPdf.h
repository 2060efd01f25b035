#pragma once

#include "app/city/City.h"
#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

#include <QPageSize>

namespace tandem {

/// Letter where that is the custom, and A4 elsewhere.
QPageSize paperFor(const Formats& formats);

/// Route sheets to print: for each truck a fresh page, with what is wrong with its route, its map, its loading list,
/// and then a block for each halt. Needs a QGuiApplication.
QByteArray sheetsPdf(const DayPlan& plan, const City& city, const Formats& formats, bool isStale = false);

} // namespace tandem
