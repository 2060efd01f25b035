#include "app/sky/WeatherFile.h"

#include "app/sky/ForecastDownload.h"
#include "app/text/PlanText.h"
#include "support/Days.h"
#include "support/Forecasts.h"
#include "support/LoopbackServer.h"
#include "support/Test.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class WeatherFileTest : public QObject {
    Q_OBJECT

    /// New York is four hours behind UTC on that day.
    static Day read(const QByteArray& text) {
        Day day = smallDay(1);
        importWeather(text.toStdString(), "w", day);
        return day;
    }

    static Weather at(const QByteArray& text, int hour) { return read(text).settings.weather.at(hour); }

    static QByteArray noaa(const QByteArray& rows) {
        return "DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyWindSpeed,HourlyWindGustSpeed,HourlyStationPressure,"
               "HourlyPresentWeatherType\n" +
               rows;
    }

private Q_SLOTS:
    void tellsNoaasUnitsByThePressure() {
        const Weather metric = at(noaa("2026-03-10T07:51:00,FM-15,5,10,17,1003.1,\n"), 8);
        QCOMPARE(std::tuple(metric.temperature, metric.windSpeed, metric.gust), std::tuple(5.0, 10.0, 17.0));
        const Weather us = at(noaa("2026-03-10T07:51:00,FM-15,41,10,20,29.9,\n"), 8);
        CHECK_SAME(us.temperature, 5);
        CHECK_SAME(us.gust, 8.9408);
        CHECK_SAME(at(noaa("2026-03-10T07:51:00,FM-15,2.8,10,,,\n"), 8).windSpeed, 10);
        CHECK_REFUSED(read(noaa("2026-03-10T07:51:00,FM-15,41,#VALUE!,,,\n")), "row 2: \"#VALUE!\" is not a number");
        CHECK_HOLDS(read(noaa("2026-03-10T07:51:00,FM-15,41,10,,,\n")).notes.weather.join(' '), "names no units");
    }

    void aSpecialReportHoldsUntilTheNext() {
        const Day day = read(noaa("2026-03-10T07:51:00,FM-15,5,3,,1003,\n2026-03-10T07:56:00,FM-16,,9,,,TS:7 |TS |\n"
                                  "2026-03-10T08:51:00,FM-15,5,3,,1003,\n2026-03-10T09:51:00,FM-15,5,3,,1003,\n"));
        const QList<Weather>& hourly = day.settings.weather;
        QVERIFY(hourly[8].thunder && hourly[9].thunder && !hourly[10].thunder);
        QCOMPARE(std::tuple(hourly[8].temperature, hourly[9].windSpeed, hourly[10].windSpeed),
                 std::tuple(5.0, 9.0, 3.0));
    }

    void readsNoaasOwnFiles() {
        NEEDS_SHARED_DATA();
        Day day = smallDay(1);
        day.settings.date = QDate(2023, 2, 9);
        importWeather(sharedData("weather/lcd-version-2.csv"), day);
        const Weather noon = day.settings.weather[12];
        QCOMPARE(std::tuple(noon.temperature, noon.windSpeed, noon.gust), std::tuple(2.8, 13.9, 17.0));
        CHECK_HOLDS(day.notes.weather.join(' '), "near Lincoln");
        day.settings.date = QDate(2018, 7, 6);
        importWeather(sharedData("trips/weather-jfk.csv.gz"), day);
        QVERIFY(day.settings.weather[8].thunder);
    }

    void readsOpenMeteoInBothForms() {
        const QByteArray csv =
            "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n40.7,-74,3,-18000,EST,"
            "EST\n\n"
            "time,temperature_2m (°F),precipitation (inch),weather_code (wmo code),wind_speed_10m "
            "(mp/h),wind_gusts_10m (kn)\n"
            "2026-03-10T07:00,41,0,0,10,0\n2026-03-10T08:00,50,0.1,0,5,20\n2026-03-10T09:00,50,0,95,5,0\n\n"
            "time,precipitation_sum (inch)\n2026-03-10,3\n";
        const QByteArray json =
            "{\"utc_offset_seconds\": 3600, \"hourly_units\": {\"temperature_2m\": \"°C\", \"precipitation\": \"mm\","
            "\"windspeed_10m\": \"m/s\", \"wind_gusts_10m\": \"kn\"}, \"hourly\": {\"time\": [1773144000, 1773147600, "
            "1773151200],"
            "\"temperature_2m\": [5, 10, 10], \"precipitation\": [0, 2.54, 0], \"weathercode\": [0, 0, 95],"
            "\"windspeed_10m\": [4.4704, 2, 2], \"wind_gusts_10m\": [null, 20, 0]}}";
        for (const QByteArray& text : {csv, json}) {
            // Rain and gusts are given for the hour before.
            const Weather first = at(text, 8);
            CHECK_SAME(first.temperature, 5);
            CHECK_SAME(first.windSpeed, 4.4704);
            CHECK_SAME(first.rain, 2.54);
            CHECK_NEAR(first.gust, 10.29, 0.01);
            QVERIFY(!first.thunder && at(text, 9).thunder && at(text, 9).gust == 0);
            CHECK_HOLDS(read(text).notes.weather.join(' '), "gaps within 12:00–16:00");
            CHECK_HOLDS(read(text).notes.weather.join(' '), "no direction");
        }
        CHECK_REFUSED(read(QByteArray(csv).replace("mp/h", "bft")), "w: \"bft\" is not a unit");
        CHECK_REFUSED(read(QByteArray(csv).replace("03-10", "03-12")), "no weather for 2026-03-10");
    }

    void readsAGridpointsLayersAndPeriods() {
        const Weather morning = at(gridpointForecast(), 9);
        CHECK_SAME(morning.windSpeed, 5);
        CHECK_SAME(morning.gust, 15);
        CHECK_SAME(morning.rain, 2);
        CHECK_SAME(morning.visibility, 16);
        QVERIFY(!morning.thunder && at(gridpointForecast(), 10).thunder && at(gridpointForecast(), 11).rain == 0);

        const Weather period = at("{\"properties\": {\"periods\": [{\"startTime\": \"2026-03-10T06:00:00-04:00\", "
                                  "\"endTime\": \"2026-03-10T18:00:00-04:00\","
                                  "\"temperature\": 41, \"temperatureUnit\": \"F\", \"windSpeed\": \"5 to 10 mph\", "
                                  "\"windDirection\": \"SW\", \"shortForecast\": \"Patchy Fog\","
                                  "\"detailedForecast\": \"Wind 5 to 10 mph, with gusts as high as 20 mph.\"}]}}",
                                  12);
        QVERIFY(period.fog && period.windFrom == 225);
        CHECK_SAME(period.windSpeed, 4.4704);
        CHECK_SAME(period.gust, 8.9408);
    }

    void heedsWarningsAndQuarterHours() {
        QVERIFY(
            at(gridpointForecast().replace(
                   "\"visibility\"", "\"hazards\": {\"values\": [{\"validTime\": \"2026-03-10T12:00:00+00:00/PT1H\", "
                                     "\"value\": [{\"phenomenon\": \"TO\"}]}]}, \"x\""),
               8)
                .tornado);
        CHECK_SAME(at("latitude,longitude,utc_offset_seconds\n40.7,-74,0\n\ntime,wind_gusts_10m "
                      "(m/s)\n2026-03-10T12:15,5\n2026-03-10T12:30,30\n\n"
                      "time,wind_speed_10m (m/s)\n2026-03-10T12:00,2\n2026-03-10T13:00,2\n",
                      8)
                       .gust,
                   30);
    }

    void aPlanSaysWhenItsWeatherIsAnotherDays() {
        Day day = read(gridpointForecast());
        day.settings.date = QDate(2026, 3, 11);
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "that of 2026-03-10, and not of this day");
    }

    void asksOnlyTheNamedServerAndOnlyForARoundedPlace() {
        LoopbackServer server(
            {LoopbackServer::reply(
                 200, "{\"properties\": {\"forecastGridData\": \"https://elsewhere.invalid/gridpoints/OKX/33,35\"}}"),
             LoopbackServer::reply(200, gridpointForecast())});
        ForecastDownload download;
        QSignalSpy finished(&download, &ForecastDownload::finished);
        download.start(QUrl(server.url()), {40.7614, -73.9977});
        QVERIFY(finished.wait());
        QCOMPARE(finished[0][0].toByteArray(), gridpointForecast());
        CHECK_HOLDS(server.requests[0], "GET /points/40.8,-74 ");
        CHECK_HOLDS(server.requests[0], "Tandem/");
        CHECK_HOLDS(server.requests[1], "GET /gridpoints/OKX/33,35 ");

        download.start(QUrl(server.url() + "v1/forecast?apikey=K"), {60.1712, 24.9441});
        QVERIFY(finished.wait());
        CHECK_HOLDS(server.requests[2], "GET /v1/forecast?apikey=K&latitude=60.2&longitude=24.9&hourly=");
    }

    void saysWhyNoForecastCameAndDoesNotInsist() {
        for (const auto& [reply, cause] : {std::pair(LoopbackServer::reply(404, ""), "no forecast for this place"),
                                           std::pair(LoopbackServer::reply(429, ""), "HTTP 429"),
                                           std::pair(LoopbackServer::reply(200, "{", 50), "No forecast came")}) {
            LoopbackServer server({reply});
            ForecastDownload download;
            QSignalSpy failed(&download, &ForecastDownload::failed);
            download.start(QUrl(server.url()), {});
            QVERIFY(failed.wait());
            CHECK_HOLDS(failed[0][0].toString(), cause);
            QCOMPARE(server.requests.size(), 1);
        }
    }
};

TANDEM_TEST(WeatherFileTest)
#include "WeatherFileTest.moc"
