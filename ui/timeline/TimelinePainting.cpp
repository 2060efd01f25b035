#include "ui/Theme.h"
#include "ui/timeline/Timeline.h"

#include <QPainter>

namespace tandem {
namespace {

QFont nowFont() { return drawingFont(10, QFont::DemiBold); }

} // namespace

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Look& look = workspace_.look();
    const QRectF whole = viewport()->rect();
    QPainter painter(viewport());
    painter.fillRect(whole, look.surface);
    if (!plan_) {
        painter.setPen(look.muted);
        painter.drawText(whole, Qt::AlignCenter, tr("Plan the day to see each truck's and drone's hours here."));
        return;
    }
    paintGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(whole.adjusted(nameWidth, headerHeight, 0, 0));
    paintOffHours(painter);
    painter.setOpacity(workspace_.planner.isStale() ? 0.45 : 1);
    for (const Block& block : layout_.blocks)
        if (const double y = middleOf(block.lane); y > 0 && y < whole.height() + laneHeight())
            paintBlock(painter, block);
    painter.setOpacity(1);

    painter.setClipRect(whole.adjusted(nameWidth, 0, 0, 0));
    paintNow(painter);
    const double now = xOf(workspace_.playback.time());
    painter.setPen(QPen(look.text, 1.2));
    painter.setBrush(look.text);
    painter.drawLine(QLineF(now, headerHeight, now, whole.height()));
    painter.drawPolygon(QPolygonF{{now - 4, headerHeight - 5}, {now + 4, headerHeight - 5}, {now, headerHeight}});

    painter.setClipRect(whole.adjusted(0, headerHeight, 0, 0));
    paintNames(painter);
    if (const Lane* lane = draggedTo_ && held_ ? laneAt(draggedTo_->y()) : nullptr) {
        const double y = middleOf(static_cast<int>(lane - layout_.lanes.data()));
        painter.fillRect(QRectF(0, y - (laneHeight() / 2), whole.width(), laneHeight()), withAlpha(look.accent, 0.12));
        painter.setPen(QPen(look.accent, 2));
        painter.setBrush(look.truck(lane->truck));
        painter.drawRoundedRect(QRectF(draggedTo_->x() - 5, y - 10, 10, 20), 3, 3);
    }
}

void Timeline::paintGrid(QPainter& painter) const {
    const Look& look = workspace_.look();
    const QRectF whole = viewport()->rect();
    for (int lane = 0; lane < std::ssize(layout_.lanes); ++lane)
        if (const int truck = layout_.lanes[lane].truck; truck % 2 == 1 || truck == workspace_.focusedTruck())
            painter.fillRect(QRectF(0, middleOf(lane) - (laneHeight() / 2), whole.width(), laneHeight()) &
                                 whole.adjusted(0, headerHeight, 0, 0),
                             truck == workspace_.focusedTruck() ? withAlpha(look.accent, 0.08)
                                                                : withAlpha(look.window, 0.7));

    Seconds step = minutes(5);
    for (const double longer : {15, 30, 60, 120, 240})
        step = step.value() * pixelsPerSecond() < 84 ? minutes(longer) : step;
    step = std::max(step, hours(std::floor(84 / pixelsPerSecond() / 3600)));
    painter.setFont(drawingFont(11));
    for (Seconds tick = step * std::ceil(std::max(Seconds(), timeAt(nameWidth)) / step); xOf(tick) < whole.width();
         tick += step) {
        painter.setPen(withAlpha(look.border, 0.7));
        painter.drawLine(QLineF(xOf(tick), 6, xOf(tick), whole.height()));
        painter.setPen(look.muted);
        const QString label = workspace_.formats().clock(plan_->clock.shown(tick));
        const QRectF box(xOf(tick) + 6, 0, painter.fontMetrics().horizontalAdvance(label) + 1, headerHeight);
        if (box.right() <= whole.right() && !box.intersects(nowTag()))
            painter.drawText(box, Qt::AlignVCenter, label);
    }
}

QString Timeline::nowLabel() const {
    return tr("Now %1").arg(workspace_.formats().clock(plan_->clock.shown(plan_->log->now)));
}

