#include "app/export/RouteSheet.h"

#include "app/export/Keys.h"
#include "app/export/StopsCsv.h"
#include "app/files/AtomicFile.h"
#include "app/text/CsvWriter.h"
#include "app/text/Formats.h"
#include "app/text/RiskText.h"

#include <QDir>
#include <QRegularExpression>

namespace tandem {
namespace {

QStringList identityOf(const DayStop& stop, const Day& day) {
    const auto degrees = [&](double LatLon::* part) {
        return stop.place ? CsvWriter::number(*stop.place.*part, 6) : QString();
    };
    return {CsvWriter::text(day.publicId(stop.id)), CsvWriter::text(stop.name), CsvWriter::text(stop.address),
            degrees(&LatLon::lat), degrees(&LatLon::lon)};
}

/// What a vehicle has covered since its last row, and the streets that the driver has yet to be told.
struct Legs {
    Meters driven;
    std::array<Meters, mostDrones> flown;
    QStringList streets;
};

QStringList cellsOf(const SheetRow& row, const DayPlan& plan, int truck, Legs& legs) {
    const DayEvent& event = row.event;
    const auto clock = [&](Seconds time) { return Formats().clock(plan.clock.shown(time)); };
    const auto inMinutes = [](Seconds time) { return CsvWriter::number(time / minutes(1), 1); };
    const bool isDelivery = event.isCall();
    const bool isLanding = event.kind == DayEvent::Kind::Landing;
    const Window window = isDelivery ? row.stop.window : Window();
    const Meters leg = event.kind == DayEvent::Kind::Break
                           ? Meters()
                           : std::exchange(event.byDrone ? legs.flown[event.drone] : legs.driven, {});
    return QStringList{CsvWriter::text(plan.day.fleet.trucks[truck].name), event.byDrone ? "drone" : "truck",
                       keyOf(event), row.number > 0 ? QString::number(row.number) : ""} +
           identityOf(row.stop, plan.day) +
           QStringList{clock(event.arrive),
                       clock(event.start),
                       clock(event.end),
                       opensText(window),
                       closesText(window),
                       inMinutes(event.wait),
                       inMinutes(event.lateness()),
                       CsvWriter::number(event.load.value(), 2),
                       CsvWriter::number(leg.value(), 0),
                       isLanding ? CsvWriter::number(100 * event.batteryUsed, 0) : "",
                       CsvWriter::text(event.kind == DayEvent::Kind::Launch ? event.parcels.join("; ")
                                       : isDelivery                         ? ""
                                                                            : event.stop),
                       CsvWriter::text(event.needsDriver() ? std::exchange(legs.streets, {}).join(" > ") : ""),
                       CsvWriter::text(isDelivery ? row.stop.phone : ""),
                       CsvWriter::text(isDelivery         ? row.stop.notes
                                       : row.swapsBattery ? PlanText::swapBattery()
                                                          : row.loaded.join(", ")),
                       CsvWriter::text(row.warnings.join(' '))};
}

/// The first row also carries what is to be said of the whole route.
void addRoute(CsvWriter& writer, const PlanText& words, const DayRoute& route) {
    QList<SheetRow> rows = routeSheet(words, route);
    rows.front().warnings << words.alarms(route.truck);
    Legs legs;
    auto row = rows.begin();
    for (const DayEvent& event : route.events) {
        if (event.kind != DayEvent::Kind::Travel) {
            QStringList notes = row == rows.begin() ? words.caveats(route.truck) : QStringList();
            if (words.plan().clock.repeats(event.start))
                notes << PlanText::repeatedHour();
            writer.addRow(cellsOf(*row, words.plan(), route.truck, legs)
                          << CsvWriter::text(notes.join(' '))
                          << (event.notBefore ? words.clock(*event.notBefore) : QString())
                          << needsCells(event.kind == DayEvent::Kind::Delivery ? row->stop : DayStop())
                          << (event.byDrone ? QString::number(event.drone + 1) : QString()));
        }
        (event.byDrone ? legs.flown[event.drone] : legs.driven) += event.distance;
        legs.streets << event.streets;
        row += event.kind == DayEvent::Kind::Travel && event.byDrone ? 0 : 1;
    }
}

/// The sheets of some routes, and the unserved stops if they are wanted.
QByteArray sheetsCsv(const PlanText& words, const std::function<bool(int truck)>& includes, bool withUnserved) {
    const QStringList header =
        QStringList{"truck",           "vehicle",    "event",        "number",       "stop_id", "name",
                    "address",         "latitude",   "longitude",    "arrival",      "start",   "leave",
                    "window_start",    "window_end", "wait_minutes", "late_minutes", "load_kg", "leg_meters",
                    "battery_percent", "sortie_for", "streets",      "phone",        "notes",   "warnings",
                    "plan_notes",      "not_before"} +
        needsHeader() + QStringList("drone");
    const DayPlan& plan = words.plan();
    CsvWriter writer = CsvWriter::forSpreadsheets();
    writer.addRow(header);
    for (const DayRoute& route : plan.routes)
        if (includes(route.truck))
            addRoute(writer, words, route);
    for (const Finding& finding : plan.findings) {
        if (!withUnserved || !finding.isUnserved())
            continue;
        QStringList cells = QStringList{"", "", "unserved", ""} + identityOf(plan.day.stops[finding.row], plan.day);
        cells.resize(header.size());
        cells[header.indexOf("warnings")] = CsvWriter::text(words.describe(finding));
        writer.addRow(cells);
    }
    return writer.bytes();
}

} // namespace

QList<SheetRow> routeSheet(const PlanText& words, const DayRoute& route) {
    const DayPlan& plan = words.plan();
    const QHash<QString, int> rowOf = plan.day.rowsById();
    const auto visits = plan.visits();
    const RiskText risks(plan, words.formats());
    const auto stopOf = [&](const QString& id) {
        const DayStop* depot = plan.day.findDepot(id);
        return depot != nullptr ? *depot : plan.day.stops.value(rowOf.value(id, -1), {.id = id});
    };
    const QHash<QString, int> numbers = plan.numbersOf(route);
    QList<SheetRow> rows;
    for (int index = 0; index < route.events.size(); ++index) {
        const DayEvent& event = route.events[index];
        SheetRow& row =
            rows.emplace_back(SheetRow{.event = event, .stop = stopOf(event.at), .customer = stopOf(event.stop)});
        row.stop.place = event.place;
        row.isPast = index < plan.pastOf(route.truck);
        if (event.kind == DayEvent::Kind::Reload || event.kind == DayEvent::Kind::Supply)
            row.loaded = event.parcels;
        const int stop = rowOf.value(event.stop, -1);
        const Visit visit = stop >= 0 ? visits[stop].value_or(Visit()) : Visit();
        if (event.isCall() || visit.isFlown == event.byDrone)
            row.number = numbers.value(event.stop);
        if (visit.mayBeLate && event.kind == DayEvent::Kind::Delivery)
            row.warnings << risks.lateness(stop);
        if (visit.mayRunFlat && event.kind == DayEvent::Kind::Launch)
            row.warnings << risks.battery(stop);
        for (const Violation& violation : event.violations)
            row.warnings << words.describe(violation, event, route.truck);
        if (event.kind == DayEvent::Kind::Reload && !row.isPast && !event.unloaded.isEmpty())
            row.warnings << words.unloading(event.unloaded);
    }
    std::array<bool, mostDrones> hasFlown = {};
    for (const DaySortie& sortie : route.sorties()) {
        SheetRow& launch = rows[sortie.launch];
        const DroneType* type = plan.day.fleet.droneOf(route.truck, sortie.drone);
        launch.swapsBattery = std::exchange(hasFlown[sortie.drone], true) && type != nullptr && type->swap > Seconds();
        if (sortie.launch < plan.pastOf(route.truck))
            continue;
        launch.isForbidden = !rows[sortie.landing].warnings.isEmpty();
        if (launch.isForbidden)
            launch.warnings << PlanText::doNotLaunch() << rows[sortie.landing].warnings;
        else if (words.isStale())
            launch.warnings << PlanText::uncheckedLaunch();
    }
    rows.removeIf([](const SheetRow& row) { return row.event.byDrone && row.event.kind == DayEvent::Kind::Travel; });
    return rows;
}

QByteArray routeSheetCsv(const DayPlan& plan, bool isStale) {
    return sheetsCsv(PlanText(plan, {}, isStale), [](int /*truck*/) { return true; }, true);
}

QString sheetFileFor(const DayPlan& plan, const QString& folder, std::optional<int> truck) {
    static const QRegularExpression unsafe(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    QString name = truck ? QString::number(*truck + 1).rightJustified(2, '0') + ' ' + plan.day.fleet.trucks[*truck].name
                         : "unserved";
    return QDir(folder).filePath(plan.day.settings.date.toString(Qt::ISODate) + ' ' +
                                 name.replace(unsafe, "_").left(60));
}

QStringList writeSheetForEachTruck(const DayPlan& plan, const QString& folder, bool isStale) {
    const PlanText words(plan, {}, isStale);
    QStringList files;
    // An earlier export's sheet is emptied, so that no driver is handed stops that are now another's.
    const auto write = [&](std::optional<int> truck, bool hasRows) {
        const QString file = sheetFileFor(plan, folder, truck) + ".csv";
        if (hasRows || QFile::exists(file))
            writeAtomically(file, sheetsCsv(words, [truck](int other) { return other == truck; }, !truck));
        if (hasRows)
            files << file;
    };
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck)
        write(truck, plan.routeOf(truck) != nullptr);
    write(std::nullopt, plan.unservedCount() > 0);
    return files;
}

} // namespace tandem
