#pragma once

#include "app/day/DayPlan.h"
#include "app/draw/Look.h"

#include <QPainter>

namespace tandem {

/// How a stop shows on a map. A truck's stop is filled and a drone's hollow, and a pickup is a diamond, so colour is
/// never the only sign.
struct Marker {
    enum class Flag : std::uint8_t { None, Warning, Fragile, Problem };

    QString id;
    LatLon place;
    std::optional<int> truck;
    QColor colour;
    QString label;
    bool isDepot = false;
    bool isFlown = false;
    bool isPickup = false;
    Priority priority = Priority::Normal;
    Flag flag = Flag::None;
    double radius = 9.5;
    bool isDone = false;
};

/// A marker for each placed stop of `day`, then for each depot. `plan` may be null, or made for another state of the
/// day: it numbers the stops that it knows by id.
std::vector<Marker> markersOf(const Day& day, const DayPlan* plan, const Look& look);

/// Pushes points apart until they are `gap` from each other, within a frame.
QPolygonF spreadOut(QPolygonF points, double gap, const QRectF& frame);

void drawMarker(QPainter& painter, QPointF centre, const Look& look, const Marker& marker);

} // namespace tandem
