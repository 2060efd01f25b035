#include "app/export/RouteSheet.h"

#include "app/files/AtomicFile.h"
#include "app/text/CsvWriter.h"
#include "app/text/Formats.h"

#include <QDir>
#include <QRegularExpression>

namespace tandem {
namespace {

using Event = SheetRow::Event;

class SheetBuilder {
public:
    SheetBuilder(const DayPlan& plan, int route)
        : plan_(plan), route_(plan.schedule.routes[route]), paths_(plan.paths[route]), visits_(plan.visits()) {}

    std::vector<SheetRow> build() && {
        const int last = static_cast<int>(route_.calls.size()) - 1;
        const Seconds departure = route_.departure();
        rows_.push_back({.event = Event::Departure,
                         .stop = plan_.day.depot,
                         .arrive = departure,
                         .start = departure,
                         .leave = route_.calls.front().times.leave,
                         .load = route_.totals.load});
        for (int position = 0; position <= last; ++position) {
            const bool restsLast = route_.calls[position].times.restsAfterService();
            addLandings(position, false);
            if (!restsLast)
                addBreak(position, position > 0 ? route_.calls[position - 1].load : route_.totals.load);
            addLaunches(position);
            if (position > 0)
                addCall(position);
            addLandings(position, true);
            if (restsLast)
                addBreak(position, route_.calls[position].load);
        }
        return std::move(rows_);
    }

private:
    int numberOf(StopIndex stop) const { return visits_[plan_.rows[stop].front()].value_or(Visit()).number; }

    void addBreak(int position, Kilograms load) {
        const Call& call = route_.calls[position];
        if (const CallTimes& times = call.times; times.rest > Seconds())
            rows_.push_back({.event = Event::Break,
                             .stop = plan_.stopAt(call.stop),
                             .arrive = times.arrive,
                             .start = times.restStart,
                             .leave = times.restStart + times.rest,
                             .load = load});
    }

    void addCall(int position) {
        const Call& call = route_.calls[position];
        const bool launches =
            std::ranges::any_of(route_.flights, [&](const Flight& one) { return one.sortie.launch == position; });
        const Seconds free = launches ? flightFrom(position).times.takeOff : call.times.ready;
        SheetRow row{.event = Event::Return,
                     .stop = plan_.day.depot,
                     .arrive = call.times.arrive,
                     .start = call.times.start,
                     .leave = call.times.leave,
                     .wait = call.times.start - free,
                     .lateness = overrun(call.times.start, plan_.day.depot.window.closes),
                     .load = call.load,
                     .legDistance = call.driven,
                     .streets = paths_.legs[position - 1].streets};
        if (call.stop == depot)
            rows_.push_back(row);
        // Parcels that share a stop get a line each, and the first carries the leg.
        const std::size_t first = rows_.size();
        for (const int index : plan_.rows[call.stop]) {
            row.event = Event::Delivery;
            row.stop = plan_.day.stops[index];
            row.number = numberOf(call.stop);
            row.lateness = overrun(call.times.start, row.stop.window.closes);
            rows_.push_back(row);
            row.legDistance = Meters();
            row.wait = Seconds();
            row.streets.clear();
        }
        for (std::size_t later = rows_.size() - 1; later > first; --later)
            rows_[later - 1].load = rows_[later].load + rows_[later].stop.weight;
    }

    const Flight& flightFrom(int position) const {
        return *std::ranges::find(route_.flights, position, [](const Flight& flight) { return flight.sortie.launch; });
    }

    SheetRow sortieRow(Event event, const Flight& flight, StopIndex at) const {
        return {.event = event,
                .byDrone = true,
                .stop = plan_.stopAt(at),
                .sortieFor = plan_.stopAt(flight.sortie.customer).id,
                .number = numberOf(flight.sortie.customer)};
    }

    void addLaunches(int position) {
        for (const Flight& flight : route_.flights) {
            if (flight.sortie.launch != position)
                continue;
            const FlightTimes& times = flight.times;
            const DayStop& customer = plan_.stopAt(flight.sortie.customer);
            SheetRow& launch = rows_.emplace_back(sortieRow(Event::Launch, flight, route_.calls[position].stop));
            launch.arrive = launch.start = times.launchStart;
            launch.leave = times.takeOff;
            launch.load = customer.weight;
            rows_.push_back({.byDrone = true,
                             .stop = customer,
                             .number = launch.number,
                             .arrive = times.arrive,
                             .start = times.start,
                             .leave = times.leave,
                             .wait = times.start - times.arrive,
                             .lateness = overrun(times.start, customer.window.closes),
                             .legDistance = flight.outbound});
        }
    }

