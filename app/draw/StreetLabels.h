#pragma once

#include "app/draw/Look.h"
#include "app/draw/Viewport.h"

#include <QPainter>

#include <string>
#include <unordered_map>

namespace tandem {

/// Writes street names along their streets, first come first served, so that none overlaps or crowds its namesake.
class StreetLabels {
public:
    StreetLabels(QPainter& painter, const Look& look, const Viewport& view);

    void offer(const std::string& name, const QPolygonF& line);

private:
    /// Claims the squares of a coarse grid along a label, unless one of them is taken.
    bool claim(const QLineF& baseline);

    QPainter& painter_;
    const Look& look_;
    QRectF frame_;
    QFont font_;
    int columns_;
    std::vector<bool> taken_;
    std::unordered_map<std::string, std::vector<QPointF>> written_;
};

} // namespace tandem
