#include "app/Failure.h"
#include "app/cli/Verbs.h"
#include "app/day/Fleet.h"
#include "app/text/Language.h"
#include "solver/problem/Drone.h"

#include <QGuiApplication>

#include <CLI/CLI.hpp>

namespace {

using namespace tandem;
using cli::Arguments;

constexpr int badInput = 2;

/// CLI11's own range lets "nan" through.
CLI::Validator within(double least, double most) {
    const std::string range = QString("%1 to %2").arg(least).arg(most).toStdString();
    return {[=](const std::string& value) {
                bool isNumber = false;
                const double number = cli::text(value).toDouble(&isNumber);
                return isNumber && number >= least && number <= most ? "" : value + " is not a number from " + range;
            },
            range};
}

void addCityFlags(CLI::App& verb, Arguments& arguments) {
    verb.add_option("--streets", arguments.streets, "An OpenStreetMap extract");
    verb.add_option("--model", arguments.model, "A traffic model, in place of the shipped one");
    verb.add_option("--weather", arguments.weather,
                    "A weather file; or clear, rain, heavy-rain, snow, fog or forecast");
}

void addTableFlags(CLI::App& verb, Arguments& arguments) {
    verb.add_option("--around", arguments.around,
                    "A town or LAT,LON: the part of a large extract that holds the addresses");
    verb.add_option("--depot", arguments.depot, "LAT,LON or an address, for a table with no depot row");
    verb.add_option("--column", arguments.columns, "HEADER=FIELD: what a column means")->allow_extra_args(false);
    verb.add_option("--worksheet", arguments.worksheet, "The sheet of a workbook");
    verb.add_option("--encoding", arguments.encoding, "Such as WINDOWS-1252 or GB18030");
    verb.add_flag("--swap-coordinates", arguments.swapCoordinates, "Swap the table's latitude and longitude");
    verb.add_option("--negate", arguments.negated, "Change the sign of the table's latitude or longitude")
        ->allow_extra_args(false)
        ->check(CLI::IsMember({"latitude", "longitude"}));
    verb.add_option("--date", arguments.date, "YYYY-MM-DD; default: the table's, or today");
}

void addPlanningFlags(CLI::App& verb, Arguments& arguments) {
    verb.add_option("INPUT", arguments.input, "A day file, a stops table or a benchmark instance")->required();
    verb.add_option("--seconds", arguments.seconds, "Time to search for each plan")->check(within(0, 1e6));
    verb.add_option("--iterations", arguments.iterations, "Iterations of each thread; a seed then fixes the plan")
        ->check(within(0, 1e15));
    verb.add_option("--seed", arguments.seed, "The seed of the search");
    verb.add_option("--threads", arguments.threads, "Default: all cores")->check(within(1, 256));
    verb.add_option("--search", arguments.search, "The method")->check(CLI::IsMember({"tandem", "paper"}));
    CLI::Option* none = verb.add_flag("--no-drones", arguments.noDrones, "Trucks only");
    verb.add_option("--drones", arguments.drones, "On each truck; default: 1")
        ->check(within(0, mostDrones))
        ->excludes(none);
    verb.add_option("--parcels", arguments.parcels, "The most in one sortie; default: 1")
        ->check(within(1, DroneType::mostParcels));
    addTableFlags(verb, arguments);
    verb.add_option("--depart", arguments.depart, "HH:MM; default: 08:00");
    CLI::Option* trucks =
        verb.add_option("--trucks", arguments.trucks, "Default: 4")->check(within(1, Fleet::mostTrucks));
    verb.add_option("--fleet", arguments.fleet, "A table of trucks")->excludes(trucks);
    verb.add_flag("--balance", arguments.balance, "Use every truck, with even working hours");
    addCityFlags(verb, arguments);
    verb.add_option("--forecast-server", arguments.forecastServer,
                    "For --weather forecast; default: the National Weather Service");
    verb.add_option("--zones", arguments.zones, "No-fly zones: GeoJSON, KML, KMZ, ED-269 or ED-318");
    verb.add_option("--flying-height", arguments.flyingHeight, "Metres above the ground; default: 60")
        ->check(within(1, 122));
    verb.add_option("--pace", arguments.pace, "A truck's time over a taxi's")->check(within(0.5, 3));
    verb.add_option("--margin", arguments.margin, "Plan on driving times that are this many percent longer")
        ->check(within(0, 100));
    verb.add_option("--on-time", arguments.onTime,
                    "The least percent chance of being on time at each stop; default: 90")
        ->check(within(0, 99));
    verb.add_flag("--learned-service", arguments.learnedService,
                  "Take service times from the halts that the model knows");
    verb.add_flag("--residential", arguments.residential, "Time residential legs by average speed");
    verb.add_flag("--vans", arguments.vans, "The trucks are vans of 2.7 m and 3.5 t, unless given a size");
    verb.add_option("--height", arguments.height, "Of every truck, in metres; default: 3.4")->check(within(1, 6));
    verb.add_option("--width", arguments.width, "In metres; default: 2.4")->check(within(0.5, 5));
    verb.add_option("--length", arguments.length, "In metres; default: 7.5")->check(within(1, 40));
    verb.add_option("--gross-tonnes", arguments.grossTonnes, "Default: 7.5")->check(within(0.1, 100));
    verb.add_flag("--own-kerb", arguments.ownKerb, "Serve each stop from the kerb on its own side");
    verb.add_flag("--leave-at-cheapest", arguments.leaveAtCheapest, "Each truck leaves at its cheapest time");
    verb.add_flag("--driving-only", arguments.drivingOnly, "Pay drivers for driving only, as the paper does");
    verb.add_flag("--json", arguments.json, "Print JSON");
    verb.add_option("--sheet", arguments.sheet, "Write the route sheets as CSV");
    verb.add_option("--save", arguments.save, "Write a day file");
}

using Verb = void (*)(const Arguments&);

std::map<CLI::App*, Verb> addVerbs(CLI::App& app, Arguments& arguments) {
    CLI::App* solve = app.add_subcommand("solve", "Plan a day or a benchmark instance");
    addPlanningFlags(*solve, arguments);
    CLI::Option* now = solve->add_option("--now", arguments.now, "HH:MM: keep what the stored plan has done by then");
    solve->add_option("--delay", arguments.delay, "Minutes that every truck is behind")
        ->check(within(0, 600))
        ->needs(now);
    solve->add_option("--actuals", arguments.actuals, "A table of the stops that were delivered or failed, and when")
        ->allow_extra_args(false);
    solve->add_flag("--retry", arguments.retry, "Try the failed stops again today");
    solve->add_option("--export", arguments.exports, "Write a .pdf, .html, .csv, .geojson or .gpx")
        ->allow_extra_args(false);

    CLI::App* show = app.add_subcommand("show", "Print the plan in a day file, with no solving");
    show->add_option("DAY", arguments.input, "A day file")->required();
    show->add_flag("--json", arguments.json, "Print JSON");
    show->add_option("--sheet", arguments.sheet, "Write the route sheets as CSV");
    show->add_option("--export", arguments.exports, "Write a .pdf, .html, .csv, .geojson or .gpx")
        ->allow_extra_args(false);
    show->add_option("--streets", arguments.streets, "Draw the maps of a PDF on these");

    CLI::App* compare = app.add_subcommand("compare", "Plan a day in several ways, side by side");
    addPlanningFlags(*compare, arguments);
    compare->add_option("--export", arguments.exports, "Write a .csv, .png or .pdf")->allow_extra_args(false);
    CLI::App* what = compare->add_option_group("What to compare")->require_option(1);
    what->add_option("--departures", arguments.departures, "Such as 06:00,08:00 or 06:00-12:00/30");
    what->add_option("--against", arguments.against, "Another way to plan")
        ->check(CLI::IsMember({"no-drones", "blind", "margin", "balance"}));
    what->add_option("--weathers", arguments.weathers, "Two presets, such as clear,snow")
        ->delimiter(',')
        ->expected(2)
        ->check(CLI::IsMember({"clear", "rain", "heavy-rain", "snow", "fog"}));

    what->add_option("--drone-counts", arguments.droneCounts, "On each truck, such as 0,1,2,3,4")
        ->delimiter(',')
        ->check(within(0, mostDrones));
    what->add_option("--truck-counts", arguments.truckCounts, "Such as 2,3,4")
        ->delimiter(',')
        ->check(within(1, Fleet::mostTrucks));

    CLI::App* stops = app.add_subcommand("stops", "Print a stops table as it was understood");
    stops->add_option("FILE", arguments.input, "A stops table or a day file")->required();
    stops->add_option("--streets", arguments.streets, "Find the rows that have only an address");
    addTableFlags(*stops, arguments);

    CLI::App* predict = app.add_subcommand("predict", "Print the seconds and metres of legs");
    predict->add_option("LEGS", arguments.input, "A table of start times and two places")->required();
    addCityFlags(*predict, arguments);
    predict->add_flag("--residential", arguments.residential, "Time residential legs by average speed");
    predict->add_flag("--spread", arguments.spread, "Add the 10th and 90th percentile");

    CLI::App* train = app.add_subcommand("train", "Train a traffic model");
    train->add_option("TRIPS", arguments.trips, "GPS traces or trip logs, plain or gzipped; or day files with actuals")
        ->required();
    train->add_option("--out", arguments.out, "The model file to write")->required();
    addCityFlags(*train, arguments);
    train->add_flag("--fine-tune", arguments.fineTune, "Start from the shipped model, or from --model");
    train->add_option("--region", arguments.region, "A name for the area");
    train->add_option("--time-zone", arguments.timeZone, "Such as Europe/Helsinki; default: the nearest town's");
    train->add_option("--shortest-halt", arguments.shortestHalt, "Seconds of standing that end a leg; default: 120")
        ->check(within(20, 1800));
    train->add_option("--epochs", arguments.epochs, "Passes over the trips")->check(within(1, 1000));
    train->add_option("--seed", arguments.seed, "The seed of the training");
    return {{solve, cli::solve}, {show, cli::show},       {compare, cli::compare},
            {stops, cli::stops}, {predict, cli::predict}, {train, cli::train}};
}

int run(int argc, char** argv) {
    CLI::App app("Tandem plans routes for trucks that carry drones. With no verb, it opens its window.", "tandem");
    app.require_subcommand(1);
    app.set_version_flag("--version", "Tandem " TANDEM_VERSION);
    Arguments arguments;
    const auto verbs = addVerbs(app, arguments);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : badInput;
    }
    // Pictures need fonts, which need a GUI application, though no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    int nameOnly = 1;
    const auto application = arguments.exports.empty() ? std::make_unique<QCoreApplication>(nameOnly, argv)
                                                       : std::make_unique<QGuiApplication>(nameOnly, argv);
    installLanguage("en"); // So that programs read the same output everywhere.
    verbs.at(app.get_subcommands().front())(arguments);
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        cli::tell(messageOf(error));
        return dynamic_cast<const InputError*>(&error) != nullptr ? badInput : 1;
    }
}
