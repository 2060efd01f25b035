#include "ui/compare/ComparisonChart.h"

#include "app/compare/ComparisonText.h"
#include "app/text/PlanText.h"
#include "ui/widgets/Charts.h"

#include <qcustomplot.h>

namespace tandem {

ComparisonChart::ComparisonChart() : plot_(new QCustomPlot), strip_(new QCPAxisRect(plot_)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->setAccessibleName(tr("Cost of each plan"));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setMinimumSize(320, 170);
    plot_->setCursor(Qt::PointingHandCursor);

    // Driving time gets a strip of its own under the bars, where its line crosses no label.
    plot_->plotLayout()->addElement(1, 0, strip_);
    strip_->setMinimumSize(0, 42);
    strip_->setMaximumSize(QWIDGETSIZE_MAX, 42);
    auto* aligned = new QCPMarginGroup(plot_);
    for (QCPAxisRect* part : plot_->axisRects())
        part->setMarginGroup(QCP::msLeft | QCP::msRight, aligned);
    plot_->xAxis->setTickLabels(false);
    connect(plot_, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        Q_EMIT picked(qRound(plot_->xAxis->pixelToCoord(event->position().x())));
    });
}

void ComparisonChart::present(const Comparison& comparison, std::array<int, 2> mapped, const Look& look,
                              const Formats& formats) {
    plot_->clearPlottables();
    plot_->clearItems();
    const auto count = static_cast<int>(comparison.variants.size());
    const ComparisonText words(comparison, formats);
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    int widest = 0;
    for (int variant = 0; variant < count; ++variant)
        widest = std::max(widest, fontMetrics().horizontalAdvance(words.label(variant)));
    const int labelled = count == 2 ? 1 : 1 + (count * widest / std::max(1, width() - 100));
    for (int variant = 0; variant < count; variant += labelled)
        names->addTick(variant, words.label(variant));
    strip_->axis(QCPAxis::atBottom)->setTicker(names);
    for (QCPAxisRect* part : plot_->axisRects())
        part->axis(QCPAxis::atBottom)->setRange(-0.6, count - 0.4);
    plot_->yAxis->setLabel(tr("Cost (%1)").arg(formats.currency));

    addBars(comparison, look);
    addLines(comparison, look, formats);
    addMarks(comparison, mapped, look, formats);
    styleChart(*plot_, look, width() < 760 ? 4 : 8);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ComparisonChart::addBars(const Comparison& comparison, const Look& look) {
    QCPBars* below = nullptr;
    for (std::size_t line = 0; line < costLines.size(); ++line) {
        auto* bars = new QCPBars(plot_->xAxis, plot_->yAxis); // The plot owns it.
        bars->setName(costLines[line].title());
        bars->setPen(Qt::NoPen);
        bars->setBrush(look.series(line));
        bars->setWidth(comparison.variants.size() > 2 ? 0.68 : 0.4);
        bars->setStackingGap(0);
        bars->moveAbove(std::exchange(below, bars));
        Money sum;
        for (int variant = 0; variant < comparison.variants.size(); ++variant) {
            if (const auto& plan = comparison.variants[variant].plan) {
                sum += plan->totals.cost.*costLines[line].amount;
                bars->addData(variant, (plan->totals.cost.*costLines[line].amount).value());
            }
        }
        if (sum == Money())
            bars->removeFromLegend();
    }
}

void ComparisonChart::addLines(const Comparison& comparison, const Look& look, const Formats& formats) {
    QCPGraph* driving = plot_->addGraph(strip_->axis(QCPAxis::atBottom), strip_->axis(QCPAxis::atLeft));
    driving->setName(tr("Driving time"));
    driving->setPen(QPen(look.text, 1.5));
    driving->setLineStyle(comparison.kind == Comparison::Kind::Departures ? QCPGraph::lsLine : QCPGraph::lsNone);
    driving->setScatterStyle({QCPScatterStyle::ssCircle, QPen(look.text, 1.5), look.surface, 7});
    QCPGraph* promised = plot_->addGraph(plot_->xAxis, plot_->yAxis);
    promised->setName(tr("Promised"));
    promised->setLineStyle(QCPGraph::lsNone);
    promised->setScatterStyle({QCPScatterStyle::ssDiamond, QPen(look.surface, 1), look.danger, 13});

    double dearest = 1;

    for (int variant = 0; variant < comparison.variants.size(); ++variant) {
        const auto& [plan, expected, preset, withMargin] = comparison.variants[variant];
        if (!plan)
            continue;
        dearest =
            std::max({dearest, plan->totals.cost.total().value(), expected.value_or(Totals()).cost.total().value()});

        driving->addData(variant, plan->totals.mileage.driving / hours(1));
        if (expected)
            promised->addData(variant, expected->cost.total().value());
    }
    if (promised->dataCount() == 0)
        promised->removeFromLegend();
    plot_->yAxis->setRange(0, 1.3 * dearest);
    plot_->yAxis->ticker()->setTickCount(3);

    bool found = false;
    const QCPRange driven = driving->getValueRange(found);
    const auto extremes = QSharedPointer<QCPAxisTickerText>::create();
    for (const double extreme : {driven.lower, driven.upper})
        extremes->addTick(extreme, formats.duration(hours(extreme)));
    strip_->axis(QCPAxis::atLeft)->setTicker(extremes);
    strip_->axis(QCPAxis::atLeft)->setRange(driven.center(), 1.5 * std::max(driven.size(), 0.01), Qt::AlignCenter);
}

void ComparisonChart::addMarks(const Comparison& comparison, std::array<int, 2> mapped, const Look& look,
                               const Formats& formats) {
    const bool hasRoom = comparison.variants.size() * 46 < width();
    for (int variant = 0; variant < comparison.variants.size(); ++variant) {
        const auto& plan = comparison.variants[variant].plan;
        if (!plan)
            continue;
        const Money cost = plan->totals.cost.total();
        int lines = 0;
        const auto write = [&](const QString& text, const QColor& colour, QFont::Weight weight) {
            auto* label = new QCPItemText(plot_); // The plot owns it.
            label->position->setCoords(variant, cost.value());
            label->setPositionAlignment(Qt::AlignHCenter | Qt::AlignBottom);
            label->setPadding({0, 0, 0, 2 + (14 * lines++)});
            label->setFont(drawingFont(11, weight));
            label->setColor(colour);
            label->setText(text);
            label->setClipToAxisRect(false);
        };
        const bool isBest = variant == comparison.best();
        if (hasRoom || isBest)
            write(formats.number(cost.value(), 0), isBest ? look.success : look.text,
                  isBest ? QFont::Bold : QFont::Normal);
        for (const QString& limit : ComparisonText::brokenLimits(*plan).mid(0, hasRoom ? 2 : 1))
            write(hasRoom ? limit : "!", look.danger, QFont::DemiBold);
        if (isBest)
            write(tr("★ Best"), look.success, QFont::Bold);
        if (variant == mapped[0] || variant == mapped[1]) {
            auto* band = new QCPItemRect(plot_);
            band->setLayer("background");
            band->topLeft->setCoords(variant - 0.48, plot_->yAxis->range().upper);
            band->bottomRight->setCoords(variant + 0.48, 0);
            band->setPen(Qt::NoPen);
            band->setBrush(withAlpha(look.accent, comparison.variants.size() > 2 ? 0.1 : 0));
        }
    }
}

} // namespace tandem
