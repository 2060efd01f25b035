#include "app/Failure.h"
#include "app/sky/Forecast.h"
#include "models/text/CsvReader.h"

#include <QJsonArray>
#include <QMap>
#include <QRegularExpression>

namespace tandem {
namespace {

constexpr qint64 secondsAnHour = 3600;
constexpr qint64 longestStep = 6 * secondsAnHour;

/// The values for one time, by a name such as "windspeed".
using Sample = QMap<QString, double>;

/// A table of Open-Meteo's, in either form.
class Samples {
public:
    explicit Samples(double utcOffset) : utcOffset_(static_cast<qint64>(std::clamp(utcOffset, -1e5, 1e5))) {}

    /// Nothing for a date with no time.
    std::optional<qint64> timeOf(const QString& text) const {
        static const TimeZone utc("UTC");
        if (const auto local = parseTimestamp(text.toStdString(), utc))
            return local->time_since_epoch().count() - utcOffset_;
        const qint64 unixTime = text.left(12).toLongLong();
        return unixTime > 100'000'000 ? std::optional(unixTime) : std::nullopt;
    }

    /// A variable may come for several heights and models. The strongest counts, as high as drones fly.
    void add(qint64 time, const QString& variable, const QString& unit, double number) {
        static const QRegularExpression known("^(temperature(?=2m)|relativehumidity(?=2m)|precipitation(?!prob|hours|"
                                              "type)|rain|showers|snowfall(?!height|water)|visibility|"
                                              "weathercode|windgusts|wind(?:speed|direction)(?=(?:[1-9]0|1[0-2]0)m))");
        const QString name = known.match(variable.toLower().remove('_')).captured(1);
        if (name.isEmpty())
            return;
        if (unit.isEmpty() && name != "weathercode" && name != "winddirection" && name != "relativehumidity")
            fail(Forecast::tr("\"%1\" names no unit").arg(variable));
        const double value = Forecast::converted(number, unit);
        Sample& sample = samples_[time];
        if (!sample.contains(name) || (value > sample[name] && name != "winddirection"))
            sample[name] = value;
    }

    bool isHourly() const {
        return samples_.size() == 1 ||
               (samples_.size() > 1 && std::next(samples_.begin()).key() - samples_.firstKey() <= longestStep);
    }

    /// `finer` tables, of quarter hours or the present, can only make an hour worse.
    Forecast forecast(std::optional<LatLon> place, const TimeZone& zone, std::span<const Samples> finer) const {
        if (!isHourly())
            fail(Forecast::tr("it holds no hourly weather. Ask Open-Meteo for hourly variables"));
        const auto has = [&](const QString& name) {
            return std::ranges::any_of(samples_, [&](const Sample& sample) { return sample.contains(name); });
        };
        Forecast read{.credit = "Open-Meteo.com, CC BY 4.0",
                      .hasWind = has("windspeed"),
                      .hasDirection = has("winddirection"),
                      .hasGusts = has("windgusts"),
                      .hasThunder = has("weathercode")};
        read.log.place = place;
        for (auto own = samples_.begin(); own != samples_.end(); ++own) {
            const auto next = std::next(own);
            const bool goesOn = next != samples_.end() && next.key() - own.key() <= longestStep;
            const qint64 step = goesOn ? next.key() - own.key() : secondsAnHour;
            if (read.hasWind && !own->contains("windspeed"))
                continue; // The model's run has ended.
            for (qint64 time = own.key(); time < own.key() + step; time += secondsAnHour)
                read.add(time, weatherBetween(*own, goesOn ? *next : *own, static_cast<double>(step) / secondsAnHour),
                         zone);
        }
        for (const Samples& table : finer) {
            for (const auto [time, sample] : table.samples_.asKeyValueRange()) {
                read.hasGusts = read.hasGusts || sample.contains("windgusts");
                if (time >= samples_.firstKey() && time <= samples_.lastKey())
                    read.add(time, weatherBetween(sample, sample, 1), zone);
            }
        }
        return read;
    }

private:
    /// WMO code table 4677, as far as Open-Meteo uses it.
    static Weather weatherOfCode(double code) {
        const bool snows = (code >= 71 && code <= 77) || code == 85 || code == 86;
        return {.rain = code >= 51 && !snows ? 0.2 : 0,
                .snow = snows ? 0.2 : 0,
                .fog = code == 45 || code == 48,
                .thunder = code >= 95};
    }

