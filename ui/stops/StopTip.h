#pragma once

#include "ui/Workspace.h"

namespace tandem {

/// All that is known of a stop and its place in the shown plan, as a tool tip.
QString stopTip(const Workspace& workspace, const QString& id);

/// Why the stop is flagged before any plan is made, or nothing.
QString placeWarning(const Workspace& workspace, const DayStop& stop);

} // namespace tandem
