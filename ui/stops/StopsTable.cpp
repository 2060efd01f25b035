#include "ui/stops/StopsTable.h"

#include "ui/stops/StopMenu.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace tandem {

StopsTable::StopsTable(Workspace& workspace) : workspace_(workspace), stops_(workspace) {
    sorted_.setSourceModel(&stops_);
    sorted_.setSortRole(StopsModel::sortRole);
    sorted_.setSortLocaleAware(true);
    setModel(&sorted_);
    setAccessibleName(tr("Stops"));
    dress(*this);
    sortByColumn(StopsModel::Id, Qt::AscendingOrder);
    setSortingEnabled(true);
    horizontalHeader()->setStretchLastSection(true);
    arrangeColumns();
    freezeNames();
    hideUnusedColumns();
    connect(&sorted_, &QAbstractItemModel::modelReset, this, &StopsTable::hideUnusedColumns);
    connect(&stops_, &QAbstractItemModel::dataChanged, this,
            [this](const QModelIndex& /*first*/, const QModelIndex& last) {
                if (last.column() >= StopsModel::FirstDetail)
                    hideUnusedColumns();
                else
                    setColumnHidden(StopsModel::Outcome, stops_.isUnused(StopsModel::Outcome));
            });
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) {
        if (!cell.flags().testFlag(Qt::ItemIsEditable))
            Q_EMIT workspace_.detailsWanted();
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &StopsTable::tellSelection);
    connect(&workspace, &Workspace::selectionChanged, this, &StopsTable::showSelection);
    connect(&sorted_, &QAbstractItemModel::modelReset, this, &StopsTable::showSelection);
}

void StopsTable::dress(QTableView& table) {
    table.setSelectionBehavior(SelectRows);
    table.setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    table.setTabKeyNavigation(false);
    table.setWordWrap(false);
    table.setShowGrid(false);
    table.setHorizontalScrollMode(ScrollPerPixel);
    table.setIconSize({14, 14});
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 9);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table.horizontalHeader()->setHighlightSections(false);
}

void StopsTable::arrangeColumns() {
    using enum StopsModel::Column;
    // From the left, with widths in digits: fitting columns to their contents would read every row at each change.
    QList<std::pair<int, int>> columns = {{Id, 8},     {Name, 18},    {ServedBy, 19},   {Start, 9},
                                          {OnTime, 9}, {Outcome, 23}, {TimeWindow, 19}, {Weight, 8}};
    for (int detail = FirstDetail; detail < stops_.columnCount(); ++detail)
        columns.emplace_back(detail, 14);
    columns << QList<std::pair<int, int>>{{Arrival, 19}, {Service, 8}, {Address, 23}, {Phone, 14}, {Notes, 20}};
    for (int place = 0; const auto& [column, digits] : std::as_const(columns)) {
        setColumnWidth(column, std::max(digits * fontMetrics().horizontalAdvance('0'),
                                        horizontalHeader()->sectionSizeHint(column)));
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column), place++);
    }
}

void StopsTable::freezeNames() {
    frozen_ = new QTableView(this);
    frozen_->setObjectName("frozen");
    frozen_->setAccessibleName(tr("Ids and names"));
    frozen_->setModel(&sorted_);
    frozen_->setSelectionModel(selectionModel());
    frozen_->setFocusPolicy(Qt::ClickFocus);
    frozen_->setContextMenuPolicy(Qt::NoContextMenu);
    frozen_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    frozen_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    frozen_->setAutoScroll(false);
    dress(*frozen_);
    QHeaderView* header = frozen_->horizontalHeader();
    header->setSectionsClickable(true);
    header->setSortIndicatorShown(true);
    header->setSortIndicator(StopsModel::Id, Qt::AscendingOrder);
    for (const int column : {StopsModel::Id, StopsModel::Name})
        frozen_->setColumnWidth(column, columnWidth(column));
    connect(header, &QHeaderView::sectionResized, this, [this](int column, int /*old*/, int width) {
        if (column <= StopsModel::Name)
            setColumnWidth(column, width);
    });
    connect(header, &QHeaderView::sortIndicatorChanged, horizontalHeader(), &QHeaderView::setSortIndicator);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, header, &QHeaderView::setSortIndicator);
    connect(frozen_->verticalScrollBar(), &QScrollBar::valueChanged, verticalScrollBar(), &QScrollBar::setValue);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, frozen_->verticalScrollBar(), &QScrollBar::setValue);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, frozen_,
            [this](int scrolled) { frozen_->setVisible(scrolled > 0); });
    connect(horizontalHeader(), &QHeaderView::sectionResized, header,
            [header](int column, int /*old*/, int width) { header->resizeSection(column, width); });
    connect(frozen_, &QTableView::doubleClicked, this, &QTableView::doubleClicked);
}

void StopsTable::updateGeometries() {
    QTableView::updateGeometries();
    if (frozen_ == nullptr)
        return;
    frozen_->setGeometry(0, 0, columnWidth(StopsModel::Id) + columnWidth(StopsModel::Name) + 1,
                         viewport()->geometry().bottom() + 1);
    // Unscrolled, the table itself shows them, and the editor that the keyboard opens.
    frozen_->setVisible(horizontalScrollBar()->value() > 0);
}

void StopsTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QTableView::scrollTo(index, hint);
    if (const int covered = frozen_->width() - visualRect(index).left(); covered > 0)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - covered);
}

void StopsTable::hideUnusedColumns() {
    for (int column = 0; column < stops_.columnCount(); ++column)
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
    painter.drawText(
        viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
        stops_.rowCount() > 0
            ? tr("No stop matches the filter.")
            : tr("No stops yet. Click them onto the map, import a file, or paste rows from a spreadsheet."));
}

} // namespace tandem
