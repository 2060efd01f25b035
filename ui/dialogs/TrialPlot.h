#pragma once

#include "app/draw/Look.h"
#include "models/traffic/Training.h"

#include <QWidget>

class QCustomPlot;

namespace tandem {

/// Predicted against recorded minutes, for trips that neither model had seen: the old model beside the new.
class TrialPlot : public QWidget {
    Q_OBJECT

public:
    explicit TrialPlot(const Look& look);

    /// An empty trial leaves the axes bare.
    void display(const Trial& trial);

private:
    static void draw(QCustomPlot& plot, const QString& name, const std::vector<Trip>& trips,
                     const std::vector<Prediction>& predictions, double mostMinutes);

    QCustomPlot* old_;
    QCustomPlot* new_;
};

} // namespace tandem
