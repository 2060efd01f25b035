#include "ui/dialogs/ImportDialog.h"

#include "app/Failure.h"
#include "app/import/Demo.h"
#include "app/import/Whereabouts.h"
#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QHeaderView>

namespace tandem {

// Row 0 of the grid holds the columns' meanings. The table's rows below its header follow.

ImportDialog::ImportDialog(Workspace& workspace, RawTable table, QWidget* parent)
    : QDialog(parent), workspace_(workspace), table_(std::move(table)), date_(workspace.day().settings.date),
      count_(makeLabel({}, "strong")), depotLabel_(makeLabel(tr("Depot"))),
      replace_(makeButton(tr("Replace the stops"), "primary")), add_(makeButton(tr("Add to the day"))) {
    setWindowTitle(tr("Import %1").arg(table_.name));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1100, 640);
    replace_->setObjectName("replaceStops");
    add_->setObjectName("addStops");
    grid_->setAccessibleName(tr("The table as it was read"));
    grid_->setTabKeyNavigation(false);
    grid_->setWordWrap(false);
    grid_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    grid_->horizontalHeader()->setDefaultSectionSize(140);
    report_->setAccessibleName(tr("Problems and notes"));
    report_->setWordWrap(true);
    report_->setIconSize({16, 16});
    report_->setMaximumHeight(130);
    depot_->setAccessibleName(depotLabel_->text());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(add_, QDialogButtonBox::ActionRole);
    buttons->addButton(replace_, QDialogButtonBox::ActionRole);
    auto* foot = new QHBoxLayout;
    foot->addWidget(depotLabel_);
    foot->addWidget(depot_, 2);
    foot->addWidget(buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeSourceRow());
    column->addWidget(offer_);
    column->addWidget(grid_, 1);
    column->addWidget(count_);
    column->addWidget(report_);
    column->addLayout(foot);
    replace_->setDefault(true);

    takeTable();
    connect(&workspace.city, &CityLoader::changed, this, &ImportDialog::reinterpret);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(replace_, &QPushButton::clicked, this, [this] { finish(true); });
    connect(add_, &QPushButton::clicked, this, [this] { finish(false); });
    connect(grid_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) { edit(*item); });
    connect(report_, &QListWidget::currentRowChanged, this, [this](int line) { goTo(reported_.value(line)); });
    connect(report_, &QListWidget::clicked, this, [this](const QModelIndex& line) {
        goTo(reported_.value(line.row()));
        grid_->setFocus();
    });
}

QLayout* ImportDialog::makeSourceRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(
        makeParagraph(tr("Check what each column means. Double-click a cell to correct it; the file is not changed.")),
        1);
    const auto addChoice = [&](const QString& label, const QStringList& values, QString TableChoice::* member) {
        auto* box = new QComboBox;
        box->setAccessibleName(label);
        box->addItems(values);
        box->setCurrentText(table_.choice.*member);
        row->addWidget(makeLabel(label));
        row->addWidget(box);
        connect(box, &QComboBox::textActivated, this, [this, box, member](const QString& value) {
            TableChoice choice;
            choice.*member = value;
            reread(choice);
            box->setCurrentText(table_.choice.*member);
        });
    };
    QStringList encodings = {table_.choice.encoding,
                             "UTF-8",
                             "WINDOWS-1252",
                             "WINDOWS-1250",
                             "WINDOWS-1251",
                             "WINDOWS-1253",
                             "WINDOWS-1254",
                             "MACINTOSH",
                             "CP850",
                             "GB18030",
                             "BIG5",
                             "CP932",
                             "CP949"};
    encodings.removeDuplicates();
    if (table_.sheets.size() > 1)
        addChoice(tr("Sheet"), table_.sheets, &TableChoice::sheet);
    if (!table_.choice.encoding.isEmpty())
        addChoice(tr("Encoding"), encodings, &TableChoice::encoding);
    return row;
}

void ImportDialog::reread(const TableChoice& choice) {
    try {
        table_ = RawTable::fromFile(table_.file, choice);
        takeTable();
    } catch (const InputError& error) {
        offer_->present(messageOf(error), "alarm");
    }
}

