#include "ui/timeline/Timeline.h"

#include "ui/stops/StopMenu.h"
#include "ui/stops/StopTip.h"
#include "ui/widgets/Labels.h"

#include <QApplication>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

namespace tandem {

Timeline::Timeline(Workspace& workspace) : workspace_(workspace) {
    setFrameShape(NoFrame);
    setAccessibleName(tr("Timeline"));
    setAccessibleDescription(tr("The Stops table and the Stop menu offer the same from the keyboard."));
    connect(&workspace.planner, &Planner::changed, this, &Timeline::refresh);
    const auto repaint = [this] { viewport()->update(); };
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        // Lanes must not move under a stop that is being picked up.
        if (layout_.isCompact && !held_ &&
            std::exchange(opened_, workspace_.focusedTruck()) != workspace_.focusedTruck())
            layOut();
        viewport()->update();
    });
    connect(&workspace, &Workspace::hiddenTrucksChanged, this, &Timeline::layOut);
    connect(&workspace, &Workspace::styleChanged, this, [this] {
        plan_.reset(); // Its problems are worded in the old units.
        refresh();
    });
    connect(&workspace.playback, &Playback::changed, this, repaint);
}

void Timeline::refresh() {
    viewport()->update();
    if (plan_ == workspace_.planner.shownPlan())
        return;
    plan_ = workspace_.planner.shownPlan();
    layOut();
}

void Timeline::layOut() {
    viewport()->update();
    held_.reset();
    layout_ =
        plan_ ? TimelineLayout::of(*plan_, workspace_.formats(), workspace_.hiddenTrucks(), opened_) : TimelineLayout();
    if (plan_)
        span_ = {.opens = plan_->span().opens - minutes(5), .closes = plan_->span().closes + minutes(5)};
    updateScrollBars();
}

double Timeline::pixelsPerSecond() const {
    return zoom_ * std::max(1.0, viewport()->width() - nameWidth) / (span_.closes - span_.opens).value();
}

void Timeline::updateScrollBars() {
    const double room = viewport()->width() - nameWidth;
    horizontalScrollBar()->setRange(0, static_cast<int>((zoom_ - 1) * room));
    horizontalScrollBar()->setPageStep(static_cast<int>(room));
    verticalScrollBar()->setRange(
        0, static_cast<int>(headerHeight + (laneHeight() * static_cast<double>(layout_.lanes.size()))) -
               viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height());
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(static_cast<int>(laneHeight()));
}

double Timeline::xOf(Seconds time) const {
    return nameWidth + ((time - span_.opens).value() * pixelsPerSecond()) - horizontalScrollBar()->value();
}

Seconds Timeline::timeAt(double x) const {
    return span_.opens + Seconds((x - nameWidth + horizontalScrollBar()->value()) / pixelsPerSecond());
}

double Timeline::middleOf(int lane) const {
    return headerHeight + (laneHeight() * (lane + 0.5)) - verticalScrollBar()->value();
}

const Lane* Timeline::laneAt(double y) const {
    const auto lane =
        static_cast<std::size_t>(std::max(0.0, (y - headerHeight + verticalScrollBar()->value()) / laneHeight()));
    return y >= headerHeight && lane < layout_.lanes.size() ? &layout_.lanes[lane] : nullptr;
}

QRectF Timeline::rectOf(const Block& block) const {
    const double least = block.kind < Block::Kind::Loading ? 0 : layout_.isCompact ? 3 : 6;
    const double width = std::max(xOf(block.to) - xOf(block.from), least);
    const double height = layout_.isCompact ? 10 : 16;
    return {xOf(block.from), middleOf(block.lane) - (height / 2), width, height};
}

QRectF Timeline::badgeOf(const Block& problem) const {
    return {xOf(problem.from) - 9, middleOf(problem.lane) - (laneHeight() / 2), 12, 12};
}

QRectF Timeline::rectOfStop(const QString& id) const {
    const auto found = std::ranges::find_if(
        layout_.blocks, [&](const Block& block) { return block.kind == Block::Kind::Service && block.stop == id; });
    return found == layout_.blocks.end() ? QRectF() : rectOf(*found);
}

QPointF Timeline::pointAt(const Lane& lane, Seconds time) const {
    const auto found = std::ranges::find_if(layout_.lanes, [&](Lane other) {
        return other.truck == lane.truck && other.isDrone == lane.isDrone && other.drone == lane.drone;
    });
    return {xOf(time), middleOf(static_cast<int>(found - layout_.lanes.begin()))};
}

