#pragma once

#include "ui/Workspace.h"

#include <QDialog>

namespace tandem {

/// Shows the traffic model in use, and swaps it.
class ModelDialog : public QDialog {
    Q_OBJECT

public:
    ModelDialog(Workspace& workspace, QWidget* parent);
};

} // namespace tandem
