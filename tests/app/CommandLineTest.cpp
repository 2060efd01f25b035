#include "support/Days.h"
#include "support/Program.h"
#include "support/Test.h"
#include "support/Town.h"
#include "support/Traces.h"
#include "support/TripLogs.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace tandem;
using namespace tandem::test;

class CommandLineTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    const QString demo_ = TANDEM_SOURCE_DIR "/resources/demo-manhattan.csv";

    Outcome plan(const QString& verb, const QStringList& more) const {
        return runCli(
            QStringList{verb, demo_, "--date", "2026-03-10", "--iterations", "600", "--threads", "2", "--json"} + more);
    }

private Q_SLOTS:
    void solvesATableAndWritesItsFiles() {
        const Outcome run =
            plan("solve", {"--depart", "08:00", "--trucks", "4", "--sheet", folder_.filePath("s.csv"), "--save",
                           folder_.filePath("d.tandem"), "--export", folder_.filePath("s.pdf")});
        QCOMPARE(run.status, 0);
        const QJsonObject json = run.json().object();
        for (const char* key : {"cost", "driving_seconds", "truck_meters"})
            QVERIFY(json[key].toDouble() > 0);
        QCOMPARE(json["feasible"], true);
        QCOMPARE(json["unserved"], QJsonArray());
        qsizetype visits = 0;
        for (const QJsonValue route : json["routes"].toArray()) {
            QCOMPARE(route["depart"], 28800);
            QCOMPARE(route["visits"].toArray().size(),
                     route["stops"].toArray().size() + route["sorties"].toArray().size());
            const QJsonArray events = route["events"].toArray();
            QCOMPARE(events.first(),
                     (QJsonObject{
                         {"kind", "departure"}, {"by", "truck"}, {"at", "depot"}, {"start", 28800}, {"end", 28800}}));
            QCOMPARE(events.size(), 2 + route["stops"].toArray().size() + (3 * route["sorties"].toArray().size()));
            QVERIFY(std::is_sorted(events.begin(), events.end(), [](const QJsonValue& a, const QJsonValue& b) {
                return a["start"].toDouble() < b["start"].toDouble();
            }));
            visits += route["visits"].toArray().size();
        }
        QCOMPARE(visits, 40);
        CHECK_HOLDS(contentsOf(folder_.filePath("s.csv")), "Juniper Café");
        QVERIFY(contentsOf(folder_.filePath("s.pdf")).startsWith("%PDF"));
        QCOMPARE(runCli({"solve", folder_.filePath("d.tandem"), "--iterations", "600", "--threads", "2", "--json"}).out,
                 run.out);
    }

    void showsAStoredPlanAndSaysWhenItIsStale() {
        const QString file = folder_.filePath("shown.tandem");
        const Outcome solved = plan("solve", {"--save", file, "--sheet", folder_.filePath("solved.csv")});
        const Outcome shown = runCli({"show", file, "--json", "--sheet", folder_.filePath("shown.csv"), "--export",
                                      folder_.filePath("shown.pdf")});
        QCOMPARE(shown.out, solved.out);
        QCOMPARE(contentsOf(folder_.filePath("shown.csv")), contentsOf(folder_.filePath("solved.csv")));
        QVERIFY(contentsOf(folder_.filePath("shown.pdf")).startsWith("%PDF"));

        DayState state = readDayFile(file);
        state.day.stops.removeLast();
        writeDayFile(file, state);
        const Outcome stale = runCli({"show", file, "--json"});
        CHECK_HOLDS(stale.err, "WARNING: This plan is stale");
        QCOMPARE(stale.json()["stale"], true);
        writeDayFile(file, {.day = state.day});
        CHECK_HOLDS(runCli({"show", file}).err, "shown.tandem: it holds no plan");
    }

    void plansADayUnderWayAndKeepsItsPast() {
        const QString file = folder_.filePath("under-way.tandem");
        const auto again = [&](const QStringList& flags) {
            runCli(QStringList{"solve", file, "--iterations", "300", "--save", file} + flags);
            return readDayFile(file).plan->log;
        };
        plan("solve", {"--save", file});
        const DayLog log = again({"--now", "09:00", "--delay", "20"}).value();
        QCOMPARE(log.now, hours(9));
        QVERIFY(log.trucks[0].hasLeft() && log.trucks[0].free >= hours(9) + minutes(20));
        QCOMPARE(again({}), log);
        QVERIFY(!again({"--depart", "07:00"}));
    }

    void outputIsTheSameInAnyLanguage() {
        const QByteArray english = plan("solve", {"--no-drones", "--depart", "20:00"}).out;
        qputenv("LANGUAGE", "es_ES");
        const Outcome spanish = plan("solve", {"--no-drones", "--depart", "20:00"});
        qputenv("LANGUAGE", "en_US");
        QCOMPARE(spanish.out, english);
        QCOMPARE(spanish.status, 0); // Though it has violations.
        QCOMPARE(spanish.json()["feasible"], false);
        QCOMPARE(spanish.json()["drone_meters"], 0);
    }

    void comparesWithNoDisplay() {
        const Outcome run = plan("compare", {"--departures", "06:00,08:00", "--export", folder_.filePath("c.png")});
        QCOMPARE(run.json().array().size(), 2);
        QCOMPARE(run.json()[0]["routes"][0]["depart"], 21600);
        QVERIFY(contentsOf(folder_.filePath("c.png")).startsWith("\x89PNG"));
    }

    void trainsAndPredicts() {
        const QString trips = folder_.write("trips.csv", madeUpTrips({40.755, -73.984}, 300, 2));
        CHECK_HOLDS(runCli({"train", trips, "--out", folder_.filePath("m.pt"), "--epochs", "2"}).out,
                    "Old model: time error");
        const Outcome run = runCli({"predict", trips, "--model", folder_.filePath("m.pt")});
        QVERIFY(run.out.startsWith("seconds,meters\n"));
        QCOMPARE(run.out.count('\n'), 301);
    }

    void learnsFromATraceInAnotherCityAndPlansWithIt() {
        const QString trace = folder_.write("van.gpx", threeDaysAround({60.17, 24.94}).gpx(10));
        const QString model = folder_.filePath("helsinki.pt");
        const Outcome learned = runCli({"train", trace, "--fine-tune", "--out", model});
        CHECK_HOLDS(learned.out, "63 legs and 60 halts");
        CHECK_HOLDS(learned.out, "on the clock of Europe/Helsinki");
        const QString table = folder_.write("helsinki.csv", "id,type,lat,lon\nD,depot,60.17,24.94\nA,,60.1745,24.94\n");
        const Outcome planned =
            runCli({"solve", table, "--model", model, "--learned-service", "--pace", "1.2", "--iterations", "1"});
        CHECK_HOLDS(planned.err, "1 from halts at the same address");
        CHECK_HOLDS(planned.err, "multiplies that by 1.2");
    }

    void badInputExitsWith2AndAMessage() {
        const QString table = folder_.write("bad.csv", "id,lat,lon\nA,40.7,-74\nB,north,-74\n");
        const QList<std::pair<QStringList, QString>> cases = {
            {{"stops", table}, "bad.csv, row 3: lat: \"north\""},
            {{"solve", "/no/such.csv"}, "no such file"},
            {{"solve", folder_.write("lone.csv", "id,lat,lon\nA,40.7,-74\n")}, "no depot"},
            {{"solve", demo_, "--date", "2026-02-30"}, "--date"},
            {{"solve", demo_, "--seconds", "nan"}, "--seconds"},
            {{"solve", demo_, "--model", table}, "not a Tandem traffic model"},
            {{"solve", table, "--sheet", table}, "would be overwritten"},
            {{"solve", demo_, "--sheet", "/no/such/s.csv"}, "cannot be written"},
            {{"solve", demo_, "--now", "09:00"}, "needs a day file"},
            {{"solve", demo_, "--learned-service"}, "knows no service times"},
            {{"compare", demo_}, "--departures"},
            {{"fly"}, "required"}};
        for (const auto& [arguments, message] : cases) {
            const Outcome run = runCli(arguments);
            CHECK_HOLDS(run.err, message);
            QCOMPARE(run.status, 2);
            QCOMPARE(run.out, "");
        }
    }

    void takesADepotAndTheMeaningOfColumnsFromFlags() {
        const Scratch folder;
        const QString file = folder.write("t.csv", "Nord,Ost,Brutto\n40.75,73.99,10\n");
        const QStringList mapped = {file,       "--column",        "Nord=latitude", "--column", "ost=longitude",
                                    "--column", "Brutto=weight_lb"};
        CHECK_HOLDS(runCli({"stops", file}).err, "--column HEADER=FIELD");
        CHECK_HOLDS(runCli({"stops", file, "--column", "West=id"}).err, "no column \"West\", but these: Nord");
        CHECK_HOLDS(runCli(QStringList("stops") + mapped).err, "--negate longitude");
        CHECK_HOLDS(runCli(QStringList("solve") + mapped).err, "--depot");
        CHECK_HOLDS(
            runCli(QStringList("stops") + mapped + QStringList{"--negate", "longitude", "--depot", "40.76,-73.98"}).out,
            "depot,depot,,40.76,-73.98,,,,\nS1,stop,,40.75,-73.99,4.5359");
    }

    void aSavedDayKeepsItsSizesAndFindsItsMap() {
        Town town = Town({45, 10}).grid(2);
        town.way({{200, 0}, {1200, 0}}, {{"maxheight", "3"}});
        const QString map = folder_.write("town.osm", town.xml());
        const QString table =
            folder_.write("low.csv", "id,type,lat,lon,weight_kg\nd,depot,45,10.001,\nS1,,45,10.012,20\n");
        const QString day = folder_.filePath("low.tandem");
        const auto solve = [](const QStringList& more) {
            return runCli(QStringList{"solve", "--iterations", "9", "--json"} + more);
        };
        QCOMPARE(solve({table, "--streets", map, "--height", "2.9", "--save", day}).json()["unserved"], QJsonArray());
        QCOMPARE(solve({day}).json()["unserved"], QJsonArray());
        CHECK_HOLDS(solve({day, "--height", "3.1"}).err, "a height limit of 3 m");
        QCOMPARE(runCli({"show", day, "--json"}).json()["stale"], false);
        town.way({{0, 300}, {200, 0}});
        folder_.write("town.osm", town.xml());
        QCOMPARE(runCli({"show", day, "--json"}).json()["stale"], true);
        QFile::remove(map);
        CHECK_HOLDS(solve({day}).err, "town.osm, which is no longer there");
        QCOMPARE(solve({day, "--streets", "none"}).status, 0);
    }
};

TANDEM_TEST(CommandLineTest)
#include "CommandLineTest.moc"
