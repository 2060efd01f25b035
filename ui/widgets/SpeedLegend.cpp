#include "ui/widgets/SpeedLegend.h"

#include <QPainter>

namespace tandem {

SpeedLegend::SpeedLegend(const Workspace& workspace) : workspace_(workspace) { setFixedSize(230, 22); }

void SpeedLegend::paintEvent(QPaintEvent* /*event*/) {
    const QRectF bar(68, 8, width() - 136, 6);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    for (int step = 0; step <= 6; ++step)
        ramp.setColorAt(step / 6.0, Look::ofSpeed(Look::slowest + (Look::fastest - Look::slowest) * (step / 6.0)));
    QPainter painter(this);
    painter.fillRect(bar, ramp);
    painter.setFont(drawingFont(11));
    painter.setPen(workspace_.look().muted);
    painter.drawText(QRectF(0, 0, bar.left() - 6, height()), Qt::AlignRight | Qt::AlignVCenter,
                     "≤ " + workspace_.formats().speed(Look::slowest));
    painter.drawText(QRectF(bar.right() + 6, 0, 70, height()), Qt::AlignVCenter,
                     "≥ " + workspace_.formats().speed(Look::fastest));
}

} // namespace tandem
