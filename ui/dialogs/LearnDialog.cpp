#include "ui/dialogs/LearnDialog.h"

#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/files/AtomicFile.h"
#include "app/files/PastDays.h"
#include "app/text/ModelText.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QVBoxLayout>

namespace tandem {

LearnDialog::LearnDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), chooseLogs_(makeButton({})), chooseWeather_(makeButton({})),
      verdict_(makeParagraph()), plot_(new TrialPlot(workspace.look())), learn_(makeButton({})),
      adopt_(makeButton(tr("Save and use…"))) {
    setWindowTitle(tr("Learn from past days"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1000, 620);
    learn_->setObjectName("learn");
    adopt_->setObjectName("adoptModel");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(learn_, QDialogButtonBox::ActionRole);
    buttons->addButton(adopt_, QDialogButtonBox::ActionRole);

    form_ = makeForm();
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(form_);
    row->addLayout(makeOutcome(), 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(learn_, &QPushButton::clicked, this, [this] { task_.isRunning() ? task_.requestStop() : learn(); });
    connect(adopt_, &QPushButton::clicked, this, [this] {
        if (const QString file =
                chooseFileToWrite(this, tr("Save the new model"), tr("my-fleet"), {tr("Traffic model (*.pt)")});
            !file.isEmpty())
            adoptAs(file);
    });
    connect(&task_, &BackgroundTask::failed, this, [this](const QString& message) { say(message, "bad"); });
    connect(&task_, &BackgroundTask::runningChanged, this, &LearnDialog::refresh);
    connect(&workspace.city, &CityLoader::changed, this, &LearnDialog::refresh);
    forget();
}

QWidget* LearnDialog::makeForm() {
    connect(chooseLogs_, &QPushButton::clicked, this, [this] {
        if (const QStringList files = QFileDialog::getOpenFileNames(this, tr("GPS traces or trip logs"));
            !files.isEmpty())
            setLogs(files);
    });
    connect(chooseWeather_, &QPushButton::clicked, this, [this] {
        weather_ = QFileDialog::getOpenFileName(this, tr("Hourly weather"));
        forget();
    });
    buildOn_->setChecked(true);
    shortestHalt_->setRange(20, 1800);
    shortestHalt_->setSingleStep(30);
    shortestHalt_->setValue(qRound(usualShortestHalt.value()));
    shortestHalt_->setSuffix(tr(" s"));
    region_->setPlaceholderText(tr("The nearest town"));
    timeZone_->setPlaceholderText(tr("That of the nearest town"));
    connect(buildOn_, &QCheckBox::toggled, this, &LearnDialog::forget);
    connect(shortestHalt_, &QSpinBox::valueChanged, this, &LearnDialog::forget);
    for (const QLineEdit* text : {region_, timeZone_})
        connect(text, &QLineEdit::textEdited, this, &LearnDialog::forget);

    auto* form = new QWidget;
    form->setFixedWidth(270);
    auto* column = new QVBoxLayout(form);
    column->setContentsMargins({});
    const auto add = [&](const QString& name, QWidget* control, const QString& help = {}) {
        column->addWidget(makeLabel(name, "heading"));
        control->setAccessibleName(name);
        column->addWidget(control);
        if (!help.isEmpty())
            column->addWidget(makeParagraph(help));
    };
    add(tr("GPS traces or trip logs"), chooseLogs_,
        tr("GPX, a telematics export, saved days with marked stops, or any table with two times and two places. A week "
           "is enough."));
    column->addWidget(buildOn_);
    add(tr("Shortest halt"), shortestHalt_, tr("Standing for less counts as traffic, unless the engine is off."));
    add(tr("Hourly weather"), chooseWeather_);
    add(tr("Name of the region"), region_);
    add(tr("Time zone"), timeZone_);
    column->addStretch();
    return form;
}

QLayout* LearnDialog::makeOutcome() {
    verdict_->setObjectName("verdict");
    progress_->setTextVisible(false);
    report_->setAccessibleName(tr("Training report"));
    report_->setReadOnly(true);
    report_->setTabChangesFocus(true);
    auto* column = new QVBoxLayout;
    column->addWidget(verdict_);
    column->addWidget(progress_);
    column->addWidget(plot_, 5);
    column->addWidget(report_, 2);
    for (QCheckBox* option : {setService_, resetPace_}) {
        option->setChecked(true);
        column->addWidget(option);
    }
    return column;
}

void LearnDialog::setLogs(const QStringList& files) {
    logs_ = files;
    forget();
}

void LearnDialog::say(const QString& text, const char* role) {
    verdict_->setText(text);
    setRole(verdict_, role);
}

void LearnDialog::forget() {
    result_.reset();
    plot_->display({});
    report_->clear();
    say(tr("Each day is predicted by a model that has not seen it. The nearer the dots lie to the line, the better. "
           "Nothing changes until you choose to use the new model."),
        "muted");
    refresh();
}

void LearnDialog::refresh() {
    const bool isRunning = task_.isRunning();
    form_->setEnabled(!isRunning);
    chooseLogs_->setText(logs_.isEmpty() ? tr("Choose…") : tr("%n file(s)", nullptr, static_cast<int>(logs_.size())));
    chooseWeather_->setText(weather_.isEmpty() ? tr("Choose a NOAA file, or do without…")
                                               : withoutMnemonics(QFileInfo(weather_).fileName()));
    progress_->setVisible(isRunning);
    report_->setVisible(result_ != nullptr);
    setService_->setVisible(result_ && !workspace_.day().stops.isEmpty() &&
                            ServiceTimes::of(result_->model.memory.halts));
    resetPace_->setVisible(result_ && workspace_.day().settings.pace != 1);
    learn_->setText(isRunning ? tr("Stop learning") : tr("Learn"));
    learn_->setEnabled(isRunning || (!result_ && workspace_.city.city().model && !logs_.isEmpty()));
    adopt_->setEnabled(result_ != nullptr);
    setRole(learn_, result_ ? "" : "primary");
    setRole(adopt_, result_ && result_->trial.verdict() == Verdict::Better ? "primary" : "");
}

void LearnDialog::learn() {
    const City city = workspace_.shownCity();
    TrainingRequest request{.shortestHalt = Seconds(shortestHalt_->value()),
                            .weatherFile = pathOf(weather_),
                            .roads = city.taxiRoads(),
                            .previous = city.model,
                            .previousPace = workspace_.day().settings.pace,
                            .fineTune = buildOn_->isChecked(),
                            .region = region_->text().trimmed().toStdString(),
                            .timeZone = timeZone_->text().trimmed().toStdString(),
                            .whereabouts = regionAt,
                            .otherReader = readPastDay};
    std::ranges::transform(logs_, std::back_inserter(request.tripLogs), pathOf);
    forget();
    progress_->setValue(0);
    task_.start([this, request](const std::stop_token& stop, const BackgroundTask::Post& post) {
        int shown = 0;
        const auto onProgress = [&](double share) {
            if (const int percent = qRound(100 * share); std::exchange(shown, percent) != percent)
                post([this, percent] { progress_->setValue(percent); });
        };
        return [this, result = std::make_shared<TrainingResult>(train(request, onProgress, stop))] { present(result); };
    });
}

void LearnDialog::present(std::shared_ptr<const TrainingResult> result) {
    result_ = std::move(result);
    const Verdict verdict = result_->trial.verdict();
    say(ModelText::verdict(result_->trial), verdict == Verdict::Better  ? "good"
                                            : verdict == Verdict::Worse ? "bad"
                                                                        : "strong");
    plot_->display(result_->trial);
    report_->setPlainText(ModelText::report(*result_).join('\n'));
    refresh();
}

void LearnDialog::adoptAs(const QString& file) {
    try {
        writeAtomically(file, QByteArray::fromStdString(result_->model.toBytes()));
    } catch (const InputError& error) {
        say(messageOf(error), "bad");
        return;
    }
    workspace_.city.loadModel(file);
    if (!resetPace_->isHidden() && resetPace_->isChecked())
        workspace_.document.edit(tr("Set truck pace back to 1"), [](Day& day) { day.settings.pace = 1; });
    if (!setService_->isHidden() && setService_->isChecked())
        workspace_.useServiceTimesOf(result_->model);
    accept();
}

} // namespace tandem
