#pragma once

#include "ui/shell/FileCommands.h"
#include "ui/shell/PlanPage.h"

#include <QLineEdit>
#include <QMainWindow>
#include <QPushButton>

namespace tandem {

/// The window's menus and tool bar.
class Commands : public QObject {
    Q_OBJECT

public:
    Commands(QMainWindow& window, Workspace& workspace, FileCommands& files, PlanPage& page);

    void setComparing(bool comparing);

Q_SIGNALS:
    void comparingChanged(bool comparing);

private:
    void addFileMenu();
    void addExportMenu(QMenu& file);
    void addEditMenu();
    void addMapMenu();
    void addPlanMenu();
    void addDayMenu();
    void connectDialogs();
    void addEfforts(QMenu& menu);
    void askFromWhen();
    void addCitiesMenu(QMenu& parent);
    void addModelActions(QMenu& menu);
    void addHelpMenu();
    void addToolBar();
    void refresh();
    QMenu* addMenu(const QString& title);

    QMainWindow& window_;
    Workspace& workspace_;
    FileCommands& files_;
    PlanPage& page_;

    QList<QAction*> fileTools_;
    QList<QAction*> editTools_;
    QList<QAction*> mapTools_;
    QList<QAction*> needingPlan_;
    QMenu* export_ = nullptr;
    QAction* plan_ = nullptr;
    QAction* compare_ = nullptr;
    QList<QAction*> planPageTools_; ///< Hidden while comparing, which has its own primary button.
    QPushButton* planButton_ = nullptr;
    QLineEdit* search_;
};

} // namespace tandem
