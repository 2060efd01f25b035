#include "app/draw/MapPicture.h"

#include "app/draw/BaseMap.h"
#include "app/draw/Marker.h"
#include "app/draw/RouteLines.h"

namespace tandem {

namespace {

/// Numbers that would bury each other stand aside, each on a line from its place. Where there are too many for that,
/// they are dots.
void paintMarkers(QPainter& painter, const Viewport& view, std::vector<Marker> markers, const Look& look,
                  bool needsNumbers) {
    const bool hasRoom = markers.size() <= (needsNumbers ? 250U : 45U);
    QPolygonF places;
    for (const Marker& marker : markers)
        places << view.toScreen(marker.place);
    const QPolygonF centres = hasRoom ? spreadOut(places, 21, view.rect().adjusted(12, 12, -12, -12)) : places;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(look.text, 0.8));
    painter.setBrush(look.text);
    for (qsizetype index = 0; hasRoom && index < places.size(); ++index) {
        painter.drawLine(places[index], centres[index]);
        painter.drawEllipse(places[index], 1.2, 1.2);
    }
    for (qsizetype index = 0; Marker & marker : markers) {
        if (!hasRoom && !marker.isDepot) {
            marker.label.clear();
            marker.radius = 3.5;
        }
        drawMarker(painter, centres[index++], look, marker);
    }
}

} // namespace

ScaleBar ScaleBar::of(const Viewport& view, const Formats& formats) {
    const double most = 100 / view.pixelsPerMeter();
    const DisplayUnit unit = most >= formats.distanceUnit().size ? formats.distanceUnit() : formats.shortDistanceUnit();
    const double power = std::pow(10, std::floor(std::log10(most / unit.size)));
    double count = power;
    for (const double multiple : {2, 5})
        count = multiple * power * unit.size <= most ? multiple * power : count;
    return {.pixels = count * unit.size * view.pixelsPerMeter(), .label = formats.number(count, 0) + ' ' + unit.symbol};
}

QImage mapPicture(const DayPlan& plan, const City& city, const PictureOptions& options) {
    const Look& look = options.look;
    std::vector<Marker> markers = markersOf(plan.day, &plan, look);
    std::erase_if(markers, [&](const Marker& marker) {
        const DayRoute* route = options.onlyTruck ? plan.routeOf(*options.onlyTruck) : nullptr;
        return route != nullptr && (marker.isDepot ? std::ranges::count(route->events, marker.id, &DayEvent::at) == 0
                                                   : marker.truck != route->truck);
    });
    GeoBox box;
    for (const Marker& marker : markers)
        box.extend(marker.place);
    const Viewport view = Viewport::fitting(box, options.size, 28);

    QImage image((options.size * options.pixelRatio).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(options.pixelRatio);
    QPainter painter(&image);
    const BaseMap base{.city = city, .look = look};
    base.paint(painter, view);
    for (const Zone& zone : plan.day.closedZones())
        paintZone(painter, view, zone, look);
    RouteLines{.look = look, .focus = options.onlyTruck, .hidesOthers = options.onlyTruck.has_value()}.paint(
        painter, view, plan);
    paintMarkers(painter, view, markers, look, options.onlyTruck.has_value());

    const ScaleBar scale = ScaleBar::of(view, options.formats);
    const QRectF inside = view.rect().adjusted(8, 6, -8, -6);
    painter.setFont(drawingFont(8));
    painter.setPen(QPen(look.muted, 1.5));
    painter.drawLine(inside.bottomLeft(), inside.bottomLeft() + QPointF(scale.pixels, 0));
    painter.drawText(inside.translated(0, -2), Qt::AlignLeft | Qt::AlignBottom, scale.label);
    painter.drawText(inside, Qt::AlignRight | Qt::AlignBottom, base.attribution());
    return image;
}

} // namespace tandem
