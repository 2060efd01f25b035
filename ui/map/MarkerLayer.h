#pragma once

#include "app/draw/Marker.h"
#include "app/draw/Viewport.h"

#include <QQuickPaintedItem>
#include <QSet>
#include <QtQml/qqmlregistration.h>

#include <map>

namespace tandem {

/// What can be picked on the map.
struct MapMarks {
    Look look;
    std::vector<Marker> markers;
    QSet<QString> selection;
    std::optional<int> focus;
    QList<Zone> zones;
    QSet<int> openZones; ///< Those that do not bind this day's drones.
    std::optional<int> selectedZone;
    std::optional<Zone> draft; ///< Being drawn or reshaped.
    QPolygonF lasso;           ///< On the screen.
    std::optional<LatLon> pin;
};

/// Paints stops and zones on the GUI thread, so that they follow a drag without lag. One item for all of them keeps a
/// day of thousands fluid.
class MarkerLayer : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT

public:
    using QQuickPaintedItem::QQuickPaintedItem;

    void setMarks(MapMarks marks);
    void setViewport(const Viewport& view);
    const MapMarks& marks() const { return marks_; }

    /// The topmost marker under a point, or null.
    const Marker* markerAt(QPointF point) const;

    /// The area of the cluster under a point, if there is one.
    std::optional<GeoBox> clusterAt(QPointF point) const;
    void paint(QPainter* painter) override;

private:
    /// Stops that would bury each other at this zoom.
    struct Cluster {
        QPointF centre;
        std::vector<Marker> members;
    };

    int prominenceOf(const Marker& marker) const;
    /// Takes the markers that are not prominent into clusters.
    void gather(std::vector<Marker>& markers);
    void paintCluster(QPainter& painter, const Cluster& cluster) const;
    void paintAids(QPainter& painter) const;
    void paintZones(QPainter& painter) const;
    void stamp(QPainter& painter, const Marker& marker);

    MapMarks marks_;
    Viewport view_;
    std::vector<Cluster> clusters_; ///< As last painted.
    std::map<std::tuple<QRgb, QString, bool, bool, bool, Priority, Marker::Flag, double>, QImage> sprites_;
};

/// The points by which a zone is reshaped: a polygon's corners, or a circle's centre and a point on its edge.
std::vector<LatLon> handlesOf(const Zone& zone);

} // namespace tandem
