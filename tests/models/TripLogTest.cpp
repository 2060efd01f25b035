#include "models/traffic/Cleaning.h"
#include "models/traffic/Noaa.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class TripLogTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    TimeZone zone_{"America/New_York"};

    TripLog read(const QByteArray& text) const {
        return readTripLog(folder_.write("log.csv", text).toStdString(), zone_);
    }

private Q_SLOTS:
    void findsItsColumnsAndTheUnit() {
        // The two places are 1,112 m apart, so 1.5 can only be kilometres and 0.9 only miles.
        const QByteArray header = "vendor_name,Trip_Pickup_DateTime,Trip_Dropoff_DateTime,Trip_Distance,Start_Lon,"
                                  "Start_Lat,End_Lon,End_Lat\n";
        const QByteArray row = "V,2009-01-04 02:52:00,2009-01-04 03:02:00,%,-73.99,40.72,-73.99,40.73\n";
        const Trip trip = read(header + QByteArray(row).replace('%', "1.5")).trips.at(0);
        CHECK_SAME(trip.duration, 600);
        CHECK_SAME(*trip.distance, 1500);
        QCOMPARE(trip.leg.to, (LatLon{40.73, -73.99}));
        QCOMPARE(read(header + QByteArray(row).replace('%', "0.9")).summary.distanceUnit, "mi");
        CHECK_HOLDS(read(header + row + "V,soon,,,,,,\n").summary.firstProblem.c_str(),
                    "row 3: Trip_Pickup_DateTime \"soon\"");
        CHECK_REFUSED(read("a,b\n1,2\n"), "log.csv: there is no column such as \"pickup_latitude\"");
    }

    void readsTimesInUtcAndDayFirst() {
        const Trip trip = read("Start Time (UTC),End Time (UTC),start_lat,start_lon,end_lat,end_lon\n"
                               "16/06/2025 12:00,16/06/2025 12:10,40.72,-73.99,40.73,-73.99\n")
                              .trips.at(0);
        QCOMPARE(hourOf(trip.leg.start), 8);
        CHECK_SAME(trip.duration, 600);
    }

    void cleaningCountsEachFlaw() {
        const LocalPlane plane({40.75, -73.99});
        const auto trip = [&](double straight, double meters, double seconds) {
            return Trip{{{}, plane.unproject({}), plane.unproject({straight, 0})}, Seconds(seconds), Meters(meters)};
        };
        std::vector trips = {trip(1000, 1300, 300),   trip(90000, 90000, 4000), trip(20, 900, 300),
                             trip(1000, 1300, 5),     trip(1000, 100, 300),     trip(1000, 1300, 7000),
                             trip(15000, 18000, 1800)};
        std::vector rural = trips;
        const TripLimits lenient = TripLimits::ofSmallLog();
        QCOMPARE(clean(rural, regionOf(rural, lenient), lenient), (std::array{0, 1, 1, 1, 1, 0}));
        QCOMPARE(clean(trips, regionOf(trips)), (std::array{1, 1, 1, 1, 1, 1}));
        QCOMPARE(trips.size(), 1U);
    }

    void readsNoaaWeatherIntoLocalTime() {
        const QString file = folder_.write(
            "noaa.csv",
            "DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyPrecipitation,HourlyPresentWeatherType,HourlyVisibility\n"
            "2016-07-01T08:51:00,FM-15,68s,0.50,+RA:02 FG:2 |RA |,0.25V\n"
            "2016-07-01T08:55:00,FM-16,99,,,\n"
            "2016-01-23T08:51:00,FM-15,23,T,-SN:03 |SN |,1\n");
        const WeatherLog log = readNoaa(file.toStdString(), zone_);
        const Weather summer =
            log.at(*parseTimestamp("2016-07-01 11:30", zone_)).value(); // 08:51 is 09:51 on the clock.
        CHECK_SAME(summer.temperature, 20);
        CHECK_SAME(summer.rain, 12.7);
        QVERIFY(summer.fog);
        QVERIFY(!log.at(*parseTimestamp("2016-07-01 06:30", zone_)));
        CHECK_SAME(log.at(*parseTimestamp("2016-01-23 08:00", zone_))->snow, 0.2);
    }
};

TANDEM_TEST(TripLogTest)
#include "TripLogTest.moc"
