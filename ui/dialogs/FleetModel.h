#pragma once

#include "app/import/FleetColumns.h"
#include "ui/Workspace.h"

#include <QAbstractTableModel>

namespace tandem {

/// The day's trucks, a row for each. Edits go to the document.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The values that a cell may take, if there are only a few.
    static constexpr int choicesRole = Qt::UserRole;

    explicit FleetModel(Workspace& workspace);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Gives several trucks the same value, as one step.
    bool fill(const QList<int>& trucks, int column, const QString& text);

Q_SIGNALS:
    void refused(const QString& message);

private:
    void refresh();

    Workspace& workspace_;
    std::vector<FleetColumn> columns_;
    int rows_;
};

} // namespace tandem