/// Null before the day is under way.
QRectF Timeline::nowTag() const {
    if (!plan_->log)
        return {};
    const double x = xOf(plan_->log->now);
    QRectF tag(x, 3, QFontMetrics(nowFont()).horizontalAdvance(nowLabel()) + 10, headerHeight - 6);
    if (x <= viewport()->width())
        tag.moveRight(std::min<double>(tag.right(), viewport()->width()));
    return tag;
}

/// The moment up to which the day is known.
void Timeline::paintNow(QPainter& painter) const {
    if (!plan_->log)
        return;
    const Look& look = workspace_.look();
    painter.fillRect(nowTag(), look.accent);
    painter.fillRect(QRectF(xOf(plan_->log->now) - 1, 3, 2, viewport()->height()), look.accent);
    painter.setFont(nowFont());
    painter.setPen(inkOn(look.accent));
    painter.drawText(nowTag(), Qt::AlignCenter, nowLabel());
}

QColor Timeline::colourOf(const Block& block) const {
    const int truck = layout_.lanes[block.lane].truck;
    const bool isUnderWay = block.isDone && block.kind != Block::Kind::Service &&
                            block.to > std::min(plan_->log->now, plan_->log->trucks[truck].asOf);
    return block.isDone && !isUnderWay ? workspace_.look().done() : workspace_.look().truck(truck);
}

/// Hatches the time in which a truck is not to be had.
void Timeline::paintOffHours(QPainter& painter) const {
    const QBrush hatching(withAlpha(workspace_.look().muted, 0.35), Qt::BDiagPattern);
    for (int lane = 0; lane < std::ssize(layout_.lanes); ++lane) {
        const Window own = plan_->day.hoursOf(layout_.lanes[lane].truck);
        const Window hours = plan_->clock.when(own);
        for (const Window off :
             {Window{span_.opens, own.opens > plan_->day.settings.departure ? hours.opens : span_.opens},
              Window{hours.closes, span_.closes}})
            if (off.opens < off.closes)
                painter.fillRect(QRectF(xOf(off.opens), middleOf(lane) - (laneHeight() / 2),
                                        xOf(off.closes) - xOf(off.opens), laneHeight()),
                                 hatching);
    }
}

