#pragma once

#include "app/BackgroundTask.h"
#include "ui/Workspace.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QRadioButton>

namespace tandem {

/// Shows the traffic model in use, swaps it, and trains a new one from the user's trip logs.
class ModelDialog : public QDialog {
    Q_OBJECT

public:
    ModelDialog(Workspace& workspace, QWidget* parent);

    void setTripLogs(const QStringList& files);
    /// Trains in the background, and writes the model to `file` if that succeeds.
    void trainInto(const QString& file);

private:
    QLayout* makeModelButtons();
    QLayout* makeTrainingForm();
    void refresh();

    Workspace& workspace_;
    QStringList logs_;
    QString weather_;
    QString trained_;
    QLabel* card_;
    QPushButton* chooseLogs_;
    QPushButton* chooseWeather_;
    QRadioButton* fineTune_;
    QLineEdit* region_ = new QLineEdit;
    QLineEdit* timeZone_ = new QLineEdit;
    QPushButton* train_;
    QPushButton* use_;
    QProgressBar* progress_ = new QProgressBar;
    QPlainTextEdit* report_ = new QPlainTextEdit;
    BackgroundTask task_;
};

} // namespace tandem
