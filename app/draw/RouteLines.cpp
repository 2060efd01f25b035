#include "app/draw/RouteLines.h"

#include <algorithm>

namespace tandem {
namespace {

QPen roundPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

/// Calls `mark` at even steps along a line, wherever that is in the frame. Walking the line ourselves keeps dots round
/// at any zoom, and costs nothing for the parts that lie far off the screen.
void forEachStep(const QPolygonF& line, const QRectF& frame, double first, double step,
                 const std::function<void(QPointF, double)>& mark) {
    double ahead = first;
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QLineF piece(line[index - 1], line[index]);
        const double length = piece.length();
        const double nearest = length * nearestShare({frame.center().x(), frame.center().y()}, {piece.x1(), piece.y1()},
                                                     {piece.x2(), piece.y2()});
        const double reach = frame.width() + frame.height();
        const auto firstStep = static_cast<qint64>(std::max(0.0, (nearest - reach - ahead) / step));
        for (qint64 count = firstStep; ahead + (step * static_cast<double>(count)) < std::min(length, nearest + reach);
             ++count)
            if (const QPointF point = piece.pointAt((ahead + (step * static_cast<double>(count))) / length);
                frame.contains(point))
                mark(point, piece.angle());
        ahead += (step * std::max(0.0, std::ceil((length - ahead) / step))) - length;
    }
}

void paintArrows(QPainter& painter, const QPolygonF& line, const QRectF& frame, const QColor& colour, double size) {
    constexpr double spacing = 130;
    double length = 0;
    for (qsizetype index = 1; index < line.size(); ++index)
        length += QLineF(line[index - 1], line[index]).length();
    if (length < 42)
        return;
    const double step = length / std::ceil(length / spacing);
    const QPolygonF head = {{size, 0}, {-size, 0.9 * size}, {-0.45 * size, 0}, {-size, -0.9 * size}};
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    forEachStep(line, frame, step / 2, step, [&](QPointF point, double angle) {
        painter.drawPolygon(QTransform::fromTranslate(point.x(), point.y()).rotate(-angle).map(head));
    });
}

void paintFlight(QPainter& painter, const QPolygonF& line, const QRectF& frame, const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.8));
    forEachStep(line, frame, 0, 5.5, [&](QPointF point, double /*angle*/) { painter.drawEllipse(point, 1.15, 1.15); });
    paintArrows(painter, line, frame, withAlpha(colour, 0.8), 3.4);
}

} // namespace

void RouteLines::paint(QPainter& painter, const Viewport& view, const DayPlan& plan) const {
    const QRectF frame = view.rect().adjusted(-10, -10, 10, 10);
    const double width = plan.day.stops.size() > 300 && view.zoom() < 14 ? 2 : 3.2;
    const auto paintRoute = [&](const DayRoute& route) {
        painter.setOpacity((isFaded ? 0.4 : 1) * (focus.value_or(route.truck) == route.truck ? 1 : 0.3));
        const DayEvent* future = route.events.constData() + plan.pastOf(route.truck);
        const auto isBehind = [&](const DayEvent& event) {
            return &event < future && event.end <= std::min(plan.log->now, plan.log->trucks[route.truck].asOf);
        };
        std::vector<std::pair<QPolygonF, QColor>> legs;
        painter.setPen(roundPen(withAlpha(look.surface, 0.8), width + 2.5));
        for (const DayEvent& event : route.events) {
            if (!event.isDrive())
                continue;
            const QColor colour = bySpeed
                                      ? Look::ofSpeed(event.distance / std::max(Seconds(1), event.end - event.start))
                                  : isBehind(event) ? look.done()
                                                    : look.truck(route.truck);
            painter.drawPolyline(legs.emplace_back(view.toScreen(event.line), colour).first);
        }
        for (const auto& [line, colour] : legs) {
            painter.setPen(roundPen(colour, width));
            painter.drawPolyline(line);
            paintArrows(painter, line, frame, colour, 6);
        }
        for (const DayEvent& event : route.events)
            if (event.byDrone && event.kind == DayEvent::Kind::Travel)
                paintFlight(painter, view.toScreen(event.line), frame,
                            bySpeed || isBehind(event) ? look.done() : look.truck(route.truck));
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool onTop : {false, true})
        for (const DayRoute& route : plan.routes)
            if ((route.truck == focus) == onTop && (onTop || !hidesOthers) && !hidden.contains(route.truck))
                paintRoute(route);
    painter.restore();
}

void paintZone(QPainter& painter, const Viewport& view, const Zone& zone, const Look& look) {
    painter.setPen(QPen(withAlpha(look.danger, 0.8), 1.5));
    painter.setBrush(withAlpha(look.danger, 0.14));
    const double radius = zone.radius.value() * view.pixelsPerMeter();
    if (zone.isCircle())
        painter.drawEllipse(view.toScreen(zone.corners.front()), radius, radius);
    else
        painter.drawPolygon(view.toScreen(zone.corners));
}

} // namespace tandem
