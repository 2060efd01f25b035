#include "models/traffic/ServiceTimes.h"
#include "support/Test.h"
#include "support/Traces.h"

#include <QRegularExpression>

using namespace tandem;
using namespace tandem::test;

class TraceTest : public QObject {
    Q_OBJECT

    static constexpr LatLon depot{40.75, -73.99};
    Scratch folder_;
    TimeZone zone_{"America/New_York"};

    TripLog read(const QByteArray& text, Seconds shortestHalt = usualShortestHalt) const {
        return readTripLog(folder_.write("trace", text).toStdString(), zone_, shortestHalt);
    }

    /// Legs of 1,500 m in 300 s, 1,000 m in 200 s with a red light of 45 s on top, and 2,500 m in 500 s.
    static Van round() {
        Van van(depot);
        van.stand(600).drive({1000, 500}).stand(240).drive({1500, 500}).stand(45).drive({1500, 1000}).stand(420);
        return van.drive({}).stand(600);
    }

    /// Two fixes a minute apart, the second of them on `later`.
    QString firstDateOf(const QByteArray& header, const QByteArray& first, const QByteArray& later) const {
        const TripLog log = read(header + ",lat,lon\n" + first + ",40.75,-73.99\n" + later + ",40.752,-73.99\n");
        return QString::fromStdString(std::format("{:%F %R}", log.trips.at(0).leg.start));
    }

private Q_SLOTS:
    void cutsLegsAndHalts_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("each second") << round().csv(1) << 4.0;
        QTest::newRow("noisy") << round().csv(1, 12) << 12.0;
        QTest::newRow("every 10 s") << round().csv(10, 5) << 8.0;
        QTest::newRow("every minute") << round().csv(60, 5) << 25.0;
        QTest::newRow("no seconds") << QString(round().csv(10)).replace(QRegularExpression(":\\d\\dZ"), "Z").toUtf8()
                                    << 25.0;
        QTest::newRow("GPX") << round().gpx(5) << 5.0;
    }

    void cutsLegsAndHalts() {
        QFETCH(QByteArray, file);
        QFETCH(double, tolerance);
        const TripLog log = read(file);
        QCOMPARE(log.trips.size(), 3U);
        CHECK_NEAR(log.trips[0].duration, 300, tolerance);
        CHECK_NEAR(log.trips[1].duration, 245, tolerance);
        CHECK_NEAR(log.trips[2].duration, 500, tolerance);
        CHECK_NEAR(hourOf(log.trips[0].leg.start), 9 + (10 / 60.0), 0.01); // 13:10 in UTC.
        QCOMPARE(log.halts.size(), 2U);                                    // The depot is no customer.
        CHECK_NEAR(log.halts[0].duration, 240, tolerance);
        CHECK_NEAR(log.halts[1].duration, 420, tolerance);
        CHECK_NEAR(straightDistance(log.halts[0].place, LocalPlane(depot).unproject({1000, 500})), 0, 6);
    }

    void measuresDistanceOnlyFromCloseFixes() {
        CHECK_NEAR(read(round().csv(2, 3)).trips.at(1).distance.value(), 1000, 30);
        QVERIFY(!read(round().csv(60)).trips.at(1).distance);
    }

    void aBriefHaltCountsIfTheEngineIsOffOrTheUserSaysSo() {
        Van van(depot);
        van.drive({1000, 0}).stand(50, true).drive({2000, 0});
        QCOMPARE(read(van.csv(5)).halts.size(), 0U);
        QCOMPARE(read(van.csv(5), Seconds(40)).halts.size(), 1U);
        QCOMPARE(read("time,lat,lon,Ignition\n" + van.rows(5, 0, "%1,%2,%3,ENGINE\n")).halts.size(), 1U);
        QCOMPARE(read("time,lat,lon,Ignition\n" + round().rows(5, 0, "%1,%2,%3,0\n")).halts.size(), 2U); // Not wired.
    }

    void aSleepingTrackerHaltsAndALostOneBreaksTheLeg() {
        Van sleeps(depot);
        const TripLog slept = read(sleeps.drive({1000, 0}).vanish(600, {1150, 0}).drive({2000, 0}).csv(5));
        QCOMPARE(slept.halts.size(), 1U);
        CHECK_NEAR(slept.halts[0].duration, 560, 30);

        Van lost(depot);
        const TripLog broken = read(lost.drive({1000, 0}).vanish(1800, {3000, 0}).drive({4000, 0}).csv(5));
        QCOMPARE(broken.halts.size(), 0U);
        QCOMPARE(broken.trips.size(), 2U);
        CHECK_NEAR(broken.trips[0].duration + broken.trips[1].duration, 400, 12);
    }

    void ignoresStrayFixesAndTheOrderOfRows() {
        QByteArrayList rows = round().rows(10).split('\n');
        rows[100] = rows[100].split(',')[0] + ",40.9,-73.99";     // In the first halt.
        rows[103] = rows[103].split(',')[0] + ",40.7555,-73.978"; // 110 m off.
        rows[70] = rows[70].split(',')[0] + ",0,0";
        std::ranges::reverse(rows);
        const TripLog log = read("time,lat,lon\n" + rows.join('\n'));
        QCOMPARE(log.trips.size(), 3U);
        CHECK_NEAR(log.halts.at(0).duration, 240, 8);
        CHECK_HOLDS(log.summary.firstProblem.c_str(), "had no position");
    }

    void aLegWithNoFixOnItTakesTheTimeBetweenItsHalts() {
        Van van(depot);
        van.drive({1000, 0}).stand(300).vanish(100, {1090, 0}).stand(300).drive({2000, 0});
        CHECK_NEAR(read(van.csv(10)).trips.at(1).duration, 105, 10);
    }

    void aPositionThatIsMarkedInvalidMakesNoHalt() {
        Van van(depot);
        van.drive({1000, 0}).stand(180, true).vanish(0, {1900, 0}).drive({3000, 0});
        QCOMPARE(read("time,lat,lon,valid\n" + van.rows(10, 0, "%1,%2,%3,ENGINE\n")).halts.size(), 0U);
    }

    void tellsVehiclesApartOrSaysThatItCannot() {
        Van other({40.76, -73.97});
        const QByteArray rows = round().rows(10, 0, "%1;%2;%3;A\n") +
                                other.stand(900).drive({2000, 0}).stand(900).rows(10, 0, "%1;%2;%3;B\n");
        QCOMPARE(read("Report\n\nGPS Time;Latitude;Longitude;Licence plate\n" + rows).trips.size(), 4U);
        CHECK_REFUSED(read("GPS Time;Latitude;Longitude;Colour\n" + rows), "trace: its positions jump");
    }

    void readsTimesAsTrackersWriteThem() {
        QCOMPARE(firstDateOf("timestamp", "1746450000", "1746450060"), "2025-05-05 09:00");
        QCOMPARE(firstDateOf("timestamp", "1746450000000", "1746450060000"), "2025-05-05 09:00");
        QCOMPARE(firstDateOf("Time (UTC)", "2025-05-05 13:00", "2025-05-05 13:01"), "2025-05-05 09:00");
        QCOMPARE(firstDateOf("time", "2025-05-05 13:00 UTC", "2025-05-05 13:01 UTC"), "2025-05-05 09:00");
        QCOMPARE(firstDateOf("Date,Time", "13/05/2025,09:00", "13/05/2025,09:01"), "2025-05-13 09:00");
        QCOMPARE(firstDateOf("Date", "5/13/2025 1:00 PM", "5/13/2025 1:01 PM"), "2025-05-13 13:00");
        QCOMPARE(firstDateOf("time", "06.05.2025 09:00", "06.05.2025 09:01"), "2025-05-06 09:00");
        QCOMPARE(firstDateOf("time,Time Zone", "2025-05-05 13:00,UTC", "2025-05-05 13:01,UTC"), "2025-05-05 09:00");
        QCOMPARE(firstDateOf("time", "5/6/2025 1:00 PM EDT", "5/6/2025 1:01 PM EDT"), "2025-05-06 13:00");
        // A minute apart one way, and a month the other.
        QCOMPARE(firstDateOf("time", "06/05/2025 23:59:30", "07/05/2025 00:00:30"), "2025-05-06 23:59");
        CHECK_REFUSED(firstDateOf("time", "06/05/2025 09:00", "06/05/2025 09:01"), "the day or the month");
    }

    void refusesWhatCannotBeTimed() {
        Van van(depot);
        CHECK_REFUSED(read(van.drive({20'000, 0}).csv(300)), "only every 300 seconds");
        CHECK_REFUSED(read("lat,lon\n40.75,-73.99\n"), "no column such as \"timestamp\"");
        CHECK_REFUSED(read("time,lat\n"), "no column such as \"longitude\"");
        CHECK_REFUSED(read("time,lat,lon\nsoon,40.75,-73.99\n"), "row 2: time \"soon\"");
        CHECK_REFUSED(read(round().gpx(60).left(900)), "damaged or cut short");
        CHECK_REFUSED(read(R"(<gpx><rte><rtept lat="1" lon="1"/></rte></gpx>)"), "no recorded GPX track");
        CHECK_REFUSED(read("<gpx><trk>\n<trkpt lat=\"1\" lon=\"1\"/></trk></gpx>"),
                      "line 2: the point has no valid time");
    }

    void haltsTeachServiceTimes() {
        std::vector<Halt> halts = read(threeDaysAround(depot).csv(5)).halts;
        QCOMPARE(halts.size(), 60U);
        const LatLon slow = LocalPlane(depot).unproject({10, 510});
        halts.push_back({.place = slow, .duration = minutes(45)}); // Lunch.
        const ServiceTimes times = ServiceTimes::of(halts).value();
        CHECK_NEAR(times.usual(), 321, 4);          // (57 x 300 + 3 x 720) / 60
        CHECK_NEAR(times.at(slow).value(), 663, 4); // (3 x 720 + 321 / 2) / 3.5
        QVERIFY(!times.at(halts[1].place));
        QVERIFY(!ServiceTimes::of(std::span(halts).first(9)));
    }
};

TANDEM_TEST(TraceTest)
#include "TraceTest.moc"
