#include "ui/dialogs/FleetDialog.h"

#include "app/Failure.h"
#include "app/files/AtomicFile.h"
#include "app/import/FleetFile.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/Labels.h"
#include "ui/widgets/Typing.h"

#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace tandem {
namespace {

/// Offers a cell's choices, and gives what is entered to every selected cell of its column.
class FleetDelegate : public QStyledItemDelegate {
public:
    FleetDelegate(QTableView& table, FleetModel& model) : QStyledItemDelegate(&table), table_(table), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(FleetModel::choicesRole).toStringList();
        if (choices.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        connect(box, &QComboBox::activated, &table_, [&view = table_] { view.setFocus(); });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* box = qobject_cast<QComboBox*>(editor))
            box->setCurrentText(index.data().toString());
        else
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        const auto* box = qobject_cast<QComboBox*>(editor);
        const QString text = box != nullptr ? box->currentText() : editor->property("text").toString();
        QList<int> trucks;
        for (const QModelIndex& cell : table_.selectionModel()->selectedIndexes())
            if (cell.column() == index.column())
                trucks << cell.row();
        if (trucks.size() > 1 && trucks.contains(index.row()))
            model_.fill(trucks, index.column(), text);
        else
            model_.setData(index, text, Qt::EditRole);
    }

private:
    QTableView& table_;
    FleetModel& model_;
};

} // namespace

FleetDialog::FleetDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), model_(workspace) {
    setWindowTitle(tr("Fleet table"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1180, 440);
    setUpTable();

    auto* column = new QVBoxLayout(this);
    column->addWidget(makeParagraph(
        tr("Type in a cell to change it, or select several in a column to change them all. Grey values hold where "
           "a truck has none of its own.")));
    column->addWidget(table_, 1);
    column->addWidget(banner_);
    column->addLayout(makeButtons());

    QUndoStack& steps = workspace.document.undoStack();
    new QShortcut(QKeySequence::Undo, this, &steps, &QUndoStack::undo);
    new QShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_Z, this, &steps, &QUndoStack::redo);
    connect(&model_, &FleetModel::refused, this,
            [this](const QString& message) { banner_->present(message, "alarm"); });
    connect(&workspace.document, &DayDocument::changed, banner_, &QWidget::hide);
}

void FleetDialog::setUpTable() {
    table_->setModel(&model_);
    table_->setItemDelegate(new FleetDelegate(*table_, model_));
    table_->setAccessibleName(tr("Trucks"));
    table_->setEditTriggers(QTableView::DoubleClicked | QTableView::EditKeyPressed | QTableView::AnyKeyPressed);
    table_->setHorizontalScrollMode(QTableView::ScrollPerPixel);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    table_->verticalHeader()->setMaximumWidth(160);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeader()->setMinimumSectionSize(10 * fontMetrics().horizontalAdvance('0'));
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->setCurrentIndex(model_.index(0, 0));
}

QLayout* FleetDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& text, const std::function<void()>& action, const char* role = "") {
        QPushButton* button = makeButton(text, role);
        button->setAutoDefault(false);
        button->setAccessibleName(text);
        connect(button, &QPushButton::clicked, this, [action] {
            finishTyping();
            action();
        });
        row->addWidget(button);
    };
    add(tr("Add a truck"), [this] { addTruck(); });
    add(tr("Remove"), [this] { removeSelected(); });
    row->addSpacing(16);
    add(tr("Import…"), [this] {
        importFrom(QFileDialog::getOpenFileName(this, tr("Import a fleet"), {},
                                                tr("Fleet tables (*.csv *.tsv *.txt *.xlsx)")));
    });
    add(tr("Export…"), [this] {
        exportTo(chooseFileToWrite(this, tr("Export the fleet"), tr("fleet"), {tr("Spreadsheet (*.csv)")}));
    });
    add(tr("Use this fleet for new days"), [this] {
        workspace_.preferences.setDefaultFleet(workspace_.day().fleet);
        banner_->present(tr("New days will start with these trucks and drones."), "notice");
    });
    row->addStretch();
    add(tr("Done"), [this] { accept(); }, "primary");
    return row;
}

void FleetDialog::addTruck() {
    const int count = std::min(model_.rowCount() + 1, Fleet::mostTrucks);
    workspace_.document.edit(tr("Add a truck"), [](Day& day) { day.setTruckCount(day.fleet.truckCount() + 1); });
    table_->setCurrentIndex(model_.index(count - 1, 0));
    table_->setFocus();
}

void FleetDialog::removeSelected() {
    QList<int> kept;
    for (int truck = 0; truck < model_.rowCount(); ++truck)
        if (!table_->selectionModel()->rowIntersectsSelection(truck))
            kept << truck;
    if (kept.isEmpty() || kept.size() == model_.rowCount()) {
        banner_->present(tr("Select the trucks to remove. At least one must stay."), "alarm");
        return;
    }
    workspace_.document.edit(tr("Remove trucks"), [&](Day& day) {
        QList<TruckSpec> trucks;
        for (const int truck : std::as_const(kept))
            trucks << day.fleet.trucks[truck];
        day.setTrucks(trucks);
    });
}

void FleetDialog::importFrom(const QString& file) {
    if (file.isEmpty())
        return;
    try {
        const RawTable table = RawTable::fromFile(file);
        workspace_.document.edit(tr("Import a fleet"), [&](Day& day) { importFleet(table, day); });
        const QStringList& notes = workspace_.day().notes.fleet;
        banner_->present((QStringList(tr("Imported %n truck(s).", nullptr, model_.rowCount())) + notes).join('\n'),
                         notes.isEmpty() ? "notice" : "cautionNotice");
    } catch (const InputError& error) {
        constexpr int mostLines = 6;
        banner_->present(messageOf(error).section('\n', 0, mostLines - 1), "alarm");
    }
}

void FleetDialog::exportTo(const QString& file) {
    if (file.isEmpty())
        return;
    try {
        writeAtomically(file, fleetCsv(workspace_.day()));
        banner_->present(tr("Exported %1.").arg(QFileInfo(file).fileName()), "notice");
    } catch (const InputError& error) {
        banner_->present(messageOf(error), "alarm");
    }
}

} // namespace tandem
