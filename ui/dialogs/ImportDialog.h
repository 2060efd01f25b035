#pragma once

#include "app/import/StopsImport.h"
#include "ui/Workspace.h"
#include "ui/widgets/Banner.h"

#include <QComboBox>
#include <QDialog>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace tandem {

/// Shows how a table was understood, lets the user correct its columns and cells, and puts its good rows in the day.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Workspace& workspace, RawTable table, QWidget* parent);

private:
    void fillGrid();
    void reinterpret();
    void markRows();
    void finish(bool replace);

    Workspace& workspace_;
    RawTable table_;
    TableLayout layout_;
    StopsImport import_;

    QTableWidget* grid_ = new QTableWidget;
    QList<QComboBox*> fields_;
    Banner* swapOffer_ = new Banner;
    QLabel* count_;
    QPlainTextEdit* report_ = new QPlainTextEdit;
    QPushButton* replace_;
    QPushButton* add_;
};

} // namespace tandem
