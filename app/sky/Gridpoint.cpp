#include "app/Failure.h"
#include "app/sky/Forecast.h"

#include <QDateTime>
#include <QJsonArray>
#include <QMap>
#include <QRegularExpression>

namespace tandem {
namespace {

/// Whole hours since the epoch.
struct HourSpan {
    qint64 first = 0;
    qint64 count = 0;
};

qint64 epochHourOf(const QString& text) {
    const QDateTime time = QDateTime::fromString(text, Qt::ISODate);
    if (!time.isValid() || time.timeSpec() == Qt::LocalTime)
        fail(Forecast::tr("\"%1\" is not a date and time").arg(text));
    return time.toSecsSinceEpoch() / 3600;
}

HourSpan spanOf(qint64 first, qint64 count) {
    constexpr qint64 aMonth = 744;
    return {.first = first, .count = std::clamp<qint64>(count, 1, aMonth)};
}

/// "2026-03-10T08:00:00+00:00/P1DT6H", or two times.
HourSpan spanOf(const QString& interval) {
    static const QRegularExpression duration(R"(^P(?:(\d{1,3})D)?(?:T(?:(\d{1,4})H)?(?:\d+M)?)?$)");
    const qint64 first = epochHourOf(interval.section('/', 0, 0));
    const auto parts = duration.match(interval.section('/', 1));
    return spanOf(first, parts.hasMatch() ? (24 * parts.captured(1).toInt()) + parts.captured(2).toInt()
                                          : epochHourOf(interval.section('/', 1)) - first);
}

/// Any chance of thunder counts, but a slight one of rain or snow does not.
Weather hazardsIn(const QString& words) {
    const auto says = [&](const QStringList& any) {
        return std::ranges::any_of(any, [&](const QString& word) { return words.contains(word, Qt::CaseInsensitive); });
    };
    const double amount = says({"slight"}) && !says({"then"}) ? 0 : 0.2;
    const bool snows = says({"snow", "sleet", "blizzard"});
    return {.rain = says({"rain", "drizzle"}) || (says({"showers"}) && !snows) ? amount : 0,
            .snow = snows ? amount : 0,
            .fog = says({"fog"}),
            .haze = says({"haze"}),
            .thunder = says({"thunder", "t-storm"})};
}

using Hours = QMap<qint64, Weather>;

/// Only the hours that have a wind count as forecast.
Hours readLayers(const QJsonObject& layers, Forecast& forecast) {
    Hours hourly;
    const auto forEachHour = [&](const QString& name, const auto& visit) {
        for (const QJsonValue entry : layers[name]["values"].toArray()) {
            const HourSpan span = spanOf(entry["validTime"].toString());
            for (qint64 hour = span.first; !entry["value"].isNull() && hour < span.first + span.count; ++hour)
                if (name == "windSpeed" || hourly.contains(hour))
                    visit(hourly[hour], entry["value"], static_cast<double>(span.count));
        }
    };
    const auto read = [&](const QString& name, double Weather::* member, bool isSum = false) {
        bool isGiven = false;
        forEachHour(name, [&](Weather& weather, const QJsonValue& value, double count) {
            if (!value.isDouble() || !layers[name]["uom"].isString())
                fail(Forecast::tr("\"%1\" is not a number with a unit").arg(name));
            weather.*member =
                Forecast::converted(value.toDouble(), layers[name]["uom"].toString()) / (isSum ? count : 1);
            isGiven = true;
        });
        return isGiven;
    };
    read("windSpeed", &Weather::windSpeed);
    forecast.hasDirection = read("windDirection", &Weather::windFrom);
    forecast.hasGusts = read("windGust", &Weather::gust);
    forecast.hasThunder = layers.contains("weather");
    read("temperature", &Weather::temperature);
    read("relativeHumidity", &Weather::humidity);
    read("quantitativePrecipitation", &Weather::rain, true);
    read("snowfallAmount", &Weather::snow, true);
    for (Weather& weather : hourly) {
        constexpr double snowPerWater = 10;
        weather.snow /= snowPerWater;
        weather.rain = std::max(0.0, weather.rain - weather.snow);
        weather.visibility *= 1e6; // Millimetres, until the layer has been read.
    }
    read("visibility", &Weather::visibility);
    for (Weather& weather : hourly)
        weather.visibility = std::min(weather.visibility / 1e6, Weather().visibility);
    forEachHour("weather", [](Weather& weather, const QJsonValue& kinds, double /*count*/) {
        for (const QJsonValue kind : kinds.toArray())
            weather = weather.worsenedBy(hazardsIn(kind["coverage"].toString() + ' ' + kind["weather"].toString()));
    });
    // Watches and warnings, by their VTEC codes.
    forEachHour("hazards", [](Weather& weather, const QJsonValue& hazards, double /*count*/) {
        for (const QJsonValue hazard : hazards.toArray())
            weather =
                weather.worsenedBy({.thunder = hazard["phenomenon"] == "SV", .tornado = hazard["phenomenon"] == "TO"});
    });
    return hourly;
}

/// "10 to 15 mph", or an object with a unit's code and a value or a range.
std::optional<double> greatestOf(const QJsonValue& value) {
    static const QRegularExpression speed(R"((\d+) ?(mph|km/h|kt))");
    if (const auto found = speed.match(value.toString()); found.hasMatch())
        return Forecast::converted(found.captured(1).toDouble(), found.captured(2));
    const QJsonValue number = value["maxValue"].isDouble() ? value["maxValue"] : value["value"];
    return number.isDouble() ? std::optional(Forecast::converted(number.toDouble(), value["unitCode"].toString("?")))
                             : std::nullopt;
}

Hours readPeriods(const QJsonArray& periods, Forecast& forecast) {
    static const QStringList compass = QString("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW").split(' ');
    Hours hourly;
    forecast.hasGusts = false;
    for (const QJsonValue period : periods) {
        const auto wind = greatestOf(period["windSpeed"]);
        if (!wind)
            continue;
        const QString details = period["detailedForecast"].toString();
        const auto gust = period["windGust"].isNull() || period["windGust"].isUndefined()
                              ? greatestOf(details.section("gusts", 1))
                              : greatestOf(period["windGust"]);
        forecast.hasGusts = forecast.hasGusts || gust || !details.isEmpty();
        Weather weather = hazardsIn(period["shortForecast"].toString());
        weather.temperature =
            period["temperature"].isDouble()
                ? Forecast::converted(period["temperature"].toDouble(), period["temperatureUnit"].toString("F"))
                : greatestOf(period["temperature"]).value_or(weather.temperature);
        weather.humidity = greatestOf(period["relativeHumidity"]).value_or(weather.humidity);
        weather.windSpeed = *wind;
        weather.windFrom =
            22.5 * static_cast<double>(std::max<qsizetype>(0, compass.indexOf(period["windDirection"].toString())));
        weather.gust = gust.value_or(0);
        const qint64 first = epochHourOf(period["startTime"].toString());
        for (qint64 hour = 0; hour < spanOf(first, epochHourOf(period["endTime"].toString()) - first).count; ++hour)
            hourly[first + hour] = weather;
    }
    return hourly;
}

} // namespace

Forecast readGridpoint(const QJsonObject& json, const TimeZone& zone) {
    const QJsonObject properties = json["properties"].toObject(json);
    Forecast forecast{.credit = "National Weather Service"};
    const Hours hourly = properties.contains("periods") ? readPeriods(properties["periods"].toArray(), forecast)
                                                        : readLayers(properties, forecast);
    for (const auto [hour, weather] : hourly.asKeyValueRange())
        forecast.add(hour * 3600, weather, zone);
    if (const QJsonValue corner = json["geometry"]["coordinates"][0][0]; corner[1].isDouble())
        forecast.log.place = LatLon{.lat = corner[1].toDouble(), .lon = corner[0].toDouble()};
    return forecast;
}

} // namespace tandem
