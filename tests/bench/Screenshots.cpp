// Remakes the pictures in docs/images from the real window.

#include "app/export/PlanExport.h"
#include "app/import/FleetFile.h"
#include "app/text/Language.h"
#include "support/AppWindow.h"
#include "support/Sandbox.h"
#include "support/Test.h"
#include "support/Traces.h"
#include "ui/dialogs/FleetDialog.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/dialogs/LearnDialog.h"

#include <QProcess>
#include <QQmlExtensionPlugin>
#include <QTabBar>

Q_IMPORT_QML_PLUGIN(Tandem_MapPlugin)

using namespace tandem;
using namespace tandem::test;

/// Arguments: the folder for the pictures, a street map, and optionally a language.
namespace {

/// Five days of forty deliveries, with red lights on the way.
Van madeUpWeek(LatLon depot) {
    Random random(1);
    Van van(depot);
    for (int day = 0; day < 5; ++day) {
        for (int stop = 0; stop < 40; ++stop) {
            const double east = 5.0 * random.between(50, 350);
            const double north = 5.0 * random.between(-250, 150);
            van.drive({east, north}).stand(random.between(0, 110));
            van.drive({east + 150, north}).stand(random.between(150, 420));
        }
        van.drive({}).vanish(17 * 3600, {});
    }
    return van;
}

/// Up to a quarter to nine, with each truck further behind than the last.
bool markAMorning(AppWindow& app) {
    const auto plan = app.workspace.document.plan();
    app.workspace.planner.mark("", [&](QList<Actual>& actuals) {
        for (const DayRoute& route : plan->routes)
            for (const DayEvent& event : route.events)
                if (const Seconds time = event.start + minutes(2 * (1 + route.truck));
                    event.isCall() && time < hours(8.75))
                    actuals << Actual{.stop = event.stop, .time = time, .hasFailed = actuals.size() == 2};
    });
    const bool hasFollowed = AppWindow::waitFor([&] { return !app.workspace.planner.isMoving(); });
    app.find<QTabBar>("lowerTabs").setCurrentIndex(1);
    app.workspace.playback.setTime(hours(8.75));
    return hasFollowed;
}

} // namespace

int main(int argc, char** argv) {
    const test::Sandbox sandbox;
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1));
    const MainWindow::Start start{.streets = QApplication::arguments().value(2)};
    installLanguage(QApplication::arguments().value(3, "en"));
    bool ok = true;
    const auto shoot = [&](const AppWindow& app, QWidget& widget, const QString& name) {
        QTest::qWait(300);
        ok = app.settle() && widget.grab().save(folder.filePath(name + ".png")) && ok;
    };

    AppWindow app(demoDay(Demo::Manhattan, QDate(2026, 3, 10)), start);
    ok = app.plan(3);
    app.workspace.playback.setTime(hours(8.7));
    shoot(app, app.window, "plan");

    const Scratch scratch;
    writePlan(scratch.filePath("sheets.pdf"), *app.workspace.document.plan(), app.workspace.shownCity(),
              app.workspace.formats());
    ok = QProcess::execute("pdftoppm", {"-png", "-r", "80", "-singlefile", scratch.filePath("sheets.pdf"),
                                        folder.filePath("sheet")}) == 0 &&
         ok;
    ok = markAMorning(app) && ok;
    shoot(app, app.window, "follow");
    app.workspace.document.undoStack().undo();

    app.workspace.preferences.set(settings::theme, "dark");
    app.find<QTabBar>("lowerTabs").setCurrentIndex(1);
    app.window.findChild<QTabWidget*>()->setCurrentIndex(2);
    app.workspace.document.edit("", [](Day& day) { day.zones = {{"Times Square", {{40.757, -73.986}}, Meters(380)}}; });
    ok = app.plan(3) && ok;
    app.workspace.select({"S7"});
    app.find<DayMap>().setView({40.7565, -73.984}, 14.2);
    shoot(app, app.window, "timeline");

    app.workspace.preferences.set(settings::theme, "light");
    app.window.findChild<QTabWidget*>()->setCurrentIndex(1);
    app.workspace.document.reset({demoDay(Demo::RushHour, QDate(2026, 3, 10))});
    app.workspace.preferences.set(settings::searchSeconds, 5);
    app.find<QAction>("showCompare").trigger();
    app.click("compare");
    ok = AppWindow::waitFor([&] { return !app.find<CompareView>().isComparing(); }) && ok;
    shoot(app, app.window, "compare");

    auto* preview = new ImportDialog(app.workspace,
                                     RawTable::fromText("Order ID;Alias;Address;Load (lb);Time window;Colour\n"
                                                        "007;Harbor Books;5th Ave & W 34th St;3;9am-11am;red\n"
                                                        "008;Juniper Café;8th Ave & W 23rd St;heavy;;blue\n"
                                                        "009;Tinker Cycles;Lexington Ave & E 59th St;18;1pm-3pm;\n"
                                                        "010;Quill Stationers;1500 Broadway;1;by 10:30;red\n",
                                                        "orders.csv"),
                                     &app.window);
    preview->resize(940, 440);
    preview->open();
    shoot(app, *preview, "import");
    preview->close();

    auto* fleet = new FleetDialog(app.workspace, &app.window);
    fleet->resize(1100, 280);
    fleet->open();
    app.workspace.document.edit("", [](Day& day) {
        day.addDepot({40.779, -73.955});
        importFleet(RawTable::fromText(
                        "name,start,end,from,until,capacity_kg,capacity_m3,skills,reloads,drones\n"
                        "Reefer,depot,,,14:00,1100,12,fridge,,0\nBox truck,D2,depot,09:00,18:00,2500,24,tail lift,,\n"
                        "Van,D2,none,12:00,,800,9,,no,\n",
                        "fleet.csv"),
                    day);
    });
    shoot(app, *fleet, "fleet");
    fleet->close();

    auto* learning = new LearnDialog(app.workspace, &app.window);
    learning->open();
    learning->setLogs({scratch.write("van-1.gpx", madeUpWeek(*app.workspace.day().depot.place).gpx(10))});
    app.click("learn");
    ok = AppWindow::waitFor([&] { return app.find<QPushButton>("adoptModel").isEnabled(); }) && ok;
    shoot(app, *learning, "learn");
    return ok ? 0 : 1;
}
