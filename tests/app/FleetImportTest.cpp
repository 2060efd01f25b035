#include "app/import/FleetFile.h"
#include "support/Program.h"
#include "support/Tables.h"
#include "support/Test.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace tandem;
using namespace tandem::test;

/// The fleet table, and the columns of a stops table that ask something of a fleet.
class FleetImportTest : public QObject {
    Q_OBJECT

    static constexpr auto twoDepots =
        "id,type,name,lat,lon,window_start,service_minutes\nW,depot,West yard,40.76,-73.99,07:00,20\n"
        "E,depot,,40.77,-73.95,09:00,\nA,stop,,40.75,-73.98,,\n";

    static Day withFleet(const QString& table) {
        Day day = Day::blank(QDate(2026, 3, 10));
        imported(twoDepots).replaceStopsOf(day);
        importFleet(RawTable::fromText(table.toStdString(), "fleet"), day);
        day.validate();
        return day;
    }

    static StopsImport row(const QString& headers, const QString& cells) {
        return imported("id,lat,lon," + headers + "\nA,40.75,-73.98," + cells + '\n');
    }

private Q_SLOTS:
    void readsEveryColumnOfAStop() {
        const QString table =
            "id,type,address,latitude,longitude,weight_kg,window_start,window_end,service_minutes,volume_m3,skills,"
            "priority,ready,"
            "window_start_2,window_end_2,truck_only,value\n"
            "W,depot,,40.76,-73.99,,,,,,,,,,,,\nE,depot,,40.77,-73.95,,09:00,17:00,,,,,,,,,\n"
            "A,pickup,,40.75,-73.98,2.0,09:00,10:00,3,0.25,fridge,optional,08:30,14:00,16:00,yes,12.5\n"
            "B,stop,,40.74,-73.98,1.0,,,3,,,high,,,,,\n";
        const StopsImport read = imported(table);
        QVERIFY(read.badRows.isEmpty());
        QCOMPARE(stopsCsv(read.depots(), read.stops, read.depotAlias), table.toUtf8());
    }

    void understandsOtherSpellings() {
        QCOMPARE(row("Skills", " Tail  Lift;FRIDGE; fridge").stops.at(0).skills, QStringList({"fridge", "tail lift"}));
        QCOMPARE(row("Volume (l)", "30").stops.at(0).volume.value(), 0.03);
        QCOMPARE(row("CBM", "1.5").stops.at(0).volume.value(), 1.5);
        QCOMPARE(row("volume", "2 m³").stops.at(0).volume.value(), 2.0);
        CHECK_HOLDS(saidOf(row("volume", "2")), "read as cubic metres");
        QCOMPARE(row("Prioridad", "Alta").stops.at(0).priority, Priority::High);
        QCOMPARE(row("priority", "low").stops.at(0).priority, Priority::Normal);
        QCOMPARE(row("Ready time", "1:30 PM").stops.at(0).ready, hours(13.5));
        const Window afternoon{hours(14), hours(16)};
        QCOMPARE(row("window", "09:00-11:00; 14:00-16:00").stops.at(0).secondWindow, afternoon);
        QCOMPARE(row("window,Time window 2", "09:00-11:00,2pm-4pm").stops.at(0).secondWindow, afternoon);
        QCOMPARE(row("window,tw2_start,tw2_end", ",14:00,16:00").stops.at(0).window, afternoon);
    }

    void doesNotGuess() {
        CHECK_HOLDS(saidOf(row("priority", "1")), "a priority is high, optional or empty");
        CHECK_HOLDS(saidOf(row("ready", "yes")), "was ignored");
        QVERIFY(!row("value", "100").stops.at(0).value);
        QCOMPARE(row("ready time,due time", "09:00,10:00").stops.at(0).window, Window(hours(9), hours(10)));
        CHECK_HOLDS(saidOf(row("volume_m3", "big")), "row 2: volume_m3: \"big\" is not a volume");
        CHECK_HOLDS(saidOf(row("priority,value", "optional,lots")), "not a clear amount");
        CHECK_HOLDS(saidOf(row("window_start_2,window_end_2", "16:00,14:00")), "closes before it opens");
        CHECK_HOLDS(saidOf(row("ready", "2026-03-12 09:00")), "for another day");
        CHECK_HOLDS(saidOf(imported("id,lat,lon,priority\nA,40.75,-73.98,high\nB,40.75,-73.98,soon\n")),
                    "row 3: priority: \"soon\"");
    }

    void severalDepotsGetTheTrucksInTurn() {
        Day day = Day::blank(QDate(2026, 3, 10));
        imported(twoDepots).replaceStopsOf(day);
        QCOMPARE(day.settings.departure, hours(7) + minutes(20));
        QCOMPARE(day.startOf(2).name, "West yard");
        QCOMPARE(day.hoursOf(3).opens, hours(9));
        imported("id,type,lat,lon\nN,depot,40.8,-73.95\nE,stop,40.75,-73.98\n").replaceStopsOf(day);
        day.validate();
        QCOMPARE(day.startOf(3).name, "N");
    }

