#include "app/text/Formats.h"
#include "support/Tables.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class TableTimesTest : public QObject {
    Q_OBJECT

    /// Each row is put in New York.
    static StopsImport read(const QString& header, const QStringList& rows,
                            const ImportContext& context = {.date = QDate(2026, 3, 10)}) {
        return imported("lat;lon;" + header + "\n40.75;-73.99;" + rows.join("\n40.75;-73.99;"), context);
    }

    static QString windowsOf(const StopsImport& import) {
        QStringList windows = textsOf(import.problems());
        for (const DayStop& stop : import.stops)
            windows << opensText(stop.window) + '-' + closesText(stop.window);
        return windows.join(' ');
    }

private Q_SLOTS:
    void leavesOutOtherDaysAndKeepsLongWindowsOpen() {
        const StopsImport import =
            read("id;from;to", {"A;2026-03-10 14:00;2026-03-10 15:00", "NEXT;2026-03-11 09:00;2026-03-11 10:00",
                                "B;2026-03-10 09:00;2026-03-12 09:30", "C;2026-03-09 09:00;2026-03-10 11:00",
                                "PAST;2026-03-09 09:00;2026-03-09 11:00", "D;;2026-03-11 10:00",
                                "E;2026-03-10;2026-03-10", "F;2026-03-10 22:00;2026-03-11 00:00"});
        QCOMPARE(windowsOf(import), "14:00-15:00 09:00- -11:00 -10:00 (+1) - 22:00-00:00 (+1)");
        CHECK_HOLDS(saidOf(import), "another day: PAST (2026-03-09), NEXT (2026-03-11)");
        QCOMPARE(windowsOf(read("from;to", {"2026-03-11 01:00;2026-03-11 02:00"},
                                {.date = QDate(2026, 3, 10), .reach = hours(30)})),
                 "01:00 (+1)-02:00 (+1)");
    }

    void readsDatesHoweverTheyAreWritten() {
        for (const QString row :
             {"10.03.2026 14:00;10.03.2026 15:00", "3/10/2026 2:00 PM;3/10/26 3:00 PM", "10/03/2026 14:00;15:00",
              "Tue, Mar 10, 2026 2pm;10 mars 2026 15h", "2026年3月10日 下午2点;2026/3/10 15:00",
              "2026-03-10T18:00:00Z;2026-03-10T15:00:00-04:00", "1773165600;1773169200000", "46091.583333;46091.625",
              "1899-12-30 14:00;15:00 Uhr"})
            QCOMPARE(row + windowsOf(read("from;to", {row})), row + "14:00-15:00");
        QCOMPARE(
            windowsOf(read("window", {"2026-03-10 14:00 - 2026-03-10 15:00", "2026-03-11 9:00-11:00", "de 9h à 11h"})),
            "14:00-15:00 09:00-11:00");
        QCOMPARE(windowsOf(read("配送时间", {"下午2:00-4:00"})), "14:00-16:00");
        QCOMPARE(windowsOf(read("Time window;", {"9:00;11:00"})), "09:00-11:00");
        CHECK_HOLDS(windowsOf(read("from;to", {"2026-02-30 14:00;"})), "is not a date");
    }

    void aColumnOfDatesCountsOnlyIfItIsTheDeliverys() {
        QCOMPARE(windowsOf(read("Delivery date;to", {"2026-03-10;11:00", "2026-03-11;12:00"})), "-11:00");
        QCOMPARE(read("Date", {"2026-03-10", "2026-03-11"}).stops.size(), 1);
        const StopsImport ordered = read("Date", {"2026-03-02", "2026-03-03"});
        QCOMPARE(ordered.stops.size(), 2);
        CHECK_HOLDS(saidOf(ordered), "not taken for the date of delivery");
    }

    void asksAboutATableForAnotherDayOrTakesItsDate() {
        const StopsImport other = read("from", {"2026-03-11 09:00"});
        QVERIFY(other.badRows.contains(0) && other.betterDate == QDate(2026, 3, 11));
        QCOMPARE(read("from", {"2026-03-11 09:00"}, {}).date, QDate(2026, 3, 11));
    }

    void saysHowBareNumbersWereReadOrAsks() {
        const StopsImport inMinutes = read("ready_time;due_time", {"600;720", "840;900"});
        QCOMPARE(windowsOf(inMinutes), "10:00-12:00 14:00-15:00");
        CHECK_HOLDS(saidOf(inMinutes), "minutes after midnight: 900 is 15:00");
        QCOMPARE(windowsOf(read("from;to", {"830;1200", "1400;1530"})), "08:30-12:00 14:00-15:30");
        QCOMPARE(windowsOf(read("from;to", {"32400;39600"})), "09:00-11:00");
        QCOMPARE(windowsOf(read("from;to", {"9;11"})), "09:00-11:00");
        QCOMPARE(windowsOf(read("from (min);to (h)", {"600;12.5"})), "10:00-12:30");
        CHECK_HOLDS(windowsOf(read("from;to", {"0;120", "75;180"})), "not clear what times such as 180 mean");
    }

    void trucksLeaveOnceTheyAreLoaded() {
        Day day = Day::blank(QDate(2026, 3, 10));
        read("type;from;service", {"depot;08:00;45"}).replaceStopsOf(day);
        CHECK_SAME(day.settings.departure, hours(8.75));
    }
};

TANDEM_TEST(TableTimesTest)
#include "TableTimesTest.moc"
