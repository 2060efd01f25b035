#pragma once

#include "models/Geo.h"

#include <QPolygonF>
#include <QRectF>

namespace tandem {

/// A rectangle of the Web Mercator map, in the terms of Qt Location: at zoom 0 the world is 256 pixels wide.
class Viewport {
public:
    static constexpr double leastZoom = 3;
    static constexpr double mostZoom = 19;

    Viewport() : Viewport({}, leastZoom, {}) {}
    Viewport(LatLon centre, double zoom, QSizeF size);

    /// The closest view that shows all of `box`, with a margin in pixels.
    static Viewport fitting(const GeoBox& box, QSizeF size, double margin);

    LatLon centre() const { return centre_; }
    double zoom() const { return zoom_; }
    QSizeF size() const { return size_; }
    QRectF rect() const { return {{}, size_}; }
    GeoBox box() const;
    double pixelsPerMeter() const;

    QPointF toScreen(LatLon place) const;
    QPolygonF toScreen(std::span<const LatLon> line) const;
    LatLon toPlace(QPointF point) const;
    /// Where another viewport's picture lies in this one.
    QRectF frameOf(const Viewport& other) const;

    bool operator==(const Viewport&) const = default;

private:
    LatLon centre_;
    double zoom_;
    QSizeF size_;
    double worldPixels_;
    QPointF corner_; ///< The top left, in pixels of the whole world.
};

} // namespace tandem
