#include "support/Days.h"
#include "support/WindowTest.h"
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
};

TANDEM_TEST(DayUnderWayTest)
#include "DayUnderWayTest.moc"
