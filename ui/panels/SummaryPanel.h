#pragma once

#include "ui/Workspace.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace tandem {

/// The shown plan's cost by line, its totals, and all that is wrong with it.
class SummaryPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SummaryPanel(Workspace& workspace);

private:
    void refresh();
    void showStatus(const DayPlan& plan);
    void showFigures(const DayPlan& plan);
    void showProblems(const DayPlan& plan);
    void setFigure(int row, const QString& name, const QString& value, const char* role = "");

    Workspace& workspace_;
    QLabel* cost_;
    QLabel* status_;
    QLabel* alarms_;
    QLabel* problems_;
    QLabel* caveats_;
    QWidget* figures_;
    QGridLayout* grid_;
};

} // namespace tandem