void Timeline::paintBlock(QPainter& painter, const Block& block) const {
    const Look& look = workspace_.look();
    const QColor colour = colourOf(block);
    const QRectF box = rectOf(block);
    const auto band = [&](double height) {
        return QRectF(box.left(), box.center().y() - (height / 2), box.width(), height);
    };
    switch (block.kind) {
    case Block::Kind::Driving:
        painter.fillRect(band(5), withAlpha(colour, 0.55));
        break;
    case Block::Kind::Flying:
        painter.setPen(QPen(colour, 2, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(band(0).topLeft(), band(0).topRight());
        break;
    case Block::Kind::Waiting:
        painter.fillRect(band(1), look.muted);
        break;
    case Block::Kind::Handling:
        painter.fillRect(band(7), withAlpha(colour, 0.55));
        break;
    case Block::Kind::Loading:
    case Block::Kind::Supplying:
        painter.fillRect(band(14), look.text);
        painter.setPen(look.surface);
        painter.setFont(drawingFont(10));
        if (const QString word = block.kind == Block::Kind::Loading ? tr("Load", "verb") : tr("Supply", "verb");
            painter.fontMetrics().horizontalAdvance(word) <= box.width())
            painter.drawText(box, Qt::AlignCenter, word);
        break;
    case Block::Kind::Break:
        painter.fillRect(band(14), look.border);
        painter.setPen(look.text);
        painter.setFont(drawingFont(10));
        painter.drawText(box, Qt::AlignCenter, tr("Break"));
        break;
    case Block::Kind::Service:
        paintService(painter, block);
        break;
    case Block::Kind::Problem:
        paintProblem(painter, block);
        break;
    }
}

void Timeline::paintService(QPainter& painter, const Block& block) const {
    const Look& look = workspace_.look();
    const Lane& lane = layout_.lanes[block.lane];
    const QColor colour = colourOf(block);
    const DayStop& stop = plan_->day.stops[block.row];
    const QRectF box = rectOf(block);
    const bool isLate = block.visit.lateness > Seconds();
    const bool isTroubled = block.visit.isTroubled;
    const bool isSelected = workspace_.selection().contains(block.stop);

    for (const Window reading : plan_->day.windowsOf(stop)) {
        const Window window = plan_->clock.when(reading);
        if (window == Window() || (layout_.isCompact && !isSelected) || (stop.secondWindow && !window.overlaps(span_)))
            continue;
        const double left = xOf(std::max(window.opens, span_.opens));
        const double right = xOf(std::min(window.closes, span_.closes));
        const double y = box.bottom() + 3;
        if (isSelected)
            painter.fillRect(QRectF(QPointF(left, box.top() - 3), QPointF(right, y)), withAlpha(look.accent, 0.15));
        painter.setPen(QPen(isLate ? look.danger : withAlpha(look.text, isSelected ? 1 : 0.28), 1));
        painter.drawPolyline(QPolygonF{{left, y - 4}, {left, y}, {right, y}, {right, y - 4}});
        painter.drawLine(QLineF(box.center().x(), box.bottom(), box.center().x(), y));
    }
    if (isSelected && !plan_->risks.empty()) {
        const StopRisk& risk = plan_->risks[block.row];
        painter.setPen(QPen(look.text, 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(xOf(risk.earlyArrival), box.top() - 3, xOf(risk.lateArrival), box.top() - 3));
    }

    const QColor ring = isSelected ? look.text : isTroubled ? look.danger : look.warning;
    painter.setPen(isSelected || isTroubled || block.visit.isFragile() ? QPen(ring, 2) : QPen(colour, 1.2));
    painter.setBrush(lane.isDrone ? look.surface : colour);
    painter.drawRoundedRect(box, 2.5, 2.5);
    if (stop.isPickup) // An arrow, up into the truck.
        painter.drawPolygon(QPolygonF{{-3.5, 0}, {0, -4.5}, {3.5, 0}}.translated(box.center().x(), box.top()));
    painter.setFont(drawingFont(9, QFont::DemiBold));
    const QString number = QString::number(block.visit.number);
    if (lane.isDrone) {
        painter.fillRect(box.adjusted(0, box.height() * (1 - std::min(block.visit.batteryUsed, 1.0)), 0, 0), colour);
        if (isSelected || minutes(1).value() * pixelsPerSecond() > 4.5) {
            painter.setPen(look.muted);
            painter.drawText(box.topRight() + QPointF(2, 4), workspace_.formats().percent(block.visit.batteryUsed));
        }
    } else if (!layout_.isCompact && painter.fontMetrics().horizontalAdvance(number) + 1 <= box.width()) {
        painter.setPen(inkOn(colour));
        painter.drawText(box, Qt::AlignCenter, number);
    }
}

void Timeline::paintProblem(QPainter& painter, const Block& block) const {
    const Look& look = workspace_.look();
    const QRectF badge = badgeOf(block);
    painter.setPen(QPen(look.surface, 1));
    painter.setBrush(look.danger);
    painter.drawEllipse(badge);
    painter.setFont(drawingFont(9, QFont::Bold));
    painter.setPen(inkOn(look.danger));
    painter.drawText(badge, Qt::AlignCenter, "!");
}

void Timeline::paintNames(QPainter& painter) const {
    const Look& look = workspace_.look();
    for (int index = 0; index < std::ssize(layout_.lanes); ++index) {
        const Lane& lane = layout_.lanes[index];
        const TruckSpec& truck = plan_->day.fleet.trucks[lane.truck];
        const QRectF box(26, middleOf(index) - (laneHeight() / 2), nameWidth - 28, laneHeight());
        if (!lane.isDrone)
            themedIcon(truck.routeLocked ? "lock" : "swatch", look.truck(lane.truck))
                .paint(&painter, QRect(7, qRound(middleOf(index)) - 8, 16, 16));
        painter.setFont(
            drawingFont(lane.isDrone || layout_.isCompact ? 11 : 12, lane.isDrone ? QFont::Normal : QFont::DemiBold));
        painter.setPen(lane.isTroubled ? look.danger : lane.isDrone ? look.muted : look.text);
        painter.drawText(box, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(!lane.isDrone             ? truck.name
                                                          : truck.drones.size() > 1 ? tr("Drone %1").arg(lane.drone + 1)
                                                                                    : tr("Drone"),
                                                          Qt::ElideRight, qRound(box.width())));
    }
}

} // namespace tandem
