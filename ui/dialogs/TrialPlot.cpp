#include "ui/dialogs/TrialPlot.h"

#include "app/text/Formats.h"
#include "models/traffic/Scoring.h"
#include "ui/widgets/Charts.h"

#include <QHBoxLayout>
#include <qcustomplot.h>

namespace tandem {
namespace {

QCustomPlot* makeScatter(const Look& look, const QColor& colour) {
    auto* plot = new QCustomPlot;
    plot->setMinimumSize(240, 240);
    QCPGraph* trips = plot->addGraph();
    trips->setLineStyle(QCPGraph::lsNone);
    trips->setAdaptiveSampling(false);
    trips->setScatterStyle({QCPScatterStyle::ssCircle, QColor(Qt::transparent), withAlpha(colour, 0.45), 4.5});
    auto* exact = new QCPItemStraightLine(plot);
    exact->point1->setCoords(0, 0);
    exact->point2->setCoords(1, 1);
    exact->setPen(QPen(look.text, 1, Qt::DashLine));
    plot->xAxis->setLabel(TrialPlot::tr("Recorded minutes"));
    plot->yAxis->setLabel(TrialPlot::tr("Predicted minutes"));
    styleChart(*plot, look, 1);
    plot->legend->setFont(drawingFont(12, QFont::DemiBold));
    plot->legend->setTextColor(look.text);
    return plot;
}

/// Leaves out the longest few, which would crowd the rest into a corner.
double minutesToShow(const Trial& trial) {
    std::vector<double> seconds;
    seconds.reserve(trial.byPrevious.size());
    for (std::size_t row = 0; row < trial.byPrevious.size(); ++row)
        seconds.push_back(std::max<double>(
            {trial.trips[row].duration.value(), trial.byNew[row].seconds, trial.byPrevious[row].seconds}));
    std::ranges::sort(seconds);
    return seconds.empty() ? 20 : 1.1 * seconds[seconds.size() * 98 / 100] / 60;
}

} // namespace

TrialPlot::TrialPlot(const Look& look) : old_(makeScatter(look, look.muted)), new_(makeScatter(look, look.accent)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(old_);
    row->addWidget(new_);
    display({});
}

void TrialPlot::display(const Trial& trial) {
    draw(*old_, tr("Model in use"), trial.trips, trial.byPrevious, minutesToShow(trial));
    draw(*new_, tr("New model"), trial.trips, trial.byNew, minutesToShow(trial));
}

void TrialPlot::draw(QCustomPlot& plot, const QString& name, const std::vector<Trip>& trips,
                     const std::vector<Prediction>& predictions, double mostMinutes) {
    constexpr std::size_t mostDots = 1500;
    QCPGraph& dots = *plot.graph();
    dots.data()->clear();
    for (std::size_t row = 0; row < predictions.size(); row += 1 + (predictions.size() / mostDots))
        dots.addData(trips[row].duration / minutes(1), predictions[row].seconds / 60);
    dots.setName(
        predictions.empty()
            ? name
            : tr("%1: off by %2 s on average").arg(name, Formats().number(score(trips, predictions).seconds, 0)));
    plot.setAccessibleName(dots.name());
    plot.xAxis->setRange(0, mostMinutes);
    plot.yAxis->setRange(0, mostMinutes);
    plot.replot();
}

} // namespace tandem
