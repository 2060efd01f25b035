#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

/// What a plan's reader should know of the day that it was made for: what is unknown, estimated or closed.
QStringList dayCaveats(const DayPlan& plan, const Formats& formats);

} // namespace tandem
