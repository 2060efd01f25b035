#include "app/export/RouteSheet.h"
#include "app/export/GeoExport.h"
#include "app/import/RawTable.h"
#include "support/Days.h"
#include "support/Test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QXmlStreamReader>

using namespace tandem;
using namespace tandem::test;

class RouteSheetTest : public QObject {
    Q_OBJECT

    DayPlan plan_;

private Q_SLOTS:
    void initTestCase() {
        Day day = smallDay(9);
        day.stops[0].name = "=1+1";
        day.stops[0].phone = "+1 555 0100";
        day.stops[0].notes = "Say \"hi\", <b>twice</b>";
        day.stops[8].weight = Kilograms(5000);
        day.settings.departure = hours(23.75);
        plan_ = planOf(day);
    }

    void hasARowForEveryEvent() {
        const QByteArray csv = routeSheetCsv(plan_);
        QVERIFY(csv.startsWith("\xef\xbb\xbftruck,vehicle,event,"));
        QMap<QString, int> events;
        double truckMeters = 0;
        const RawTable table = RawTable::fromText(csv.mid(3).toStdString(), "sheet");
        for (const RawTable::Row& row : table.rows.mid(1)) {
            ++events[row.cells[2]];
            truckMeters +=
                row.cells[1] == "truck" ? row.cells[table.rows[0].cells.indexOf("leg_meters")].toDouble() : 0;
        }
        const int sorties = plan_.schedule.sortieCount();
        QVERIFY(sorties > 0);
        QCOMPARE(events, (QMap<QString, int>{{"departure", 1},
                                             {"delivery", 8},
                                             {"launch", sorties},
                                             {"landing", sorties},
                                             {"return", 1},
                                             {"unserved", 1}}));
        CHECK_NEAR(truckMeters, plan_.schedule.totals.driven, 5);
        CHECK_HOLDS(csv, " (+1),");
    }

    void usersTextStaysText() {
        const QByteArray csv = routeSheetCsv(plan_);
        CHECK_HOLDS(csv, ",S1,'=1+1,");
        CHECK_HOLDS(csv, ",'+1 555 0100,\"Say \"\"hi\"\", <b>twice</b>\"\r\n");
    }

    void aTrucksNameCannotLeaveTheFolder() {
        DayPlan plan = plan_;
        plan.day.fleet.trucks[plan.schedule.routes[0].truck].name = "../up";
        const Scratch folder;
        QCOMPARE(QFileInfo(writeSheetForEachTruck(plan, folder.path()).at(0)).absolutePath(), folder.path());
    }

    void writesGeoJsonAndGpx() {
        const QJsonArray features = QJsonDocument::fromJson(planGeoJson(plan_))["features"].toArray();
        QCOMPARE(features.size(), 10 + 1 + plan_.schedule.sortieCount());
        QCOMPARE(features.at(0)["geometry"]["coordinates"].toArray(), (QJsonArray{-73.99, 40.75}));
        QXmlStreamReader xml(planGpx(plan_));
        std::size_t halts = 0;
        while (!xml.atEnd())
            halts += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"rtept" ? 1 : 0;
        QVERIFY(!xml.hasError());
        QCOMPARE(halts, plan_.schedule.routes[0].calls.size());
    }
};

TANDEM_TEST(RouteSheetTest)
#include "RouteSheetTest.moc"
