#pragma once

#include "ui/Workspace.h"
#include "ui/widgets/TimeEdit.h"

#include <QDialog>

namespace tandem {

/// Asks when the selected stops were delivered, or failed. Several keep the gaps that the plan has between them.
class MarkDialog : public QDialog {
    Q_OBJECT

public:
    /// The document must have a plan.
    MarkDialog(Workspace& workspace, bool haveFailed, QWidget* parent);

private:
    void mark();

    Workspace& workspace_;
    QList<Actual> actuals_; ///< At the times that the plan has.
    Seconds last_;
    TimeEdit* time_ = new TimeEdit;
};

} // namespace tandem
