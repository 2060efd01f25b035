#include "ui/dialogs/ImportDialog.h"

#include "app/Failure.h"
#include "app/import/Demo.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QHeaderView>

namespace tandem {

// Row 0 of the grid holds the columns' meanings. The table's rows below its header follow.

ImportDialog::ImportDialog(Workspace& workspace, RawTable table, QWidget* parent)
    : QDialog(parent), workspace_(workspace), table_(std::move(table)), layout_(TableLayout::guess(table_)),
      count_(makeLabel({}, "strong")), replace_(makeButton(tr("Replace the stops"), "primary")),
      add_(makeButton(tr("Add to the day"))) {
    setWindowTitle(tr("Import %1").arg(table_.name));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1040, 620);
    replace_->setObjectName("replaceStops");
    add_->setObjectName("addStops");
    grid_->setAccessibleName(tr("The table as it was read"));
    grid_->setTabKeyNavigation(false);
    grid_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    grid_->horizontalHeader()->setDefaultSectionSize(140);
    report_->setAccessibleName(tr("Problems and notes"));
    report_->setReadOnly(true);
    report_->setTabChangesFocus(true);
    report_->setMaximumHeight(110);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(add_, QDialogButtonBox::ActionRole);
    buttons->addButton(replace_, QDialogButtonBox::ActionRole);
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        makeParagraph(tr("Check what each column means. Double-click a cell to correct it; the file is not changed.")));
    column->addWidget(swapOffer_);
    column->addWidget(grid_, 1);
    column->addWidget(count_);
    column->addWidget(report_);
    column->addWidget(buttons);
    replace_->setDefault(true);

    fillGrid();
    reinterpret();
    connect(&workspace.city, &CityLoader::streetsLoaded, this, &ImportDialog::reinterpret);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(replace_, &QPushButton::clicked, this, [this] { finish(true); });
    connect(add_, &QPushButton::clicked, this, [this] { finish(false); });
    connect(grid_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        QStringList& cells = table_.rows[layout_.headerRow + item->row()].cells;
        table_.rows[layout_.headerRow + item->row()].width = 0; // The user has looked at it.
        cells.resize(std::max<qsizetype>(cells.size(), item->column() + 1));
        cells[item->column()] = item->text().trimmed();
        while (!cells.isEmpty() && cells.back().isEmpty())
            cells.removeLast();
        reinterpret();
    });
}

void ImportDialog::fillGrid() {
    const auto columns = static_cast<int>(layout_.fields.size());
    grid_->setColumnCount(columns);
    grid_->setRowCount(static_cast<int>(table_.rows.size()) - layout_.headerRow);
    QStringList titles;
    for (int column = 0; column < columns; ++column) {
        auto* choice = fields_.emplace_back(new QComboBox);
        for (int field = 0; field < fieldCount; ++field)
            choice->addItem(nameOf(static_cast<Field>(field)));
        titles << layout_.titleOf(table_, column);
        choice->setAccessibleName(tr("Meaning of the column %1").arg(titles.back()));
        grid_->setCellWidget(0, column, choice);
        connect(choice, &QComboBox::activated, this, [this, column](int field) {
            layout_.assign(column, static_cast<Field>(field));
            reinterpret();
        });
    }
    QStringList numbers = {QString()};
    for (int row = 1; row < grid_->rowCount(); ++row) {
        const RawTable::Row& source = table_.rows[layout_.headerRow + row];
        numbers << QString::number(source.number);
        for (int column = 0; column < columns; ++column)
            grid_->setItem(row, column, new QTableWidgetItem(source.cells.value(column)));
    }
    grid_->setHorizontalHeaderLabels(titles);
    grid_->setVerticalHeaderLabels(numbers);
}

void ImportDialog::reinterpret() {
    const auto& streets = workspace_.city.city().streets;
    import_ = streets ? importStops(table_, layout_, streets->gazetteer.get(), streets->map->box)
                      : importStops(table_, layout_);
    for (int column = 0; column < fields_.size(); ++column)
        fields_[column]->setCurrentIndex(static_cast<int>(layout_.fields[column]));
    markRows();

    const auto swap = [this] {
        layout_.swapCoordinates = !layout_.swapCoordinates;
        reinterpret();
    };
    swapOffer_->hide();
    if (import_.looksSwapped)
        swapOffer_->present(tr("Latitude and longitude look swapped."), "cautionNotice", {{tr("Swap them"), swap}});

    const auto bad = static_cast<int>(import_.badRows.size() - import_.badRows.count(0));
    const auto unplaced =
        static_cast<int>(std::ranges::count_if(import_.stops, [](const DayStop& stop) { return !stop.place; }));
    QStringList counts = {tr("%n stop(s)", nullptr, static_cast<int>(import_.stops.size())),
                          import_.depot ? tr("a depot") : tr("no depot")};
    if (unplaced > 0)
        counts << tr("%n to place by hand", nullptr, unplaced);
    if (bad > 0)
        counts << tr("%n bad row(s) will be left out", nullptr, bad);
    count_->setText(counts.join("  ·  "));
    setRole(count_, import_.badRows.isEmpty() ? "strong" : "bad");
    report_->setPlainText((import_.problems(table_.name) + import_.notices).join('\n'));
    report_->setVisible(!report_->toPlainText().isEmpty());
    for (QPushButton* button : {replace_, add_})
        button->setEnabled(!import_.stops.isEmpty() || import_.depot);
}

void ImportDialog::markRows() {
    const QSignalBlocker notAnEdit(grid_);
    const Look& look = workspace_.look();
    for (int row = 1; row < grid_->rowCount(); ++row) {
        const QString cause = import_.badRows.value(table_.rows[layout_.headerRow + row].number);
        for (int column = 0; column < grid_->columnCount(); ++column) {
            QTableWidgetItem* item = grid_->item(row, column);
            item->setBackground(cause.isEmpty() ? QBrush() : withAlpha(look.danger, 0.14));
            item->setForeground(layout_.fields[column] == Field::Ignored ? look.muted : look.text);
            item->setToolTip(plainTip(cause));
        }
    }
}

void ImportDialog::finish(bool replace) {
    Day day = workspace_.day();
    // Real stops must not inherit the demo's made-up depot and fleet.
    if (replace && isDemo(day)) {
        day.depot = Day().depot;
        day.fleet = workspace_.preferences.defaultFleet();
    }
    try {
        if (replace)
            import_.replaceStopsOf(day);
        else
            import_.addStopsTo(day);
    } catch (const InputError& error) {
        swapOffer_->present(messageOf(error), "alarm");
        return;
    }
    workspace_.document.editState(tr("Import stops"), [&](DayState& state) {
        state.day = day;
        if (replace)
            state.plan.reset();
    });
    if (const QStringList problems = import_.problems(table_.name); !problems.isEmpty())
        Q_EMIT workspace_.warned(tr("%n row(s) were left out.", nullptr, static_cast<int>(problems.size())) + '\n' +
                                 problems.mid(0, 3).join('\n'));
    accept();
}

} // namespace tandem
