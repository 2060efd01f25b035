#include "app/import/StopsImport.h"

#include "app/Failure.h"
#include "app/city/Towns.h"
#include "app/import/Cells.h"
#include "app/import/ColumnRemarks.h"
#include "app/import/Whereabouts.h"
#include "app/text/Formats.h"

#include <QHash>

#include <algorithm>

namespace tandem {
namespace {

using Kind = RowReader::Reading::Kind;

/// That of the first position in the table, or else of the day's depot.
QTimeZone timeZoneOf(const RawTable& table, const TableLayout& layout, const ImportContext& context) {
    for (const RawTable::Row& row : table.rows.mid(layout.firstRow())) {
        try {
            const auto place = RowReader::placeOf(row, layout);
            if (place && layout.mend(*place).isValid())
                return timeZoneAt(layout.mend(*place));
            if (DayStop stop{.address = row.cells.value(layout.columnOf(Field::Address))};
                locate(stop, context.streets).isEmpty())
                return timeZoneAt(stop.place);
        } catch (const BadCell&) { // NOLINT(bugprone-empty-catch): reading the row will report it.
        }
    }
    return timeZoneAt(context.depot);
}

QString labelOf(int row, const DayStop& stop) {
    return stop.id.isEmpty() && stop.name.isEmpty() ? StopsImport::tr("row %1").arg(row)
           : stop.id.isEmpty()                      ? stop.name
                                                    : stop.id;
}

/// Takes out the rows that are not for this day, and names them.
void leaveOut(Orders& orders, StopsImport& result) {
    QStringList cancelled;
    QMap<QDate, QStringList> byDate;
    orders.readings.removeIf([&](QMap<int, RowReader::Reading>::iterator reading) {
        if (reading->kind != Kind::Cancelled && reading->kind != Kind::OtherDay)
            return false;
        (reading->kind == Kind::Cancelled ? cancelled : byDate[reading->otherDay])
            << labelOf(reading.key(), reading->stop);
        orders.skipped << reading.key();
        return true;
    });
    if (!cancelled.isEmpty())
        orders.notices << Remark{StopsImport::tr("Left out, as cancelled: %1.").arg(shortList(cancelled))};
    if (byDate.isEmpty())
        return;
    QStringList others;
    for (const auto [date, labels] : byDate.asKeyValueRange())
        for (const QString& label : labels)
            others << label + " (" + date.toString(Qt::ISODate) + ')';
    orders.notices << Remark{StopsImport::tr("Left out, as for another day: %1.").arg(shortList(others))};
    if (std::ranges::count(orders.readings, Kind::Stop, &RowReader::Reading::kind) == 0) {
        result.betterDate = std::ranges::max_element(byDate, {}, &QStringList::size).key();
        orders.badRows[0] = {StopsImport::tr("its stops are for %1, and the day is %2")
                                 .arg(result.betterDate.toString(Qt::ISODate), result.date.toString(Qt::ISODate))};
    }
}

/// Finds the rows that have only an address.
void placeByAddress(Orders& orders, int column, const Gazetteer* streets) {
    int sought = 0;
    int found = 0;
    for (auto [row, reading] : orders.readings.asKeyValueRange()) {
        DayStop& stop = reading.stop;
        if (stop.place)
            continue;
        const QString cause = locate(stop, streets);
        ++sought;
        found += cause.isEmpty() ? 1 : 0;
        if (!cause.isEmpty() || stop.isApproximate())
            orders.notices << Remark{
                .text =
                    QString("\"%1\" %2")
                        .arg(stop.address,
                             cause.isEmpty() ? StopsImport::tr("has an approximate place, by the house numbers nearby")
                                             : cause),
                .row = row,
                .column = column,
                .lasts = false};
    }
    if (found > 0 && sought >= 5 && 2 * found < sought)
        orders.notices << Remark{StopsImport::tr(
            "Most addresses are not on this street map, so those that were found may be namesakes in another town.")};
}

/// A row that says where trucks end must be at a depot, and can make that close earlier.
void takeEnds(Orders& orders, const TableLayout& layout) {
    for (const auto [row, end] : orders.readings.asKeyValueRange()) {
        if (end.kind != Kind::End)
            continue;
        const auto depot = std::ranges::find_if(orders.readings, [&stop = end.stop](const RowReader::Reading& other) {
            return other.kind == Kind::Depot && other.stop.place == stop.place &&
                   (stop.place || other.stop.address == stop.address);
        });
        if (depot == orders.readings.end())
            orders.badRows[row] = {
                .text = StopsImport::tr(
                    "trucks end their day at a depot. Make this row one, and name it as their end in the fleet table"),
                .row = row,
                .column = layout.columnOf(Field::Type)};
        else if (Window& hours = depot->stop.window; end.stop.window.closes.isLimited())
            hours.closes = std::max(hours.opens, std::min(hours.closes, end.stop.window.closes));
    }
}

bool isCalledDepot(const DayStop& stop) { return stop.id.compare(Day::depotId, Qt::CaseInsensitive) == 0; }

/// The first is the one whose id is "depot", or else that in the first row.
void nameDepots(QList<DayStop> depots, const QHash<QString, int>& rowOfId, StopsImport& result) {
    if (depots.isEmpty())
        return;
    std::ranges::stable_partition(depots, isCalledDepot);
    DayStop& first = result.depot.emplace(depots.takeFirst());
    result.depotAlias = isCalledDepot(first) ? QString() : first.id;
    first.name = first.name.isEmpty() ? result.depotAlias : first.name;
    first.id = Day::depotId;
    int number = 1;
    for (DayStop& depot : depots)
        while (depot.id.isEmpty())
            if (const QString id = QString("D%1").arg(++number); !rowOfId.contains(id))
                depot.id = id;
    result.otherDepots = depots;
}

/// Sorts the readings into depots and stops.
void collect(Orders& orders, const TableLayout& layout, StopsImport& result) {
    QHash<QString, int> rowOfId;
    QStringList heavier;
    QList<DayStop> depots;
    const auto depotCount = std::ranges::count(orders.readings, Kind::Depot, &RowReader::Reading::kind);
    takeEnds(orders, layout);
    for (auto [row, reading] : orders.readings.asKeyValueRange()) {
        DayStop& stop = reading.stop;
        const auto refuse = [&](const QString& cause) {
            orders.badRows[row] = {.text = cause, .row = row, .column = layout.columnOf(Field::Id)};
        };
        if (reading.kind == Kind::End)
            continue;
        const bool isDepot = reading.kind == Kind::Depot;
        if (reading.isDepotByName)
            orders.notices << Remark{.text = StopsImport::tr("by its name, it was taken for a depot"), .row = row};
        stop.id = isCalledDepot(stop) ? Day::depotId : stop.id;
        if (const int first = rowOfId.value(stop.id); first > 0 && (!isDepot || depotCount > 1)) {
            refuse(StopsImport::tr("the id \"%1\" is in row %2 already").arg(stop.id).arg(first));
            continue;
        }
        if (isDepot && depots.size() == Day::mostDepots) {
            refuse(StopsImport::tr("a day has at most %1 depots").arg(Day::mostDepots));
            continue;
        }
        // A depot by itself goes by the id "depot", and leaves its own to any stop.
        if (!stop.id.isEmpty() && (!isDepot || depotCount > 1))
            rowOfId[stop.id] = row;
        if (isDepot) {
            stop.weight = Kilograms();
            depots << stop;
            continue;
        }
        if (reading.mayWeighMore)
            heavier << labelOf(row, stop);
        stop.truckOnly = stop.truckOnly || reading.mayWeighMore;
        result.stops << stop;
    }
    nameDepots(depots, rowOfId, result);
    if (!heavier.isEmpty())
        orders.notices << Remark{
            StopsImport::tr(
                "These may weigh more than was read, as they have several items or weights, and go by truck: %1.")
                .arg(shortList(heavier))};

    int number = 0;
    for (DayStop& stop : result.stops)
        while (stop.id.isEmpty())
            if (const QString id = QString("S%1").arg(++number); !rowOfId.contains(id))
                result.inventedIds << (stop.id = id);
}

} // namespace

QString locate(DayStop& stop, const Gazetteer* streets) {
    if (streets == nullptr)
        return StopsImport::tr("needs a street map to be found");
    const Gazetteer::Answer answer = streets->locate(stop.address.toStdString());
    const std::vector<Match>& matches = answer.matches;
    if (matches.empty() && answer.elsewhere)
        return StopsImport::tr("is on the map, but not in that town or postcode");
    if (matches.empty())
        return answer.knowsStreet ? StopsImport::tr("is on a known street, but the map lacks that house number")
                                  : StopsImport::tr("is not on the street map");
    if (matches.size() > 1)
        return StopsImport::tr("matches %n place(s)", nullptr, static_cast<int>(matches.size()));
    stop.place = matches.front().place;
    stop.guess = matches.front().kind == Match::Kind::NearHouse ? stop.place : std::nullopt;
    return {};
}

DayStop depotAt(const QString& where, const Gazetteer* streets) {
    DayStop depot = Day().depot;
    depot.place = cells::position(where.trimmed());
    depot.address = depot.place ? QString() : where.trimmed();
    if (const QString cause = depot.place ? QString() : locate(depot, streets); !cause.isEmpty())
        fail(QString("\"%1\" %2").arg(where, cause));
    if (!depot.place.value_or(LatLon()).isValid())
        fail(StopsImport::tr("\"%1\" is not a latitude and a longitude").arg(where));
    return depot;
}

StopsImport importStops(const RawTable& table, const TableLayout& layout, const ImportContext& context) {
    std::optional<QTimeZone> zone;
    const TableTimes times(table, layout, context,
                           [&] { return *(zone = zone ? zone : timeZoneOf(table, layout, context)); });
    StopsImport result{.name = table.name, .date = times.date()};
    for (const QString& notice : table.notices)
        result.notices << Remark{.text = notice, .lasts = table.choice.encoding.isEmpty()};
    result.notices << remarksOnColumns(table, layout) << times.notices();
    if (const auto question = times.question() ? times.question() : questionOnColumns(table, layout)) {
        result.badRows[0] = *question;
        return result;
    }
    Orders orders = Orders::read(table, layout, times);
    leaveOut(orders, result);
    if (orders.readings.size() - std::ranges::count(orders.readings, Kind::Depot, &RowReader::Reading::kind) >
        maxCustomers)
        orders.badRows[0] = {StopsImport::tr("it has more than the %L1 stops that Tandem plans at once. Split the day")
                                 .arg(maxCustomers)};
    if (!orders.badRows.contains(0)) {
        result.betterMend = checkWhereabouts(orders, layout, context);
        placeByAddress(orders, layout.columnOf(Field::Address), context.streets);
        collect(orders, layout, result);
    }
    result.badRows = orders.badRows;
    result.skippedRows = orders.skipped;
    result.notices << orders.notices;
    return result;
}

QStringList textsOf(const QList<Remark>& remarks) {
    QStringList texts;
    for (const Remark& remark : remarks)
        texts << remark.text;
    return texts;
}

QList<Remark> StopsImport::problems() const {
    QList<Remark> lines = counted(badRows.values());
    for (Remark& line : lines)
        line.text = line.row == 0 ? name + ": " + line.text
                                  : tr("%1, row %2: %3").arg(name, QString::number(line.row), line.text);
    return lines;
}

QList<Remark> StopsImport::remarks() const {
    QList<Remark> lines = counted(notices);
    std::ranges::stable_partition(lines, &Remark::lasts);
    for (Remark& line : lines)
        line.text = line.row == 0 ? line.text : tr("Row %1: %2.").arg(QString::number(line.row), line.text);
    return lines;
}

void StopsImport::giveNotesTo(Day& day) const {
    for (const Remark& remark : remarks())
        if (remark.lasts)
            day.notes.stops << name + ": " + remark.text;
    if (!badRows.isEmpty())
        day.notes.stops << name + ": " + tr("%n bad row(s) were left out.", nullptr, static_cast<int>(badRows.size()));
    day.notes.stops.removeDuplicates();
}

void StopsImport::giveDepotsTo(Day& day) const {
    if (!depot)
        return;
    day.depot = *depot;
    day.otherDepots = otherDepots;
    day.depotAlias = depotAlias;
    day.forgetLostDepots();
    if (day.shareOutDepots())
        day.notes.fleet << tr("The trucks start from the depots in turn. The fleet table can say otherwise.");
    day.notes.fleet.removeDuplicates();

    Seconds first = Seconds::unlimited();
    for (const DayStop& each : depots())
        first =
            std::min(first, each.window.opens > Seconds() ? each.window.opens + each.service : day.settings.departure);
    day.settings.departure = first;
    if (otherDepots.isEmpty())
        day.depot.window.opens = {};
}

void StopsImport::replaceStopsOf(Day& day) const {
    day.notes.stops.clear();
    giveNotesTo(day);
    giveDepotsTo(day);
    day.otherDepots.removeIf(
        [this](const DayStop& kept) { return std::ranges::count(stops, kept.id, &DayStop::id) > 0; });
    day.forgetLostDepots();
    day.settings.date = date.isValid() ? date : day.settings.date;
    day.stops = stops;
}

void StopsImport::addStopsTo(Day& day) const {
    QStringList taken;
    for (const DayStop& stop : stops)
        if ((depot ? day.rowOf(stop.id) >= 0 : day.find(stop.id) != nullptr) && !inventedIds.contains(stop.id))
            taken << stop.id;
    for (const DayStop& other : otherDepots)
        if (day.rowOf(other.id) >= 0)
            taken << other.id;
    if (!taken.isEmpty())
        fail(tr("The day has stops with these ids already: %1.").arg(taken.mid(0, 10).join(", ")));
    if (day.stops.size() + stops.size() > maxCustomers)
        fail(tr("The day would have more than the %L1 stops that Tandem plans at once.").arg(maxCustomers));
    giveNotesTo(day);
    giveDepotsTo(day);
    const QSet<QString> invented(inventedIds.begin(), inventedIds.end());
    Day named{.stops = stops};
    named.stops.removeIf([&](const DayStop& stop) { return invented.contains(stop.id); });
    day.retireIdsOf(named);
    for (DayStop stop : stops) {
        stop.id = invented.contains(stop.id) ? day.takeId() : stop.id;
        day.stops << stop;
    }
}

} // namespace tandem
