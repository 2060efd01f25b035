#include "models/streets/OpeningHours.h"

#include "support/Test.h"

using namespace tandem;
using namespace std::chrono_literals;

class OpeningHoursTest : public QObject {
    Q_OBJECT

    /// On Tuesday, 10 March 2026.
    static bool includes(const char* text, std::chrono::minutes time) {
        return osm::OpeningHours::parse(text).value().includes(std::chrono::local_days(2026y / 3 / 10) + time);
    }

private Q_SLOTS:
    void readsWhatMappersWrite() {
        for (const char* text :
             {"07:00-19:00", "Mo - Fr 7:00 - 19:00", "Tu", "Su-We", "Mo,Tu 06:00-08:00,08:30-10:00",
              "Sa 01:00-02:00; Tue 9-10", "Sa 01:00-02:00, Tu 09:00-10:00", "24/7", "Mo-Sa 24 h", "Nov-Apr",
              "Mar 5-12 08:00-10:00", "2025 Dec 1 - Mar 10", "Mar 10: Tu", "Mo 22:00-09:30", "sunrise-sunset",
              "Mo-Fr 08:00-12:00; PH off", "Mo-Fr 09:00-15:00; Mo-Fr 18:00-07:00"})
            QVERIFY2(includes(text, 9h), text);
        for (const char* text : {"07:00-09:00", "We-Mo", "Tu 22:00-09:30", "May-Sep", "2021 Jan 8 - Mar 28 07:00-15:00",
                                 "Mar 11", "Mo-Fr; Tu off", "Su,PH", "Mo"})
            QVERIFY2(!includes(text, 9h), text);
    }

    void refusesTheRest() {
        for (const char* text :
             {"", "school days", "Mo[1] 08:00-10:00", "SH", "08:00", "Mo-Fr 08:00-99:00", "99999999999999999999-1"})
            QVERIFY2(!osm::OpeningHours::parse(text), text);
    }
};

TANDEM_TEST(OpeningHoursTest)
#include "OpeningHoursTest.moc"
