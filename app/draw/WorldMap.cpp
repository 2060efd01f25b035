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

/// The world's shoreline ends the Hudson at Weehawken, and narrows the other rivers. This rough outline of our own runs
/// up the Hudson's west bank and down its east, and then through the boroughs, which are drawn over it.
constexpr auto newYorkRivers = std::to_array<LatLon>(
    {{40.7165, -74.032}, {40.727, -74.031},  {40.735, -74.0265}, {40.745, -74.0225}, {40.754, -74.0235},
     {40.76, -74.0205},  {40.769, -74.016},  {40.777, -74.0095}, {40.788, -73.9985}, {40.799, -73.991},
     {40.809, -73.983},  {40.822, -73.9745}, {40.835, -73.969},  {40.853, -73.959},  {40.88, -73.944},
     {40.92, -73.927},   {40.947, -73.917},  {40.997, -73.902},  {41.04, -73.91},    {41.09, -73.913},
     {41.15, -73.92},    {41.2, -73.955},    {41.27, -73.965},   {41.2, -73.9},      {41.16, -73.87},
     {41.08, -73.868},   {40.997, -73.885},  {40.936, -73.904},  {40.914, -73.911},  {40.88, -73.86},
     {40.82, -73.82},    {40.77, -73.8},     {40.66, -73.98}});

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
    QPainterPath rivers;
    rivers.addPolygon(view.toScreen(newYorkRivers));
    painter.fillPath(rivers, look.water);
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