    void readsAFleetAndWritesItBack() {
        const Day day = withFleet(
            "name,start,end,from,until,capacity_kg,capacity_m3,skills,reloads,drones,height_m,gross_tonnes\n"
            "=Big,E,w,10:00,21:00,3500,22,Fridge; Lift,no,0,3.9,12\nNight,West yard,none,22:00,04:00,,,,,,,\nPlain\n");
        const TruckSpec big = day.fleet.trucks.at(0);
        QVERIFY(big.start == "E" && big.end == Day::depotId && !big.reloads && big.drones.isEmpty());
        QVERIFY(big.capacity == Kilograms(3500) && big.volume == CubicMeters(22) && big.grossWeight == tonnes(12));
        QCOMPARE(big.shift, hours(11));
        QCOMPARE(day.fleet.trucks[1].available, Window(hours(22), hours(28)));
        QVERIFY(!day.fleet.trucks[1].returns);
        QCOMPARE(day.fleet.trucks[2], (TruckSpec{.name = "Plain", .id = day.fleet.trucks[2].id}));
        CHECK_HOLDS(fleetCsv(day), "'=Big,E,W,10:00,21:00,3500,22,\"fridge; lift\",no,0,truck,3.9,12,");
        QCOMPARE(fleetCsv(withFleet(fleetCsv(day).mid(3))), fleetCsv(day));
    }

    void anEarlyTruckStartsTheDay() {
        const Day day = withFleet("name,from,colour\nA,06:00,red\nB,,\n");
        QCOMPARE(day.settings.departure, hours(6));
        QCOMPARE(day.fleet.trucks[1].available.opens, hours(7) + minutes(20));
        CHECK_HOLDS(day.notes.fleet.join(' '), "does not heed: colour");
    }

    void readsUsUnits() {
        const TruckSpec van =
            withFleet("Vehicle,Payload (lb),Cargo (cu ft),Hourly rate,Skills\nA,1000,100,36,Tail-lift\n")
                .fleet.trucks.at(0);
        CHECK_NEAR(van.capacity, Kilograms(453.59), 0.01);
        CHECK_NEAR(*van.volume, CubicMeters(2.83), 0.01);
        CHECK_SAME(van.wage, MoneyPerSecond(0.01));
        QCOMPARE(van.skills, {"tail lift"});
    }

    void readsARangeInItsUnit() {
        const Day day = withFleet("name,range_km\nA,120\nB,\n");
        QVERIFY(day.fleet.trucks[0].range == kilometers(120) && !day.fleet.trucks[1].range.isLimited());
        QCOMPARE(withFleet(fleetCsv(day).mid(3)).fleet.trucks[0].range, day.fleet.trucks[0].range);
        CHECK_NEAR(withFleet("name,Range (miles)\nA,100\n").fleet.trucks[0].range, Meters(160'934), 1);
        CHECK_HOLDS(withFleet("name,Range\nA,100\n").notes.fleet.join(' '), "was read as kilometres");
        CHECK_REFUSED(withFleet("name,range_km\nA,0\n"), "row 2: range_km");
    }

    void totalsAndRulesAreNoTrucks() {
        const Day day = withFleet("name,capacity_kg\n---,---\nA,500\nB,700\nTotal:,1200\n```\n");
        QCOMPARE(day.fleet.trucks.size(), 2);
        CHECK_HOLDS(day.notes.fleet.join(' '), "Row 5 holds totals");
    }

    void namesEachBadRowOfAFleet() {
        CHECK_REFUSED(withFleet("name,start\nA,N\n"),
                      "fleet, row 2: start: \"N\" is not one of the day's depots: W, E");
        CHECK_REFUSED(withFleet("name\nA\nA\n"), "row 3: name: another truck is called");
        CHECK_REFUSED(withFleet("name,capacity_kg\nA,-5\n"), "is not a number from");
        CHECK_REFUSED(withFleet("name;capacity_kg\nA;1,500\n"), "thousands");
        CHECK_REFUSED(withFleet("name,from,until\nA,12:00,11:00\n"), "end before they begin");
        CHECK_REFUSED(withFleet("name,reloads\nA,maybe\n"), "neither yes nor no");
        CHECK_REFUSED(withFleet("capacity_kg\n5\n"), "needs a column");
        CHECK_REFUSED(withFleet("name\n"), "no trucks");
    }

    void theCommandLineTakesAFleet() {
        const Scratch folder;
        const Outcome outcome =
            runCli({"solve", folder.write("day.csv", twoDepots), "--date", "2026-03-10", "--iterations", "50", "--json",
                    "--balance", "--fleet", folder.write("fleet.csv", "name,start,end\nSolo,E,W\n")});
        const QJsonValue route = outcome.json()["routes"][0];
        QCOMPARE(route["name"].toString(), "Solo");
        QCOMPARE(route["depart"].toDouble(), 9 * 3600.0);
        QCOMPARE(route["events"].toArray().last()["at"].toString(), "W");
        QVERIFY(outcome.json().object().contains("balance_cost"));
    }
};

TANDEM_TEST(FleetImportTest)
#include "FleetImportTest.moc"
