#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "support/Days.h"
#include "support/Test.h"

#include <QJsonArray>

using namespace tandem;
using namespace tandem::test;

class ClockChangeTest : public QObject {
    Q_OBJECT

    /// Two stops of an hour each, from 01:00.
    static Day nightOf(QDate date) {
        Day day = smallDay(2);
        day.settings = {.date = date, .departure = hours(1), .useDrones = false};
        day.setTruckCount(1);
        day.stops[0].service = day.stops[1].service = hours(1);
        day.stops[0].window.closes = hours(1.5);
        return day;
    }

private Q_SLOTS:
    void noHourIsUsedThatDoesNotExist() {
        Day day = nightOf(QDate(2026, 3, 8));
        day.stops[1].window.closes = hours(2.75); // Passed at 02:00, which is 03:00.
        day.stops[0].window.closes = hours(1.1);
        day.stops[0].place = midtownAt(100, 0);
        day.stops[1].window.opens = hours(1.9);
        const DayPlan plan = planOf(day);
        QVERIFY(!routeSheetCsv(plan).contains(",02:0"));
        const QJsonValue second = QJsonValue(planJson(plan))["routes"][0]["visits"][1];
        CHECK_SAME(second["start"].toDouble(), visitTo(plan, "S2").start + hours(1));
        CHECK_SAME(visitTo(plan, "S2").lateness, second["start"].toDouble() - hours(3).value());
        CHECK_HOLDS(PlanText(plan, {}).caveats().join(' '), "from 02:00 to 03:00");
    }

    void theHourThatComesTwiceIsThereToBeUsed() {
        Day day = nightOf(QDate(2026, 11, 1));
        day.stops[1].window = {hours(1.6), hours(2)};
        const DayPlan plan = planOf(day);
        QCOMPARE(plan.lateCount(), 0);
        const QJsonValue second = QJsonValue(planJson(plan))["routes"][0]["events"][2];
        QVERIFY(second["repeated_hour"].toBool() && second["start"].toDouble() < hours(1.5).value());
        CHECK_HOLDS(routeSheetCsv(plan), "After the clocks have gone back.");
        QVERIFY(planOf(nightOf(QDate(2026, 11, 2))).clock == DayClock());
    }

    void aDayShiftOnThatDateReadsAsAnyOther() {
        for (const QDate date : {QDate(2026, 3, 8), QDate(2026, 11, 1)}) {
            Day day = smallDay(1);
            day.settings.date = date;
            day.stops[0].window = {hours(10), hours(10)};
            day.depot.window.closes = hours(10.5);
            const DayPlan plan = planOf(day);
            QCOMPARE(QJsonValue(planJson(plan))["routes"][0]["depart"], 28800);
            CHECK_HOLDS(routeSheetCsv(plan), ",10:00,10:03,10:00,10:00,");
            QVERIFY(plan.totals.feasible() && PlanText(plan, {}).caveats().isEmpty());
        }
    }

    void aNightShiftMeetsTheNextDatesChange() {
        Day day = nightOf(QDate(2026, 3, 7));
        day.settings.departure = hours(23);
        QCOMPARE(planOf(day).clock, (DayClock{hours(26), hours(1)}));
    }
};

TANDEM_TEST(ClockChangeTest)
#include "ClockChangeTest.moc"
