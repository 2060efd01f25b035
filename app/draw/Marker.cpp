#include "app/draw/Marker.h"

#include <QHash>

#include <algorithm>

namespace tandem {

std::vector<Marker> markersOf(const Day& day, const DayPlan* plan, const Look& look) {
    QHash<QString, Marker> planned;
    if (plan != nullptr) {
        const auto visits = plan->visits();
        for (int row = 0; row < plan->day.stops.size(); ++row) {
            const auto& visit = visits[row];
            planned[plan->day.stops[row].id] =
                visit ? Marker{.truck = visit->truck,
                               .colour = visit->isDone ? look.done() : look.truck(visit->truck),
                               .label = QString::number(visit->number),
                               .isFlown = visit->isFlown,
                               .flag = visit->isTroubled    ? Marker::Flag::Problem
                                       : visit->isFragile() ? Marker::Flag::Fragile
                                                            : Marker::Flag::None,
                               .isDone = visit->isDone}
                      : Marker{.colour = look.muted, .flag = Marker::Flag::Problem};
        }
        for (const DayRoute& route : plan->routes)
            for (const DayEvent& event : route.events)
                if (event.kind == DayEvent::Kind::Attempt && !planned[event.stop].truck)
                    planned[event.stop].label = QString::number(plan->numbersOf(route).value(event.stop));
        for (const QString& id : plan->leftOvers())
            planned[id].flag = Marker::Flag::None;
    }

    std::vector<Marker> markers;
    for (const DayStop& stop : day.stops) {
        if (!stop.place)
            continue;
        Marker& marker = markers.emplace_back(planned.value(stop.id, {.colour = look.muted}));
        marker.id = stop.id;
        marker.place = *stop.place;
        marker.isPickup = stop.isPickup;
        marker.priority = stop.priority;
        marker.radius = marker.label.isEmpty() ? 6.5 : marker.radius;
    }
    for (const DayStop& depot : day.depots())
        if (depot.place)
            markers.push_back(
                {.id = depot.id, .place = *depot.place, .colour = look.text, .isDepot = true, .radius = 12});
    return markers;
}

QPolygonF spreadOut(QPolygonF points, double gap, const QRectF& frame) {
    constexpr int mostRounds = 80;
    bool hasMoved = true;
    for (int round = 0; round < mostRounds && std::exchange(hasMoved, false); ++round) {
        for (qsizetype one = 0; one < points.size(); ++one) {
            for (qsizetype other = 0; other < one; ++other) {
                const QLineF between(points[other], points[one]);
                if (between.length() > gap - 0.5)
                    continue;
                const double angle = between.length() > 0.01 ? between.angle() : 137.5 * static_cast<double>(one);
                const QPointF push = QLineF::fromPolar((gap - between.length()) / 2, angle).p2();
                points[one] += push;
                points[other] -= push;
                hasMoved = true;
            }
        }
        for (QPointF& point : points)
            point = {std::clamp(point.x(), frame.left(), frame.right()),
                     std::clamp(point.y(), frame.top(), frame.bottom())};
    }
    return points;
}

void drawMarker(QPainter& painter, QPointF centre, const Look& look, const Marker& marker) {
    const double radius = marker.radius;
    const QRectF box(centre - QPointF(radius, radius), 2 * QSizeF(radius, radius));
    if (marker.priority != Priority::Normal) {
        const bool isHigh = marker.priority == Priority::High;
        painter.setPen(QPen(look.text, isHigh ? 2 : 1.2, isHigh ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(look.surface);
        painter.drawEllipse(centre, radius + 2.5, radius + 2.5);
    }
    painter.setPen(marker.isFlown ? QPen(marker.colour, 2) : QPen(look.surface, 1.5));
    painter.setBrush(marker.isFlown ? look.surface : marker.colour);
    if (marker.isDepot) {
        painter.drawRoundedRect(box, 5, 5);
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.surface);
        const QPolygonF warehouse = {{0, -7}, {7, -2}, {7, 6}, {3, 6}, {3, 0}, {-3, 0}, {-3, 6}, {-7, 6}, {-7, -2}};
        painter.drawPolygon(warehouse.translated(centre));
    } else if (marker.isPickup) {
        const double tip = 1.3 * radius;
        painter.drawPolygon(QPolygonF{{0, -tip}, {tip, 0}, {0, tip}, {-tip, 0}}.translated(centre));
    } else {
        painter.drawEllipse(marker.isFlown ? box.adjusted(1, 1, -1, -1) : box);
    }
    if (!marker.label.isEmpty()) {
        painter.setFont(drawingFont(marker.label.size() > 2 ? 8 : 10, QFont::DemiBold));
        painter.setPen(marker.isFlown ? look.text : inkOn(marker.colour));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, marker.label);
    }
    if (marker.flag != Marker::Flag::None) {
        const bool isProblem = marker.flag == Marker::Flag::Problem;
        const QColor colour = isProblem ? look.danger : look.warning;
        const QRectF badge(box.topRight() - QPointF(7, 5), QSizeF(12, 12));
        painter.setPen(QPen(look.surface, 1));
        painter.setBrush(colour);
        painter.drawEllipse(badge);
        painter.setFont(drawingFont(9, QFont::Bold));
        painter.setPen(inkOn(colour));
        painter.drawText(badge, Qt::AlignCenter, isProblem ? "!" : marker.flag == Marker::Flag::Fragile ? "~" : "?");
    }
}

} // namespace tandem
