#pragma once

#include "app/text/PlanText.h"
#include "ui/Workspace.h"

#include <QTreeWidget>

namespace tandem {

/// Each route's figures and problems. A tick shows it on the map and the timeline, and it opens to its stops in order.
class RouteList : public QTreeWidget {
    Q_OBJECT

public:
    explicit RouteList(Workspace& workspace);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void addRoute(const DayRoute& route, const QList<PlanProblem>& problems);
    void addStops(QTreeWidgetItem& item);
    void showTicks();
    void pick(const QTreeWidgetItem* item);

    Workspace& workspace_;
    std::shared_ptr<const DayPlan> plan_;
};

} // namespace tandem
