#include "app/draw/Viewport.h"

#include <algorithm>
#include <numbers>

namespace tandem {
namespace {

constexpr double tilePixels = 256;
constexpr double perDegree = std::numbers::pi / 180;

/// From 0 to 1, eastwards and southwards.
QPointF mercator(LatLon place) {
    const double latitude = std::clamp(place.lat, -85.0, 85.0) * perDegree;
    return {(place.lon + 180) / 360, 0.5 - (std::atanh(std::sin(latitude)) / (2 * std::numbers::pi))};
}

} // namespace

Viewport::Viewport(LatLon centre, double zoom, QSizeF size)
    : centre_(centre), zoom_(zoom), size_(size), worldPixels_(tilePixels * std::exp2(zoom)),
      corner_(mercator(centre) * worldPixels_ - rect().center()) {}

Viewport Viewport::fitting(const GeoBox& box, QSizeF size, double margin) {
    constexpr double closest = 16;
    const QPointF span = mercator({box.south, box.east}) - mercator({box.north, box.west});
    const double scale = std::min(std::max(size.width() - (2 * margin), 1.0) / std::max(span.x(), 1e-12),
                                  std::max(size.height() - (2 * margin), 1.0) / std::max(span.y(), 1e-12));
    return {box.centre(), std::clamp(std::log2(scale / tilePixels), leastZoom, closest), size};
}

GeoBox Viewport::box() const { return GeoBox::around(std::array{toPlace({}), toPlace(rect().bottomRight())}); }

double Viewport::pixelsPerMeter() const {
    constexpr double equator = 40'075'017;
    return worldPixels_ / (equator * std::cos(centre_.lat * perDegree));
}

QPointF Viewport::toScreen(LatLon place) const { return mercator(place) * worldPixels_ - corner_; }

QPolygonF Viewport::toScreen(std::span<const LatLon> line) const {
    QPolygonF points;
    points.reserve(std::ssize(line));
    for (const LatLon place : line)
        points << toScreen(place);
    return points;
}

LatLon Viewport::toPlace(QPointF point) const {
    const QPointF world = (point + corner_) / worldPixels_;
    return {.lat = std::atan(std::sinh((0.5 - world.y()) * 2 * std::numbers::pi)) / perDegree,
            .lon = std::clamp((world.x() * 360) - 180, -180.0, 180.0)};
}

QRectF Viewport::frameOf(const Viewport& other) const {
    const double scale = worldPixels_ / other.worldPixels_;
    return {other.corner_ * scale - corner_, other.size_ * scale};
}

} // namespace tandem
