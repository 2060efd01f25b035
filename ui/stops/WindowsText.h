#pragma once

#include "app/day/DayStop.h"
#include "app/text/Formats.h"

namespace tandem {

/// A stop's windows in a form that reads back in any language.
QString editableWindows(const DayStop& stop, const Formats& formats);
/// Throws InputError, and then changes nothing.
void readWindows(const QString& typed, DayStop& stop);

} // namespace tandem
