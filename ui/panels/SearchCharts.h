#pragma once

#include "ui/Workspace.h"

#include <QWidget>

class QCPGraph;
class QCustomPlot;

namespace tandem {

/// The search as it runs: its current and best cost, the neighbourhood that brought each gain, and the five penalties
/// of its current plan.
class SearchCharts : public QWidget {
    Q_OBJECT

public:
    explicit SearchCharts(Workspace& workspace);

private:
    static QString nameOf(Neighbourhood neighbourhood);

    void restyle();
    void addGain(Neighbourhood neighbourhood, double time, double cost);
    void listGains();
    void explain(QPointF position);
    void clear();
    void add(const Progress& progress);

    Workspace& workspace_;
    QCustomPlot* costs_;
    QCustomPlot* penalties_;
    QList<QCPGraph*> listed_; ///< The neighbourhoods in the legend: those of the latest gains.
};

} // namespace tandem
