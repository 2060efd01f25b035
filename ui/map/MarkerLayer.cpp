#include "ui/map/MarkerLayer.h"

#include "app/draw/RouteLines.h"

namespace tandem {

std::vector<LatLon> handlesOf(const Zone& zone) {
    if (!zone.isCircle())
        return zone.corners;
    return {zone.corners.front(), LocalPlane(zone.corners.front()).unproject({.x = zone.radius.value()})};
}

void MarkerLayer::setMarks(MapMarks marks) {
    constexpr std::size_t mostSprites = 6000;
    if (marks.look != marks_.look || sprites_.size() > mostSprites)
        sprites_.clear();
    marks_ = std::move(marks);
    update();
}

void MarkerLayer::setViewport(const Viewport& view) {
    view_ = view;
    update();
}

const Marker* MarkerLayer::markerAt(QPointF point) const {
    const Marker* nearest = nullptr;
    double least = 13;
    for (const Marker& marker : marks_.markers) {
        if (const double gap = QLineF(view_.toScreen(marker.place), point).length(); gap <= least) {
            least = gap;
            nearest = &marker;
        }
    }
    return nearest;
}

void MarkerLayer::paintZones(QPainter& painter) const {
    const auto paintWithHandles = [&](const Zone& zone) {
        paintZone(painter, view_, zone, marks_.look);
        painter.setBrush(marks_.look.surface);
        for (const LatLon handle : handlesOf(zone))
            painter.drawRect(QRectF(view_.toScreen(handle) - QPointF(4, 4), QSizeF(8, 8)));
    };
    for (int index = 0; index < marks_.zones.size(); ++index) {
        painter.setOpacity(marks_.openZones.contains(index) ? 0.2 : 1);
        if (index != marks_.selectedZone)
            paintZone(painter, view_, marks_.zones[index], marks_.look);
    }
    painter.setOpacity(1);
    if (marks_.draft)
        paintWithHandles(*marks_.draft);
    else if (marks_.selectedZone)
        paintWithHandles(marks_.zones[*marks_.selectedZone]);
}

void MarkerLayer::stamp(QPainter& painter, const Marker& marker) {
    constexpr int reach = 17;
    const double ratio = painter.deviceTransform().m11();
    QImage& sprite = sprites_[{marker.colour.rgb(), marker.label, marker.isDepot, marker.isFlown, marker.isPickup,
                               marker.priority, marker.flag, marker.radius}];
    if (sprite.isNull() || sprite.devicePixelRatio() != ratio) {
        sprite = QImage(QSize(2 * reach, 2 * reach) * ratio, QImage::Format_ARGB32_Premultiplied);
        sprite.setDevicePixelRatio(ratio);
        sprite.fill(Qt::transparent);
        QPainter onSprite(&sprite);
        onSprite.setRenderHint(QPainter::Antialiasing);
        drawMarker(onSprite, {reach, reach}, marks_.look, marker);
    }
    painter.drawImage(view_.toScreen(marker.place).toPoint() - QPoint(reach, reach), sprite);
}

void MarkerLayer::paint(QPainter* painter) {
    painter->setRenderHint(QPainter::Antialiasing);
    paintZones(*painter);

    const GeoBox box = view_.box().widened(Meters(20 / view_.pixelsPerMeter()));
    std::vector<Marker> visible;
    std::ranges::copy_if(marks_.markers, std::back_inserter(visible),
                         [&](const Marker& marker) { return box.contains(marker.place); });
    const auto prominence = [&](const Marker& marker) {
        return (marks_.selection.contains(marker.id) ? 2 : 0) +
               (marker.isDepot || (marks_.focus && marker.truck == marks_.focus) ? 1 : 0);
    };
    std::ranges::stable_sort(visible, {}, prominence);

    // Numbers that would bury each other give way to dots, until the map is zoomed in.
    GeoBox spread;
    for (const Marker& marker : visible)
        spread.extend(marker.place);
    const QPointF extent = view_.toScreen({spread.south, spread.east}) - view_.toScreen({spread.north, spread.west});
    const bool isCrowded =
        visible.size() > 12 && extent.x() * extent.y() < 1300.0 * static_cast<double>(visible.size());
    for (Marker& marker : visible) {
        if (isCrowded && prominence(marker) == 0) {
            marker.label.clear();
            marker.radius = 4.5;
        }
        if (marks_.selection.contains(marker.id)) {
            painter->setPen(QPen(marks_.look.accent, 2));
            painter->setBrush(withAlpha(marks_.look.accent, 0.25));
            painter->drawEllipse(QPointF(view_.toScreen(marker.place).toPoint()), marker.radius + 6, marker.radius + 6);
        }
        stamp(*painter, marker);
    }
}

} // namespace tandem
