#pragma once

#include "app/day/DayPlan.h"
#include "app/draw/Look.h"
#include "app/draw/Viewport.h"

#include <QPainter>
#include <QSet>

namespace tandem {

/// A plan's lines: trucks solid and drones dotted, with arrows for direction. It may be painted on any thread.
struct RouteLines {
    Look look;
    std::optional<int> focus; ///< The truck whose route stands out.
    bool hidesOthers = false;
    bool bySpeed = false; ///< Colours legs by their predicted speed, not by their truck.
    bool isFaded = false; ///< For a stale plan.
    QSet<int> hidden;     ///< Trucks.

    void paint(QPainter& painter, const Viewport& view, const DayPlan& plan) const;

    bool operator==(const RouteLines&) const = default;
};

void paintZone(QPainter& painter, const Viewport& view, const Zone& zone, const Look& look);

} // namespace tandem
