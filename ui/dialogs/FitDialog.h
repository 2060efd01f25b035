#pragma once

#include "ui/Workspace.h"

#include <QDialog>

namespace tandem {

/// Offers the best few plans that have one more stop, each with what it costs.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    /// There must be a plan to choose.
    FitDialog(Workspace& workspace, const QString& id, const QList<std::shared_ptr<const DayPlan>>& plans,
              QWidget* parent);

private:
    static QStringList cellsOf(const DayPlan& plan, const DayPlan& before, const QString& id, const Formats& formats);
};

} // namespace tandem
