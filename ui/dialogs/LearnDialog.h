#pragma once

#include "app/BackgroundTask.h"
#include "ui/Workspace.h"
#include "ui/dialogs/TrialPlot.h"

#include <QCheckBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace tandem {

/// Learns a traffic model from the fleet's own trips, and shows how it does before the user adopts it.
class LearnDialog : public QDialog {
    Q_OBJECT

public:
    LearnDialog(Workspace& workspace, QWidget* parent);

    void setLogs(const QStringList& files);
    /// Writes the new model to `file`, and puts it to use.
    void adoptAs(const QString& file);

private:
    QWidget* makeForm();
    QLayout* makeOutcome();
    void learn();
    void present(std::shared_ptr<const TrainingResult> result);
    void say(const QString& text, const char* role);
    /// The outcome no longer belongs to what the form shows.
    void forget();
    void refresh();

    Workspace& workspace_;
    QStringList logs_;
    QString weather_;
    std::shared_ptr<const TrainingResult> result_;
    QPushButton* chooseLogs_;
    QPushButton* chooseWeather_;
    QCheckBox* buildOn_ = new QCheckBox(tr("Build on the model in use"));
    QSpinBox* shortestHalt_ = new QSpinBox;
    QLineEdit* region_ = new QLineEdit;
    QLineEdit* timeZone_ = new QLineEdit;
    QWidget* form_ = nullptr;
    QLabel* verdict_;
    QProgressBar* progress_ = new QProgressBar;
    TrialPlot* plot_;
    QPlainTextEdit* report_ = new QPlainTextEdit;
    QCheckBox* setService_ = new QCheckBox(tr("Also set this day's service times from the halts"));
    QCheckBox* resetPace_ = new QCheckBox(tr("Set truck pace back to 1, since the new model knows your trucks"));
    QPushButton* learn_;
    QPushButton* adopt_;
    BackgroundTask task_;
};

} // namespace tandem
