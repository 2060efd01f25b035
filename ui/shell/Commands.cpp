#include "ui/shell/Commands.h"

#include "app/city/Towns.h"
#include "ui/Theme.h"
#include "ui/dialogs/FitDialog.h"
#include "ui/dialogs/FleetDialog.h"
#include "ui/dialogs/LearnDialog.h"
#include "ui/dialogs/Manual.h"
#include "ui/dialogs/MarkDialog.h"
#include "ui/dialogs/ModelDialog.h"
#include "ui/dialogs/ReplanDialog.h"
#include "ui/dialogs/ReviewDialog.h"
#include "ui/dialogs/SettingsDialog.h"
#include "ui/dialogs/StopDialog.h"
#include "ui/shell/SearchBox.h"
#include "ui/stops/StopMenu.h"
#include "ui/widgets/Labels.h"
#include "ui/widgets/Typing.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>
#include <QToolButton>

namespace tandem {

Commands::Commands(QMainWindow& window, Workspace& workspace, FileCommands& files, PlanPage& page)
    : window_(window), workspace_(workspace), files_(files), page_(page), search_(new SearchBox(workspace)) {
    addFileMenu();
    addEditMenu();
    addMapMenu();
    addPlanMenu();
    addDayMenu();
    addHelpMenu();
    addToolBar();
    connectDialogs();
    connect(&workspace.planner, &Planner::changed, this, &Commands::refresh);
    refresh();
}

QMenu* Commands::addMenu(const QString& title) { return window_.menuBar()->addMenu(title); }

void Commands::addFileMenu() {
    QMenu* menu = addMenu(tr("&File"));
    menu->addAction(tr("&New day"), QKeySequence::New, &files_, &FileCommands::newDay)->setObjectName("newDay");
    QMenu* next = menu->addMenu(tr("New day &from this one"));
    next->addAction(tr("With its &stops"), this, [this] { files_.newDayFromThis(Carried::All); });
    needingPlan_ << next->addAction(tr("With its &left-overs"), this,
                                    [this] { files_.newDayFromThis(Carried::LeftOvers); });
    needingPlan_.back()->setObjectName("carryLeftOvers");
    next->addAction(tr("With only its &depot and fleet"), this, [this] { files_.newDayFromThis(Carried::None); });
    fileTools_ << menu->addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, &files_,
                                  &FileCommands::askToOpen);
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& file : workspace_.preferences.get(settings::recentFiles))
            recent->addAction(withoutMnemonics(QFileInfo(file).fileName()), this, [this, file] { files_.open(file); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* demos = menu->addMenu(tr("Open a &demo"));
    demos->addAction(tr("&Manhattan"), this, [this] { files_.openDemo(Demo::Manhattan); });
    demos->addAction(tr("&Rush hour"), this, [this] { files_.openDemo(Demo::RushHour); });
    demos->addAction(tr("One truck, &three drones"), this, [this] { files_.openDemo(Demo::ThreeDrones); });
    menu->addSeparator();
    fileTools_ << menu->addAction(themedIcon("save"), tr("&Save"), QKeySequence::Save, &files_, &FileCommands::save);
    menu->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &files_, &FileCommands::saveAs);
    menu->addSeparator();
    fileTools_ << menu->addAction(themedIcon("import"), tr("&Import stops…"), Qt::CTRL | Qt::Key_I, &files_,
                                  &FileCommands::askToImport);
    addExportMenu(*menu);
    menu->addSeparator();
    menu->addAction(tr("Se&ttings…"), Qt::CTRL | Qt::Key_Comma, this,
                    [this] { (new SettingsDialog(workspace_.preferences, &window_))->open(); });
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window_, &QWidget::close);
}

void Commands::addExportMenu(QMenu& file) {
    export_ = file.addMenu(themedIcon("export"), tr("&Export"));
    const auto addFormat = [this](const QString& text, const QString& filter, const QKeySequence& keys = {}) {
        return export_->addAction(text, keys, this, [this, filter] { files_.askToExport(filter); });
    };
    addFormat(tr("Route sheets to &print (PDF)…"), tr("Document (*.pdf)"), QKeySequence::Print);
    export_->addAction(tr("A p&hone page for each truck…"), this, [this] { files_.askToExportEachTruck(true); });
    addFormat(tr("One phone page for &all…"), tr("Web page (*.html)"));
    addFormat(tr("Route sheets in &one CSV…"), tr("Spreadsheet (*.csv)"), Qt::CTRL | Qt::Key_E)
        ->setObjectName("exportCsv");
    export_->addAction(tr("A CSV for &each truck…"), this, [this] { files_.askToExportEachTruck(false); });
    export_->addSeparator();
    addFormat(tr("&GeoJSON…"), "GeoJSON (*.geojson)");
    addFormat(tr("GP&X…"), "GPX (*.gpx)");
    needingPlan_ << export_->actions() << export_->menuAction();
}