    void addLandings(int position, bool whereItLaunched) {
        const DroneType* type = plan_.day.fleet.droneOf(route_.truck);
        for (const Flight& flight : route_.flights) {
            if (flight.sortie.land != position || (flight.sortie.launch == position) != whereItLaunched)
                continue;
            SheetRow& landing = rows_.emplace_back(sortieRow(Event::Landing, flight, route_.calls[position].stop));
            landing.arrive = flight.times.back;
            landing.leave = flight.times.recovered;
            landing.start = landing.leave - (type != nullptr ? type->recovery : Seconds());
            landing.wait = excess(landing.start, landing.arrive);
            landing.legDistance = flight.inbound;
            landing.batteryUsed = flight.batteryUsed;
        }
    }

    const DayPlan& plan_;
    const RouteSchedule& route_;
    const RoutePaths& paths_;
    std::vector<std::optional<Visit>> visits_;
    std::vector<SheetRow> rows_;
};

QStringList identityOf(const DayStop& stop) {
    const auto degrees = [&](double LatLon::* part) {
        return stop.place ? CsvWriter::number(*stop.place.*part, 6) : QString();
    };
    return {CsvWriter::text(stop.id), CsvWriter::text(stop.name), CsvWriter::text(stop.address), degrees(&LatLon::lat),
            degrees(&LatLon::lon)};
}

QStringList cellsOf(const SheetRow& row, const QString& truck) {
    constexpr std::array events = {"departure", "delivery", "launch", "landing", "break", "return"};
    const Formats plain;
    const bool isDelivery = row.event == Event::Delivery;
    const Window window = isDelivery ? row.stop.window : Window();
    const auto inMinutes = [](Seconds time) { return CsvWriter::number(time / minutes(1), 1); };
    return QStringList{CsvWriter::text(truck), row.byDrone ? "drone" : "truck", events[static_cast<int>(row.event)],
                       row.number > 0 ? QString::number(row.number) : ""} +
           identityOf(row.stop) +
           QStringList{plain.clock(row.arrive),
                       plain.clock(row.start),
                       plain.clock(row.leave),
                       opensText(window),
                       closesText(window),
                       inMinutes(row.wait),
                       inMinutes(row.lateness),
                       CsvWriter::number(row.load.value(), 2),
                       CsvWriter::number(row.legDistance.value(), 0),
                       row.batteryUsed ? CsvWriter::number(100 * *row.batteryUsed, 0) : "",
                       CsvWriter::text(row.sortieFor),
                       CsvWriter::text(row.streets.join(" > ")),
                       CsvWriter::text(isDelivery ? row.stop.phone : ""),
                       CsvWriter::text(isDelivery ? row.stop.notes : "")};
}

/// The sheets of some routes, and the unserved stops if they are wanted.
QByteArray sheetsCsv(const DayPlan& plan, const std::function<bool(int truck)>& includes, bool withUnserved) {
    const QStringList header = {"truck",        "vehicle", "event",        "number",          "stop_id",
                                "name",         "address", "latitude",     "longitude",       "arrival",
                                "start",        "leave",   "window_start", "window_end",      "wait_minutes",
                                "late_minutes", "load_kg", "leg_meters",   "battery_percent", "sortie_for",
                                "streets",      "phone",   "notes"};
    CsvWriter writer = CsvWriter::forSpreadsheets();
    writer.addRow(header);
    for (int route = 0; route < std::ssize(plan.schedule.routes); ++route)
        if (const int truck = plan.schedule.routes[route].truck; includes(truck))
            for (const SheetRow& row : SheetBuilder(plan, route).build())
                writer.addRow(cellsOf(row, plan.day.fleet.trucks[truck].name));
    for (const Finding& finding : plan.findings) {
        if (!withUnserved || !finding.isUnserved())
            continue;
        QStringList cells = QStringList{"", "", "unserved", ""} + identityOf(plan.day.stops[finding.row]);
        cells.resize(header.size());
        writer.addRow(cells);
    }
    return writer.bytes();
}

} // namespace

std::vector<SheetRow> routeSheet(const DayPlan& plan, int route) { return SheetBuilder(plan, route).build(); }

QByteArray routeSheetCsv(const DayPlan& plan) {
    return sheetsCsv(plan, [](int /*truck*/) { return true; }, true);
}

QStringList writeSheetForEachTruck(const DayPlan& plan, const QString& folder) {
    static const QRegularExpression unsafe(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    QStringList files;
    // An earlier export's sheet is emptied, so that no driver is handed stops that are now another's.
    const auto write = [&](QString name, bool hasRows, const QByteArray& bytes) {
        const QString file = QDir(folder).filePath(plan.day.settings.date.toString(Qt::ISODate) + ' ' +
                                                   name.replace(unsafe, "_").left(60) + ".csv");
        if (hasRows || QFile::exists(file))
            writeAtomically(file, bytes);
        if (hasRows)
            files << file;
    };
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
        write(QString::number(truck + 1).rightJustified(2, '0') + ' ' + plan.day.fleet.trucks[truck].name,
              !plan.plan.routes[truck].isEmpty(),
              sheetsCsv(plan, [truck](int other) { return other == truck; }, false));
    write("unserved", plan.unservedCount() > 0, sheetsCsv(plan, [](int /*truck*/) { return false; }, true));
    return files;
}

} // namespace tandem
