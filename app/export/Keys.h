#pragma once

#include "app/day/DayRoute.h"
#include "app/day/DayStop.h"

#include <QString>

/// The words by which programs know kinds, in JSON and CSV.
namespace tandem {

QString keyOf(const DayEvent& event);
QString keyOf(Priority priority);
QString keyOf(Violation::Kind kind);

} // namespace tandem
