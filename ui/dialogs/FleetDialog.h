#pragma once

#include "ui/dialogs/FleetModel.h"
#include "ui/widgets/Banner.h"

#include <QDialog>
#include <QTableView>

namespace tandem {

/// The fleet as a table, with its import and export. Each change is made at once, and can be undone.
class FleetDialog : public QDialog {
    Q_OBJECT

public:
    FleetDialog(Workspace& workspace, QWidget* parent);

    /// Each tells what came of it in the dialog's banner.
    void importFrom(const QString& file);
    void exportTo(const QString& file);

private:
    void setUpTable();
    QLayout* makeButtons();
    void addTruck();
    void removeSelected();

    Workspace& workspace_;
    FleetModel model_;
    QTableView* table_ = new QTableView;
    Banner* banner_ = new Banner;
};

} // namespace tandem
