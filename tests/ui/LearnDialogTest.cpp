#include "ui/dialogs/LearnDialog.h"

#include "support/Days.h"
#include "support/Test.h"
#include "support/Traces.h"
#include "support/WindowTest.h"

#include <qcustomplot.h>

using namespace tandem;
using namespace tandem::test;

class LearnDialogTest : public QObject {
    Q_OBJECT

    Scratch folder_;

private Q_SLOTS:
    void showsTheTrialAndChangesNothingUntilAdopted() {
        Day day = smallDay(3);
        day.settings.pace = 1.5;
        day.stops[0].place = LocalPlane(*day.depot.place).unproject({0, 500});
        day.stops[1].service = minutes(20);
        day.stops[2].service = DayStop().service;
        AppWindow app(day);
        QVERIFY(app.plan());
        app.find<QAction>("learnedService").trigger();
        CHECK_HOLDS(app.find<Banner>("messages").text(), "knows no service times");

        app.find<QAction>("learnFromPastDays").trigger();
        auto& dialog = app.find<LearnDialog>();
        dialog.setLogs({folder_.write("notes.csv", "a,b\n")});
        app.click("learn");
        QTRY_VERIFY(app.find<QLabel>("verdict").text().contains("notes.csv: there is no column"));
        dialog.setLogs({folder_.write("van.gpx", threeDaysAround(*day.depot.place).gpx(10))});
        app.click("learn");
        QVERIFY(app.waitFor([&] { return app.find<QPushButton>("adoptModel").isEnabled(); }));
        CHECK_HOLDS(app.find<QLabel>("verdict").text(), "The new model is better");
        for (const QCustomPlot* plot : dialog.findChildren<QCustomPlot*>())
            QCOMPARE(plot->graph()->dataCount(), 63); // 21 legs a day.
        QVERIFY(!app.workspace.planner.isStale());

        dialog.adoptAs(folder_.filePath("mine.pt"));
        QVERIFY(app.waitFor([&] { return app.workspace.city.modelFile() == folder_.filePath("mine.pt"); }));
        const Day& now = app.workspace.day();
        QCOMPARE(now.settings.pace, 1);
        CHECK_NEAR(now.stops[0].service, 663, 12);
        CHECK_SAME(now.stops[1].service, 1200);
        CHECK_NEAR(now.stops[2].service, 321, 12);
        QVERIFY(app.workspace.planner.isStale());
    }
};

TANDEM_TEST(LearnDialogTest)
#include "LearnDialogTest.moc"
