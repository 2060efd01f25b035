#include "models/traffic/Noaa.h"

#include "models/text/CsvReader.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <cmath>

namespace tandem {
namespace {

/// NOAA has spelled each header in two ways.
struct Columns {
    explicit Columns(const CsvReader& header) {
        const auto find = [&](std::string_view key, std::string_view oldKey) {
            const auto matches = [&](const std::string& name) { return name == key || name == oldKey; };
            return header.findColumn(matches).value_or(missing);
        };
        date = find("date", "date");
        reportType = find("reporttype", "reporttpye");
        temperature = find("hourlydrybulbtemperature", "hourlydrybulbtempf");
        humidity = find("hourlyrelativehumidity", "hourlyrelativehumidity");
        precipitation = find("hourlyprecipitation", "hourlyprecip");
        visibility = find("hourlyvisibility", "hourlyvisibility");
        conditions = find("hourlypresentweathertype", "hourlyprsentweathertype");
        windSpeed = find("hourlywindspeed", "hourlywindspeed");
        windFrom = find("hourlywinddirection", "hourlywinddirection");
        gust = find("hourlywindgustspeed", "hourlywindgustspeed");
        station = find("station", "station");
        latitude = find("latitude", "latitude");
        longitude = find("longitude", "longitude");
        pressures = {find("hourlyaltimetersetting", "hourlyaltimetersetting"),
                     find("hourlystationpressure", "hourlystationpressure"),
                     find("hourlysealevelpressure", "hourlysealevelpressure")};
        namesFahrenheit = find("hourlydrybulbtempf", "hourlydrybulbtempf") != missing;
    }

