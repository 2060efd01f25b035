#include "ui/shell/MainWindow.h"

#include "ui/shell/NoticeBar.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>

namespace tandem {

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), files_(workspace, this), planPage_(new PlanPage(workspace)),
      commands_(*this, workspace, files_, *planPage_) {
    messages_->setObjectName("messages");
    recovery_->setObjectName("recovery");
    progress_->setTextVisible(false);
    progress_->setRange(0, 1000);
    progress_->setAccessibleName(tr("Progress of the search"));
    pages_->addWidget(planPage_);
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(progress_);
    column->addWidget(new NoticeBar(workspace, {&planPage_->streets(), &planPage_->attention(), recovery_, messages_}));
    column->addWidget(pages_, 1);
    setCentralWidget(centre);
    setAcceptDrops(true);

    Preferences& preferences = workspace.preferences;
    constexpr QSize roomy(1440, 900);
    resize(roomy.boundedTo(0.9 * screen()->availableSize()));
    if (!restoreGeometry(preferences.get(settings::windowGeometry)) && size() != roomy)
        setWindowState(Qt::WindowMaximized);
    planPage_->restoreLayout(preferences.get(settings::windowState));
    planPage_->map().setFocus();

    connectMessages();
    connectProgress();
    connect(&commands_, &Commands::comparingChanged, this, &MainWindow::showPage);
    connect(&files_, &FileCommands::imported, this, [this] {
        planPage_->map().setTool(DayMap::Tool::Select);
        planPage_->map().fitDay();
    });
    connect(&workspace.document, &DayDocument::fileChanged, this, &MainWindow::refreshTitle);
    connect(&workspace.document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refreshTitle);
    connect(&workspace.city, &CityLoader::streetsLoaded, this, [&](const QString& file) {
        if (workspace.day().places().empty())
            planPage_->map().fitDay();
        else if (!file.isEmpty() && !workspace.city.city().streets->covers(workspace.day().places()))
            Q_EMIT workspace.told(
                tr("%1 does not cover this day. Start a new day to plan there.").arg(QFileInfo(file).fileName()));
    });
    refreshTitle();
}

void MainWindow::start(const Start& start) {
    workspace_.city.loadModel(start.model);
    if (!start.streets.isEmpty())
        workspace_.city.loadStreets(start.streets);
    offerRecovery();
    if (!start.file.isEmpty())
        files_.open(start.file, FileCommands::Table::StartsANewDay);
}

void MainWindow::connectMessages() {
    messageTimer_.setSingleShot(true);
    connect(&messageTimer_, &QTimer::timeout, messages_, &QWidget::hide);
    connect(&workspace_, &Workspace::told, this, [this](const QString& message) {
        messages_->present(message, "notice");
        messageTimer_.start(std::chrono::seconds(5));
    });
    connect(&workspace_, &Workspace::warned, this, [this](const QString& message) {
        messages_->present(message, "alarm");
        messageTimer_.stop();
    });
    connect(&workspace_, &Workspace::offered, this,
            [this](const QString& message, const QString& title, const std::function<void()>& action) {
                const auto accept = [this, action] {
                    messages_->hide();
                    action();
                };
                messages_->present(message, "notice", {{title, accept}});
                messageTimer_.start(std::chrono::seconds(30));
            });
    connect(&workspace_.document, &DayDocument::aboutToBeReplaced, messages_, &QWidget::hide);
    connect(&workspace_.planner, &Planner::started, messages_, &QWidget::hide);
}

void MainWindow::connectProgress() {
    constexpr int tableShare = 100;
    const Planner& planner = workspace_.planner;
    connect(&planner, &Planner::tableProgressed, this,
            [this](double share) { progress_->setValue(qRound(tableShare * share)); });
    connect(&planner, &Planner::searchProgressed, this, [this](const Progress& progress) {
        progress_->setValue(tableShare + qRound((progress_->maximum() - tableShare) * progress.spent));
    });
    connect(&planner, &Planner::changed, this, [this] {
        if (!workspace_.planner.isPlanning())
            progress_->setValue(0);
    });
}

void MainWindow::showPage(bool comparing) {
    if (comparing && comparePage_ == nullptr) {
        pages_->addWidget(comparePage_ = new CompareView(workspace_));
        connect(comparePage_, &CompareView::adopted, this, [this] { commands_.setComparing(false); });
    }
    pages_->setCurrentIndex(comparing ? 1 : 0);
}

void MainWindow::refreshTitle() {
    const QString name = QFileInfo(workspace_.document.file()).completeBaseName();
    setWindowTitle((name.isEmpty() ? tr("Untitled day") : QString(name).replace("[*]", "[*][*]")) + "[*]");
    setWindowModified(workspace_.document.isModified());
}

void MainWindow::offerRecovery() {
    recovery_->hide();
    const QList<Autosave::Leftover> leftovers = files_.autosave().leftovers();
    if (leftovers.isEmpty())
        return;
    const Autosave::Leftover& leftover = leftovers.front();
    const auto recover = [this, leftover] {
        if (files_.recover(leftover))
            offerRecovery();
    };
    const auto discard = [this, leftover] {
        leftover.discard();
        offerRecovery();
    };
    recovery_->present(
        tr("Tandem did not close properly. Unsaved work on %1 was kept at %2.")
            .arg(leftover.original.isEmpty() ? tr("an untitled day") : QFileInfo(leftover.original).fileName(),
                 QLocale().toString(leftover.savedAt, QLocale::ShortFormat)),
        "cautionNotice", {{tr("Recover it"), recover}, {tr("Discard it"), discard}});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    workspace_.preferences.set(settings::windowGeometry, saveGeometry());
    workspace_.preferences.set(settings::windowState, planPage_->saveLayout());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Afterwards, so that a question does not hold up the program that the file came from.
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            QTimer::singleShot(0, this, [this, url] { files_.open(url.toLocalFile()); });
    event->acceptProposedAction();
}

} // namespace tandem
