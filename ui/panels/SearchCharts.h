#pragma once

#include "ui/Workspace.h"

#include <QWidget>

class QCustomPlot;

namespace tandem {

/// The search as it runs: its current and best cost, and the five penalties of its current plan.
class SearchCharts : public QWidget {
    Q_OBJECT

public:
    explicit SearchCharts(Workspace& workspace);

private:
    void restyle();
    void clear();
    void add(const Progress& progress);

    Workspace& workspace_;
    QCustomPlot* costs_;
    QCustomPlot* penalties_;
};

} // namespace tandem
