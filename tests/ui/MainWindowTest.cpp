#include "app/files/DayFile.h"
#include "support/Days.h"
#include "support/Forecasts.h"
#include "support/LoopbackServer.h"
#include "support/Test.h"
#include "support/Town.h"
#include "support/WindowTest.h"
#include "ui/compare/TwinMaps.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/dialogs/ReplanDialog.h"
#include "ui/map/MapView.h"
#include "ui/stops/StopsTable.h"
#include "ui/timeline/Timeline.h"
#include "ui/widgets/NumberBox.h"

#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QQmlExtensionPlugin>
#include <QSlider>
#include <QTabBar>
#include <qcustomplot.h>

using namespace tandem;
using namespace tandem::test;

Q_IMPORT_QML_PLUGIN(Tandem_MapPlugin)

class MainWindowTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    static void typeInto(StopsTable& table, int row, int column, const QString& text) {
        table.setCurrentIndex(table.model()->index(row, column));
        QTest::keyClick(&table, Qt::Key_F2);
        QWidget* editor = table.indexWidget(table.currentIndex());
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
        QCoreApplication::processEvents();
    }

private Q_SLOTS:
    void init() { startWindowTest(); }

    void theChartMarksEachGainAndListsTheLatestKinds() {
        AppWindow app;
        for (int kind = 0; kind < neighbourhoodCount; ++kind)
            Q_EMIT app.workspace.planner.searchProgressed(
                {.elapsed = Seconds(kind), .bestCost = Money(100 - kind), .foundBy = static_cast<Neighbourhood>(kind)});
        const auto& chart = app.find<QCustomPlot>("Cost during the search");
        for (int graph = 2; graph < chart.graphCount(); ++graph)
            QCOMPARE(chart.graph(graph)->dataCount(), 1);
        QCOMPARE(chart.legend->itemCount(), 2 + 4);
        QVERIFY(chart.legend->hasItemWithPlottable(chart.graph(chart.graphCount() - 1)));
    }

    void goesFromPlacingStopsToTheExportedSheet() {
        AppWindow app;
        auto& map = app.find<DayMap>();
        QTest::keyClick(&app.window, Qt::Key_N, Qt::ControlModifier);
        QVERIFY(!app.find<QPushButton>("plan").isEnabled());
        const QPoint middle = map.rect().center();
        for (const QPoint offset : {QPoint(0, 0), QPoint(-20, 50), QPoint(15, -40), QPoint(-30, 90), QPoint(-5, 75)})
            QTest::mouseClick(&map, Qt::LeftButton, {}, middle + offset);
        QCOMPARE(app.workspace.day().stops.size(), 4);
        QCOMPARE(app.workspace.day().stops[0].weight, Kilograms()); // Unknown, so it does not fly.
        CHECK_NEAR(straightDistance(*app.workspace.day().depot.place, map.viewport().centre()), 0, 60);

        auto& table = app.find<StopsTable>();
        typeInto(table, 0, StopsModel::Name, "=1+1");
        typeInto(table, 0, StopsModel::TimeWindow, "9am-11am");
        typeInto(table, 1, StopsModel::Weight, "a ton");
        CHECK_HOLDS(app.find<Banner>("messages").text(), "\"a ton\" is not a weight");
        QVERIFY(app.plan());
        QCOMPARE(app.find<QLabel>("planStatus").text(), "Every stop is on time on at least 90% of days");
        QVERIFY(app.find<QCustomPlot>("Cost during the search").graph(1)->dataCount() > 0);
        QCOMPARE(app.workspace.document.plan()->sortieCount(), 0);
        QCOMPARE(app.find<QCustomPlot>("Penalties for what does not fit yet").graphCount(), 5);

        saveUnder(folder_.filePath("sheet"));
        app.find<QAction>("exportCsv").trigger();
        const QByteArray sheet = contentsOf(folder_.filePath("sheet.csv"));
        QCOMPARE(sheet.count(",delivery,"), 4);
        CHECK_HOLDS(sheet, ",S1,'=1+1,");
        CHECK_HOLDS(sheet, ",09:00,11:00,");
    }

    void movesAPlannedStopOnlyOnPurposeDeletesAndUndoes() {
        AppWindow app(smallDay(5));
        QVERIFY(app.plan());
        const Day before = app.workspace.day();
        auto& map = app.find<DayMap>();
        const QPointF from = map.viewport().toScreen(*before.stops[2].place);
        drag(map, from, from + QPointF(40, -20));
        QCOMPARE(app.workspace.day(), before);
        Q_EMIT app.workspace.placingWanted();
        QTest::mouseClick(&map, Qt::LeftButton, {}, (from + QPointF(40, -20)).toPoint());
        CHECK_NEAR(
            QLineF(map.viewport().toScreen(*app.workspace.day().stops[2].place), from + QPointF(40, -20)).length(), 0,
            1.5);
        QCOMPARE(app.find<StopsTable>().selectionModel()->selectedRows().at(0).row(), 2);
        CHECK_HOLDS(app.find<QLabel>("planStatus").text(), "Stale");

        QTest::keyClick(&map, Qt::Key_Delete);
        QCOMPARE(app.workspace.day().rowOf("S3"), -1);
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(&map, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.workspace.day(), before);
        QVERIFY(!app.workspace.planner.isStale());
    }

    void whatIsBeingTypedSurvivesASearchAndIsSaved() {
        AppWindow app;
        app.workspace.document.save(folder_.filePath("typed.tandem"));
        auto& table = app.find<StopsTable>();
        table.setFocus();
        table.edit(table.model()->index(0, StopsModel::Notes));
        QTest::keyClicks(QApplication::focusWidget(), "Back door");
        app.workspace.planner.plan(iterations(200));
        QVERIFY(app.waitFor([&] { return !app.workspace.planner.isPlanning(); }));
        QVERIFY(app.window.files().save());
        QCOMPARE(readDayFile(folder_.filePath("typed.tandem")).day.stops[0].notes, "Back door");
    }

    void theSummaryIsGreenOnlyForAPlanThatHolds() {
        Day day = smallDay(1);
        day.settings.useDrones = false;
        day.stops[0].window.closes = visitTo(planOf(day), "S1").start + Seconds(10);
        AppWindow app(day);
        QVERIFY(app.plan());
        QCOMPARE(app.find<QLabel>("planStatus").property("role"), "caution");
        CHECK_HOLDS(app.find<QLabel>("problems").text(), "On time on only");
        QTest::keyClick(&app.find<QComboBox>("Plan to be"), Qt::Key_Down);
        QCOMPARE(app.workspace.day().settings.onTime, 0);
        QVERIFY(app.workspace.planner.isStale());
    }

    void panelsEditTheDayInTheUsersUnits() {
        AppWindow app;
        auto& capacity = app.find<QDoubleSpinBox>("Capacity");
        QCOMPARE(capacity.value(), 2866); // 1,300 kg
        capacity.setValue(1000);
        CHECK_SAME(app.workspace.day().fleet.trucks[2].capacity, pounds(1000));
        app.workspace.preferences.set(settings::weightUnit, "kg");
        QCOMPARE(capacity.value(), 454);
        app.workspace.document.undoStack().undo();
        QCOMPARE(capacity.value(), 1300);
        QVERIFY(!app.workspace.document.isModified());
    }

    void aNumberTakesEitherDecimalMark() {
        const auto typed = [](const char* region, const char* keys) {
            NumberBox box;
            box.setLocale(QLocale(region));
            box.setDecimals(1);
            box.setRange(0, 5000);
            box.setSuffix(" kg");
            box.setKeyboardTracking(false);
            box.selectAll();
            QTest::keyClicks(&box, keys);
            QTest::keyClick(&box, Qt::Key_Return);
            return box.value();
        };
        for (const char* region : {"en_US", "es_ES", "fr_FR"})
            for (const char* keys : {"2.5", "2,5"})
                QCOMPARE(typed(region, keys), 2.5);
        QCOMPARE(typed("en_US", "1,200.5"), 1200.5);
        QCOMPARE(typed("de_DE", "1.200"), 1200);
    }

    void playsThePlanOnQtLocationsProjection() {
        AppWindow app;
        QVERIFY(app.plan());
        QVERIFY(app.settle());
        const QImage before = app.find<DayMap>().grab().toImage();
        app.click("play");
        QTRY_VERIFY(app.workspace.playback.time() > hours(8));
        app.click("play");
        app.find<QSlider>().setValue(30'000);
        const VehiclePosition truck = positionsAt(*app.workspace.document.plan(), Seconds(30'000))[0];
        auto& map = app.find<DayMap>();
        QPointF onMap;
        QMetaObject::invokeMethod(
            map.rootObject()->findChild<QObject*>("map"), "fromCoordinate", Q_RETURN_ARG(QPointF, onMap),
            Q_ARG(QGeoCoordinate, QGeoCoordinate(truck.place.lat, truck.place.lon)), Q_ARG(bool, false));
        CHECK_NEAR(QLineF(onMap, map.viewport().toScreen(truck.place)).length(), 0, 0.1);
        const QRect around(onMap.toPoint() - QPoint(5, 5), QSize(10, 10));
        QTRY_VERIFY(map.grab(around).toImage() != before.copy(around));
    }

    void closesAndPlansAgainInMidRun() {
        AppWindow app;
        app.workspace.preferences.set(settings::searchSeconds, 3600);
        app.click("plan");
        QVERIFY(app.waitFor([&] { return app.workspace.planner.shownPlan() != nullptr; }));
        app.click("plan"); // It reads Stop now.
        QVERIFY(app.waitFor([&] { return app.workspace.document.plan() != nullptr; }));
        app.click("plan");
        onNextDialog<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Cancel)->click(); });
        QVERIFY(!app.window.close());
        onNextDialog<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Discard)->click(); });
        QVERIFY(app.window.close());
        QVERIFY(app.workspace.planner.isPlanning());
    }

    void savesAndReopensTheSamePlan() {
        QString cost;
        {
            AppWindow app;
            QVERIFY(app.plan());
            cost = app.find<QLabel>("totalCost").text();
            saveUnder(folder_.filePath("tuesday"));
            QVERIFY(app.window.files().save());
            QVERIFY(app.window.close());
        }
        const AppWindow app(smallDay(0), {.file = Preferences().get(settings::recentFiles).value(0)});
        QCOMPARE(app.find<QLabel>("totalCost").text(), cost);
        QVERIFY(!app.workspace.planner.isStale());
    }

    void aSecondWindowOnAFileWarnsAndAsks() {
        const QString file = folder_.filePath("both.tandem");
        DayDocument other(smallDay(3));
        other.save(file);
        AppWindow app(smallDay(0), {.file = file});
        CHECK_HOLDS(app.find<Banner>("messages").text(), "open in another window");
        other.edit("", [](Day& day) { day.stops.removeLast(); });
        other.save(file);

        onNextDialog<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Cancel)->click(); });
        QVERIFY(!app.window.files().save());
        QCOMPARE(readDayFile(file).day.stops.size(), 2);
        answerNextBox(QMessageBox::DestructiveRole);
        QVERIFY(app.window.files().save());
        QCOMPARE(readDayFile(file).day.stops.size(), 3);
    }

    void pastesATableAndFixesItInThePreview() {
        AppWindow app;
        QGuiApplication::clipboard()->setText(
            "id\tlat\tlon\tkg\nA\t-73.99\t40.75\t1\nB\t-73.98\t40.76\theavy\nC\t-73.97\t40.77\t2\n");
        QTest::keyClick(&app.find<DayMap>(), Qt::Key_V, Qt::ControlModifier);
        auto& dialog = app.find<ImportDialog>();
        QTest::mouseClick(dialog.findChild<Banner*>()->findChildren<QPushButton*>().last(), Qt::LeftButton);
        QTRY_VERIFY(dialog.findChild<QListWidget*>()->item(0)->text().startsWith("the clipboard, row 3: kg"));
        auto& report = *dialog.findChild<QListWidget*>();
        QTest::mouseClick(report.viewport(), Qt::LeftButton, {}, report.visualItemRect(report.item(0)).center());
        QCOMPARE(dialog.findChild<QTableWidget*>()->currentItem()->text(), "heavy");
        dialog.findChild<QTableWidget*>()->item(2, 3)->setText("7");
        app.click("replaceStops");
        QCOMPARE(app.workspace.day().stops.size(), 3);
        QVERIFY(!app.workspace.day().depot.place); // Not the demo's.
        QCOMPARE(app.workspace.day().stops[1],
                 (DayStop{.id = "B", .place = LatLon{40.76, -73.98}, .weight = Kilograms(7)}));
    }

    void remembersAColumnsMeaningAndAsksForADepot() {
        AppWindow app;
        const auto preview = [&](const char* weight) {
            auto* dialog = new ImportDialog(
                app.workspace, RawTable::fromText(std::string("lat,lon,Brutto\n40.75,-73.99,") + weight, "t"),
                &app.window);
            dialog->open();
            return dialog;
        };
        ImportDialog* first = preview("10");
        auto& meaning = app.find<QComboBox>("Meaning of the column Brutto");
        Q_EMIT meaning.activated(meaning.findData("weight_lb"));
        QTest::keyClicks(first->findChild<QLineEdit*>(), "40.76, -73.98");
        app.click("replaceStops");
        QCOMPARE(app.workspace.day().depot.place, (LatLon{40.76, -73.98}));

        QTest::mouseClick(preview("20")->findChild<QPushButton*>("replaceStops"), Qt::LeftButton);
        CHECK_SAME(app.workspace.day().stops.at(0).weight, pounds(20));
        QCOMPARE(app.workspace.day().depot.place, (LatLon{40.76, -73.98}));
    }

    void opensDroppedStreetsAndFindsACorner() {
        AppWindow app(smallDay(3));
        CHECK_HOLDS(app.find<StreetsBanner>().text(), "schematic");
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(folder_.write("town.osm", Town().grid(9).xml()))});
        const QPoint onMap = app.find<DayMap>().mapTo(&app.window, QPoint(50, 50));
        QDragEnterEvent enter(onMap, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop(onMap, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(app.window.windowHandle(), &enter);
        QApplication::sendEvent(app.window.windowHandle(), &drop);
        QTRY_VERIFY(app.workspace.preferences.get(settings::streetsFile).endsWith("town.osm"));
        QVERIFY(app.find<StreetsBanner>().isHidden());

        auto& search = app.find<QLineEdit>("Find");
        QTest::keyClicks(&search, "3rd Ave & W 2nd St");
        QTest::keyClick(&search, Qt::Key_Return);
        QCOMPARE(app.workspace.day().stops.size(), 3);
        app.find<Banner>("messages").findChildren<QPushButton*>().back()->click();
        QTRY_COMPARE(app.workspace.day().stops.size(), 4);
        CHECK_NEAR(straightDistance(*app.workspace.day().stops.value(3).place, midtownAt(400, 200)), 0, 1);
    }

    void dragsAStopToAnotherTruckInTheTimeline() {
        AppWindow app(smallDay(8));
        QVERIFY(app.plan());
        app.find<QTabBar>("lowerTabs").setCurrentIndex(1);
        auto& timeline = app.find<Timeline>();
        const QString cost = app.find<QLabel>("totalCost").text();
        drag(*timeline.viewport(), timeline.rectOfStop("S4").center(), timeline.pointAt({.truck = 1}, hours(8.2)));
        QCOMPARE(visitTo(*app.workspace.document.plan(), "S4").truck, 1);
        QCOMPARE(app.workspace.selection(), QSet<QString>{"S4"});
        QVERIFY(app.find<QLabel>("totalCost").text() != cost);

        app.workspace.playback.setTime(hours(8.1));
        QTest::keyClick(&app.window, Qt::Key_R, Qt::ControlModifier);
        QTest::keyClick(&app.find<ReplanDialog>(), Qt::Key_Return);
        QVERIFY(app.waitFor([&] { return app.workspace.document.plan()->log.has_value(); }));
        QCOMPARE(visitTo(*app.workspace.document.plan(), "S4").truck, 1); // It left with the parcel.
    }

    void drawsReshapesAndDeletesZones() {
        AppWindow app(smallDay(0));
        auto& map = app.find<DayMap>();
        const auto draw = [&](const char* tool, const QList<QPoint>& points) {
            app.find<QAction>(tool).trigger();
            for (const QPoint point : points)
                QTest::mouseClick(&map, Qt::LeftButton, {}, point);
        };
        const QList<Zone>& zones = app.workspace.day().zones;
        draw("circleTool", {{300, 100}, {340, 100}});
        CHECK_NEAR(zones.value(0).radius.value() * map.viewport().pixelsPerMeter(), 40, 1);
        draw("polygonTool", {{50, 50}, {150, 50}, {150, 150}, {50, 50}});
        drag(map, {150, 150}, {120, 190});
        CHECK_NEAR(QLineF(map.viewport().toScreen(zones.value(1).corners.at(2)), {120, 190}).length(), 0, 1);
        QTest::keyClick(&map, Qt::Key_Delete);
        draw("polygonTool", {{50, 50}, {150, 150}, {150, 50}, {50, 150}, {50, 50}});
        CHECK_HOLDS(app.find<Banner>("messages").text(), "crosses itself");
        QCOMPARE(zones.size(), 1);
    }

    void comparesDeparturesAndAdoptsOne() {
        AppWindow app(smallDay(8));
        app.workspace.preferences.set(settings::searchSeconds, 0.3);
        app.find<QAction>("showCompare").trigger();
        app.click("compare");
        app.click("compare"); // It reads Cancel now.
        QVERIFY(!app.find<CompareView>().isComparing() && !app.workspace.document.isModified());
        app.click("compare");
        QVERIFY(app.waitFor([&] { return !app.find<CompareView>().isComparing(); }));
        CHECK_HOLDS(app.find<QLabel>("finding").text(), "Leaving at 6:00 AM saves");

        const QList<MapView*> maps = app.find<TwinMaps>().findChildren<MapView*>();
        drag(*maps[0], {100, 100}, {160, 130});
        QCOMPARE(maps[1]->viewport().centre(), maps[0]->viewport().centre());
        QTest::mouseClick(app.find<TwinMaps>().findChild<QPushButton*>(), Qt::LeftButton);
        QCOMPARE(app.workspace.day().settings.departure, hours(6));
        QVERIFY(app.workspace.document.plan() && !app.workspace.planner.isStale());
    }

    void aLargeDayIsNotPlannedAndComparedAtOnce() {
        AppWindow app(smallDay(1000));
        app.find<QAction>("showCompare").trigger();
        auto& comparing = app.find<CompareView>();
        comparing.toggleRun();
        QVERIFY(comparing.isComparing());
        app.workspace.planner.plan(iterations(1));
        QVERIFY(!comparing.isComparing());
        comparing.toggleRun();
        CHECK_HOLDS(app.find<Banner>("messages").text(), "Wait for the plan first");
    }

    void everyControlHasANameAndFitsASmallScreen() {
        AppWindow app;
        app.find<QAction>("showCompare").trigger();
        QVERIFY(app.window.minimumSizeHint().width() <= 1366 && app.window.minimumSizeHint().height() <= 700);
        for (QWidget* widget : app.window.findChildren<QWidget*>()) {
            const bool isPart = widget->objectName().startsWith("qt_") || widget->window() != &app.window ||
                                widget->inherits("QTabWidget") || widget->inherits("QTableCornerButton");
            if (!isPart && (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->property("text").toString().isEmpty())
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
    }

    void getsTheForecastOnlyWhenAsked() {
        LoopbackServer server({LoopbackServer::reply(200, gridpointForecast())});
        AppWindow app;
        app.workspace.preferences.set(settings::forecastServer, server.url());
        QVERIFY(server.requests.isEmpty());
        app.click("getForecast");
        QTRY_VERIFY(app.workspace.day().settings.weatherAt(hours(10.5)).thunder);
        CHECK_HOLDS(app.workspace.day().notes.weather.join(' '), "National Weather Service");
    }
};

TANDEM_TEST(MainWindowTest)
#include "MainWindowTest.moc"
