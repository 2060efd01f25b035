#include "models/traffic/WeatherLog.h"

#include "models/text/CsvReader.h"
#include "models/text/TextFile.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>

namespace tandem {
namespace {

constexpr std::size_t largestWeatherFile = 512 * megabyte;
constexpr double millimetresPerInch = 25.4;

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
    }

    static constexpr std::size_t missing = SIZE_MAX;
    std::size_t date, reportType, temperature, humidity, precipitation, visibility, conditions, windSpeed, windFrom;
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

std::optional<Weather> weatherOf(const CsvReader& row, const Columns& columns) {
    const auto fahrenheit = reading(row.cell(columns.temperature));
    if (!fahrenheit)
        return std::nullopt;
    const std::string_view codes = row.cell(columns.conditions);
    const auto reports = [&](std::string_view code) { return codes.find(code) != std::string_view::npos; };
    const double fallen = reading(row.cell(columns.precipitation)).value_or(0) * millimetresPerInch;
    const double snow = impliedAmount(codes, "SN", Weather::moderateSnow, Weather::heavySnow);
    const double rain = std::max(impliedAmount(codes, "RA", Weather::moderateRain, Weather::heavyRain),
                                 impliedAmount(codes, "DZ", 0.3, 0.5));
    return Weather{
        .temperature = (*fahrenheit - 32) / 1.8,
        .humidity = reading(row.cell(columns.humidity)).value_or(Weather().humidity),
        .rain = snow > 0 ? rain : std::max(rain, fallen),
        .snow = snow > 0 ? std::max(snow, fallen) : 0,
        .visibility = std::min(miles(reading(row.cell(columns.visibility)).value_or(10)) / kilometers(1), 16.0),
        .fog = reports("FG"),
        .haze = reports("HZ"),
        .thunder = reports("TS"),
        .tornado = reports("FC"),
        .windSpeed = (miles(reading(row.cell(columns.windSpeed)).value_or(0)) / hours(1)).value(),
        .windFrom = reading(row.cell(columns.windFrom)).value_or(0),
    };
}

} // namespace

WeatherLog WeatherLog::read(const std::filesystem::path& file, const TimeZone& zone) {
    const std::string text = readText(file, largestWeatherFile).utf8;
    WeatherLog log;
    try {
        CsvReader reader(text);
        while (reader.next() && Columns(reader).temperature == Columns::missing && reader.row() < 10)
            continue;
        const Columns columns(reader);
        if (columns.date == Columns::missing || columns.temperature == Columns::missing)
            throw InputError(translate(
                "Input", "it is not NOAA Local Climatological Data: there is no DATE or hourly temperature column"));
        while (reader.next()) {
            if (columns.reportType != Columns::missing && reader.cell(columns.reportType) != "FM-15")
                continue;
            const auto standard = parseTimestamp(reader.cell(columns.date), zone);
            if (!standard)
                throw InputError(
                    filled(translate("Input", "row {}: \"{}\" is not a date and time such as 2016-03-13 14:51"),
                           reader.row(), reader.cell(columns.date)));
            if (const auto weather = weatherOf(reader, columns))
                log.reports_[std::chrono::floor<std::chrono::hours>(zone.fromStandardTime(*standard))] = *weather;
        }
    } catch (const InputError& error) {
        refuse(file, error.what());
    }
    if (log.isEmpty())
        refuse(file, translate("Input", "it holds no hourly (FM-15) reports"));
    return log;
}

std::optional<Weather> WeatherLog::at(LocalTime time) const {
    const auto hour = std::chrono::floor<std::chrono::hours>(time);
    for (const int away : {0, -1, 1, -2, 2})
        if (const auto found = reports_.find(hour + std::chrono::hours(away)); found != reports_.end())
            return found->second;
    return std::nullopt;
}

} // namespace tandem
