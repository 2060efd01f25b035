#include "ui/dialogs/ModelDialog.h"

#include "app/Failure.h"
#include "app/files/AtomicFile.h"
#include "app/text/ModelText.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>

namespace tandem {

ModelDialog::ModelDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), card_(makeParagraph({}, "")), chooseLogs_(makeButton({})),
      chooseWeather_(makeButton({})), fineTune_(new QRadioButton(tr("Fine-tune the model in use"))),
      train_(makeButton({}, "primary")), use_(makeButton(tr("Use the new model"))) {
    setWindowTitle(tr("Traffic model"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(680, 600);
    use_->setObjectName("useModel");
    progress_->setTextVisible(false);
    report_->setAccessibleName(tr("Training report"));
    report_->setReadOnly(true);
    report_->setTabChangesFocus(true);
    report_->setPlaceholderText(
        tr("Any table with two times and two places will do, plain or gzipped. One date in twenty is held "
           "out, to score the new model beside the old."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(use_, QDialogButtonBox::ActionRole);
    buttons->addButton(train_, QDialogButtonBox::ActionRole);

    auto* column = new QVBoxLayout(this);
    column->addWidget(makeLabel(tr("In use"), "heading"));
    column->addWidget(card_);
    column->addLayout(makeModelButtons());
    column->addWidget(makeLabel(tr("Train on your own trips"), "heading"));
    column->addLayout(makeTrainingForm());
    column->addWidget(progress_);
    column->addWidget(report_, 1);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(use_, &QPushButton::clicked, this, [this] { workspace_.city.loadModel(trained_); });
    connect(train_, &QPushButton::clicked, this, [this] {
        if (task_.isRunning())
            task_.requestStop();
        else if (const QString file =
                     chooseFileToWrite(this, tr("Save the new model"), tr("my-fleet"), {tr("Traffic model (*.pt)")});
                 !file.isEmpty())
            trainInto(file);
    });
    connect(&task_, &BackgroundTask::failed, report_, &QPlainTextEdit::setPlainText);
    connect(&task_, &BackgroundTask::runningChanged, this, &ModelDialog::refresh);
    connect(&workspace.city, &CityLoader::failed, report_, &QPlainTextEdit::setPlainText);
    connect(&workspace.city, &CityLoader::changed, this, &ModelDialog::refresh);
    refresh();
}

QLayout* ModelDialog::makeModelButtons() {
    QPushButton* open = makeButton(tr("Open a model…"));
    QPushButton* shipped = makeButton(tr("Use the New York model"));
    connect(open, &QPushButton::clicked, this, [this] {
        if (const QString file = QFileDialog::getOpenFileName(this, tr("Open a model"), {}, tr("Traffic model (*.pt)"));
            !file.isEmpty())
            workspace_.city.loadModel(file);
    });
    connect(shipped, &QPushButton::clicked, this, [this] { workspace_.city.loadModel({}); });
    auto* row = new QHBoxLayout;
    row->addWidget(open);
    row->addWidget(shipped);
    row->addStretch();
    return row;
}

QLayout* ModelDialog::makeTrainingForm() {
    connect(chooseLogs_, &QPushButton::clicked, this,
            [this] { setTripLogs(QFileDialog::getOpenFileNames(this, tr("Trip logs"))); });
    connect(chooseWeather_, &QPushButton::clicked, this, [this] {
        weather_ = QFileDialog::getOpenFileName(this, tr("Hourly weather"));
        refresh();
    });
    fineTune_->setChecked(true);
    auto* start = new QHBoxLayout;
    start->addWidget(fineTune_);
    start->addWidget(new QRadioButton(tr("Start from scratch")));
    start->addStretch();
    timeZone_->setPlaceholderText(tr("Needed for another city, such as Europe/Helsinki"));
    auto* form = new QFormLayout;
    form->addRow(tr("Trip logs"), chooseLogs_);
    form->addRow(tr("Hourly weather"), chooseWeather_);
    form->addRow(QString(), start);
    form->addRow(tr("Name of the region"), region_);
    form->addRow(tr("Time zone"), timeZone_);
    return form;
}

void ModelDialog::setTripLogs(const QStringList& files) {
    logs_ = files;
    refresh();
}

void ModelDialog::refresh() {
    const auto& model = workspace_.city.city().model;
    card_->setText(model ? ModelText::card(*model).join('\n') : tr("Loading…"));
    chooseLogs_->setText(logs_.isEmpty() ? tr("Choose…") : tr("%n file(s)", nullptr, static_cast<int>(logs_.size())));
    chooseWeather_->setText(weather_.isEmpty() ? tr("Choose a NOAA file, or do without…")
                                               : withoutMnemonics(QFileInfo(weather_).fileName()));
    train_->setText(task_.isRunning() ? tr("Cancel training") : tr("Train…"));
    train_->setEnabled(task_.isRunning() || (model && !logs_.isEmpty()));
    use_->setEnabled(!trained_.isEmpty() && trained_ != workspace_.city.modelFile());
    progress_->setValue(0);
}

void ModelDialog::trainInto(const QString& file) {
    const City city = workspace_.shownCity();
    TrainingRequest request{.weatherFile = pathOf(weather_),
                            .roads = city.taxiRoads(),
                            .previous = city.model,
                            .fineTune = fineTune_->isChecked(),
                            .region = region_->text().trimmed().toStdString(),
                            .timeZone = timeZone_->text().trimmed().toStdString()};
    std::ranges::transform(logs_, std::back_inserter(request.tripLogs), pathOf);
    report_->clear();
    task_.start([this, request, file](const std::stop_token& stop, const BackgroundTask::Post& post) {
        requireWritable(file);
        int shown = 0;
        const auto onProgress = [&](double share) {
            if (const int percent = qRound(100 * share); std::exchange(shown, percent) != percent)
                post([this, percent] { progress_->setValue(percent); });
        };
        const TrainingResult result = train(request, onProgress, stop);
        writeAtomically(file, QByteArray::fromStdString(result.model.toBytes()));
        return [this, file, lines = ModelText::report(result)] {
            trained_ = file;
            report_->setPlainText(lines.join('\n'));
        };
    });
}

} // namespace tandem