    /// Amounts and gusts are given for the time that has just passed. The rest is for an instant, which ends one hour
    /// as much as it starts the next.
    static Weather weatherBetween(const Sample& start, const Sample& end, double hourCount) {
        constexpr double snowPerWater = 7;
        const Weather usual;
        const double snow = end.value("snowfall") / snowPerWater;
        const double rain = std::max(end.value("precipitation") - snow, end.value("rain") + end.value("showers"));
        const Weather weather{.temperature = start.value("temperature", usual.temperature),
                              .humidity = start.value("relativehumidity", usual.humidity),
                              .rain = rain > 0.05 ? rain / hourCount : 0,
                              .snow = snow / hourCount,
                              .visibility = std::min(start.value("visibility", 1e9) / 1e6, usual.visibility),
                              .windSpeed = start.value("windspeed"),
                              .windFrom = start.value("winddirection"),
                              .gust = end.value("windgusts")};
        return weather.worsenedBy(weatherOfCode(start.value("weathercode")))
            .worsenedBy({.thunder = weatherOfCode(end.value("weathercode")).thunder,
                         .windSpeed = end.value("windspeed"),
                         .windFrom = end.value("winddirection")});
    }

    qint64 utcOffset_;
    QMap<qint64, Sample> samples_;
};

void addRow(const CsvReader& row, const QStringList& header, qint64 time, Samples& samples) {
    for (int column = 1; column < header.size(); ++column) {
        const std::string_view cell = row.cell(column);
        if (const auto number = parseNumber(cell))
            samples.add(time, header[column].section('(', 0, 0).trimmed(),
                        header[column].section('(', 1).section(')', 0, 0), *number);
        else if (!cell.empty() && cell != "NaN" && header[column].startsWith("wind", Qt::CaseInsensitive))
            fail(Forecast::tr("row %1: \"%2\" is not a number").arg(row.row()).arg(QString::fromUtf8(cell)));
    }
}

Samples samplesIn(const QJsonObject& json, const QString& table) {
    const QJsonObject columns = json[table].toObject();
    const QJsonArray times = columns["time"].toArray();
    if (!json.contains("utc_offset_seconds"))
        fail(Forecast::tr("it does not say what time zone it is in"));
    Samples samples(json["utc_offset_seconds"].toDouble());
    for (qsizetype index = 0; index < times.size(); ++index) {
        const QString text =
            times[index].isDouble() ? QString::number(times[index].toInteger()) : times[index].toString();
        const auto time = samples.timeOf(text);
        if (!time)
            fail(Forecast::tr("\"%1\" is not a date and time").arg(text));
        for (auto variable = columns.begin(); variable != columns.end(); ++variable)
            if (const QJsonValue value = variable->toArray().at(index); value.isDouble())
                samples.add(*time, variable.key(), json[table + "_units"][variable.key()].toString(), value.toDouble());
    }
    return samples;
}

} // namespace

Forecast readOpenMeteo(const QJsonObject& json, const TimeZone& zone) {
    const LatLon place{.lat = json["latitude"].toDouble(), .lon = json["longitude"].toDouble()};
    return samplesIn(json, "hourly")
        .forecast(json.contains("latitude") ? std::optional(place) : std::nullopt, zone,
                  std::array{samplesIn(json, "minutely_15")});
}

/// A table of the place comes first, and then one each for the present, quarter hours, hours and days, if asked for.
Forecast readOpenMeteo(const std::string& csv, const TimeZone& zone) {
    CsvReader row(csv);
    const auto columnOf = [&](std::string_view name) {
        return row.findColumn([&](const std::string& key) { return key == name; });
    };
    while (row.next() && !columnOf("utcoffsetseconds"))
        continue;
    const auto offset = columnOf("utcoffsetseconds");
    const std::size_t latitude = columnOf("latitude").value_or(0);
    const std::size_t longitude = columnOf("longitude").value_or(0);
    if (columnOf("locationid"))
        fail(Forecast::tr("it holds several places. Ask for the depot's alone"));
    const auto utcOffset = offset && row.next() ? parseNumber(row.cell(*offset)) : std::nullopt;
    if (!utcOffset)
        fail(Forecast::tr("it does not say what time zone it is in"));
    const LatLon place{.lat = parseNumber(row.cell(latitude)).value_or(0),
                       .lon = parseNumber(row.cell(longitude)).value_or(0)};

    std::vector<Samples> tables;
    QStringList header;
    while (row.next()) {
        const QString first = QString::fromUtf8(row.cell(0));
        if (headerKey(row.cell(0)) == "time") {
            tables.emplace_back(*utcOffset);
            header.clear();
            for (const std::string& cell : row.cells())
                header << QString::fromStdString(cell);
        } else if (const auto time = tables.empty() ? std::nullopt : tables.back().timeOf(first)) {
            addRow(row, header, *time, tables.back());
        } else if (first.contains(':')) {
            fail(Forecast::tr("row %1: \"%2\" is not a date and time such as 2026-03-10T08:00")
                     .arg(row.row())
                     .arg(first));
        }
    }
    std::erase_if(tables, [](const Samples& table) { return !table.isHourly(); });
    return (tables.empty() ? Samples(0) : tables.back())
        .forecast(place, zone, std::span(tables).first(std::max<std::size_t>(tables.size(), 1) - 1));
}

} // namespace tandem
