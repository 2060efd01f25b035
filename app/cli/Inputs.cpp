#include "app/cli/Inputs.h"

#include "app/Failure.h"
#include "app/cli/Verbs.h"
#include "app/files/Preferences.h"
#include "app/sky/ForecastDownload.h"
#include "app/sky/WeatherFile.h"
#include "app/sky/ZoneFile.h"
#include "app/text/TimeText.h"
#include "models/text/TextFile.h"
#include "solver/base/Parallel.h"
#include "solver/instances/Instances.h"
#include <QEventLoop>

namespace tandem::cli {
namespace {

void applyFlags(const Arguments& arguments, Day& day) {
    DaySettings& settings = day.settings;
    if (!arguments.date.empty())
        settings.date = QDate::fromString(text(arguments.date), "yyyy-MM-dd");
    if (!settings.date.isValid())
        fail(QString("--date: \"%1\" is not a date such as 2026-03-10").arg(text(arguments.date)));
    const auto departure = arguments.depart.empty() ? settings.departure : parseClock(text(arguments.depart));
    if (!departure)
        fail(QString("--depart: \"%1\" is not a time such as 08:00").arg(text(arguments.depart)));
    settings.departure = *departure;
    if (arguments.trucks)
        day.setTruckCount(*arguments.trucks);
    if (!arguments.zones.empty()) {
        day.clearZones();
        importZones(text(arguments.zones), day);
    }
    settings.flyingHeight = Meters(arguments.flyingHeight.value_or(settings.flyingHeight.value()));
    settings.pace = arguments.pace.value_or(settings.pace);
    settings.safetyMargin = arguments.margin ? *arguments.margin / 100 : settings.safetyMargin;
    settings.onTime = arguments.onTime ? *arguments.onTime / 100 : settings.onTime;
    settings.useDrones = settings.useDrones && !arguments.noDrones;
    settings.paysStanding = settings.paysStanding && !arguments.drivingOnly;
    settings.residentialShortcut = settings.residentialShortcut || arguments.residential;
    settings.vans = settings.vans || arguments.vans;
    settings.leaveAtCheapest = settings.leaveAtCheapest || arguments.leaveAtCheapest;
}

void getForecast(const QString& server, Day& day) {
    ForecastDownload download;
    QEventLoop loop;
    QByteArray forecast;
    QString said;
    QObject::connect(&download, &ForecastDownload::failed, [&](const QString& message) {
        said = message;
        loop.quit();
    });
    QObject::connect(&download, &ForecastDownload::finished, [&](const QByteArray& reply, const QString& name) {
        forecast = reply + '\n';
        said = name;
        loop.quit();
    });
    download.start(QUrl(server.isEmpty() ? settings::forecastServer.fallback : server), *day.depot.place);
    if (download.isRunning())
        loop.exec();
    if (forecast.isEmpty())
        fail(said);
    importWeather(forecast.toStdString(), said, day);
}

void setWeather(const Arguments& arguments, Day& day) {
    if (const auto preset = presetNamed(arguments.weather)) {
        day.settings.setWeather(*preset);
        day.notes.weather.clear();
    } else if (arguments.weather == "forecast") {
        getForecast(text(arguments.forecastServer), day);
    } else if (!arguments.weather.empty()) {
        importWeather(text(arguments.weather), day);
    }
}

void warnOfUnfamiliarStops(const Day& day, const TrafficModel& model) {
    QStringList ids;
    for (const DayStop& stop : day.stops)
        if (stop.place && model.history.familiarity(*stop.place) == Familiarity::Thin)
            ids << stop.id;
    if (!ids.isEmpty())
        tell("The traffic model has seen few trips near: " + ids.join(", "));
}

} // namespace

std::optional<Problem> readInstance(const Arguments& arguments) {
    const QString file = text(arguments.input);
    const QString ending = QFileInfo(file).suffix().toLower();
    if (ending != "txt" && ending != "vrp" && ending != "json")
        return std::nullopt;
    const std::string contents = readText(pathOf(file), 256 * megabyte).utf8;
    try {
        if (ending == "txt")
            return instances::looksLikeSacramento(contents) ? std::optional(instances::readSacramento(contents))
                                                            : std::nullopt;
        return ending == "vrp" ? instances::readVrplib(contents) : instances::readTimeDependent(contents);
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
}

std::shared_ptr<const Streets> readStreets(const Arguments& arguments) {
    return arguments.streets.empty() ? nullptr : Streets::load(text(arguments.streets));
}

StopsImport readStops(const Arguments& arguments, const Streets* streets) {
    const RawTable table = RawTable::fromFile(text(arguments.input));
    TableLayout layout = TableLayout::guess(table);
    layout.swapCoordinates = arguments.swapCoordinates;
    StopsImport import = streets != nullptr ? importStops(table, layout, streets->gazetteer.get(), streets->map->box)
                                            : importStops(table, layout);
    for (const QString& notice : import.notices)
        tell(table.name + ": " + notice);
    if (import.looksSwapped)
        failOn(table.name, QString("latitude and longitude look swapped, from row %1 on. %2 --swap-coordinates")
                               .arg(import.badRows.firstKey())
                               .arg(arguments.swapCoordinates ? "Leave out" : "Correct the headers, or pass"));
    if (!import.badRows.isEmpty())
        fail(import.problems(table.name).join('\n'));
    return import;
}

OpenedDay readStoredDay(const QString& file) {
    OpenedDay opened = openDayFile(file);
    for (const QString& loss : opened.losses)
        tell(QFileInfo(file).fileName() + ": " + loss);
    return opened;
}

DayInput readDay(const Arguments& arguments) {
    const QString file = text(arguments.input);
    DayInput input{.city = {.streets = readStreets(arguments)}};
    Day& day = input.state.day;
    if (isDayFile(file)) {
        const OpenedDay opened = readStoredDay(file);
        input.state = opened.state;
        input.stamp = opened.stamp;
    } else {
        day = Day::blank(QDate::currentDate());
        readStops(arguments, input.city.streets.get()).replaceStopsOf(day);
    }
    if (!day.depot.place)
        failOn(file, "there is no depot with a position. Add a row whose type is \"depot\"");
    applyFlags(arguments, day);

    input.city.model = loadModel(text(arguments.model));
    setWeather(arguments, day);
    warnOfUnfamiliarStops(day, *input.city.model);
    if (day.settings.residentialShortcut && !input.city.streets)
        tell("The residential shortcut needs --streets, and has no effect without.");
    return input;
}

SearchOptions searchOptions(const Arguments& arguments, Seconds usualTime) {
    const Seconds unlessGiven = arguments.iterations ? Seconds::unlimited() : usualTime;
    return {.method = arguments.search == "paper" ? Method::Paper : Method::Tandem,
            .limits = {.time = arguments.seconds ? Seconds(*arguments.seconds) : unlessGiven,
                       .iterations = arguments.iterations},
            .seed = arguments.seed,
            .threads = arguments.threads.value_or(coreCount())};
}

std::optional<Weather::Preset> presetNamed(const std::string& name) {
    const qsizetype index = QStringList{"clear", "rain", "heavy-rain", "snow", "fog"}.indexOf(text(name));
    return index < 0 ? std::nullopt : std::optional(Weather::presets[index]);
}

} // namespace tandem::cli
