#pragma once

#include "ui/Workspace.h"
#include "ui/widgets/TimeEdit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QSpinBox>

namespace tandem {

/// Asks what time it is and what has gone wrong, and plans the rest of the day again.
class ReplanDialog : public QDialog {
    Q_OBJECT

public:
    ReplanDialog(Workspace& workspace, QWidget* parent);

private:
    void refresh();
    void planAgain();

    Workspace& workspace_;
    std::shared_ptr<const DayPlan> plan_;
    TimeEdit* now_ = new TimeEdit;
    QLabel* nextDay_;
    QSpinBox* delay_ = new QSpinBox;
    QComboBox* behind_ = new QComboBox;
    QComboBox* brokenDown_ = new QComboBox;
    QCheckBox* fetched_ = new QCheckBox;
};

} // namespace tandem
