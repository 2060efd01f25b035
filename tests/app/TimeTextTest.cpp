#include "app/text/TimeText.h"

#include "app/text/Formats.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class TimeTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsClockTimes() {
        const QList<std::pair<QString, double>> cases = {{"8:00", 8},
                                                         {"8", 8},
                                                         {"0830", 8.5},
                                                         {"8am", 8},
                                                         {"1:30 PM", 13.5},
                                                         {"1.30 p.m.", 13.5},
                                                         {"12 am", 0},
                                                         {"12:30pm", 12.5},
                                                         {"8h30", 8.5},
                                                         {"25:30", 25.5},
                                                         {"01:30 (+1)", 25.5},
                                                         {"08:15:00", 8.25},
                                                         {"0.375", 9},
                                                         {"0,354166667", 8.5},
                                                         {"1899-12-31 13:00:00", 13},
                                                         {"noon", 12}};
        for (const auto& [text, hour] : cases)
            QVERIFY2(parseClock(text) == hours(hour), qPrintable(text));
        for (const QString text : {"", "8.30", "8.5", "13pm", "8:60", "48:00", "soon", "-1", "2026-03-10"})
            QVERIFY2(!parseClock(text), qPrintable(text));
    }

    void readsWindows() {
        for (const QString text : {"1pm-3pm", "13:00 - 15:00", "1-3pm", "13–15", "from 1 PM to 3 PM"})
            QVERIFY2(parseWindow(text) == (Window{hours(13), hours(15)}), qPrintable(text));
        QCOMPARE(parseWindow("11-1pm"), (Window{hours(11), hours(13)}));
        QCOMPARE(parseWindow("07:00 - 8:00 PM"), (Window{hours(7), hours(20)}));
        QCOMPARE(parseWindow("8-8pm"), (Window{hours(8), hours(20)}));
        QCOMPARE(parseWindow("02:00-12am"), (Window{hours(2), hours(24)}));
        QVERIFY(!parseWindow("2:00-4:00") && !parseWindow("by 5")); // Night or afternoon?
        QCOMPARE(parseWindow("by 11:00"), (Window{.closes = hours(11)}));
        QCOMPARE(parseWindow("14:00 -"), (Window{.opens = hours(14)}));
        QVERIFY(!parseWindow("14:00") && !parseWindow("9-10-11") && !parseWindow("-"));
    }

    void readsDurations() {
        for (const QString text : {"1.5", "1,5 min", "90 s", "00:01:30", "0.025h"})
            CHECK_SAME(parseDuration(text, minutes(1)).value(), 90);
        QVERIFY(!parseDuration("-3", minutes(1)));
    }

    void formatsFollowTheRegion() {
        const Formats american = Formats::customaryIn(QLocale("en_US"));
        const Formats german = Formats::customaryIn(QLocale("de_DE"));
        QCOMPARE(american.distance(miles(2.5)), "2.5 mi");
        QCOMPARE(american.weight(pounds(3)), "3 lb");
        QCOMPARE(american.clock(hours(13.5)), "1:30 PM");
        QCOMPARE(german.distance(Meters(2500)), "2,5 km");
        QCOMPARE(german.clock(hours(25.5)), "01:30 (+1)");
        CHECK_HOLDS(german.money(Money(1234.5)), "1.234,50");
    }
};

TANDEM_TEST(TimeTextTest)
#include "TimeTextTest.moc"
