#pragma once

#include "app/draw/BaseMap.h"
#include "app/draw/RouteLines.h"
#include "app/text/Formats.h"
#include "ui/map/MapState.h"
#include "ui/map/MarkerLayer.h"
#include "ui/map/PictureLayer.h"
#include "ui/map/VehicleModel.h"

#include <QQuickWidget>

namespace tandem {

/// A map that shows what it is given, and can be panned and zoomed by mouse and keyboard. It edits nothing.
class MapView : public QQuickWidget {
    Q_OBJECT

public:
    MapView();
    ~MapView() override;

    const Viewport& viewport() const { return view_; }
    void setView(LatLon centre, double zoom);
    void zoomBy(double levels);
    /// The map stays fitted through resizes until it is moved.
    void fit(const GeoBox& box);

    /// `tileServer` is empty unless online tiles are to replace our own base map.
    void setBase(const BaseMap& base, const Formats& formats, const QString& tileServer = {});
    void setRoutes(const std::shared_ptr<const DayPlan>& plan, const RouteLines& style);
    void setMarks(MapMarks marks) { markers_->setMarks(std::move(marks)); }
    /// Shows the vehicles at a moment of the plan, or none.
    void setTime(std::optional<Seconds> time);
    void setHint(const QString& hint);

    const MarkerLayer& markers() const { return *markers_; }
    /// Whether the background painting has caught up.
    bool isSettled() const { return base_->isSettled() && routes_->isSettled(); }

Q_SIGNALS:
    /// By the user, or by setView().
    void viewMoved();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

    /// A press and release with no drag between.
    virtual void clicked(const QMouseEvent& /*event*/) {}

private:
    void present(const Viewport& view);
    void panBy(QPointF pixels);
    void zoomAround(QPointF point, double levels);

    VehicleModel vehicles_;
    MapState state_;
    PictureLayer* base_ = nullptr;
    PictureLayer* routes_ = nullptr;
    MarkerLayer* markers_ = nullptr;

    Viewport view_;
    std::optional<GeoBox> fitted_;
    std::optional<QPointF> grip_; ///< Where the pointer was when the map last moved with it.
    bool hasDragged_ = false;

    BaseMap baseMap_;
    Formats formats_;
    std::shared_ptr<const DayPlan> plan_;
    RouteLines lines_;
};

} // namespace tandem