void ImportDialog::takeTable() {
    layout_ = TableLayout::guess(table_);
    layout_.choose(
        workspace_.preferences.get(settings::columnChoices).value(layout_.signatureOf(table_)).toStringList());
    if (!layout_.choices().join("").isEmpty())
        table_.notices << tr("Columns have the meanings that you chose for these headers before.");
    fillGrid();
    reinterpret();
}

void ImportDialog::fillGrid() {
    const QSignalBlocker notAnEdit(grid_);
    const auto columns = static_cast<int>(layout_.columns.size());
    grid_->clear();
    fields_.clear();
    grid_->setColumnCount(columns);
    grid_->setRowCount(static_cast<int>(table_.rows.size()) - layout_.headerRow);
    QStringList titles;
    for (int column = 0; column < columns; ++column) {
        auto* choice = fields_.emplace_back(new QComboBox);
        for (const Meaning& meaning : meanings())
            choice->addItem(meaning.title(), meaning.key);
        choice->setMaxVisibleItems(20);
        choice->view()->setMinimumWidth(choice->view()->sizeHintForColumn(0) + 30);
        titles << layout_.titleOf(table_, column);
        choice->setAccessibleName(tr("Meaning of the column %1").arg(titles.back()));
        grid_->setCellWidget(0, column, choice);
        connect(choice, &QComboBox::activated, this, [this, column](int index) {
            layout_.assign(column, meanings()[index].chosen());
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

void ImportDialog::edit(const QTableWidgetItem& item) {
    RawTable::Row& row = table_.rows[layout_.headerRow + item.row()];
    row.width = 0; // The user has looked at it.
    row.valueless.removeAll(item.column());
    row.cells.resize(std::max<qsizetype>(row.cells.size(), item.column() + 1));
    row.cells[item.column()] = item.text().trimmed();
    while (!row.cells.isEmpty() && row.cells.back().isEmpty())
        row.cells.removeLast();
    reinterpret();
}

void ImportDialog::reinterpret() {
    import_ = importStops(table_, layout_, ImportContext::of(dayToFill(true), workspace_.shownCity()));
    for (int column = 0; column < fields_.size(); ++column)
        fields_[column]->setCurrentIndex(fields_[column]->findData(meaningOf(layout_.columns[column]).key));
    markRows();
    offerMend();
    showCounts();
    showReport();
}

void ImportDialog::offerMend() {
    const auto mend = [this] {
        layout_.mend = import_.betterMend.value_or(Mend());
        reinterpret();
    };
    const auto changeDate = [this] {
        date_ = import_.betterDate;
        reinterpret();
    };
    offer_->hide();
    if (import_.betterDate.isValid())
        offer_->present(tr("These stops are for %1.").arg(QLocale().toString(import_.betterDate)), "cautionNotice",
                        {{tr("Plan that day"), changeDate}});
    else if (import_.betterMend)
        offer_->present(tr("The stops would make more sense with %1.").arg(describe(*import_.betterMend)),
                        "cautionNotice", {{tr("Mend them"), mend}});
}

void ImportDialog::showCounts() {
    const auto bad = static_cast<int>(import_.badRows.size() - import_.badRows.count(0));
    const auto unplaced =
        static_cast<int>(std::ranges::count_if(import_.stops, [](const DayStop& stop) { return !stop.place; }));
    const bool keepsDepot = dayToFill(true).depot.place.has_value();
    QStringList counts = {tr("%n stop(s)", nullptr, static_cast<int>(import_.stops.size())),
                          import_.depot ? tr("%n depot(s)", nullptr, static_cast<int>(import_.depots().size()))
                          : keepsDepot  ? tr("the day's depot stays")
                                        : tr("no depot")};
    if (const auto pickups = static_cast<int>(std::ranges::count_if(import_.stops, &DayStop::isPickup)); pickups > 0)
        counts << tr("%n pickup(s) among them", nullptr, pickups);
    if (unplaced > 0)
        counts << tr("%n to place by hand", nullptr, unplaced);
    if (const auto unweighed = static_cast<int>(std::ranges::count(import_.stops, false, &DayStop::hasWeight));
        unweighed > 0)
        counts << tr("%n of unknown weight, which will not fly", nullptr, unweighed);
    if (bad > 0)
        counts << tr("%n bad row(s) will be left out", nullptr, bad);
    count_->setText(counts.join("  ·  "));
    setRole(count_, import_.badRows.isEmpty() ? "strong" : "bad");
    depot_->setPlaceholderText(keepsDepot ? tr("Another address, or latitude, longitude")
                                          : tr("An address, or latitude, longitude; or click the map later"));
    depotLabel_->setVisible(!import_.depot);
    depot_->setVisible(!import_.depot);
    for (QPushButton* button : {replace_, add_})
        button->setEnabled(!import_.stops.isEmpty() || import_.depot);
}

void ImportDialog::showReport() {
    const QSignalBlocker notAChoice(report_);
    const Look& look = workspace_.look();
    const QList<Remark> problems = import_.problems();
    reported_ = problems + import_.remarks();
    report_->clear();
    for (const Remark& remark : std::as_const(reported_)) {
        const QColor colour = report_->count() < problems.size() ? look.danger
                              : remark.lasts || remark.row > 0   ? look.warning
                                                                 : look.muted;
        report_->addItem(new QListWidgetItem(themedIcon("warning", colour), remark.text));
    }
    report_->setVisible(!reported_.isEmpty());
}

void ImportDialog::markRows() {
    const QSignalBlocker notAnEdit(grid_);
    const Look& look = workspace_.look();
    for (int row = 1; row < grid_->rowCount(); ++row) {
        const int number = table_.rows[layout_.headerRow + row].number;
        const Remark cause = import_.badRows.value(number);
        QFont font = grid_->font();
        font.setStrikeOut(import_.skippedRows.contains(number));
        for (int column = 0; column < grid_->columnCount(); ++column) {
            QTableWidgetItem* item = grid_->item(row, column);
            item->setBackground(cause.row == 0 ? QBrush()
                                               : withAlpha(look.danger, column == cause.column ? 0.34 : 0.12));
            item->setFont(font);
            item->setForeground(layout_.columns[column].field == Field::Ignored || font.strikeOut() ? look.muted
                                                                                                    : look.text);
            item->setToolTip(plainTip(cause.text));
        }
    }
}

/// A remark on a whole column goes to its meaning.
void ImportDialog::goTo(const Remark& remark) {
    const auto index =
        static_cast<int>(std::ranges::find(table_.rows, remark.row, &RawTable::Row::number) - table_.rows.begin());
    if (remark.row > 0 || remark.column >= 0)
        grid_->setCurrentCell(remark.row > 0 ? index - layout_.headerRow : 0, std::max(0, remark.column));
}

Day ImportDialog::dayToFill(bool replace) const {
    Day day = workspace_.day();
    // Real stops must not inherit the demo's made-up depot and fleet.
    if (replace && isDemo(day)) {
        day.depot = Day().depot;
        if (day.fleet == demoDay(Demo::Manhattan, date_).fleet || day.fleet == demoDay(Demo::RushHour, date_).fleet)
            day.fleet = workspace_.preferences.defaultFleet();
    }
    day.settings.date = date_;
    return day;
}

void ImportDialog::finish(bool replace) {
    Day day = dayToFill(replace);
    try {
        if (!import_.depot && !depot_->text().trimmed().isEmpty())
            day.depot = depotAt(depot_->text(), ImportContext::of(day, workspace_.shownCity()).streets);
        if (replace)
            import_.replaceStopsOf(day);
        else
            import_.addStopsTo(day);
    } catch (const InputError& error) {
        offer_->present(messageOf(error), "alarm");
        return;
    }
    if (const QString signature = layout_.signatureOf(table_);
        !signature.isEmpty() && !layout_.choices().join("").isEmpty()) {
        QVariantMap remembered = workspace_.preferences.get(settings::columnChoices);
        remembered[signature] = layout_.choices();
        workspace_.preferences.set(settings::columnChoices, remembered);
    }
    workspace_.document.editState(tr("Import stops"), [&](DayState& state) {
        state.day = day;
        if (replace)
            state.plan.reset();
    });
    if (!import_.badRows.isEmpty())
        Q_EMIT workspace_.warned(tr("%n row(s) were left out.", nullptr, static_cast<int>(import_.badRows.size())) +
                                 '\n' + textsOf(import_.problems()).mid(0, 3).join('\n'));
    accept();
}

} // namespace tandem
