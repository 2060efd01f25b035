// Times the parts of Tandem that have a speed to keep, and prints a Markdown table. `./tandem bench speed` runs it.

#include "app/files/DayFile.h"
#include "app/import/StopsImport.h"
#include "app/plan/problem/Commitments.h"
#include "app/plan/result/Risk.h"
#include "models/streets/Router.h"
#include "solver/base/Parallel.h"
#include "support/AppWindow.h"
#include "support/Program.h"
#include "support/Sandbox.h"
#include "support/Test.h"
#include "ui/stops/StopsTable.h"

#include <QQmlExtensionPlugin>
#include <QScrollBar>

#include <iostream>

Q_IMPORT_QML_PLUGIN(Tandem_MapPlugin)

using namespace tandem;
using namespace tandem::test;

namespace {

void row(const QString& what, double value, const QString& unit, double target = 0) {
    const QString limit = target > 0 ? QString("%1 %2%3").arg(target).arg(unit, value <= target ? "" : ", missed") : "";
    std::cout << QString("| %1 | %2 %3 | %4 |\n").arg(what).arg(value, 0, 'g', 3).arg(unit, limit).toStdString()
              << std::flush;
}

double secondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

QByteArray madeTable(int stops) {
    return runProgram("python3", {sharedData("../make_day.py"), QString::number(stops), "1"}).out;
}

Day madeDay(int stops) {
    const RawTable table = RawTable::fromText(madeTable(stops).toStdString(), "day");
    Day day = Day::blank(QDate(2026, 3, 10));
    importStops(table, TableLayout::guess(table)).replaceStopsOf(day);
    day.setTruckCount(std::max(4, stops * 6 / 100));
    return day;
}

std::shared_ptr<const Roads> truckRoadsOf(const City& city) {
    const LocalDate date(std::chrono::year(2026) / 3 / 10);
    return city.streets->roadsFor({.from = timeOn(date, hours(8)), .until = timeOn(date, hours(16))});
}

void timeStreets(const City& city) {
    row("Load `nyc.osm.pbf`", secondsOf([&] { truckRoadsOf({.streets = Streets::load(city.streets->file)}); }), "s", 1);
    const auto own = truckRoadsOf(city);
    const Roads& roads = *own;
    for (const auto& [stops, target] : {std::pair(200, 0.3), std::pair(1000, 2.0)}) {
        const std::vector<LatLon> places = madeDay(stops).places();
        const auto routeAll = [&] {
            std::vector<Kerb> kerbs(places.size());
            std::ranges::transform(places, kerbs.begin(),
                                   [&](LatLon place) { return roads.snapper().nearest(place).value(); });
            forEachInParallel(coreCount(), [&](int thread) {
                Router router(roads.graph());
                for (int from = thread; from <= stops; from += coreCount())
                    router.drives(kerbs[from], kerbs);
            });
        };
        row(QString("All street routes, %L1 stops").arg(stops), secondsOf(routeAll), "s", target);
    }
}

TableRecipe tenHours(const Predictor& predictor) {
    return {
        predictor, LocalDate(std::chrono::year(2026) / 3 / 10), {hours(8), minutes(30), 21}, std::vector<Weather>(21)};
}

void timeTables(const City& city) {
    const TableRecipe recipe = tenHours({city.model, truckRoadsOf(city)});
    TableBuilder().build(madeDay(20).places(), recipe);
    for (const auto& [stops, target] : {std::pair(200, 0.5), std::pair(1000, 8.0)}) {
        std::vector<LatLon> places = madeDay(stops).places();
        TableBuilder builder;
        row(QString("Fill a 10-hour table with streets, %L1 stops").arg(stops),
            secondsOf([&] { builder.build(places, recipe); }), "s", target);
        places[1].lat += 0.001;
        row("The same, after moving one stop", secondsOf([&] { builder.build(places, recipe); }), "s");
    }

    const std::vector<LatLon> places = madeDay(100).places();
    const auto table = TableBuilder().build(places, tenHours({city.model}));
    std::vector<Leg> legs;
    std::vector<Seconds> interpolated;
    for (int arc = 0; arc < 100 * 100; ++arc) {
        const Seconds leave(std::floor(hours(8 + (arc / 1000.0)).value()));
        legs.push_back({timeOn(recipe.date, leave), places[arc / 100], places[arc % 100]});
        interpolated.push_back(table->time(arc / 100, arc % 100, leave));
    }
    const auto asked = Predictor{city.model}.predict(legs, [](LocalTime /*time*/) { return Weather(); });
    double error = 0;
    for (std::size_t leg = 0; leg < legs.size(); ++leg)
        error += asked[leg].seconds > 0 ? std::abs((interpolated[leg].value() / asked[leg].seconds) - 1) : 0;
    row("Mean error of interpolating in the table", 100 * error / static_cast<double>(legs.size()), "%", 1);
}

/// The best of several fills, since the difference is small.
void timeResidential(const City& city) {
    for (const int stops : {50, 200}) {
        const std::vector<LatLon> places = madeDay(stops).places();
        for (const bool shortcut : {false, true}) {
            const TableRecipe recipe = tenHours({city.model, truckRoadsOf(city), shortcut});
            double best = 1e9;
            for (int repeat = 0; repeat < 7; ++repeat)
                best = std::min(best, secondsOf([&] { TableBuilder().build(places, recipe); }));
            row(QString("Fill the table, %1 stops, %2 the shortcut").arg(stops).arg(shortcut ? "with" : "without"),
                1000 * best, "ms");
        }
    }
}

void timeFiles(const City& city) {
    const Scratch folder;
    const QString file = folder.write("day.csv", madeTable(2000));
    const auto read = [&] {
        const RawTable table = RawTable::fromFile(file);
        importStops(table, TableLayout::guess(table));
    };
    row("Import 2,000 stops", secondsOf(read), "s", 1);

    TableBuilder tables;
    const JobResult job = planDay(DayBrief::of(madeDay(200)), city, {.limits = {.time = Seconds(0.5)}}, tables);
    QList<Finding> remarks;
    PreparedDay outlined = *job.prepared;
    outlined.brief = briefOf(*job.plan);
    const Plan routes = outlinedPlan(outlined, remarks);
    row("Replay a 200-stop plan 2,000 times", secondsOf([&] { assessRisk(*job.prepared, routes); }), "s", 0.5);
    row("`--seconds 3` overruns by, 200 stops",
        100 * ((secondsOf(
                    [&] { solve(job.prepared->problem, {.limits = {.time = Seconds(3)}, .threads = coreCount()}); }) /
                3) -
               1),
        "%", 5);
}

double untilFirstPlan(AppWindow& app, bool takesSketch = false) {
    app.workspace.preferences.set(settings::searchSeconds, 3600);
    return secondsOf([&] {
        app.click("plan");
        const Planner& planner = app.workspace.planner;
        AppWindow::waitFor([&] { return planner.shownPlan() != nullptr && (takesSketch || !planner.showsSketch()); });
    });
}

double untilStopped(AppWindow& app) {
    return 1000 * secondsOf([&] {
               app.click("plan");
               AppWindow::waitFor([&] { return !app.workspace.planner.isPlanning(); });
           });
}

/// The longest that the GUI thread is busy while `step` runs again and again, in milliseconds.
double longestStall(const AppWindow& app, const std::function<void(int)>& step) {
    app.settle();
    double longest = 0;
    for (int count = 0; count < 150; ++count) {
        longest = std::max(longest, secondsOf([&] {
                               step(count);
                               QCoreApplication::processEvents();
                           }));
        QThread::msleep(16);
    }
    return 1000 * longest;
}

double panningStall(const AppWindow& app) {
    auto& map = app.find<DayMap>();
    return longestStall(app, [&](int count) {
        const QPointF step = count % 100 < 50 ? QPointF(14, 9) : QPointF(-14, -9);
        map.setView(map.viewport().toPlace(map.viewport().rect().center() + step),
                    map.viewport().zoom() + (count % 30 == 29 ? 0.5 : 0));
    });
}

/// Since the last call.
double peakGigabytes() {
    const QString peak = QString(contentsOf("/proc/self/status")).section("VmHWM:", 1).section("kB", 0, 0);
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly))
        reset.write("5");
    return peak.toDouble() * 1024 / 1e9;
}

