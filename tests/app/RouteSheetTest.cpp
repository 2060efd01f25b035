#include "app/export/RouteSheet.h"

#include "app/export/GeoExport.h"
#include "app/import/RawTable.h"
#include "support/Days.h"
#include "support/Test.h"
#include "support/Town.h"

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
        const int sorties = plan_.sortieCount();
        QVERIFY(sorties > 0);
        QCOMPARE(events, (QMap<QString, int>{{"departure", 1},
                                             {"delivery", 8},
                                             {"launch", sorties},
                                             {"landing", sorties},
                                             {"return", 1},
                                             {"unserved", 1}}));
        CHECK_NEAR(truckMeters, plan_.totals.mileage.driven, 5);
        CHECK_HOLDS(csv, " (+1),");
    }

    void rowsFollowTheClockAndTheWayComesFirst() {
        const City town{shippedModel(), Streets::load(Scratch().write("town.osm", Town().grid(9).xml()))};
        for (int seed = 1; seed <= 4; ++seed) {
            Day day = smallDay(14, seed);
            day.settings.breaks = {.length = minutes(5), .afterWork = minutes(25)};
            day.fleet.droneTypes[0].truckWaits = seed == 4;
            day.setTruckCount(1);
            const DayPlan plan = planOf(day, town);
            QVERIFY(plan.sortieCount() > 0);

            LatLon truck = *day.depot.place;
            Seconds clock;
            for (const SheetRow& row : routeSheet(PlanText(plan, {}), plan.routes[0])) {
                QVERIFY(std::exchange(clock, row.event.start) <= row.event.start);
                truck = row.event.isDrive() ? row.event.place : truck;
                QVERIFY(!row.event.needsDriver() || row.event.place == truck);
            }

            const RawTable table = RawTable::fromText(routeSheetCsv(plan).mid(3).toStdString(), "sheet");
            const auto cell = [&](const RawTable::Row& row, const char* name) {
                return row.cells.value(table.rows[0].cells.indexOf(name));
            };
            QString start;
            QString halt = "depot";
            for (const RawTable::Row& row : table.rows.mid(1)) {
                QVERIFY(std::exchange(start, cell(row, "start")) <= cell(row, "start"));
                const bool isDronesOwn = cell(row, "vehicle") == "drone" &&
                                         (cell(row, "event") == "delivery" ||
                                          (cell(row, "event") == "landing" && cell(row, "stop_id") == "depot"));
                const bool isNewHalt =
                    !isDronesOwn && std::exchange(halt, cell(row, "stop_id")) != cell(row, "stop_id");
                QCOMPARE(!cell(row, "streets").isEmpty(), isNewHalt);
            }
        }
    }

    void everyViolationIsOnTheSheet() {
        DayPlan plan = plan_;
        QList<DayEvent>& events = plan.routes[0].events;
        const DaySortie sortie = plan.routes[0].sorties().at(0);
        events[sortie.landing].violations << Violation{.kind = Violation::Kind::Endurance, .time = minutes(21)};
        events.back().violations << Violation{.kind = Violation::Kind::TruckLoad, .weight = Kilograms(7)};
        const QList<QByteArray> lines = routeSheetCsv(plan).split('\n');
        const auto first = [&](const char* event) {
            return *std::ranges::find_if(lines, [&](const QByteArray& line) { return line.contains(event); });
        };
        CHECK_HOLDS(first(",departure,"), "Do not launch the drone for");
        CHECK_HOLDS(first(",launch,"), "Do not launch. The sortie outlasts the battery by 21 min.");
        CHECK_HOLDS(routeSheetCsv(plan), "Overloaded by 7 kg");
        CHECK_HOLDS(first(",unserved,"), "more than a truck carries");
    }

    void aStalePlanSaysSo() {
        QVERIFY(!routeSheetCsv(plan_).contains("stale"));
        CHECK_HOLDS(routeSheetCsv(plan_, true), "This plan is stale");
        QCOMPARE(routeSheetCsv(plan_, true).count("Not checked against the day"), plan_.sortieCount());
    }

    void usersTextStaysText() {
        const QByteArray csv = routeSheetCsv(plan_);
        CHECK_HOLDS(csv, ",S1,'=1+1,");
        CHECK_HOLDS(csv, ",'+1 555 0100,\"Say \"\"hi\"\", <b>twice</b>\",");
    }

    void aTrucksNameCannotLeaveTheFolder() {
        DayPlan plan = plan_;
        plan.day.fleet.trucks[plan.routes[0].truck].name = "../up";
        const Scratch folder;
        QCOMPARE(QFileInfo(writeSheetForEachTruck(plan, folder.path()).at(0)).absolutePath(), folder.path());
    }

    void writesGeoJsonAndGpx() {
        const QJsonArray features = QJsonDocument::fromJson(planGeoJson(plan_))["features"].toArray();
        QCOMPARE(features.size(), 10 + 1 + plan_.sortieCount());
        QCOMPARE(features.at(0)["geometry"]["coordinates"].toArray(), (QJsonArray{-73.99, 40.75}));
        QXmlStreamReader xml(planGpx(plan_));
        std::size_t halts = 0;
        while (!xml.atEnd())
            halts += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"rtept" ? 1 : 0;
        QVERIFY(!xml.hasError());
        QCOMPARE(halts, std::size_t(1 + std::ranges::count_if(plan_.routes[0].events, &DayEvent::isDrive)));
    }
};

TANDEM_TEST(RouteSheetTest)
#include "RouteSheetTest.moc"
