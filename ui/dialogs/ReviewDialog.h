#pragma once

#include "ui/Workspace.h"

#include <QDialog>

namespace tandem {

/// Planned against actual, truck by truck and stop by stop.
class ReviewDialog : public QDialog {
    Q_OBJECT

public:
    /// The document must have a plan.
    ReviewDialog(const Workspace& workspace, QWidget* parent);
};

} // namespace tandem
