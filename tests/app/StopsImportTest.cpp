#include "app/import/StopsImport.h"

#include "app/export/StopsCsv.h"
#include "support/Test.h"
#include "support/Town.h"

#include <QStringEncoder>

using namespace tandem;
using namespace tandem::test;

class StopsImportTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    const QString clean_ = "id,type,address,latitude,longitude,weight_kg,window_start,window_end,service_minutes\n"
                           "depot,depot,\"Pier 1, North\",40.76,-73.99,,,,\n"
                           "007,stop,Café Row,40.751,-73.98,1.5,09:00,13:30,3\n"
                           "B,stop,'=2 Main St,40.752,-73.97,12.0,,01:30 (+1),4.5\n";

    StopsImport read(const QByteArray& bytes, const Gazetteer* streets = nullptr) const {
        const RawTable table = RawTable::fromFile(folder_.write("day.csv", bytes));
        return importStops(table, TableLayout::guess(table), {.streets = streets});
    }

    QString understood(const QByteArray& bytes) const {
        const StopsImport result = read(bytes);
        return textsOf(result.problems()).join('\n') + stopsCsv(result.depots(), result.stops, result.depotAlias);
    }

private Q_SLOTS:
    void readsItsOwnTableBackUnchanged() {
        QCOMPARE(understood(clean_.toUtf8()), clean_);
        QCOMPARE(read(clean_.toUtf8()).stops[1].address, "=2 Main St");
    }

    void readsFilesAsPeopleSaveThem() {
        const QString european =
            "Tuesday's round;;\r\n;;\r\nID;TYPE;Address;LAT;Lng;Weight (kg);Time window;Time at stop\r\n"
            "depot;Depot;Pier 1, North;4,076E+01;-73,99;;;\r\n\r\n"
            "007;Stop;Café Row;40,751;-73,98;1,5;9am-1:30 PM;3\r\n"
            "B;Stop;=2 Main St;40,752;-73,97;12;-25:30;4,5\r\n";
        QCOMPARE(understood("\xef\xbb\xbf" + clean_.toUtf8()), clean_);
        QCOMPARE(understood(european.toLatin1()), clean_);
        QCOMPARE(understood(QStringEncoder(QStringEncoder::Utf16LE,
                                           QStringEncoder::Flag::WriteBom)(QString(european).replace(';', '\t'))),
                 clean_);
    }

    void readsWorkbooks() {
        for (const QString name : {"stops.xlsx", "stops-shared-strings.xlsx"})
            QCOMPARE(understood(contentsOf(fixture(name))), clean_);
    }

    void knowsOtherPlannersHeadersAndNamesWhatItIgnores() {
        const StopsImport result =
            read("Order ID,Alias,Lat,Lng,Load (lb),Duration,Earliest Time,Latest Time,is_depot,Phone,Notes,Colour\n"
                 "W,,40.7,-74,,,,,TRUE,,,\nA,Ann,40.8,-74,10,5,8:00,,false,+1 555 0100,Side door,red\n");
        QCOMPARE(result.depot->name, "W");
        QCOMPARE(result.stops, (QList{DayStop{.id = "A",
                                              .name = "Ann",
                                              .phone = "+1 555 0100",
                                              .notes = "Side door",
                                              .place = LatLon{40.8, -74},
                                              .weight = 10 * pounds(1),
                                              .window = {.opens = hours(8)},
                                              .service = minutes(5)}}));
        CHECK_HOLDS(textsOf(result.remarks()).join(' '), "Ignored columns: Colour");
    }

    void reportsEachBadRowAndKeepsTheGood() {
        const StopsImport result = read(
            "id,lat,lon,kg,from,to\nA,40.7,-74,1,,\n\nB,40.7,-74,heavy,,\nC,40.7,,1,,\nA,40.7,-74,1,,\n"
            "D,40.7,-74,1,9,5\nE,0,0,1,,\nF,40.7,-74,\"1,250\",,\nG,40.7,-74,-1,,\nH,40.7,-74,1,,,x\nI,-74,40.7,1,,\n");
        QCOMPARE(result.stops.size(), 1);
        QCOMPARE(result.badRows.keys(), QList({4, 5, 6, 7, 8, 9, 10, 11, 12}));
        QCOMPARE(result.problems()[0].text, "day.csv, row 4: kg: \"heavy\" is not a weight");
        CHECK_HOLDS(result.badRows[6].text, "\"A\" is in row 2 already");
        CHECK_HOLDS(result.badRows[12].text, "swapped");
    }

    void neverMisreadsSilently() {
        CHECK_REFUSED(read("id,name,lat,lon\n1,\"Bob,40.7,-74\n2,TV 55\",40.8,-74\n"),
                      "row 2: a quotation mark takes the following rows");
        CHECK_HOLDS(understood("lat,lon,kg,service,notes\n40.7,-74,1,250,5,\n40.7,-74,1,5,\n"),
                    "row 2: it has 6 cells");
        CHECK_HOLDS(understood("address;kg\nA St;1.250\nB St;2,5\n"), "row 2: kg: \"1.250\" could mean thousands");
        CHECK_HOLDS(understood("lat,lon,from\n40.7,-74,2:00\n"), "not a clear time");
        CHECK_HOLDS(understood("lat,lon,service\n40.7,-74,05:00:00\n"), "not a clear length of time");
        CHECK_SAME(read("lat,lon,Load,Weight (lb)\n40.7,-74,2,100\n").stops.at(0).weight, pounds(100));
        CHECK_HOLDS(textsOf(read("lat,lon,Package Weight\n40.7,-74,2\n").remarks()).join(' '), "names no unit");
        CHECK_HOLDS(understood("lat,lon,type\n40.7,-74,Restaurant\n"), "not a depot, a delivery or a pickup");
    }

    void offersToSwapCoordinates() {
        const RawTable table = RawTable::fromText("lat,lon\n-73.99,40.76\n-73.98,40.75\n", "t");
        TableLayout layout = TableLayout::guess(table);
        layout.mend = importStops(table, layout).betterMend.value();
        QCOMPARE(importStops(table, layout).stops.at(1).place, (LatLon{40.75, -73.98}));
    }

    void findsAddressesAndListsTheRest() {
        const Town town = Town().grid(3);
        const auto map = town.map();
        const Gazetteer streets(*map);
        const StopsImport result = read("address\n2nd Ave & W 3rd St\n12 2nd Ave\nNowhere Lane\n", &streets);
        CHECK_NEAR(straightDistance(result.stops[0].place.value(), town.at(200, 400)), 0, 0.5);
        QVERIFY(!result.stops[1].place && !result.stops[2].place);
        CHECK_HOLDS(textsOf(result.remarks()).join(' '), "Row 4: \"Nowhere Lane\" is not on the street map");
    }

    void addingRenamesOnlyTheIdsThatItInvented() {
        Day day = Day::blank(QDate(2026, 3, 10));
        read("lat,lon\n40.7,-74\n").addStopsTo(day);
        read("lat,lon\n40.8,-74\n").addStopsTo(day);
        QVERIFY(day.stops[0].id != day.stops[1].id);
        CHECK_REFUSED(read("id,lat,lon\nS1,40.7,-74\n").addStopsTo(day), "S1");
    }

    void refusesOversizedAndForeignFiles() {
        CHECK_HOLDS(understood("lat,lon\n" + QByteArray("40.7,-74\n").repeated(3000)), "2,500 stops");
        CHECK_REFUSED(read("lat,lon\n" + QByteArray("40.7,-74\n").repeated(30000)), "2,500 stops");
        CHECK_REFUSED(read(QByteArray(11 * megabyte, 'x')), "limit of 10 MB");
        CHECK_REFUSED(read(contentsOf(fixture("stops.xlsx")).left(900)), "day.csv: it is damaged");
        CHECK_REFUSED(read(""), "empty");
    }
};

TANDEM_TEST(StopsImportTest)
#include "StopsImportTest.moc"
