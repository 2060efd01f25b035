#include "models/traffic/Cleaning.h"
#include "support/Days.h"
#include "support/Program.h"
#include "support/Test.h"

#include <QJsonArray>

using namespace tandem;
using namespace tandem::test;

class SharedDataTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    static Outcome python(const QString& script, const QStringList& arguments) {
        return runProgram("python3", QStringList(sharedData("../" + script)) + arguments);
    }

private Q_SLOTS:
    void initTestCase() { NEEDS_SHARED_DATA(); }

    void plansARealDay() {
        const QByteArray table = python("make_day.py", {"50", "1"}).out;
        const QString day = folder_.write("day.csv", table);
        QCOMPARE(runCli({"stops", day}).out, table);
        for (const QStringList& more :
             QList<QStringList>{{}, {"--search", "paper"}, {"--streets", sharedData("map/nyc.osm.pbf")}}) {
            const Outcome run = runCli(QStringList{"solve", day, "--date", "2026-03-10", "--depart", "08:00",
                                                   "--trucks", "4", "--json", "--iterations", "2000"} +
                                       more);
            QCOMPARE(run.json()["feasible"], true);
            CHECK_HOLDS(run.out, "\"by\": \"drone\"");
        }
    }

    void theRefereeConfirmsAPlanOfEachSet() {
        for (const QString name :
             {"sacramento/instances/20.10.1.txt", "vrptw/instances/RC1_2_1.vrp", "tdvrptw/instances/R105_50.json"}) {
            const QString instance = sharedData("benchmarks/" + name);
            const QString plan =
                folder_.write("plan.json", runCli({"solve", instance, "--iterations", "5000", "--json"}).out);
            CHECK_HOLDS(python("referee.py", {"plan", instance, plan}).out, "gap_percent");
        }
    }

    void readsAllFourTripLayouts() {
        const QFileInfoList layouts = QDir(sharedData("trips/layouts")).entryInfoList(QDir::Files);
        QCOMPARE(layouts.size(), 4);
        for (const QFileInfo& file : layouts) {
            TripLog log = readTripLog(file.filesystemFilePath(), TimeZone("America/New_York"));
            QCOMPARE(log.trips.size(), 200U);
            QCOMPARE(log.summary.distanceUnit, "mi");
            clean(log.trips, regionOf(log.trips));
            QVERIFY(log.trips.size() > 160);
        }
    }

    void findsAddressesInRealExtracts() {
        const auto corner = Streets::load(sharedData("map/nyc.osm.pbf"))->gazetteer->find("5th Ave & W 34th St");
        QCOMPARE(corner.size(), 1U);
        CHECK_NEAR(straightDistance(corner[0].place, {40.7484, -73.9846}), 0, 60);
        QCOMPARE(Streets::load(sharedData("map/midtown.osm.pbf"))->gazetteer->find("350 Fifth Ave").at(0).kind,
                 Match::Kind::House);
    }

    void plansInMonacoAndHelsinki() {
        for (const QString name : {"monaco", "helsinki-centre"}) {
            const auto streets = Streets::load(sharedData("map/other-cities/" + name + ".osm.pbf"));
            Day day = smallDay(10);
            Random random(1);
            const auto anywhere = [&] {
                return streets->roadsFor(Traveller())->snapper().nearest(random.pick(streets->map->nodes))->place;
            };
            day.depot.place = anywhere();
            std::ranges::for_each(day.stops, [&](DayStop& stop) { stop.place = anywhere(); });
            const DayPlan plan = planOf(day, {shippedModel(), streets});
            QVERIFY(plan.isEstimated && plan.followsStreets && plan.totals.feasible());
            QCOMPARE(plan.unservedCount(), 0);
        }
    }

    void refusesATruncatedExtract() {
        CHECK_REFUSED(
            Streets::load(folder_.write("cut.osm.pbf", contentsOf(sharedData("map/nyc.osm.pbf")).left(500'000))),
            "damaged or cut short");
    }
};

TANDEM_TEST(SharedDataTest)
#include "SharedDataTest.moc"
