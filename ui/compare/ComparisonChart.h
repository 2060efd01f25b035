#pragma once

#include "app/day/Comparison.h"
#include "app/draw/Look.h"
#include "app/text/Formats.h"

#include <QWidget>

class QCPAxisRect;
class QCustomPlot;

namespace tandem {

/// Each variant's cost as a stack of cost lines, with its driving time, its late stops and a mark on the best.
class ComparisonChart : public QWidget {
    Q_OBJECT

public:
    ComparisonChart();

    /// `mapped` are the two variants on the maps.
    void present(const Comparison& comparison, std::array<int, 2> mapped, const Look& look, const Formats& formats);

Q_SIGNALS:
    void picked(int variant);

private:
    void addBars(const Comparison& comparison, const Look& look);
    void addLines(const Comparison& comparison, const Look& look, const Formats& formats);
    void addMarks(const Comparison& comparison, std::array<int, 2> mapped, const Look& look, const Formats& formats);

    QCustomPlot* plot_;
    QCPAxisRect* strip_;
};

} // namespace tandem
