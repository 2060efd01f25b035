#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

/// "a height limit of 3 m on Mill Lane".
QString obstacleText(const Finding& finding, const Formats& formats);

/// What a plan could not honour on the roads, of one truck or of all.
QStringList roadCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck);

} // namespace tandem
