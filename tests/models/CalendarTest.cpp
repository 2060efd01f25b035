#include "models/traffic/Calendar.h"

#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class CalendarTest : public QObject {
    Q_OBJECT

    static LocalDate date(int year, int month, int day) { return LocalDate(std::chrono::year(year) / month / day); }

    TimeZone zone_{"America/New_York"};
    LocalTime at(const char* text) const { return parseTimestamp(text, zone_).value(); }

private Q_SLOTS:
    void knowsHolidaysInAnyYear() {
        QVERIFY(isUsHoliday(date(2009, 11, 26))); // Thanksgiving
        QVERIFY(isUsHoliday(date(2040, 5, 28)));  // Memorial Day
        QVERIFY(isUsHoliday(date(2026, 7, 3)));   // The Fourth is a Saturday.
        QVERIFY(isUsHoliday(date(2021, 12, 31))); // So is New Year's Day.
        QVERIFY(isUsHoliday(date(2025, 6, 19)));
        QVERIFY(!isUsHoliday(date(2015, 6, 19))); // Before Juneteenth became one.
        QVERIFY(!isUsHoliday(date(2026, 3, 10)));
    }

    void appliesDaylightSavingInAnyYear() {
        QCOMPARE(zone_.fromStandardTime(at("2016-03-13 01:51")), at("2016-03-13 01:51"));
        QCOMPARE(zone_.fromStandardTime(at("2016-03-13 02:51")), at("2016-03-13 03:51"));
        QCOMPARE(zone_.fromStandardTime(at("2006-03-20 12:00")), at("2006-03-20 12:00")); // It began in April then.
        QCOMPARE(zone_.fromStandardTime(at("2050-07-01 12:00")), at("2050-07-01 13:00"));
    }

    void measuresTripsAcrossAChangeOfClocks() {
        CHECK_SAME(zone_.elapsed(at("2016-03-13 01:55"), at("2016-03-13 03:05")), minutes(10));
        CHECK_SAME(zone_.elapsed(at("2015-11-01 01:55"), at("2015-11-01 01:05")), minutes(10));
    }

    void readsTimestamps() {
        const LocalTime expected = timeOn(date(2016, 7, 4), hours(14) + minutes(5));
        for (const char* text : {"2016-07-04 14:05", "2016/07/04T14:05:00.250", "7/4/2016 2:05:00 PM",
                                 "2016-07-04T18:05:00Z", "2016-07-04 20:05+02:00"})
            QCOMPARE(at(text), expected);
        for (const char* text : {"04/07/2016 14:05", "2016-02-30 10:00", "2016-07-04", "2016-07-04 24:00", ""})
            QVERIFY(!parseTimestamp(text, zone_));
        CHECK_REFUSED(TimeZone("Mars/Olympus"), "not a time zone");
    }
};

TANDEM_TEST(CalendarTest)
#include "CalendarTest.moc"
