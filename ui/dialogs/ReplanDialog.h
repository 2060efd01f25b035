#pragma once

#include "ui/Workspace.h"

#include <QDialog>

namespace tandem {

/// Asks what time it is and who is behind, and plans the rest of the day again.
class ReplanDialog : public QDialog {
    Q_OBJECT

public:
    ReplanDialog(Workspace& workspace, QWidget* parent);
};

} // namespace tandem
