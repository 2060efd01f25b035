#include "app/import/StopsImport.h"

#include "app/Failure.h"
#include "app/import/RowReader.h"

#include <QHash>

#include <algorithm>

namespace tandem {
namespace {

using Readings = QMap<int, RowReader::Reading>; ///< By row number.

Readings readRows(const RawTable& table, const TableLayout& layout, StopsImport& result) {
    const RowReader reader(table, layout);
    Readings readings;
    for (const RawTable::Row& row : table.rows.mid(layout.headerRow + 1)) {
        try {
            if (layout.headerRow < 0 || row.cells != table.rows[layout.headerRow].cells)
                readings[row.number] = reader.read(row);
        } catch (const InputError& error) {
            result.badRows[row.number] = messageOf(error);
        }
    }
    return readings;
}

LatLon medianPlace(const Readings& readings) {
    std::vector<LatLon> places;
    for (const RowReader::Reading& reading : readings)
        if (reading.stop.place)
            places.push_back(*reading.stop.place);
    std::ranges::sort(places);
    return places.empty() ? LatLon() : places[places.size() / 2];
}

/// Moves rows whose position is impossible, or makes sense only the other way round, to the bad rows.
void checkPlaces(Readings& readings, const GeoBox& known, StopsImport& result) {
    constexpr double antarctica = -60;
    constexpr Meters farAway = kilometers(500);
    const LatLon middle = medianPlace(readings);
    const auto isHabitable = [](LatLon place) { return place.isValid() && place.lat > antarctica; };
    const auto isLikely = [&](LatLon place) {
        return isHabitable(middle) && straightDistance(place, middle) < farAway;
    };
    int swappedRows = 0;
    const auto rows = readings.size();
    readings.removeIf([&](Readings::iterator reading) {
        if (!reading->stop.place)
            return false;
        const LatLon place = *reading->stop.place;
        const LatLon swapped{.lat = place.lon, .lon = place.lat};
        if (isHabitable(swapped) && (!isHabitable(place) || (known.contains(swapped) && !known.contains(place)) ||
                                     (isLikely(swapped) && !isLikely(place)))) {
            result.badRows[reading.key()] = StopsImport::tr("latitude and longitude look swapped");
            ++swappedRows;
        } else if (!place.isValid()) {
            result.badRows[reading.key()] = StopsImport::tr("its position is not on the globe");
        } else if (!isLikely(place)) {
            result.notices
                << StopsImport::tr("Row %1 is far from the other stops. Check its signs.").arg(reading.key());
        }
        return result.badRows.contains(reading.key());
    });
    result.looksSwapped = 2 * static_cast<qsizetype>(swappedRows) > rows;
}

void noteAssumptions(const RawTable& table, const TableLayout& layout, StopsImport& result) {
    QStringList ignored;
    for (int column = 0; column < layout.fields.size(); ++column) {
        const QString title = layout.titleOf(table, column);
        const auto hasCell = [&](const RawTable::Row& row) { return !row.cells.value(column).isEmpty(); };
        if (layout.fields[column] == Field::Ignored &&
            std::ranges::any_of(table.rows.mid(std::max(0, layout.headerRow)), hasCell))
            ignored << title;
        if (layout.fields[column] == Field::WeightKilograms && !namesKilograms(title))
            result.notices << StopsImport::tr("\"%1\" names no unit, and was read as kilograms.").arg(title);
        if (layout.fields[column] == Field::ServiceMinutes && !title.contains("min", Qt::CaseInsensitive))
            result.notices << StopsImport::tr("\"%1\" names no unit, and was read as minutes.").arg(title);
    }
    if (!ignored.isEmpty())
        result.notices << StopsImport::tr("Ignored columns: %1.").arg(ignored.join(", "));
    if (layout.headerRow > 0)
        result.notices << StopsImport::tr("%n row(s) above the header were skipped.", nullptr, layout.headerRow);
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

StopsImport importStops(const RawTable& table, const TableLayout& layout, const Gazetteer* streets,
                        const GeoBox& known) {
    StopsImport result{.notices = table.notices};
    if (!(layout.has(Field::Latitude) && layout.has(Field::Longitude)) && !layout.has(Field::Coordinates) &&
        !layout.has(Field::Address)) {
        result.badRows[0] = StopsImport::tr("there are no columns for latitude and longitude, or for an address");
        return result;
    }
    noteAssumptions(table, layout, result);
    Readings readings = readRows(table, layout, result);
    checkPlaces(readings, known, result);

    QHash<QString, int> rowOfId;
    for (auto [row, reading] : readings.asKeyValueRange()) {
        DayStop& stop = reading.stop;
        if (reading.isDepot) {
            const bool hasOwnId = stop.id.compare(Day::depotId, Qt::CaseInsensitive) != 0;
            stop.name = stop.name.isEmpty() && hasOwnId ? stop.id : stop.name;
            stop.id = Day::depotId;
            stop.weight = Kilograms();
            stop.service = Seconds();
        }
        if (const int first = rowOfId.value(stop.id); first > 0) {
            result.badRows[row] = reading.isDepot
                                      ? StopsImport::tr("row %1 is the depot already").arg(first)
                                      : StopsImport::tr("the id \"%1\" is in row %2 already").arg(stop.id).arg(first);
            continue;
        }
        if (!stop.id.isEmpty())
            rowOfId[stop.id] = row;
        if (const QString cause = stop.place ? QString() : locate(stop, streets); !cause.isEmpty())
            result.notices << StopsImport::tr("Row %1: \"%2\" %3.").arg(QString::number(row), stop.address, cause);
        if (reading.isDepot)
            result.depot = stop;
        else
            result.stops << stop;
    }

    int number = 0;
    for (DayStop& stop : result.stops) {
        while (stop.id.isEmpty())
            if (const QString id = QString("S%1").arg(++number); !rowOfId.contains(id))
                result.inventedIds << (stop.id = id);
    }
    if (result.stops.size() > maxCustomers) {
        result.badRows[0] = StopsImport::tr("it has more than the %L1 stops that Tandem plans at once. Split the day")
                                .arg(maxCustomers);
        result.stops.clear();
    }
    return result;
}

QStringList StopsImport::problems(const QString& tableName) const {
    QStringList lines;
    for (const auto [row, cause] : badRows.asKeyValueRange())
        lines << (row == 0 ? tableName + ": " + cause
                           : tr("%1, row %2: %3").arg(tableName, QString::number(row), cause));
    return lines;
}

void StopsImport::giveDepotTo(Day& day) const {
    if (!depot)
        return;
    day.depot = *depot;
    if (depot->window.opens > Seconds())
        day.settings.departure = std::exchange(day.depot.window.opens, Seconds());
}

void StopsImport::replaceStopsOf(Day& day) const {
    giveDepotTo(day);
    day.stops = stops;
}

void StopsImport::addStopsTo(Day& day) const {
    QStringList taken;
    for (const DayStop& stop : stops)
        if (day.rowOf(stop.id) >= 0 && !inventedIds.contains(stop.id))
            taken << stop.id;
    if (!taken.isEmpty())
        fail(tr("The day has stops with these ids already: %1.").arg(taken.mid(0, 10).join(", ")));
    if (day.stops.size() + stops.size() > maxCustomers)
        fail(tr("The day would have more than the %L1 stops that Tandem plans at once.").arg(maxCustomers));
    giveDepotTo(day);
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
