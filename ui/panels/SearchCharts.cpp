#include "ui/panels/SearchCharts.h"

#include "ui/widgets/Charts.h"
#include "ui/widgets/Labels.h"

#include <qcustomplot.h>

namespace tandem {

namespace {

/// The graphs of the cost chart that come before those of the neighbourhoods.
constexpr int costCurves = 2;
/// So many neighbourhoods fill the legend's second row. A third row would leave the curves no room.
constexpr int mostListed = 4;

/// "2M" and "150k", where QCustomPlot would write an exponent.
class ShortTicker : public QCPAxisTicker {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override {
        const double size = tick >= 1e6 ? 1e6 : tick >= 1e4 ? 1e3 : 1;
        return locale.toString(std::round(100 * tick / size) / 100, 'f', QLocale::FloatingPointShortest) +
               (size == 1     ? ""
                : size == 1e3 ? "k"
                              : "M");
    }
};

} // namespace

SearchCharts::SearchCharts(Workspace& workspace)
    : workspace_(workspace), costs_(new QCustomPlot), penalties_(new QCustomPlot) {
    setAttribute(Qt::WA_StyledBackground);
    setRole(this, "panel");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 4, 2);
    column->setSpacing(0);
    const auto addChart = [&](QCustomPlot* plot, const QString& title, const QStringList& series) {
        QLabel* heading = makeLabel(title, "heading");
        heading->setContentsMargins(6, 0, 0, 0);
        plot->setAccessibleName(title);
        plot->setFocusPolicy(Qt::NoFocus);
        plot->setMinimumHeight(84);
        for (const QString& name : series)
            plot->addGraph()->setName(name);
        const auto seconds = QSharedPointer<QCPAxisTickerTime>::create();
        seconds->setTimeFormat("%s s");
        seconds->setFieldWidth(QCPAxisTickerTime::tuSeconds, 1);
        plot->xAxis->setTicker(seconds);
        plot->yAxis->setTicker(QSharedPointer<ShortTicker>::create());
        plot->yAxis->ticker()->setTickCount(3);
        column->addWidget(heading);
        column->addWidget(plot, 1);
    };
    addChart(costs_, tr("Cost during the search"), {tr("Being tried"), tr("Best so far")});
    for (int row = 0; row < neighbourhoodCount; ++row) {
        QCPGraph* gains = costs_->addGraph();
        gains->setName(nameOf(static_cast<Neighbourhood>(row)));
        gains->setLineStyle(QCPGraph::lsNone);
    }
    connect(costs_, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) { explain(event->position()); });
    addChart(penalties_, tr("Penalties for what does not fit yet"),
             {tr("Battery"), tr("Full truck"), tr("Full drone"), tr("Long shift"), tr("Late stops")});

    connect(&workspace, &Workspace::styleChanged, this, &SearchCharts::restyle);
    connect(&workspace.planner, &Planner::started, this, &SearchCharts::clear);
    connect(&workspace.document, &DayDocument::replaced, this, &SearchCharts::clear);
    connect(&workspace.planner, &Planner::searchProgressed, this, &SearchCharts::add);
    restyle();
    clear();
}

QString SearchCharts::nameOf(Neighbourhood neighbourhood) {
    const QStringList names = {tr("Sorties"),  tr("Nearby stops"), tr("Runs of stops"), tr("Late stop"),
                               tr("Reversal"), tr("Moved run"),    tr("Swapped ends"),  tr("Route's end"),
                               tr("Reload"),   tr("Station"),      tr("Other truck"),   tr("Whole route")};
    return names.at(static_cast<int>(neighbourhood));
}

void SearchCharts::restyle() {
    const Look& look = workspace_.look();
    costs_->graph(0)->setPen(QPen(withAlpha(look.muted, 0.6), 1));
    costs_->graph(1)->setPen(QPen(look.accent, 2));
    for (int row = 0; row < neighbourhoodCount; ++row) {
        // Shapes tell them apart where colours do not.
        constexpr std::array shapes = {QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare, QCPScatterStyle::ssDiamond,
                                       QCPScatterStyle::ssTriangle, QCPScatterStyle::ssTriangleInverted};
        const QColor colour = look.truck(row);
        costs_->graph(costCurves + row)->setScatterStyle({shapes[row % shapes.size()], colour, colour, 6});
    }
    for (int term = 0; term < penalties_->graphCount(); ++term)
        penalties_->graph(term)->setPen(QPen(look.series(term), 1.5));
    for (QCustomPlot* plot : {costs_, penalties_}) {
        styleChart(*plot, look, 3);
        plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

void SearchCharts::addGain(Neighbourhood neighbourhood, double time, double cost) {
    QCPGraph* gains = costs_->graph(costCurves + static_cast<int>(neighbourhood));
    gains->addData(time, cost);
    if (listed_.contains(gains))
        return;
    listed_ << gains;
    if (listed_.size() > mostListed)
        listed_.removeFirst();
    listGains();
}

void SearchCharts::listGains() {
    costs_->legend->clearItems();
    for (int curve = 0; curve < costCurves; ++curve)
        costs_->graph(curve)->addToLegend();
    for (QCPGraph* gains : std::as_const(listed_))
        gains->addToLegend();
    styleChart(*costs_, workspace_.look(), 3);
}

/// Names the mark under the pointer, which the legend may have no room for.
void SearchCharts::explain(QPointF position) {
    QString text = tr("Each mark is a better plan, and names the kind of change that found it. The search tries "
                      "small changes first, and larger ones when those fail.");
    double nearest = costs_->selectionTolerance();
    for (int graph = costCurves; graph < costs_->graphCount(); ++graph) {
        const double distance = costs_->graph(graph)->selectTest(position, false);
        if (distance >= 0 && distance < nearest) {
            nearest = distance;
            text = costs_->graph(graph)->name();
        }
    }
    costs_->setToolTip(text);
}

void SearchCharts::clear() {
    for (QCustomPlot* plot : {costs_, penalties_}) {
        for (int graph = 0; graph < plot->graphCount(); ++graph)
            plot->graph(graph)->data()->clear();
        plot->xAxis->setRange(0, workspace_.searchOptions().limits.time.value());
        plot->yAxis->setRange(0, 1);
        plot->yAxis->setTickLabels(false);
        plot->replot(QCustomPlot::rpQueuedReplot);
    }
    listed_.clear();
    listGains();
}

void SearchCharts::add(const Progress& progress) {
    const double time = progress.elapsed.value();
    const double best = progress.bestCost.value();
    costs_->graph(0)->addData(time, progress.currentCost.value());
    costs_->graph(1)->addData(time, best);
    if (progress.foundBy)
        addGain(*progress.foundBy, time, best);
    for (int term = 0; term < penalties_->graphCount(); ++term)
        penalties_->graph(term)->addData(time, progress.penalties[term].value());

    // A greedy start costs far more than the rest, and would flatten all that follows.
    bool found = false;
    const QCPRange costs = costs_->graph(0)->getValueRange(found);
    costs_->yAxis->setRange(0.97 * std::min(costs.lower, best),
                            std::max(1.03 * best, std::min(costs.upper, 1.4 * best)) + 0.01);
    double highest = 1;
    for (int term = 0; term < penalties_->graphCount(); ++term)
        highest = std::max(highest, penalties_->graph(term)->getValueRange(found).upper);
    penalties_->yAxis->setRange(-0.04 * highest, 1.1 * highest);
    for (QCustomPlot* plot : {costs_, penalties_}) {
        plot->yAxis->setTickLabels(true);
        plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

} // namespace tandem
