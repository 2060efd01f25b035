#pragma once

#include "ui/Workspace.h"
#include "ui/timeline/TimelineLayout.h"

#include <QAbstractScrollArea>

namespace tandem {

/// A lane for each truck and drone. Clicking picks a stop or sets the clock, and dragging a stop moves it in the plan.
class Timeline : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit Timeline(Workspace& workspace);

    /// In the viewport's coordinates. An unknown stop gives a null rectangle.
    QRectF rectOfStop(const QString& id) const;
    QPointF pointAt(const Lane& lane, Seconds time) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    static constexpr double headerHeight = 22;
    static constexpr double nameWidth = 104;

    void refresh();
    void layOut();
    double laneHeight() const { return layout_.isCompact ? 15 : 26; }
    void updateScrollBars();
    double pixelsPerSecond() const;
    double xOf(Seconds time) const;
    Seconds timeAt(double x) const;
    double middleOf(int lane) const;
    const Lane* laneAt(double y) const;
    QRectF rectOf(const Block& block) const;
    QRectF badgeOf(const Block& problem) const;
    const Block* serviceAt(QPointF point) const;
    QString tipAt(QPointF point) const;
    void drop(const QString& stop, QPointF point);

    void paintGrid(QPainter& painter) const;
    QString nowLabel() const;
    QRectF nowTag() const;
    void paintNow(QPainter& painter) const;
    QColor colourOf(const Block& block) const;
    void paintOffHours(QPainter& painter) const;
    void paintBlock(QPainter& painter, const Block& block) const;
    void paintService(QPainter& painter, const Block& block) const;
    void paintProblem(QPainter& painter, const Block& block) const;
    void paintNames(QPainter& painter) const;

    Workspace& workspace_;
    std::shared_ptr<const DayPlan> plan_;
    TimelineLayout layout_;
    Window span_;
    std::optional<int> opened_; ///< The truck that shows its drones in a compact layout.
    double zoom_ = 1;
    std::optional<Block> held_;
    QPointF pressedAt_;
    std::optional<QPointF> draggedTo_;
};

} // namespace tandem
