#include "support/Days.h"
#include "support/WindowTest.h"
#include "ui/compare/TwinMaps.h"
#include "ui/dialogs/ReplanDialog.h"

#include <QCheckBox>
#include <QComboBox>

using namespace tandem;
using namespace tandem::test;

class DayUnderWayTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    static bool finishes(AppWindow& app) {
        return AppWindow::waitFor([&] { return !app.workspace.planner.isPlanning(); });
    }

private Q_SLOTS:
    void init() { startWindowTest(); }

    void exportingAStaleOrBrokenPlanWarns() {
        Day day = smallDay(3);
        day.stops[0].weight = Kilograms(9000);
        AppWindow app(day);
        QVERIFY(app.plan());
        QString asked;
        answerNextBox(QMessageBox::RejectRole, &asked);
        app.find<QAction>("exportCsv").trigger();
        CHECK_HOLDS(asked, "The plan has 1 problem");

        app.workspace.document.edit("", [](Day& edited) { edited.stops.removeLast(); });
        answerNextBox(QMessageBox::AcceptRole, &asked);
        saveUnder(folder_.filePath("stale"));
        app.find<QAction>("exportCsv").trigger();
        CHECK_HOLDS(asked, "stale");
        CHECK_HOLDS(contentsOf(folder_.filePath("stale.csv")), "This plan is stale");
    }

    void aDroneThatCannotBeSavedIsToldFirst() {
        AppWindow app(smallDay(8));
        QVERIFY(app.plan());
        const DayEvent launch = eventsOf(*app.workspace.document.plan(), DayEvent::Kind::Launch).at(0);
        app.workspace.document.edit("", [](Day& day) { day.fleet.droneTypes[0].endurance = minutes(1); });
        app.workspace.planner.plan(iterations(100), Disruption{.now = launch.end + Seconds(1)});
        QVERIFY(finishes(app));
        CHECK_HOLDS(app.find<Banner>("messages").text(), "no halt can take it in safely");
        QVERIFY(app.find<QLabel>("alarms").isVisible());
        QVERIFY(app.find<QLabel>("alarms").y() < app.find<QLabel>("totalCost").y());
    }

    void aBrokenDownTrucksParcelsWaitUntilTheyAreFetched() {
        Day day = smallDay(8);
        day.settings.useDrones = false;
        AppWindow app(day);
        QVERIFY(app.plan());
        const auto planAgain = [&](Seconds now, bool fetched) {
            app.workspace.playback.setTime(now);
            ReplanDialog& dialog = *new ReplanDialog(app.workspace, &app.window);
            dialog.open();
            dialog.findChild<QComboBox*>("brokenDown")->setCurrentIndex(1);
            dialog.findChild<QCheckBox*>()->setChecked(fetched);
            QTest::keyClick(&dialog, Qt::Key_Return);
            return finishes(app) ? app.workspace.document.plan()->unservedCount() : -1;
        };
        const QList<DayEvent> deliveries = eventsOf(*app.workspace.document.plan(), DayEvent::Kind::Delivery);
        const Seconds now = deliveries[2].end;
        QCOMPARE(planAgain(now, false), 5);
        QVERIFY(app.workspace.day().fleet.trucks[0].outOfService && !app.workspace.planner.isStale());
        QCOMPARE(planAgain(now, true), 0);
        QCOMPARE(deliveryTo(*app.workspace.document.plan(), deliveries[2].stop), deliveries[2]);
        QCOMPARE(visitTo(*app.workspace.document.plan(), deliveries[3].stop).truck, 1);
    }

    void aComparedPlanAsksBeforeItForgetsTheDay() {
        AppWindow app(smallDay(4));
        QVERIFY(app.plan());
        app.workspace.planner.plan(iterations(100), Disruption{.now = hours(8.1)});
        QVERIFY(finishes(app));
        app.find<QAction>("showCompare").trigger();
        app.click("compare");
        QVERIFY(app.waitFor([&] { return !app.find<CompareView>().isComparing(); }));
        QString asked;
        answerNextBox(QMessageBox::NoRole, &asked);
        QTest::mouseClick(app.find<TwinMaps>().findChild<QPushButton*>(), Qt::LeftButton);
        CHECK_HOLDS(asked, "under way");
        QVERIFY(app.workspace.document.plan()->log);
    }

    void plansFromTheTimeThatWasTypedOrNotAtAll() {
        AppWindow app(smallDay(2));
        QVERIFY(app.plan());
        ReplanDialog& dialog = *new ReplanDialog(app.workspace, &app.window);
        dialog.open();
        const auto enter = [now = dialog.findChild<TimeEdit*>()](const QString& text) {
            now->selectAll();
            QTest::keyClicks(now, text);
            QTest::keyClick(now, Qt::Key_Return);
        };
        enter("soon");
        QVERIFY(dialog.isVisible() && !app.workspace.planner.isPlanning());
        enter("12:30 PM");
        QVERIFY(finishes(app));
        QCOMPARE(app.workspace.document.plan()->log.value().now, hours(12.5));
    }
};

TANDEM_TEST(DayUnderWayTest)
#include "DayUnderWayTest.moc"
