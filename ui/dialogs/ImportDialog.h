#pragma once

#include "app/import/StopsImport.h"
#include "ui/Workspace.h"
#include "ui/widgets/Banner.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>

namespace tandem {

/// Shows how a table was understood, lets the user correct its columns and cells, and puts its good rows in the day.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Workspace& workspace, RawTable table, QWidget* parent);

private:
    QLayout* makeSourceRow();
    void reread(const TableChoice& choice);
    void takeTable();
    void fillGrid();
    void edit(const QTableWidgetItem& item);
    void reinterpret();
    void offerMend();
    void showCounts();
    void showReport();
    void markRows();
    void goTo(const Remark& remark);
    /// As it will be before the stops come in.
    Day dayToFill(bool replace) const;
    void finish(bool replace);

    Workspace& workspace_;
    RawTable table_;
    TableLayout layout_;
    StopsImport import_;
    QDate date_;
    QList<Remark> reported_; ///< By line of the report.

    QTableWidget* grid_ = new QTableWidget;
    QList<QComboBox*> fields_;
    Banner* offer_ = new Banner;
    QLabel* count_;
    QListWidget* report_ = new QListWidget;
    QLineEdit* depot_ = new QLineEdit;
    QLabel* depotLabel_;
    QPushButton* replace_;
    QPushButton* add_;
};

} // namespace tandem
