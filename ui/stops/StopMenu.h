#pragma once

#include "ui/Workspace.h"

#include <QMenu>

namespace tandem {

/// Adds what can be done with the selected stops: moving one in the plan, locking and deleting.
void fillStopMenu(QMenu& menu, Workspace& workspace);

/// Selects a stop, unless it is selected already, and pops its menu up.
void showStopMenu(Workspace& workspace, const QString& id, QPoint at, QWidget* parent);

} // namespace tandem
