#pragma once

#include <QWidget>

namespace tandem {

/// Asks where to write a file, and gives it the ending of the chosen filter if it has none. Empty if cancelled.
QString chooseFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

} // namespace tandem
