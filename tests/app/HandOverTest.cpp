#include "support/Days.h"
#include "support/Program.h"
#include "support/Test.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace tandem;
using namespace tandem::test;

/// The sheets as a driver meets them: on paper, and in a phone's browser.
class HandOverTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    DayPlan plan_;

    QString exported(const QString& name) const {
        const Outcome outcome = runCli({"show", folder_.filePath("day.tandem"), "--export", folder_.filePath(name)});
        return outcome.status == 0 ? folder_.filePath(name) : outcome.err;
    }

private Q_SLOTS:
    void initTestCase() {
        Day day = smallDay(40);
        day.setTruckCount(2);
        day.settings.useDrones = false;
        for (int row = 0; row < 40; ++row) {
            DayStop& stop = day.stops[row];
            stop.name = QString("Corner-shop %1").arg(row);
            stop.address = QString("%1 W 34th St, New York").arg(row);
            stop.phone = "+1 (212) 555-0100 ext. 7";
            stop.notes = "Ring twice";
            stop.window.closes = hours(14);
            stop.truck = TruckId(row % 2);
        }
        day.stops[0].id = "=a,\"b\"";
        day.stops[0].name = "</script><img src=x onerror=alert(1)> & Sons";
        plan_ = planOf(day);
        writeDayFile(folder_.filePath("day.tandem"), {day, std::make_shared<DayPlan>(plan_)});
    }

    void fortyStopsFitInSixPagesThatCanBeSearched() {
        const QString text = runProgram("pdftotext", {"-layout", exported("sheets.pdf"), "-"}).out;
        QVERIFY2(text.count('\f') >= 2 && text.count('\f') <= 6, qPrintable(QString::number(text.count('\f'))));
        for (const char* part :
             {"Corner-shop 7", "by 14:00", "555-0100", "Page 2 of ", "Revised 2", "Signature", "<img src=x"})
            CHECK_HOLDS(text, part);
        QVERIFY(std::ranges::none_of(text, [](QChar letter) { return letter.category() == QChar::Other_PrivateUse; }));
        // The first parcel to be loaded is the last to be delivered.
        const DayRoute& route = plan_.routes[0];
        const QString list = text.mid(text.indexOf("Load in this order")).section('\n', 1).trimmed();
        QVERIFY2(list.startsWith("20. " + plan_.day.find(route.events[route.deliveries().back()].stop)->name.left(9)),
                 qPrintable(list.left(80)));
    }

    void aDriverTicksStopsOffOnAPhone() {
        const Outcome phone =
            runProgram("python3", {"-B", QString(TANDEM_SOURCE_DIR) + "/tests/support/phone.py", exported("page.html"),
                                   folder_.filePath("saved"), plan_.day.stops[0].name});
        QVERIFY2(phone.status == 0, qPrintable(phone.err));
        const QJsonDocument plan = runCli({"solve", folder_.filePath("day.tandem"), "--actuals", phone.out.trimmed(),
                                           "--iterations", "50", "--json"})
                                       .json();
        QCOMPARE(plan["actuals"].toArray().size(), 2);
        QCOMPARE(plan["actuals"][0]["id"].toString(), plan_.day.stops[0].id);
        QCOMPARE(plan["actuals"][0]["time"].toInt(), 9 * 3600);
        QCOMPARE(plan["actuals"][1]["status"].toString(), "failed");
    }
};

TANDEM_TEST(HandOverTest)

#include "HandOverTest.moc"
