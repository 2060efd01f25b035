#pragma once

#include "ui/stops/StopsModel.h"

#include <QSortFilterProxyModel>
#include <QTableView>

namespace tandem {

/// The stops as a table that can be sorted and filtered, in step with the workspace's selection. Ids and names stay in
/// view.
class StopsTable : public QTableView {
    Q_OBJECT

public:
    explicit StopsTable(Workspace& workspace);

    void setFilter(const QString& filter) {
        sorted_.setWords(filter.trimmed());
        showSelection();
    }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void updateGeometries() override;
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;

private:
    class Sieve : public QSortFilterProxyModel {
    public:
        void setWords(const QString& words) {
            words_ = words;
            invalidateRowsFilter();
        }

    protected:
        bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
            return words_.isEmpty() || qobject_cast<const StopsModel*>(sourceModel())->matches(row, words_);
        }

    private:
        QString words_;
    };

    static void dress(QTableView& table);
    void arrangeColumns();
    void freezeNames();

    const DayStop& stopAt(const QModelIndex& index) const { return stops_.stops()[sorted_.mapToSource(index).row()]; }
    void tellSelection();
    void showSelection();
    void hideUnusedColumns();

    Workspace& workspace_;
    StopsModel stops_;
    Sieve sorted_;
    QTableView* frozen_ = nullptr; ///< Lies over the first two columns.
    bool isSyncing_ = false;
};

} // namespace tandem