    static constexpr std::size_t missing = SIZE_MAX;
    std::size_t date, reportType, temperature, humidity, precipitation, visibility, conditions, windSpeed, windFrom,
        gust, station, latitude, longitude;
    std::array<std::size_t, 3> pressures{};
    bool namesFahrenheit = false;
};

/// "s" marks a suspect value and "V" a variable one; "T", a trace, is no number.
std::optional<double> reading(std::string_view text) {
    return parseNumber(text.substr(0, text.find_last_not_of("sV*") + 1));
}

/// The least hourly amount that a METAR code implies: "-RA" is light rain, "RA" moderate and "+RA" heavy.
double impliedAmount(std::string_view codes, std::string_view code, double moderate, double heavy) {
    constexpr double light = 0.2;
    const std::size_t found = codes.find(code);
    if (found == std::string_view::npos)
        return 0;
    const std::size_t wordStart = codes.find_last_of(" |", found) + 1;
    if (codes[wordStart] == '+')
        return heavy;
    return codes[wordStart] == '-' || codes.find('|') < found ? light : moderate;
}

/// No header names a unit. Pressures tell them apart best: about 30 inches, or 1,000 hectopascals. Failing those,
/// degrees Fahrenheit are whole, and the metric version names its stations like "USW00014939".
std::optional<bool> isMetric(CsvReader row, const Columns& columns) {
    std::optional<bool> guess;
    while (!columns.namesFahrenheit && row.next()) {
        for (const std::size_t column : columns.pressures)
            if (const auto pressure = reading(row.cell(column)); pressure > 0)
                return *pressure > 100;
        const std::string_view station = row.cell(columns.station);
        if (std::fmod(reading(row.cell(columns.temperature)).value_or(0), 1) != 0)
            guess = true;
        else if (!guess && !station.empty())
            guess = station.size() == 11 && !parseNumber(station);
    }
    return columns.namesFahrenheit ? false : guess;
}

/// What the row does not give stays as it was `before`.
Weather weatherOf(const CsvReader& row, const Columns& columns, bool isMetric, const Weather& before) {
    const auto measured = [&](std::size_t column, double usUnit, double otherwise) {
        const auto number = reading(row.cell(column));
        return number >= 0 ? *number * (isMetric ? 1 : usUnit) : otherwise;
    };
    constexpr double millimetresPerInch = 25.4;
    const double mileAnHour = (miles(1) / hours(1)).value();
    const std::string_view codes = row.cell(columns.conditions);
    const auto reports = [&](std::string_view code) { return codes.find(code) != std::string_view::npos; };
    const auto degrees = reading(row.cell(columns.temperature));
    const double fallen = measured(columns.precipitation, millimetresPerInch, 0);
    const double snow = impliedAmount(codes, "SN", Weather::moderateSnow, Weather::heavySnow);
    const double rain = std::max(impliedAmount(codes, "RA", Weather::moderateRain, Weather::heavyRain),
                                 impliedAmount(codes, "DZ", 0.3, 0.5));
    return {
        .temperature = !degrees   ? before.temperature
                       : isMetric ? *degrees
                                  : (*degrees - 32) / 1.8,
        .humidity = reading(row.cell(columns.humidity)).value_or(Weather().humidity),
        .rain = snow > 0 ? rain : std::max(rain, fallen),
        .snow = snow > 0 ? std::max(snow, fallen) : 0,
        .visibility = std::min(measured(columns.visibility, miles(1) / kilometers(1), 16), 16.0),
        .fog = reports("FG"),
        .haze = reports("HZ"),
        .thunder = reports("TS"),
        .tornado = reports("FC"),
        .windSpeed = measured(columns.windSpeed, mileAnHour, before.windSpeed),
        .windFrom = reading(row.cell(columns.windFrom)).value_or(before.windFrom),
        .gust = measured(columns.gust, mileAnHour, 0),
    };
}

/// A value may be missing, but one that is garbled must not pass for a calm.
void requireNumbers(const CsvReader& row, const Columns& columns) {
    for (const std::size_t column : {columns.temperature, columns.windSpeed, columns.gust})
        if (const std::string_view cell = row.cell(column); cell.size() > 1 && cell != "NaN" && !reading(cell))
            throw InputError(filled(translate("Input", "row {}: \"{}\" is not a number"), row.row(), cell));
}

struct Report {
    LocalTime time;
    Weather weather;
    bool isRoutine = false;
};

/// A special report marks a change, which lasts until the next report. So does thunder.
void addWhatLasts(std::vector<Report>& reports, WeatherLog& log) {
    std::ranges::stable_sort(reports, {}, &Report::time);
    for (std::size_t index = 0; index < reports.size(); ++index) {
        const auto& [time, weather, isRoutine] = reports[index];
        log.add(time, weather);
        if (index + 1 == reports.size() || reports[index + 1].time - time > std::chrono::minutes(90))
            continue;
        const Report& next = reports[index + 1];
        log.add(next.time, next.weather.worsenedBy(isRoutine ? Weather{.thunder = weather.thunder} : weather));
    }
}

} // namespace

NoaaReports parseNoaa(std::string_view text, const TimeZone& zone) {
    CsvReader reader(text);
    while (reader.next() && Columns(reader).temperature == Columns::missing && reader.row() < 10)
        continue;
    const Columns columns(reader);
    if (columns.date == Columns::missing || columns.temperature == Columns::missing)
        throw InputError(translate(
            "Input", "it is not NOAA Local Climatological Data: there is no DATE or hourly temperature column"));
    const auto metric = isMetric(reader, columns);
    NoaaReports read{.areUnitsKnown = metric.has_value(), .hasWind = columns.windSpeed != Columns::missing};
    std::vector<Report> reports;
    while (reader.next()) {
        const std::string_view type =
            columns.reportType == Columns::missing ? "FM-15" : reader.cell(columns.reportType);
        if (type != "FM-15" && type != "FM-16")
            continue;
        const auto standard = parseTimestamp(reader.cell(columns.date), zone);
        if (!standard)
            throw InputError(
                filled(translate("Input", "row {}: \"{}\" is not a date and time such as 2016-03-13 14:51"),
                       reader.row(), reader.cell(columns.date)));
        requireNumbers(reader, columns);
        const Report report{.time = zone.fromStandardTime(*standard),
                            .weather = weatherOf(reader, columns, metric.value_or(false),
                                                 reports.empty() ? Weather() : reports.back().weather),
                            .isRoutine = type == "FM-15" && reading(reader.cell(columns.temperature))};
        if (reports.emplace_back(report).isRoutine)
            read.routine.add(report.time, report.weather);
        if (const auto lat = reading(reader.cell(columns.latitude)), lon = reading(reader.cell(columns.longitude));
            lat && lon)
            read.routine.place = LatLon{.lat = *lat, .lon = *lon};
    }
    if (read.routine.isEmpty())
        throw InputError(translate("Input", "it holds no hourly (FM-15) reports"));
    read.all = read.routine;
    addWhatLasts(reports, read.all);
    return read;
}

WeatherLog readNoaa(const std::filesystem::path& file, const TimeZone& zone) {
    const std::string text = readText(file, largestWeatherFile).utf8;
    try {
        return parseNoaa(text, zone).routine;
    } catch (const InputError& error) {
        refuse(file, error.what());
    }
}

} // namespace tandem
