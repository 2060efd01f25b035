#include "ui/widgets/Charts.h"

#include <qcustomplot.h>

namespace tandem {

void styleChart(QCustomPlot& plot, const Look& look, int columns) {
    const QFont font = drawingFont(11);
    plot.setBackground(look.surface);
    QList<QCPAxis*> axes;
    for (const QCPAxisRect* part : plot.axisRects())
        axes << part->axes();
    for (QCPAxis* axis : axes) {
        axis->setBasePen(axis->orientation() == Qt::Horizontal ? QPen(look.border) : QPen(Qt::NoPen));
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelColor(look.muted);
        axis->setTickLabelFont(font);
        axis->setLabelColor(look.muted);
        axis->setLabelFont(font);
        axis->grid()->setPen(QPen(withAlpha(look.border, 0.6)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
        axis->grid()->setVisible(axis->axisType() == QCPAxis::atLeft);
    }
    QCPLegend* legend = plot.legend;
    if (!legend->visible()) {
        legend->setVisible(true);
        auto* row = new QCPLayoutInset;
        plot.plotLayout()->insertRow(0);
        plot.plotLayout()->addElement(0, 0, row);
        row->addElement(legend, Qt::AlignLeft | Qt::AlignTop);
        plot.plotLayout()->setRowStretchFactor(0, 0.001);
        plot.plotLayout()->setRowSpacing(0);
        for (QCPAxisRect* part : plot.axisRects())
            part->setMinimumMargins({4, 4, 10, 2});
    }
    constexpr int lineHeight = 17;
    legend->layout()->setMinimumSize(0, 4 + (lineHeight * ((legend->itemCount() + columns - 1) / columns)));
    legend->setWrap(columns);
    legend->setFillOrder(QCPLegend::foColumnsFirst);
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setTextColor(look.muted);
    legend->setFont(font);
    legend->setIconSize(12, 10);
    legend->setIconTextPadding(4);
    legend->setRowSpacing(1);
    legend->setMargins({2, 2, 2, 0});
}

} // namespace tandem
