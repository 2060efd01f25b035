#pragma once

#include "ui/Workspace.h"
#include "ui/map/MapView.h"
#include "ui/map/ZoneEditor.h"

namespace tandem {

/// The main map: it shows the workspace's day and plan, and edits stops and zones.
class DayMap : public MapView {
    Q_OBJECT

public:
    /// What a click does.
    enum class Tool : std::uint8_t { Select, AddStop, SetDepot, DrawPolygon, DrawCircle, Lasso };

    struct Layers {
        bool trips = false;
        bool residential = false;
        bool speeds = false;
    };

    explicit DayMap(Workspace& workspace);

    Tool tool() const { return tool_; }
    void setTool(Tool tool);
    void setLayer(bool Layers::* layer, bool shown);
    void fitDay();
    /// The selected zone, or else the selected stops.
    void deleteSelection();

Q_SIGNALS:
    void toolChanged();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool event(QEvent* event) override;
    void clicked(const QMouseEvent& event) override;

private:
    void refresh();
    void refreshVehicles();
    QString hint() const;
    /// The one selected stop, if it is not on the map yet or is to be moved.
    const DayStop* stopToPlace() const;
    void useTool(QPointF point);
    void moveStop(const QString& id, LatLon place, const QString& gesture = {});
    void closeLasso(Qt::KeyboardModifiers modifiers);
    bool isUnfamiliar(LatLon place);

    Workspace& workspace_;
    Tool tool_ = Tool::Select;
    Layers layers_;
    ZoneEditor zones_;
    QString heldStop_;
    QPointF pressedAt_;
    bool isDraggingStop_ = false;
    QString displaced_; ///< The stop that the user has asked to put elsewhere.
    QPolygonF lasso_;
    std::shared_ptr<const TrafficModel> judgedBy_;
    std::map<LatLon, bool> unfamiliar_;
};

} // namespace tandem
