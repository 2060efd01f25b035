#include "support/AppWindow.h"
#include "support/Days.h"
#include "support/Test.h"
#include "support/WindowTest.h"
#include "ui/dialogs/FleetDialog.h"
#include "ui/dialogs/StopDialog.h"
#include "ui/stops/StopsTable.h"
#include "ui/timeline/Timeline.h"

#include <QComboBox>
#include <QTabBar>

using namespace tandem;
using namespace tandem::test;

class FleetTableTest : public QObject {
    Q_OBJECT

    static void type(QTableView& table, int firstRow, int lastRow, int column, const QString& text) {
        table.setCurrentIndex(table.model()->index(firstRow, column));
        table.selectionModel()->select({table.currentIndex(), table.model()->index(lastRow, column)},
                                       QItemSelectionModel::ClearAndSelect);
        QTest::keyClick(&table, Qt::Key_F2);
        auto* editor = table.viewport()->findChildren<QLineEdit*>().back();
        editor->setText(text);
        QTest::keyClick(editor, Qt::Key_Return);
        QCoreApplication::processEvents();
    }

private Q_SLOTS:
    void init() { startWindowTest(); }

    void editsImportsAndExportsTheFleet() {
        constexpr int from = 3;
        constexpr int skills = 7;
        AppWindow app(smallDay(3));
        const QList<TruckSpec>& trucks = app.workspace.day().fleet.trucks;
        app.find<QAction>("fleetTable").trigger();
        auto& dialog = app.find<FleetDialog>();
        auto& table = app.find<QTableView>("Trucks");
        type(table, 1, 2, skills, "Fridge");
        QVERIFY(trucks[0].skills.isEmpty() && trucks[1].skills == QStringList("fridge") &&
                trucks[2].skills == trucks[1].skills);
        type(table, 0, 0, from, "soon");
        CHECK_HOLDS(dialog.findChild<Banner*>()->text(), "not a clear time");

        const Scratch folder;
        dialog.exportTo(folder.filePath("fleet.csv"));
        app.workspace.document.undoStack().undo();
        QVERIFY(trucks[1].skills.isEmpty() && trucks[2].skills.isEmpty());
        app.click("Remove");
        QCOMPARE(trucks.front().name, "Truck 2");
        dialog.importFrom(folder.filePath("fleet.csv"));
        QVERIFY(trucks.size() == 4 && table.model()->rowCount() == 4 && trucks[2].skills == QStringList("fridge"));
    }

    void aColumnShowsOnceAStopHasUseForIt() {
        AppWindow app(smallDay(3));
        auto& table = app.find<StopsTable>();
        const int skills = StopsModel::FirstDetail + 2;
        const int ready = StopsModel::FirstDetail + 4;
        QCOMPARE(table.model()->headerData(skills, Qt::Horizontal), "Skills");
        QVERIFY(table.isColumnHidden(skills));
        app.workspace.select({"S1", "S3"});
        Q_EMIT app.workspace.detailsWanted();
        const auto enter = [&](const QString& field, const QString& text) {
            app.find<QLineEdit>(field).selectAll();
            QTest::keyClicks(&app.find<QLineEdit>(field), text);
            Q_EMIT app.find<QLineEdit>(field).editingFinished();
        };
        enter("Skills", "lift");
        enter("Windows", "9:00-10:00; 14:00-15:00");
        enter("Ready", "whenever");
        CHECK_HOLDS(app.find<QLabel>("stopError").text(), "not a clear time");
        const QList<DayStop>& stops = app.workspace.day().stops;
        QVERIFY(stops[2].skills == QStringList("lift") && stops[1].skills.isEmpty());
        QCOMPARE(stops[0].secondWindow, Window(hours(14), hours(15)));
        QVERIFY(!table.isColumnHidden(skills) && table.isColumnHidden(ready));
        app.workspace.document.undoStack().setIndex(0);
        QVERIFY(table.isColumnHidden(skills));
    }

    void aSecondDepotComesAndGoes() {
        AppWindow app(smallDay(3));
        app.workspace.addDepot(midtownAt(1600, 1600));
        QCOMPARE(app.workspace.day().startOf(1).id, "D2");
        QVERIFY(app.plan());
        app.workspace.select({Day::depotId});
        app.workspace.deleteSelection();
        app.workspace.day().validate();
        QCOMPARE(app.workspace.day().depot.place, midtownAt(1600, 1600));
    }

    void aStopIsDroppedAfterAReload() {
        Day day = smallDay(4);
        day.setTruckCount(1);
        for (DayStop& stop : day.stops)
            stop.weight = Kilograms(600);
        AppWindow app(day);
        app.find<QTabBar>("lowerTabs").setCurrentIndex(1);
        QVERIFY(app.plan());
        const auto order = [&] { return eventsOf(*app.workspace.document.plan(), DayEvent::Kind::Delivery); };
        const QString last = order().back().stop;
        auto& timeline = app.find<Timeline>();
        drag(*timeline.viewport(), timeline.rectOfStop(last).center(),
             timeline.pointAt({}, eventsOf(*app.workspace.document.plan(), DayEvent::Kind::Reload).at(0).end));
        QCOMPARE(order()[2].stop, last);
        QVERIFY(app.workspace.document.plan()->totals.feasible());
    }

    void leftOversGoOnToTheNextDay() {
        Day day = smallDay(3);
        day.stops[1].priority = Priority::Optional;
        day.stops[1].window.closes = hours(7);
        AppWindow app(day);
        QVERIFY(app.plan());
        CHECK_HOLDS(app.find<QLabel>("planStatus").text(), "left for another day");
        answerNextBox(QMessageBox::DestructiveRole);
        app.find<QAction>("carryLeftOvers").trigger();
        QCOMPARE(app.workspace.day().stops, {day.stops[1]});
    }
};

TANDEM_TEST(FleetTableTest)
#include "FleetTableTest.moc"
