#include "app/sky/WeatherFile.h"

#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/sky/Forecast.h"
#include "app/sky/JsonText.h"
#include "app/text/Formats.h"
#include "models/traffic/Noaa.h"

#include <QJsonArray>

namespace tandem {
namespace {

Forecast forecastIn(const std::string& text, const TimeZone& zone) {
    if (looksLikeJson(text)) {
        const QJsonDocument document = parseJson(text);
        if (document.array().size() > 1)
            fail(Forecast::tr("it holds several places. Ask for the depot's alone"));
        const QJsonObject json = document.array().at(0).toObject(document.object());
        const QJsonObject properties = json["properties"].toObject(json);
        if (properties.contains("windSpeed") || properties.contains("periods"))
            return readGridpoint(json, zone);
        if (!json.contains("hourly") && !json.contains("utc_offset_seconds"))
            fail(Forecast::tr("it is not a forecast of Open-Meteo or the National Weather Service"));
        return readOpenMeteo(json, zone);
    }
    if (const QString start = QString::fromStdString(text.substr(0, 2000)).toLower().remove('_').remove(' ');
        start.contains("utcoffset") || start.contains("temperature2m") || start.contains("windspeed10m"))
        return readOpenMeteo(text, zone);
    const NoaaReports reports = parseNoaa(text, zone);
    Forecast forecast{.log = reports.all, .credit = "NOAA", .hasWind = reports.hasWind};
    if (!reports.areUnitsKnown)
        forecast.notes << Forecast::tr("The weather names no units, and was read as °F, mph, inches and miles.");
    return forecast;
}

QStringList shortcomingsOf(const Forecast& forecast, const Day& day) {
    QStringList notes = forecast.notes;
    if (!forecast.hasWind)
        notes << Forecast::tr("The weather gives no wind, so drones are planned for a calm.");
    else if (!forecast.hasDirection)
        notes << Forecast::tr("The weather gives no direction of the wind, which is taken to be from the north.");
    if (forecast.hasWind && !forecast.hasGusts)
        notes << Forecast::tr("The weather gives no gusts.");
    if (!forecast.hasThunder)
        notes << Forecast::tr("The weather does not tell of thunder or fog.");
    if (const auto& place = forecast.log.place;
        place && place->isValid() && day.depot.place && straightDistance(*place, *day.depot.place) > kilometers(60))
        notes << Forecast::tr("The weather is not that of the depot, but of a place %1.").arg(whereIs(*place));

    std::optional<Window> missing;
    const Window working = day.workingHours();
    for (Seconds time = hours(std::floor(working.opens / hours(1))); time < working.closes; time += hours(1))
        if (!forecast.log.at(timeOn(day.settings.localDate(), time), std::chrono::hours(1)))
            missing = Window{.opens = missing ? missing->opens : time, .closes = time + hours(1)};
    if (missing)
        notes << Forecast::tr("The weather has gaps within %1, which take that of the nearest hour.")
                     .arg(Formats().window(*missing));
    return notes;
}

} // namespace

void importWeather(const QString& file, Day& day) {
    importWeather(readText(pathOf(file), largestWeatherFile).utf8, QFileInfo(file).fileName(), day);
}

void importWeather(const std::string& utf8, const QString& name, Day& day) {
    using namespace std::chrono_literals;
    constexpr int hoursKept = 48;
    try {
        const std::vector<LatLon> places = day.places();
        const TimeZone zone(
            timeZoneAt(places.empty() ? std::nullopt : std::optional(places.front())).id().toStdString());
        const Forecast forecast = forecastIn(utf8, zone);
        const WeatherLog& log = forecast.log;
        const LocalDate date = day.settings.localDate();
        if (log.isEmpty())
            fail(Forecast::tr("it holds no hour with a wind speed"));
        if (!log.at(date + 11h, 11h) && !log.at(date + 23h, 0h))
            fail(Forecast::tr("it has no weather for %1. It runs from %2 to %3")
                     .arg(day.settings.date.toString(Qt::ISODate), QString::fromStdString(isoDate(log.firstDate())),
                          QString::fromStdString(isoDate(log.lastDate()))));
        day.settings.weather.clear();
        for (int hour = 0; hour < hoursKept; ++hour)
            day.settings.weather
                << log.at(timeOn(date, hours(hour)), std::chrono::hours(hoursKept)).value_or(Weather());
        day.settings.weatherDate = day.settings.date;
        day.notes.weather = QStringList(Forecast::tr("Weather from %1 (%2).").arg(name, forecast.credit)) +
                            shortcomingsOf(forecast, day);
    } catch (const InputError& error) {
        fail(name + ": " + messageOf(error));
    }
}

} // namespace tandem
