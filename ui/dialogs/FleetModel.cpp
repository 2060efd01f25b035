#include "ui/dialogs/FleetModel.h"

#include "app/Failure.h"
#include "ui/Theme.h"

namespace tandem {

FleetModel::FleetModel(Workspace& workspace)
    : workspace_(workspace), columns_(fleetColumns(workspace.formats())),
      rows_(static_cast<int>(workspace.day().fleet.trucks.size())) {
    connect(&workspace.document, &DayDocument::changed, this, &FleetModel::refresh);
}

void FleetModel::refresh() {
    if (const auto count = static_cast<int>(workspace_.day().fleet.trucks.size()); count != rows_) {
        beginResetModel();
        rows_ = count;
        endResetModel();
    } else {
        Q_EMIT dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rows_ - 1);
    }
}

int FleetModel::rowCount(const QModelIndex& parent) const { return parent.isValid() ? 0 : rows_; }
int FleetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DecorationRole ? swatch(workspace_.look().truck(section))
               : role == Qt::DisplayRole  ? workspace_.day().fleet.trucks.value(section).name
                                          : QVariant();
    return role == Qt::DisplayRole   ? columns_[section].title
           : role == Qt::ToolTipRole ? columns_[section].hint
                                     : QVariant();
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

QVariant FleetModel::data(const QModelIndex& index, int role) const {
    const Day& day = workspace_.day();
    if (index.row() >= day.fleet.trucks.size())
        return {};
    const FleetColumn& column = columns_[index.column()];
    const FleetColumn::Cell cell{.day = day, .formats = workspace_.formats()};
    const QString own = column.text(day.fleet.trucks[index.row()], cell);
    switch (role) {
    case Qt::DisplayRole:
        return own.isEmpty() && column.otherwise ? column.otherwise(index.row(), cell) : own;
    case Qt::EditRole:
        return own;
    case Qt::ForegroundRole:
        return own.isEmpty() ? workspace_.look().muted : QVariant();
    case Qt::ToolTipRole:
        return column.hint;
    case choicesRole:
        return column.choices ? column.choices(day) : QStringList();
    default:
        return {};
    }
}

bool FleetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    // Text that comes back as it was shown is no edit, though it has been rounded.
    return role == Qt::EditRole && value != data(index, role) && fill({index.row()}, index.column(), value.toString());
}

bool FleetModel::fill(const QList<int>& trucks, int column, const QString& text) {
    try {
        workspace_.document.edit(tr("Change \"%1\"").arg(columns_[column].title), [&](Day& day) {
            for (const int truck : trucks) {
                TruckSpec spec = day.fleet.trucks[truck];
                columns_[column].read(spec, text.trimmed(), {.day = day, .formats = workspace_.formats()});
                day.fleet.trucks[truck] = spec;
            }
        });
        return true;
    } catch (const InputError& error) {
        Q_EMIT refused(columns_[column].title + ": " + messageOf(error));
        return false;
    }
}

} // namespace tandem
