#include "ui/stops/StopsTable.h"

#include "ui/stops/StopMenu.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>

namespace tandem {

StopsTable::StopsTable(Workspace& workspace) : workspace_(workspace), stops_(workspace) {
    sorted_.setSourceModel(&stops_);
    sorted_.setSortRole(StopsModel::sortRole);
    sorted_.setSortLocaleAware(true);
    setModel(&sorted_);
    setAccessibleName(tr("Stops"));
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setIconSize({14, 14});
    sortByColumn(StopsModel::Id, Qt::AscendingOrder);
    setSortingEnabled(true);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    // Fitting columns to their contents would read every row at each change.
    constexpr std::array<int, StopsModel::ColumnCount> digits = {9, 18, 23, 8, 19, 8,  20, 10, 19,
                                                                 9, 14, 20, 8, 9,  14, 20, 9};
    for (int column = 0; column < StopsModel::ColumnCount; ++column)
        setColumnWidth(column, std::max(digits[column] * fontMetrics().horizontalAdvance('0'),
                                        horizontalHeader()->sectionSizeHint(column)));

    // The plan's columns come second, so that they show in a narrow window.
    for (const int column : {StopsModel::Start, StopsModel::ServedBy})
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column), StopsModel::Address);
    horizontalHeader()->moveSection(horizontalHeader()->visualIndex(StopsModel::Address), StopsModel::OnTime);

    for (int column = StopsModel::Ready; column >= StopsModel::Type; --column)
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column),
                                        horizontalHeader()->visualIndex(StopsModel::TimeWindow) + 1);
    hideUnusedColumns();

    connect(&sorted_, &QAbstractItemModel::modelReset, this, &StopsTable::hideUnusedColumns);
    connect(&stops_, &QAbstractItemModel::dataChanged, this,
            [this](const QModelIndex& /*first*/, const QModelIndex& last) {
                if (last.column() >= StopsModel::Type)
                    hideUnusedColumns();
            });
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) {
        if (!cell.flags().testFlag(Qt::ItemIsEditable))
            Q_EMIT workspace_.detailsWanted();
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &StopsTable::tellSelection);
    connect(&workspace, &Workspace::selectionChanged, this, &StopsTable::showSelection);
    connect(&sorted_, &QAbstractItemModel::modelReset, this, &StopsTable::showSelection);
}

void StopsTable::hideUnusedColumns() {
    for (int column = 0; column < StopsModel::ColumnCount; ++column)
        setColumnHidden(column, stops_.isUnused(static_cast<StopsModel::Column>(column)));
}

void StopsTable::tellSelection() {
    if (isSyncing_)
        return;
    const QScopedValueRollback guard(isSyncing_, true);
    const QModelIndexList rows = selectionModel()->selectedRows();
    QSet<QString> ids;
    for (const QModelIndex& row : rows)
        ids << stopAt(row).id;
    workspace_.select(ids);
    if (const auto place = rows.size() == 1 ? stopAt(rows.front()).place : std::nullopt)
        Q_EMIT workspace_.revealed(*place);
}

void StopsTable::showSelection() {
    if (isSyncing_)
        return;
    const QScopedValueRollback guard(isSyncing_, true);
    QItemSelection rows;
    for (int row = 0; row < sorted_.rowCount(); ++row)
        if (const QModelIndex index = sorted_.index(row, 0); workspace_.selection().contains(stopAt(index).id))
            rows.select(index, index);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!rows.isEmpty() && !selectionModel()->isRowSelected(currentIndex().row()))
        selectionModel()->setCurrentIndex(rows.front().topLeft().sibling(rows.front().top(), StopsModel::Name),
                                          QItemSelectionModel::NoUpdate);
}

void StopsTable::contextMenuEvent(QContextMenuEvent* event) {
    const QModelIndex index = event->reason() == QContextMenuEvent::Keyboard ? currentIndex() : indexAt(event->pos());
    if (index.isValid())
        showStopMenu(workspace_, QString(stopAt(index).id), event->globalPos(), this);
}

void StopsTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (sorted_.rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(workspace_.look().muted);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("No stops yet. Click them onto the map, import a file, or paste rows from a spreadsheet."));
}

} // namespace tandem
