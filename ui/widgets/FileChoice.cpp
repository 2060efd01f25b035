#include "ui/widgets/FileChoice.h"

#include <QFileDialog>

namespace tandem {

QString chooseFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                          const QStringList& filters) {
    QFileDialog dialog(parent, title);
    const auto takeEnding = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(suggestion);
    takeEnding(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeEnding);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace tandem
