#include "app/cli/Inputs.h"

#include "app/Failure.h"
#include "app/cli/CityInput.h"
#include "app/cli/TableInput.h"
#include "app/cli/Verbs.h"
#include "app/files/Preferences.h"
#include "app/import/Cells.h"
#include "app/import/FleetFile.h"
#include "app/sky/ForecastDownload.h"
#include "app/sky/WeatherFile.h"
#include "app/sky/ZoneFile.h"
#include "app/text/Formats.h"
#include "app/text/ModelText.h"
#include "app/text/TimeText.h"
#include "models/text/TextFile.h"
#include "solver/base/Parallel.h"
#include "solver/instances/Instances.h"

#include <QEventLoop>

namespace tandem::cli {
namespace {

/// `opensWithDepot` says that the departure is the earliest that the depot allows.
void applyFlags(const Arguments& arguments, Day& day, bool opensWithDepot) {
    DaySettings& settings = day.settings;
    settings.date = arguments.date.empty() ? settings.date : dateOf(arguments);
    const auto departure = arguments.depart.empty() ? settings.departure : parseClock(text(arguments.depart));
    if (!departure)
        fail(QString("--depart: \"%1\" is not a time such as 08:00").arg(text(arguments.depart)));
    settings.departure = *departure;
    if (arguments.trucks)
        day.setTruckCount(*arguments.trucks);
    if (!arguments.fleet.empty())
        importFleet(RawTable::fromFile(text(arguments.fleet)), day, arguments.depart.empty() && !opensWithDepot);
    if (arguments.drones)
        day.fleet.setDroneCount(*arguments.drones);
    for (DroneType& type : day.fleet.droneTypes)
        type.parcels = arguments.parcels.value_or(type.parcels);
    settings.balances = settings.balances || arguments.balance;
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
    settings.ownKerb = settings.ownKerb || arguments.ownKerb;
    for (TruckSpec& truck : day.fleet.trucks) {
        truck.height = arguments.height ? Meters(*arguments.height) : truck.height;
        truck.width = arguments.width ? Meters(*arguments.width) : truck.width;
        truck.length = arguments.length ? Meters(*arguments.length) : truck.length;
        truck.grossWeight = arguments.grossTonnes ? tonnes(*arguments.grossTonnes) : truck.grossWeight;
    }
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

void applyWhatWasLearned(const Arguments& arguments, const TrafficModel& model, Day& day) {
    if (arguments.learnedService) {
        const auto times = ServiceTimes::of(model.memory.halts);
        if (!times)
            fail("--learned-service: " + ModelText::noServiceTimes());
        tell(ModelText::serviceChange(useLearnedService(day, *times)));
    }
    if (!model.memory.trips.empty() && day.settings.pace != 1)
        tell(QString("The model knows your trucks' own pace, and the day multiplies that by %1. --pace 1 undoes it.")
                 .arg(day.settings.pace));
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
    if (ending != "txt" && ending != "vrp" && ending != "json" && ending != "mfstsp")
        return std::nullopt;
    const std::string contents = readText(pathOf(file), 256 * megabyte).utf8;
    try {
        if (ending == "txt")
            return instances::looksLikeSacramento(contents) ? std::optional(instances::readSacramento(contents))
                                                            : std::nullopt;
        if (ending == "mfstsp")
            return instances::readSeveralDrones(contents);
        return ending == "vrp" ? instances::readVrplib(contents) : instances::readTimeDependent(contents);
    } catch (const InputError& error) {
        failOn(file, messageOf(error));
    }
}

OpenedDay readStoredDay(const QString& file) {
    OpenedDay opened = openDayFile(file);
    for (const QString& loss : opened.losses)
        tell(QFileInfo(file).fileName() + ": " + loss);
    return opened;
}

DayInput readDay(const Arguments& arguments) {
    const QString file = text(arguments.input);
    DayInput input;
    Day& day = input.state.day;
    Seconds loaded;
    bool opensWithDepot = false;
    if (isDayFile(file)) {
        const OpenedDay opened = readStoredDay(file);
        input.state = opened.state;
        input.stamp = opened.stamp;
        const CityFiles files = cityFilesFor(arguments, input.state);
        GeoBox area = GeoBox::around(day.places());
        if (const auto depot = cells::position(text(arguments.depot)))
            area.extend(*depot);
        input.city = {.model = loadModel(files.model), .streets = readStreets(files.streets, area)};
        applyDepotFlag(arguments, input.city, day.depot);
    } else {
        input.city = cityForTable(arguments);
        day = Day::blank(QDate::currentDate());
        day.setTruckCount(arguments.trucks.value_or(static_cast<int>(day.fleet.trucks.size())));
        const StopsImport import = readStops(arguments, input.city);
        import.replaceStopsOf(day);
        opensWithDepot = day.otherDepots.isEmpty() && import.depot && import.depot->window.opens > Seconds();
        if (day.depot.service > Seconds() && opensWithDepot)
            loaded = day.settings.departure;
    }
    if (!day.depot.place)
        failOn(file, "there is no depot with a position. Pass --depot LAT,LON or an address, or add a row whose type "
                     "is \"depot\"");
    input.state.city = cityFilesFor(arguments, input.state);
    applyFlags(arguments, day, opensWithDepot);
    if (day.settings.departure < loaded) {
        day.settings.departure = loaded;
        day.notes.stops
            << QString("The trucks cannot leave before they are loaded, at %1.").arg(Formats().clock(loaded));
    }

    setWeather(arguments, day);
    applyWhatWasLearned(arguments, *input.city.model, day);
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