/// The largest day, in a wind that changes every hour.
void weighLargestDay(const QString& streets) {
    Day day = madeDay(maxCustomers);
    for (TruckSpec& truck : day.fleet.trucks)
        truck.shift = hours(24);
    day.settings.weather = QList<Weather>(24);
    for (int hour = 0; hour < 24; ++hour)
        day.settings.weather[hour].windSpeed = 8 - (0.25 * hour);
    AppWindow app(day, {.streets = streets});
    app.plan(3);
    row("Peak memory, 2,500 stops with shifts of 24 hours", peakGigabytes(), "GB", 2);
    app.workspace.document.edit({}, [](Day& edited) {
        for (TruckSpec& truck : edited.fleet.trucks)
            truck.shift = hours(8);
    });
    app.find<QAction>("showCompare").trigger();
    auto& comparing = app.find<CompareView>();
    comparing.toggleRun();
    if (!QTest::qWaitFor([&] { return !comparing.isComparing(); }, 900'000))
        qFatal("The comparison did not end");
    const Scratch folder;
    app.workspace.document.save(folder.filePath("day.tandem"));
    row("Then 13 departures compared and saved, with shifts of 8 hours and hourly wind", peakGigabytes(), "GB", 2);
}

void timeWindow(const QString& streets) {
    {
        AppWindow app(madeDay(200), {.streets = streets});
        row("First plan after pressing Plan, 200 stops", untilFirstPlan(app), "s", 1);
        row("Stop during that search", untilStopped(app), "ms", 200);
        app.workspace.city.loadStreets(sharedData("map/five-boroughs-no-oneways.osm.pbf"));
        AppWindow::waitFor([&] { return !app.workspace.city.isLoading(); });
        row("Longest stall panning five boroughs with that plan", panningStall(app), "ms", 50);
    }
    {
        Day day = madeDay(200);
        for (int zone = 1; zone <= 20; ++zone)
            day.zones << Zone{.corners = {*day.stops[zone].place}, .radius = Meters(400)};
        AppWindow app(day, {.streets = streets});
        row("First plan, 200 stops and 20 no-fly zones", untilFirstPlan(app), "s", 2);
    }
    {
        AppWindow app(madeDay(1000), {.streets = streets});
        untilFirstPlan(app, true);
        QTest::qWait(500);
        row("Stop while the table fills, 1,000 stops", untilStopped(app), "ms", 200);
        row("First plan on predicted times, 1,000 stops", untilFirstPlan(app), "s", 15);
        row("Stop during that search", untilStopped(app), "ms", 200);
    }
    {
        AppWindow app(madeDay(2500), {.streets = streets});
        row("First sketch, 2,500 stops", untilFirstPlan(app, true), "s", 5);
        untilStopped(app);
    }
    AppWindow app(madeDay(2000), {.streets = streets});
    app.plan(3);
    row("Peak memory of the window, 2,000 stops planned", peakGigabytes(), "GB", 2);
    const Scratch folder;
    row("Save them with their plan", secondsOf([&] { app.workspace.document.save(folder.filePath("day.tandem")); }),
        "s", 1);
    row("Longest stall panning them", panningStall(app), "ms");
    row("Longest stall scrolling their table",
        longestStall(app, [&](int count) { app.find<StopsTable>().verticalScrollBar()->setValue(12 * count); }), "ms");
}

/// For a day that is 10 km across. The file is kept beside the program, since it takes a minute to make.
void timeLargeExtract() {
    const QString file = QCoreApplication::applicationDirPath() + "/invented.osm.pbf";
    if (!QFileInfo::exists(file) &&
        runProgram(QCoreApplication::applicationDirPath() + "/tandem-make-extract", {file + ".part"}).status == 0)
        QFile::rename(file + ".part", file);
    const StreetRequest request{.around = GeoBox::around(std::array{LatLon{38.7, -97.1}}).widened(kilometers(5))};
    std::shared_ptr<const Streets> streets;
    peakGigabytes();
    row(QString("Crop an invented extract of %1 MB").arg(QFileInfo(file).size() / 1'000'000),
        secondsOf([&] { streets = Streets::load(file, request); }), "s");
    row(QString("Prepare its %L1 streets for a truck").arg(streets->map->streets.size()),
        secondsOf([&] { truckRoadsOf({.streets = streets}); }), "s");
    row("Peak memory of both", peakGigabytes(), "GB", 2);
    streets.reset();
    const double seconds = secondsOf([&] { streets = Streets::load(file, request); });
    row(QString("Open it again, with %L1 houses").arg(streets->map->houseNumbers.size()), seconds, "s", 1);
}

} // namespace

/// The arguments name the groups to run.
int main(int argc, char** argv) {
    const Sandbox sandbox;
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    const auto runs = [&](const char* group) { return wanted.contains(group); };
    if (wanted.contains("first-window")) { // The caller times this whole process.
        Workspace workspace(demoDay(Demo::Manhattan, QDate::currentDate()));
        MainWindow window(workspace);
        window.show();
        return QTest::qWaitForWindowExposed(&window) && !window.grab().isNull() ? 0 : 1;
    }
    if (runs("extract"))
        timeLargeExtract();
    const City city{loadModel(), Streets::load(sharedData("map/nyc.osm.pbf"))};
    for (const auto& [group, time] : {std::pair("streets", &timeStreets), std::pair("tables", &timeTables),
                                      std::pair("files", &timeFiles), std::pair("residential", &timeResidential)})
        if (runs(group))
            time(city);
    if (runs("window"))
        timeWindow(city.streets->file);
    if (runs("memory"))
        weighLargestDay(city.streets->file);
    return 0;
}
