#include "app/draw/WorldMap.h"

#include "app/city/Towns.h"

#include <QDataStream>
#include <QJsonArray>
#include <QJsonDocument>
#include <QPainterPath>
#include <QResource>

namespace tandem {
namespace {

struct Land {
    GeoBox box;
    std::vector<std::vector<LatLon>> rings; ///< Filled by the even-odd rule.
    bool isDetail = false;                  ///< It replaces what lies under its box.
};

/// scripts/make_world.py describes the format.
const std::vector<Land>& worldSquares() {
    static const std::vector<Land> all = [] {
        std::vector<Land> read;
        QDataStream input(qUncompress(QResource(":/world.bin").uncompressedData()));
        const auto next = [&] {
            qint16 number = 0;
            input >> number;
            return number;
        };
        while (!input.atEnd()) {
            const LatLon corner = [&] {
                const double west = next();
                return LatLon{.lat = static_cast<double>(next()), .lon = west};
            }();
            const double side = next();
            Land& square = read.emplace_back(
                Land{.box = {corner.lat, corner.lon, corner.lat + side, corner.lon + side}, .isDetail = side < 5});
            square.rings.resize(next());
            for (std::vector<LatLon>& ring : square.rings) {
                ring.resize(next());
                LatLon at = corner;
                for (LatLon& point : ring) {
                    at.lon += side * next() / 4096;
                    at.lat += side * next() / 4096;
                    point = at;
                }
            }
        }
        return read;
    }();
    return all;
}

/// New York's five.
const Land& boroughs() {
    static const Land all = [] {
        Land land;
        const QJsonDocument json = QJsonDocument::fromJson(QResource(":/shoreline.json").uncompressedData());
        for (const auto& polygon : json["coordinates"].toArray()) {
            std::vector<LatLon>& ring = land.rings.emplace_back();
            for (const QJsonValue position : polygon.toArray().first().toArray())
                land.box.extend(
                    ring.emplace_back(LatLon{.lat = position[1].toDouble(), .lon = position[0].toDouble()}));
        }
        return land;
    }();
    return all;
}

/// Without the points that would fall on the same pixel.
void addLand(QPainterPath& path, const Viewport& view, const Land& land) {
    const double degreesInAPixel = 0.5 * 360 / (256 * std::exp2(view.zoom()));
    for (const std::vector<LatLon>& ring : land.rings) {
        std::vector<LatLon> kept = {ring.front()};
        for (const LatLon point : ring)
            if (std::abs(point.lat - kept.back().lat) + std::abs(point.lon - kept.back().lon) > degreesInAPixel ||
                point.lat == land.box.south || point.lat == land.box.north || point.lon == land.box.west ||
                point.lon == land.box.east)
                kept.push_back(point);
        if (kept.size() > 2)
            path.addPolygon(view.toScreen(kept));
    }
}

} // namespace

void paintWorld(QPainter& painter, const Viewport& view, const Look& look) {
    const GeoBox box = view.box();
    const bool showsDetail = view.zoom() >= 7;
    // Squares that share one path show no seams.
    QPainterPath coarse;
    QPainterPath detail;
    GeoBox detailed;
    for (const Land& square : worldSquares()) {
        if (!square.box.overlaps(box) || (square.isDetail && !showsDetail))
            continue;
        addLand(square.isDetail ? detail : coarse, view, square);
        if (square.isDetail) {
            detailed.extend({square.box.south, square.box.west});
            detailed.extend({square.box.north, square.box.east});
        }
    }
    painter.fillRect(view.rect(), look.water);
    if (!detailed.holds(box))
        painter.fillPath(coarse, look.land);
    if (detailed.isEmpty())
        return;
    const QRectF replaced(view.toScreen({detailed.north, detailed.west}),
                          view.toScreen({detailed.south, detailed.east}));
    painter.fillRect(replaced.adjusted(1, 1, -1, -1) & view.rect(), look.water);
    painter.fillPath(detail, look.land);
    QPainterPath city;
    addLand(city, view, boroughs());
    painter.fillPath(city, look.land);
}

bool hasExactShore(LatLon place) { return boroughs().box.contains(place); }

void paintTownNames(QPainter& painter, const Viewport& view, const Look& look) {
    constexpr std::size_t mostNames = 70;
    const GeoBox box = view.box();
    const double fewestThousands = 1500 / std::pow(3.2, view.zoom() - Viewport::leastZoom);
    std::vector<QRectF> taken;
    for (const KnownTown& town : allTowns()) {
        if (town.thousands < fewestThousands || taken.size() == mostNames)
            break;
        if (!box.contains(town.place))
            continue;
        const QFont font = town.thousands >= 500 ? drawingFont(13, QFont::DemiBold) : drawingFont(11, QFont::Medium);
        const double width = QFontMetricsF(font).horizontalAdvance(town.name);
        const QPointF at = view.toScreen(town.place);
        const QRectF room(at - QPointF((width / 2) + 14, 26), QSizeF(width + 28, 36));
        if (!view.rect().contains(room.adjusted(12, 8, -12, -8)) ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(room); }))
            continue;
        taken.push_back(room);
        QPainterPath glyphs;
        glyphs.addText(at - QPointF(width / 2, 6), font, town.name);
        glyphs.addEllipse(at, 2, 2);
        painter.strokePath(glyphs, QPen(withAlpha(look.land, 0.85), 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.fillPath(glyphs, look.muted);
    }
}

} // namespace tandem