const Block* Timeline::serviceAt(QPointF point) const {
    if (point.x() < nameWidth || point.y() < headerHeight)
        return nullptr;
    const auto found = std::ranges::find_if(layout_.blocks, [&](const Block& block) {
        return block.kind == Block::Kind::Service && rectOf(block).adjusted(-3, -3, 3, 3).contains(point);
    });
    return found == layout_.blocks.end() ? nullptr : &*found;
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) { updateScrollBars(); }

void Timeline::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier) || !plan_) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    const Seconds anchor = timeAt(event->position().x());
    zoom_ = std::clamp(zoom_ * std::exp2(event->angleDelta().y() / 360.0), 1.0, 32.0);
    updateScrollBars();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(xOf(anchor) - event->position().x()));
    viewport()->update();
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    if (!plan_ || event->button() != Qt::LeftButton)
        return;
    pressedAt_ = event->position();
    const Lane* lane = laneAt(pressedAt_.y());
    if (const Block* block = serviceAt(pressedAt_)) {
        held_ = *block;
        workspace_.select({block->stop});
    } else if (pressedAt_.x() >= nameWidth) {
        workspace_.playback.setTime(timeAt(pressedAt_.x()));
    } else if (lane != nullptr) {
        workspace_.focusTruck(workspace_.focusedTruck() == lane->truck ? std::nullopt : std::optional(lane->truck));
    }
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (!plan_ || !event->buttons().testFlag(Qt::LeftButton) || pressedAt_.x() < nameWidth)
        return;
    if (!held_)
        workspace_.playback.setTime(timeAt(event->position().x()));
    else if (draggedTo_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance())
        draggedTo_ = event->position();
    viewport()->update();
}

void Timeline::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const auto block = std::exchange(held_, std::nullopt);
    if (const auto point = std::exchange(draggedTo_, std::nullopt); block && point)
        drop(block->stop, *point);
    viewport()->update();
}

void Timeline::drop(const QString& stop, QPointF point) {
    const Lane* lane = laneAt(point.y());
    if (lane == nullptr)
        return;
    // On a truck's name, the stop goes to its best place in that route.
    StopMove move{.truck = lane->truck,
                  .byDrone = lane->isDrone,
                  .drone = lane->isDrone ? std::optional(lane->drone) : std::nullopt};
    if (point.x() >= nameWidth) {
        move.after = Day::depotId;
        double reached = std::numeric_limits<double>::lowest();
        const auto isPassed = [&](const Block& block, Block::Kind kind) {
            const double middle = rectOf(block).center().x();
            return block.kind == kind && &layout_.lanes[block.lane] == lane && block.stop != stop &&
                   middle < point.x() && middle >= reached;
        };
        for (const Block& block : layout_.blocks) {
            if (isPassed(block, Block::Kind::Service)) {
                move.after = block.stop;
                reached = rectOf(block).center().x() - 3; // Short services overlap.
            }
        }
        move.afterReload = std::ranges::any_of(
            layout_.blocks, [&](const Block& block) { return isPassed(block, Block::Kind::Loading); });
    }
    workspace_.planner.moveStop(stop, move);
}

void Timeline::contextMenuEvent(QContextMenuEvent* event) {
    if (const Block* block = serviceAt(event->pos()))
        showStopMenu(workspace_, QString(block->stop), event->globalPos(), this);
}

QString Timeline::tipAt(QPointF point) const {
    if (const Block* block = serviceAt(point))
        return stopTip(workspace_, block->stop);
    QStringList problems;
    for (const Block& block : layout_.blocks)
        if (block.kind == Block::Kind::Problem &&
            (point.x() < nameWidth ? &layout_.lanes[block.lane] == laneAt(point.y())
                                   : badgeOf(block).adjusted(-3, -3, 3, 3).contains(point)))
            problems << (block.stop.isEmpty() ? block.problem : block.stop + ": " + block.problem);
    return problems.isEmpty() ? tr("Blocks are deliveries, bars driving, dots flight and thin lines waiting.\n"
                                   "A bracket under a block is its window. Ctrl and the wheel zoom.")
                              : plainTip(problems.mid(0, 10).join('\n'));
}

bool Timeline::viewportEvent(QEvent* event) {
    if (const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<QHelpEvent*>(event) : nullptr) {
        QToolTip::showText(help->globalPos(), tipAt(help->pos()), this);
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

} // namespace tandem
