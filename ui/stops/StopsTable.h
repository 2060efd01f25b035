#pragma once

#include "ui/stops/StopsModel.h"

#include <QSortFilterProxyModel>
#include <QTableView>

namespace tandem {

/// The stops as a sortable table, in step with the workspace's selection.
class StopsTable : public QTableView {
    Q_OBJECT

public:
    explicit StopsTable(Workspace& workspace);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    const DayStop& stopAt(const QModelIndex& index) const { return stops_.stops()[sorted_.mapToSource(index).row()]; }
    void tellSelection();
    void showSelection();
    void hideUnusedColumns();

    Workspace& workspace_;
    StopsModel stops_;
    QSortFilterProxyModel sorted_;
    bool isSyncing_ = false;
};

} // namespace tandem
