#pragma once

#include "ui/Workspace.h"

#include <QDialog>

namespace tandem {

/// What the stops table has no room for, of all the selected stops at once; or the name and hours of a depot. Each
/// change is made at once, and can be undone.
class StopDialog : public QDialog {
    Q_OBJECT

public:
    StopDialog(Workspace& workspace, QWidget* parent);
};

} // namespace tandem