void Commands::addEditMenu() {
    QMenu* menu = addMenu(tr("&Edit"));
    const QUndoStack& undo = workspace_.document.undoStack();
    editTools_ = {undo.createUndoAction(this, tr("&Undo")), undo.createRedoAction(this, tr("&Redo"))};
    editTools_[0]->setIcon(themedIcon("undo"));
    editTools_[0]->setShortcuts(QKeySequence::Undo);
    editTools_[1]->setIcon(themedIcon("redo"));
    editTools_[1]->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions(editTools_);
    menu->addSeparator();
    menu->addAction(tr("&Paste stops…"), QKeySequence::Paste, &files_, &FileCommands::paste);
    menu->addAction(tr("&Delete"), QKeySequence::Delete, &page_.map(), &DayMap::deleteSelection);
    menu->addAction(tr("&Find"), QKeySequence::Find, this, [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    menu->addAction(tr("Fleet &table…"), Qt::CTRL | Qt::Key_T, &workspace_, &Workspace::fleetTableWanted)
        ->setObjectName("fleetTable");
    menu->addAction(tr("Go to the &next panel"), Qt::Key_F6, &page_, &PlanPage::focusNextPart);

    QMenu* stop = addMenu(tr("&Stop"));
    connect(stop, &QMenu::aboutToShow, this, [this, stop] {
        stop->clear();
        qDeleteAll(stop->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fillStopMenu(*stop, workspace_);
    });
}

void Commands::addMapMenu() {
    using enum DayMap::Tool;
    QMenu* menu = addMenu(tr("&Map"));
    DayMap& map = page_.map();
    auto* tools = new QActionGroup(this);
    const auto addTool = [&](DayMap::Tool tool, const char* icon, const QString& text, Qt::Key key) {
        QAction* action = tools->addAction(menu->addAction(themedIcon(icon), text, Qt::CTRL | key, this, [this, tool] {
            setComparing(false);
            page_.map().setTool(tool);
            page_.map().setFocus();
        }));
        action->setObjectName(QString(icon) + "Tool");
        action->setCheckable(true);
        action->setChecked(tool == map.tool());
        connect(&map, &DayMap::toolChanged, action, [action, tool, &map] { action->setChecked(tool == map.tool()); });
    };
    addTool(Select, "select", tr("&Select and move"), Qt::Key_1);
    addTool(AddStop, "stop", tr("&Add stops"), Qt::Key_2);
    addTool(SetDepot, "depot", tr("Place the &depot"), Qt::Key_3);
    addTool(DrawPolygon, "polygon", tr("Draw a no-fly &polygon"), Qt::Key_4);
    addTool(DrawCircle, "circle", tr("Draw a no-fly &circle"), Qt::Key_5);
    addTool(Lasso, "lasso", tr("Select with a lass&o"), Qt::Key_6);
    menu->addAction(tr("&Import no-fly zones…"), &files_, &FileCommands::askForZones);
    menu->addAction(tr("&Remove all no-fly zones"), this,
                    [this] { workspace_.document.edit(tr("Remove all no-fly zones"), &Day::clearZones); });
    mapTools_ = tools->actions();
    mapTools_ << menu->addSeparator();
    mapTools_ << menu->addAction(themedIcon("plus"), tr("Zoom in"), QKeySequence::ZoomIn, this,
                                 [&map] { map.zoomBy(1); });
    mapTools_ << menu->addAction(themedIcon("minus"), tr("Zoom out"), QKeySequence::ZoomOut, this,
                                 [&map] { map.zoomBy(-1); });
    mapTools_ << menu->addAction(themedIcon("fit"), tr("&Fit the day"), Qt::CTRL | Qt::Key_0, &map, &DayMap::fitDay);
    menu->addSeparator();
    menu->addAction(tr("Colour legs by sp&eed"), &page_, &PlanPage::showSpeeds)->setCheckable(true);
    for (const auto& [text, layer] : {std::pair(tr("Show where the model has seen &trips"), &DayMap::Layers::trips),
                                      std::pair(tr("Show &residential areas"), &DayMap::Layers::residential)})
        menu->addAction(text, this, [&map, layer](bool shown) { map.setLayer(layer, shown); })->setCheckable(true);
    menu->addSeparator();
    menu->addAction(tr("&Open a street map…"), &page_.streets(), &StreetsBanner::openFile);
    menu->addAction(tr("Do&wnload streets for this area"), &page_.streets(), &StreetsBanner::download);
    addCitiesMenu(*menu);
    menu->addAction(tr("C&lose the street map"), this, [this] {
        if (const auto streets = workspace_.shownCity().streets)
            workspace_.city.forgetStreets(streets->file);
    });
}

void Commands::addCitiesMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(tr("&My cities"));
    menu->setObjectName("cities");
    connect(&parent, &QMenu::aboutToShow, menu, [this, menu] {
        menu->clear();
        menu->setEnabled(!workspace_.city.kept().isEmpty());
        const auto shown = workspace_.shownCity().streets;
        for (const KeptCity& city : workspace_.city.kept()) {
            const QString title =
                QString("%1 (%2)").arg(QFileInfo(city.files.streets).fileName(), whereIs(city.extent.centre()));
            QAction* action = menu->addAction(QString(title).replace('&', "&&"), this,
                                              [this, city] { workspace_.cities.goTo(city); });
            action->setCheckable(true);
            action->setChecked(shown && shown->file == city.files.streets);
        }
    });
}

void Commands::askFromWhen() {
    auto* box = new QMessageBox(QMessageBox::Question, tr("Plan again"),
                                tr("This day is under way. Planning it from the morning forgets what is delivered."),
                                QMessageBox::Cancel, &window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box->addButton(tr("From a time of day…"), QMessageBox::AcceptRole), &QPushButton::clicked, &workspace_,
            &Workspace::replanWanted);
    connect(box->addButton(tr("From the morning"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
            [this] { workspace_.planner.plan(workspace_.searchOptions()); });
    box->open();
}

/// None is ticked while the settings name another time.
void Commands::addEfforts(QMenu& menu) {
    Preferences& preferences = workspace_.preferences;
    auto* choices = new QActionGroup(this);
    for (const auto& [name, seconds] : {std::pair(tr("&Quick (%1 s)"), 3.0), std::pair(tr("&Normal (%1 s)"), 10.0),
                                        std::pair(tr("&Thorough (%1 s)"), 60.0)}) {
        QAction* effort = menu.addAction(
            name.arg(seconds), this, [&preferences, seconds] { preferences.set(settings::searchSeconds, seconds); });
        effort->setCheckable(true);
        choices->addAction(effort);
        connect(&menu, &QMenu::aboutToShow, effort, [&preferences, effort, seconds] {
            effort->setChecked(preferences.get(settings::searchSeconds) == seconds);
        });
    }
}

void Commands::addPlanMenu() {
    QMenu* menu = addMenu(tr("&Plan"));
    plan_ = menu->addAction(QString(), this, [this] {
        finishTyping();
        setComparing(false);
        if (workspace_.planner.isPlanning())
            workspace_.planner.stop();
        else if (const auto& plan = workspace_.document.plan(); plan && plan->log)
            askFromWhen();
        else
            workspace_.planner.plan(workspace_.searchOptions());
    });
    plan_->setShortcuts({Qt::Key_F5, Qt::CTRL | Qt::Key_Return});
    needingPlan_ << menu->addAction(tr("&Keep improving this plan"), Qt::SHIFT | Qt::Key_F5, this, [this] {
        finishTyping();
        setComparing(false);
        workspace_.planner.improve(workspace_.searchOptions());
    });
    addEfforts(*menu->addMenu(tr("S&earch")));
    needingPlan_ << menu->addAction(tr("P&lay or pause"), Qt::CTRL | Qt::Key_Space, this,
                                    [&clock = workspace_.playback] { clock.setPlaying(!clock.isPlaying()); });
    menu->addSeparator();
    compare_ = menu->addAction(themedIcon("compare"), tr("&Compare"));
    compare_->setObjectName("showCompare");
    compare_->setShortcut(Qt::CTRL | Qt::Key_K);
    compare_->setCheckable(true);
    connect(compare_, &QAction::toggled, this, [this](bool comparing) {
        for (QAction* action : planPageTools_)
            action->setVisible(!comparing);
        Q_EMIT comparingChanged(comparing);
    });
    addModelActions(*menu);
}

void Commands::addDayMenu() {
    QMenu* menu = addMenu(tr("F&ollow"));
    for (const bool haveFailed : {false, true})
        needingPlan_ << menu->addAction(haveFailed ? tr("Mark &failed…") : tr("Mark &delivered…"),
                                        haveFailed ? Qt::CTRL | Qt::SHIFT | Qt::Key_D
                                                   : QKeyCombination(Qt::CTRL | Qt::Key_D),
                                        this, [this, haveFailed] { Q_EMIT workspace_.marksWanted(haveFailed); });
    needingPlan_ << menu->addAction(tr("&Import actuals…"), &files_, &FileCommands::askForActuals);
    needingPlan_ << menu->addAction(tr("Plan again from a &time of day…"), Qt::CTRL | Qt::Key_R, &workspace_,
                                    &Workspace::replanWanted);
    menu->addSeparator();
    needingPlan_ << menu->addAction(tr("&Planned against actual…"), this,
                                    [this] { (new ReviewDialog(workspace_, &window_))->open(); });
    needingPlan_.back()->setObjectName("review");
}

void Commands::connectDialogs() {
    connect(&workspace_, &Workspace::fleetTableWanted, this,
            [this] { (new FleetDialog(workspace_, &window_))->open(); });
    connect(&workspace_, &Workspace::detailsWanted, this, [this] { (new StopDialog(workspace_, &window_))->open(); });
    connect(&workspace_, &Workspace::replanWanted, this, [this] { (new ReplanDialog(workspace_, &window_))->open(); });
    connect(&workspace_, &Workspace::marksWanted, this, [this](bool haveFailed) {
        if (workspace_.selectedStops().isEmpty())
            Q_EMIT workspace_.told(tr("Select the stops to mark first."));
        else
            (new MarkDialog(workspace_, haveFailed, &window_))->open();
    });
    connect(&workspace_.planner, &Planner::waysFound, this,
            [this](const QString& id, const QList<std::shared_ptr<const DayPlan>>& plans) {
                if (plans.isEmpty())
                    Q_EMIT workspace_.warned(tr("No route is open to that stop. Plan again to see why."));
                else
                    (new FitDialog(workspace_, id, plans, &window_))->open();
            });
}

void Commands::addModelActions(QMenu& menu) {
    menu.addSeparator();
    menu.addAction(tr("Traffic &model…"), this, [this] { (new ModelDialog(workspace_, &window_))->open(); });
    menu.addAction(tr("Learn from past &days…"), this, [this] { (new LearnDialog(workspace_, &window_))->open(); })
        ->setObjectName("learnFromPastDays");
    QAction* service = menu.addAction(tr("&Use learned service times"), this, [this] {
        if (const auto& model = workspace_.city.city().model)
            workspace_.useServiceTimesOf(*model);
    });
    service->setObjectName("learnedService");
}

void Commands::addHelpMenu() {
    QMenu* menu = addMenu(tr("&Help"));
    menu->addAction(tr("&Guide"), Qt::Key_F1, this, [this] { (new Manual(&window_))->show(); })->setObjectName("guide");
    menu->addAction(tr("&About Tandem"), this, [this] {
        QMessageBox::about(&window_, tr("About Tandem"),
                           tr("Tandem %1 plans routes for trucks that carry drones.\n\n"
                              "The shipped traffic model learned from New York taxis of 2009 to 2016, mostly in "
                              "Manhattan (NYC Taxi and "
                              "Limousine Commission; weather from NOAA). Streets © OpenStreetMap contributors. "
                              "Shores from GSHHG and NYC Planning. Towns from GeoNames.\n\n"
                              "Free software under the GNU General Public License, version 3 or later.")
                               .arg(TANDEM_VERSION));
    });
}

void Commands::addToolBar() {
    QToolBar* bar = window_.addToolBar(tr("Tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    bar->addActions(fileTools_);
    bar->addSeparator();
    bar->addActions(editTools_);
    auto* mapBar = new QToolBar;
    mapBar->setIconSize(bar->iconSize());
    setRole(mapBar, "inner");
    mapBar->addActions(mapTools_);
    planPageTools_ = {bar->addSeparator(), bar->addWidget(mapBar), bar->addSeparator(), bar->addWidget(search_)};
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    for (QAction* action : {export_->menuAction(), compare_}) {
        bar->addAction(action);
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
    }
    planButton_ = makeButton({}, "primary");
    planButton_->setObjectName("plan");
    planButton_->setMinimumWidth(120);
    connect(planButton_, &QPushButton::clicked, plan_, &QAction::trigger);
    planPageTools_ << bar->addWidget(planButton_);
}

void Commands::setComparing(bool comparing) { compare_->setChecked(comparing); }

void Commands::refresh() {
    const bool isPlanning = workspace_.planner.isPlanning();
    plan_->setText(isPlanning ? tr("&Stop, and keep the best plan") : tr("&Plan the day"));
    plan_->setEnabled(isPlanning || (workspace_.day().depot.place && !workspace_.day().stops.isEmpty()));
    planButton_->setText(isPlanning ? tr("Stop", "verb") : tr("Plan", "verb"));
    planButton_->setEnabled(plan_->isEnabled());
    for (QAction* action : needingPlan_)
        action->setEnabled(workspace_.document.plan() && !isPlanning);
}

} // namespace tandem
