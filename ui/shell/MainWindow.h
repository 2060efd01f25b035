#pragma once

#include "ui/Workspace.h"
#include "ui/compare/CompareView.h"
#include "ui/shell/Commands.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace tandem {

/// Puts the pages, the commands and the message bar together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Files to open at the start. Any may be empty; no model means the shipped one.
    struct Start {
        QString streets;
        QString model;
        QString file;
    };

    /// The workspace must outlive the window.
    explicit MainWindow(Workspace& workspace);

    /// Begins loading, which the window does not wait for, and offers whatever a crash left behind.
    void start(const Start& start);

    FileCommands& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectMessages();
    void connectProgress();
    void showPage(bool comparing);
    void refreshTitle();
    void offerRecovery();

    Workspace& workspace_;
    FileCommands files_;
    Banner* recovery_ = new Banner;
    Banner* messages_ = new Banner;
    QProgressBar* progress_ = new QProgressBar;
    QStackedWidget* pages_ = new QStackedWidget;
    PlanPage* planPage_;
    CompareView* comparePage_ = nullptr; ///< Made when it is first shown.
    Commands commands_;
    QTimer messageTimer_;
};

} // namespace tandem
