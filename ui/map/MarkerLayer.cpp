#include "ui/map/MarkerLayer.h"

#include "app/draw/RouteLines.h"

#include <QPainterPath>
#include <QtMath>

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
    const auto isInCluster = [this](const Marker& marker) {
        return std::ranges::any_of(
            clusters_, [&](const Cluster& one) { return std::ranges::count(one.members, marker.id, &Marker::id) > 0; });
    };
    const Marker* nearest = nullptr;
    double least = 13;
    for (const Marker& marker : marks_.markers) {
        if (const double gap = QLineF(view_.toScreen(marker.place), point).length();
            gap <= least && !isInCluster(marker)) {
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

int MarkerLayer::prominenceOf(const Marker& marker) const {
    return (marks_.selection.contains(marker.id) ? 2 : 0) +
           (marker.isDepot || (marks_.focus && marker.truck == marks_.focus) ? 1 : 0);
}

void MarkerLayer::gather(std::vector<Marker>& markers) {
    constexpr double cellSize = 46;
    // The grid is fixed to the ground, so that panning regroups nothing.
    const QPointF origin = view_.toScreen(marks_.markers.front().place);
    std::map<std::pair<int, int>, std::vector<Marker>> cells;
    for (const Marker& marker : std::exchange(markers, {})) {
        const QPointF cell = (view_.toScreen(marker.place) - origin) / cellSize;
        (prominenceOf(marker) > 0 ? markers : cells[{qFloor(cell.x()), qFloor(cell.y())}]).push_back(marker);
    }
    for (auto& [cell, members] : cells) {
        if (members.size() < 3) {
            markers.insert(markers.begin(), members.begin(), members.end());
            continue;
        }
        QPointF centre = origin + (cellSize * QPointF(cell.first + 0.5, cell.second + 0.5));
        for (const Marker& member : members)
            centre += view_.toScreen(member.place) / static_cast<double>(members.size());
        clusters_.push_back({.centre = centre / 2, .members = std::move(members)});
    }
}

/// A count, in a ring that shows whose stops they are.
void MarkerLayer::paintCluster(QPainter& painter, const Cluster& cluster) const {
    const auto count = static_cast<int>(cluster.members.size());
    const double radius = count < 10 ? 9 : count < 100 ? 11 : 14;
    const QRectF box(cluster.centre - QPointF(radius, radius), 2 * QSizeF(radius, radius));
    std::map<QRgb, int> shares;
    for (const Marker& member : cluster.members)
        ++shares[member.colour.rgb()];
    const bool isTroubled = std::ranges::count(cluster.members, Marker::Flag::Problem, &Marker::flag) > 0;
    painter.setPen(Qt::NoPen);
    painter.setBrush(isTroubled ? marks_.look.danger : marks_.look.surface);
    painter.drawEllipse(box);
    constexpr int fullTurn = 360 * 16;
    for (int before = 0; const auto& [colour, share] : shares) {
        painter.setPen(QPen(QColor(colour), 3.5, Qt::SolidLine, Qt::FlatCap));
        painter.drawArc(box, fullTurn * before / count, fullTurn * share / count);
        before += share;
    }
    painter.setFont(drawingFont(10, QFont::DemiBold));
    painter.setPen(isTroubled ? inkOn(marks_.look.danger) : marks_.look.text);
    painter.drawText(box, Qt::AlignCenter, QString::number(count));
}

std::optional<GeoBox> MarkerLayer::clusterAt(QPointF point) const {
    const auto cluster =
        std::ranges::find_if(clusters_, [&](const Cluster& one) { return QLineF(one.centre, point).length() < 14; });
    if (cluster == clusters_.end())
        return std::nullopt;
    GeoBox box;
    for (const Marker& member : cluster->members)
        box.extend(member.place);
    return box;
}

void MarkerLayer::paintAids(QPainter& painter) const {
    painter.setPen(QPen(marks_.look.accent, 1.5, Qt::DashLine));
    painter.setBrush(withAlpha(marks_.look.accent, 0.12));
    painter.drawPolygon(marks_.lasso);
    if (!marks_.pin)
        return;
    const QPointF tip = view_.toScreen(*marks_.pin);
    QPainterPath pin(tip);
    pin.arcTo(QRectF(tip + QPointF(-10, -32), QSizeF(20, 20)), -30, 240);
    pin.closeSubpath();
    painter.setPen(QPen(marks_.look.surface, 1.5));
    painter.setBrush(marks_.look.accent);
    painter.drawPath(pin);
    painter.setBrush(marks_.look.surface);
    painter.drawEllipse(tip - QPointF(0, 22), 3, 3);
}

void MarkerLayer::paint(QPainter* painter) {
    painter->setRenderHint(QPainter::Antialiasing);
    paintZones(*painter);

    const GeoBox box = view_.box().widened(Meters(20 / view_.pixelsPerMeter()));
    std::vector<Marker> visible;
    std::ranges::copy_if(marks_.markers, std::back_inserter(visible),
                         [&](const Marker& marker) { return box.contains(marker.place); });
    const auto prominence = [this](const Marker& marker) { return prominenceOf(marker); };
    std::ranges::stable_sort(visible, {}, prominence);

    // Numbers that would bury each other give way to dots, until the map is zoomed in.
    GeoBox spread;
    for (const Marker& marker : visible)
        spread.extend(marker.place);
    const QPointF extent = view_.toScreen({spread.south, spread.east}) - view_.toScreen({spread.north, spread.west});
    const bool isCrowded =
        visible.size() > 12 && extent.x() * extent.y() < 1300.0 * static_cast<double>(visible.size());
    constexpr std::size_t mostDots = 250;
    clusters_.clear();
    if (isCrowded && visible.size() > mostDots)
        gather(visible);
    for (const Cluster& cluster : clusters_)
        paintCluster(*painter, cluster);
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
    paintAids(*painter);
}

} // namespace tandem
