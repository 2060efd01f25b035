#include "support/AppWindow.h"
#include "support/Days.h"
#include "support/Town.h"
#include "support/WindowTest.h"
#include "ui/dialogs/FitDialog.h"
#include "ui/dialogs/Manual.h"
#include "ui/dialogs/MarkDialog.h"
#include "ui/dialogs/ReviewDialog.h"
#include "ui/panels/RouteList.h"
#include "ui/shell/SearchBox.h"
#include "ui/stops/StopsTable.h"
#include "ui/timeline/Timeline.h"

#include <QScrollBar>
#include <QSignalSpy>
#include <QTabWidget>

using namespace tandem;
using namespace tandem::test;

/// Finding, inspecting, editing in bulk and following the day.
class DeskTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    static Day twoRoutes() {
        Day day = smallDay(10);
        day.settings.useDrones = false;
        day.stops[2].name = "Café Mañana";
        for (TruckSpec& truck : day.fleet.trucks)
            truck.mostStops = 5;
        return day;
    }

    static bool rest(const AppWindow& app) {
        return AppWindow::waitFor([&] { return !app.workspace.planner.isMoving(); });
    }

private Q_SLOTS:
    void init() { startWindowTest(); }

    void routesTakeThePlaceOfTheChartsAndCanBeHiddenAndOpened() {
        AppWindow app(twoRoutes());
        app.workspace.preferences.set(settings::searchSeconds, 0.3);
        app.click("plan");
        auto& list = app.find<RouteList>();
        QVERIFY(!list.isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(list.isVisible(), 60'000);
        QCOMPARE(list.topLevelItemCount(), 2);
        list.topLevelItem(0)->setExpanded(true);
        list.setCurrentItem(list.topLevelItem(0)->child(4));
        const QString last = app.workspace.selectedStops().value(0);
        QCOMPARE(visitTo(*app.workspace.document.plan(), last).number, 5);
        list.topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        QCOMPARE(app.find<DayMap>().markers().marks().markers.size(), 1 + 5);
    }

    void findingShowsTheHighlightedLineAndEditsNothing() {
        Day day = twoRoutes();
        day.stops[6].name = "Cafeteria";
        const AppWindow app(day, {.streets = folder_.write("town.osm", Town().grid(9).xml())});
        auto& search = app.find<SearchBox>();
        QTest::keyClicks(&search, "cafe");
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Return})
            QTest::keyClick(QApplication::activePopupWidget(), key);
        QCOMPARE(app.workspace.selectedStops(), {"S3"});
        QTest::keyClicks(&search, "40.7525 -73.9861");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(app.workspace.pin(), LatLon(40.7525, -73.9861));
        QCOMPARE(app.workspace.day(), day);
    }

    void theTableFiltersAndKeepsItsNamesInView() {
        AppWindow app(twoRoutes());
        QVERIFY(app.plan());
        auto& table = app.find<StopsTable>();
        QVERIFY(table.columnViewportPosition(StopsModel::OnTime) + table.columnWidth(StopsModel::OnTime) <=
                table.viewport()->width());
        table.horizontalScrollBar()->setValue(400);
        QVERIFY(app.find<QTableView>("frozen").isVisible());
        app.find<QLineEdit>("Filter the stops").setText("manana");
        QCOMPARE(table.model()->rowCount(), 1);
        app.find<QLineEdit>("Filter the stops").setText("truck 2");
        QCOMPARE(table.model()->rowCount(), 5);
    }

    void aLassoSelectsStopsThatMoveTogether() {
        AppWindow app(twoRoutes());
        QVERIFY(app.plan());
        auto& map = app.find<DayMap>();
        const QPoint corner = map.rect().bottomRight();
        QTest::mousePress(&map, Qt::LeftButton, Qt::ShiftModifier, {1, 1});
        for (const QPoint point : {QPoint(corner.x(), 1), corner, QPoint(1, corner.y())})
            QTest::mouseMove(&map, point);
        QTest::mouseRelease(&map, Qt::LeftButton, Qt::ShiftModifier, {1, corner.y()});
        QCOMPARE(app.workspace.selectedStops().size(), 10);
        app.workspace.planner.moveStops(app.workspace.selectedStops(), {.truck = 3});
        QCOMPARE(app.workspace.document.plan()->routeOf(3)->deliveries().size(), 10);
        app.workspace.document.undoStack().undo();
        QCOMPARE(app.workspace.document.plan()->routes.size(), 2);
    }

    void aNewStopIsFittedInFromItsBannerWhichShiftsNothing() {
        AppWindow app(twoRoutes());
        QVERIFY(app.plan());
        const QRect before(app.find<DayMap>().mapTo(&app.window, QPoint()), app.find<DayMap>().size());
        app.workspace.addStop(midtownAt(700, 700));
        Q_EMIT app.workspace.warned(QString("A long message. ").repeated(40));
        QTest::qWait(50);
        QCOMPARE(QRect(app.find<DayMap>().mapTo(&app.window, QPoint()), app.find<DayMap>().size()), before);
        app.workspace.planner.fitIn("S11");
        QVERIFY(rest(app));
        app.find<FitDialog>().accept();
        QVERIFY(!app.workspace.planner.isStale() && app.workspace.document.plan()->totals.feasible());
        QCOMPARE(app.workspace.document.plan()->unservedCount(), 0);
        app.workspace.document.reset({.day = smallDay(1)});
        QVERIFY(app.find<Banner>("messages").isHidden());
    }

    void marksComeByHandAndFromAFileAndCanBeUndone() {
        AppWindow app(twoRoutes());
        QVERIFY(app.plan());
        const auto morning = app.workspace.document.plan();
        const auto firstOf = [&](int route) {
            return morning->routes[route].events[morning->routes[route].deliveries()[0]].stop;
        };
        app.workspace.select({firstOf(0)});
        Q_EMIT app.workspace.marksWanted(false);
        auto& dialog = app.find<MarkDialog>();
        dialog.findChild<TimeEdit*>()->present(hours(8.75), {});
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(rest(app));
        app.window.files().open(
            folder_.write("marks.csv", ("stop_id,status,time\n" + firstOf(1) + ",failed,08:50\n").toUtf8()));
        QVERIFY(rest(app));
        QVERIFY(!app.workspace.planner.isStale());
        QCOMPARE(visitTo(*app.workspace.document.plan(), firstOf(0)).start, hours(8.75));
        CHECK_HOLDS(app.find<QLabel>("standing").text(), "Delivered: 1. Failed: 1. To come: 8.");
        CHECK_HOLDS(app.find<RouteList>().topLevelItem(1)->toolTip(0), "failed at");
        app.find<QAction>("review").trigger();
        QCOMPARE(app.find<ReviewDialog>().findChild<QTreeWidget*>()->topLevelItem(1)->child(0)->text(0),
                 morning->day.find(firstOf(1))->title());
        for (int step = 0; step < 2; ++step)
            app.workspace.document.undoStack().undo();
        QVERIFY(app.workspace.document.plan() == morning && app.workspace.day().actuals.isEmpty());

        app.workspace.document.undoStack().redo();
        app.workspace.document.save(folder_.filePath("followed.tandem"));
        const QSignalSpy warnings(&app.workspace, &Workspace::warned);
        app.window.files().newDayFromThis(Carried::LeftOvers);
        CHECK_HOLDS(warnings.value(0).value(0).toString(), "9 stop");
    }

    void aLargeDayIsClusteredAndCompact() {
        Day day = smallDay(400);
        day.setTruckCount(20);
        for (TruckSpec& truck : day.fleet.trucks)
            truck.mostStops = 21;
        AppWindow app(day);
        QVERIFY(app.plan(1));
        const DayPlan& plan = *app.workspace.document.plan();
        QCOMPARE(TimelineLayout::of(plan, {}).lanes.size(), 20);
        QCOMPARE(TimelineLayout::of(plan, {}, {}, 0).lanes.size(), 21);
        auto& map = app.find<DayMap>();
        map.setView(midtownAt(800, 800), 13);
        QTRY_VERIFY(map.grab().width() > 0 &&
                    map.markers().markerAt(map.viewport().toScreen(midtownAt(800, 800))) == nullptr);
        QSet<QRgb> colours;
        for (int truck = 0; truck < 21; ++truck) {
            colours << Look::dark().truck(truck).rgb();
            QVERIFY(Look::dark().truck(truck).lightness() < 215);
        }
        QCOMPARE(colours.size(), 21);
    }

    void theGuideOpensFromHelp() {
        const AppWindow app(smallDay(1));
        app.find<QAction>("guide").trigger();
        auto& manual = app.find<Manual>();
        CHECK_HOLDS(manual.toPlainText(), "A dispatcher's guide");
        manual.setSource(QUrl("drones.md#battery"));
        CHECK_HOLDS(manual.toPlainText(), "Energy by phase");
        QVERIFY(manual.verticalScrollBar()->value() > 0);
    }
};

TANDEM_TEST(DeskTest)

#include "DeskTest.moc"
