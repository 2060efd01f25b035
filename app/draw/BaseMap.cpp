#include "app/draw/BaseMap.h"

#include "app/draw/StreetLabels.h"
#include "app/draw/WorldMap.h"
#include "solver/base/Cancelled.h"

#include <QCoreApplication>
#include <QPainterPath>

namespace tandem {
namespace {

void fillArea(QPainter& painter, const Viewport& view, const Area& area, const QColor& colour) {
    QPainterPath path;
    for (const auto& ring : area.rings)
        path.addPolygon(view.toScreen(ring));
    painter.fillPath(path, colour);
}

void paintAreas(QPainter& painter, const Viewport& view, const BaseMap& base, bool hasShoreline) {
    constexpr double buildingZoom = 15;
    const Look& look = base.look;
    const std::array colours = {hasShoreline ? QColor() : look.water,
                                base.showsResidential ? withAlpha(look.warning, 0.18) : QColor(), look.park, look.water,
                                view.zoom() >= buildingZoom ? look.building : QColor()};
    const GeoBox box = view.box();
    for (const Area& area : base.city.streets->map->areas)
        if (const QColor& colour = colours[static_cast<std::size_t>(area.kind)];
            colour.isValid() && area.box.overlaps(box))
            fillArea(painter, view, area, colour);
}

void paintTrips(QPainter& painter, const Viewport& view, const History& history, const QColor& colour) {
    const CellGrid& grid = history.coverage;
    const CellGrid& blocks = history.atlas.places[2];
    const LocalPlane plane(history.atlas.origin);
    const GeoBox box = view.box().widened(Meters(grid.size()));
    const double side = grid.size() * view.pixelsPerMeter();
    // Cells smaller than a pixel pile up, and must each be fainter.
    const double strength = std::min(1.0, 0.25 + (side * side));
    const double drawn = std::max(side, 1.0);
    for (int cell = 1; cell < grid.cellCount(); ++cell) {
        const Point centre = grid.centreOf(cell);
        const LatLon place = plane.unproject(centre);
        if (!box.contains(place))
            continue;
        // Between towers, GPS errors fill the blocks too. Against its neighbourhood's count, a street still stands out.
        const double usual = blocks.countIn(blocks.cellAt(centre)) * std::pow(grid.size() / blocks.size(), 2);
        const double alpha = std::min(0.6, 0.3 * std::pow(grid.countIn(cell) / (usual + 1.5), 1.3));
        painter.fillRect(QRectF(view.toScreen(place) - QPointF(drawn, drawn) / 2, QSizeF(drawn, drawn)),
                         withAlpha(colour, strength * alpha));
    }
}

void paintStreets(QPainter& painter, const Viewport& view, const BaseMap& base, const std::stop_token& stop) {
    struct Style {
        double meters;
        double leastPixels;
        double fromZoom;
    };
    constexpr std::array<Style, 8> styles = {{{4, 0.5, 14.5},
                                              {8, 0.7, 11.5},
                                              {8, 0.6, 9},
                                              {10, 1, 10.5},
                                              {13, 1.3, 9},
                                              {15, 1.6, 8},
                                              {17, 1.8, 0},
                                              {17, 2, 0}}};
    const StreetMap& map = *base.city.streets->map;
    const GeoBox box = view.box().widened(Meters(30));
    std::array<std::vector<std::pair<const Street*, QPolygonF>>, styles.size()> byClass;
    for (const Street& street : map.streets) {
        const auto rank = static_cast<std::size_t>(street.roadClass);
        if (street.tunnel || view.zoom() < styles[rank].fromZoom || !street.box.overlaps(box))
            continue;
        QPolygonF& line = byClass[rank].emplace_back(&street, QPolygonF()).second;
        for (const int node : street.nodes)
            line << view.toScreen(map.nodes[node]);
    }

    const auto stroke = [&](std::size_t rank, const QColor& colour, double extra) {
        const double width = std::max(styles[rank].leastPixels, styles[rank].meters * view.pixelsPerMeter()) + extra;
        painter.setPen(QPen(colour, width, Qt::SolidLine, width > 3 ? Qt::RoundCap : Qt::FlatCap,
                            width > 3 ? Qt::RoundJoin : Qt::BevelJoin));
        for (const auto& [street, line] : byClass[rank]) {
            throwIfStopped(stop);
            painter.drawPolyline(line);
        }
    };
    const Look& look = base.look;
    for (std::size_t rank = 0; rank < styles.size(); ++rank)
        if (view.zoom() >= 14.5 || rank >= static_cast<std::size_t>(RoadClass::Trunk))
            stroke(rank, look.roadEdge, 1.2);
    for (std::size_t rank = 0; rank < styles.size(); ++rank) {
        const auto roadClass = static_cast<RoadClass>(rank);
        const bool isMarked = base.showsResidential && roadClass == RoadClass::Residential;
        stroke(rank, roadClass >= RoadClass::Trunk ? look.majorRoad : look.road, 0);
        if (isMarked)
            stroke(rank, withAlpha(look.warning, 0.45), 0.6);
    }

    StreetLabels labels(painter, look, view);
    for (std::size_t rank = styles.size() - 1; rank > 0 && view.zoom() >= 13.5; --rank)
        for (const auto& [street, line] : byClass[rank])
            if (view.zoom() >= 14.5 || street->roadClass >= RoadClass::Secondary)
                labels.offer(street->name, line);
}

} // namespace

void BaseMap::paint(QPainter& painter, const Viewport& view, const std::stop_token& stop) const {
    const bool hasStreets = city.streets && city.streets->map->box.overlaps(view.box());
    painter.setRenderHint(QPainter::Antialiasing);
    paintWorld(painter, view, look);
    if (hasStreets) {
        // The world's shores are too rough to draw streets on, so a street map brings its own.
        const GeoBox& box = city.streets->map->box;
        const bool keepsShore = view.zoom() < 9 || hasExactShore(box.centre());
        if (!keepsShore)
            painter.fillRect(QRectF(view.toScreen({box.north, box.west}), view.toScreen({box.south, box.east})) &
                                 view.rect(),
                             look.land);
        paintAreas(painter, view, *this, keepsShore);
        paintStreets(painter, view, *this, stop);
    }
    throwIfStopped(stop);
    if (city.model && (showsTrips || !hasStreets))
        paintTrips(painter, view, city.model->history, hasStreets ? look.accent : look.trips);
    if (!hasStreets || view.zoom() < 13.5)
        paintTownNames(painter, view, look);
}

QString BaseMap::attribution() const {
    if (city.streets)
        return QCoreApplication::translate("BaseMap", "© OpenStreetMap contributors, GSHHG, GeoNames");
    if (city.model && city.model->history.familiarity({.lat = 40.75, .lon = -73.99}) == Familiarity::Outside)
        return QCoreApplication::translate("BaseMap", "Shores: GSHHG, NYC Planning. Towns: GeoNames");
    return QCoreApplication::translate("BaseMap", "Shores: GSHHG, NYC Planning. Towns: GeoNames. Trips: NYC TLC");
}

} // namespace tandem
