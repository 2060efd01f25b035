#include "app/files/StopsRecords.h"

#include "app/files/Names.h"

#include <QSqlQuery>

namespace tandem::stored {
namespace {

constexpr auto stopsSchema =
    "CREATE TABLE stops (position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, name TEXT, address TEXT, phone TEXT,"
    " notes TEXT, latitude REAL, longitude REAL, weight_kg REAL NOT NULL, opens REAL NOT NULL, closes REAL,"
    " service REAL NOT NULL, truck_only INTEGER NOT NULL, truck INTEGER, approximate INTEGER NOT NULL,"
    " type TEXT NOT NULL, volume_m3 REAL NOT NULL, skills TEXT, priority TEXT NOT NULL, value REAL,"
    " ready REAL NOT NULL, opens_2 REAL, closes_2 REAL)";
constexpr int typeColumn = 14;

QVariantList recordOf(const DayStop& stop, bool isDepot) {
    const auto unless = [](bool missing, const QVariant& value) { return missing ? QVariant() : value; };
    const LatLon place = stop.place.value_or(LatLon());
    const Window second = stop.secondWindow.value_or(Window());
    constexpr auto priorities = namesOf(Priority());
    return {stop.id,
            stop.name,
            stop.address,
            stop.phone,
            stop.notes,
            unless(!stop.place, place.lat),
            unless(!stop.place, place.lon),
            stop.weight.value(),
            stop.window.opens.value(),
            unless(!stop.window.closes.isLimited(), stop.window.closes.value()),
            stop.service.value(),
            stop.truckOnly,
            unless(!stop.truck, static_cast<int>(stop.truck.value_or(TruckId()))),
            stop.isApproximate(),
            QString(isDepot         ? "depot"
                    : stop.isPickup ? "pickup"
                                    : "stop"),
            stop.volume.value(),
            stop.skills.join(';'),
            QString(std::ranges::find(priorities, stop.priority, &Name<Priority>::value)->text),
            unless(!stop.value, stop.value.value_or(Money()).value()),
            stop.ready.value(),
            unless(!stop.secondWindow, second.opens.value()),
            unless(!second.closes.isLimited(), second.closes.value())};
}

DayStop stopOf(const QVariantList& row) {
    const auto number = [&](int column) {
        bool isNumber = false;
        const double value = row[column].toDouble(&isNumber);
        return isNumber ? value : qQNaN(); // Which validate() refuses.
    };
    const auto window = [&](int first) {
        return Window{.opens = Seconds(number(first)),
                      .closes = row[first + 1].isNull() ? Seconds::unlimited() : Seconds(number(first + 1))};
    };
    const auto place = row[5].isNull() ? std::nullopt : std::optional(LatLon{.lat = number(5), .lon = number(6)});
    Priority priority = Priority::Normal;
    for (const auto& [value, text] : namesOf(Priority()))
        priority = row[17] == text ? value : priority;
    return {.id = row[0].toString(),
            .name = row[1].toString(),
            .address = row[2].toString(),
            .phone = row[3].toString(),
            .notes = row[4].toString(),
            .place = place,
            .weight = Kilograms(number(7)),
            .window = window(8),
            .service = Seconds(number(10)),
            .truckOnly = row[11].toBool(),
            .truck = row[12].isNull() ? std::nullopt : std::optional(TruckId(row[12].toInt())),
            .guess = row[13].toBool() ? place : std::nullopt,
            .isPickup = row[typeColumn] == "pickup",
            .volume = CubicMeters(number(15)),
            .skills = skillsIn(row[16].toString()),
            .priority = priority,
            .value = row[18].isNull() ? std::nullopt : std::optional(Money(number(18))),
            .ready = Seconds(number(19)),
            .secondWindow = row[20].isNull() ? std::nullopt : std::optional(window(20))};
}

} // namespace

void writeStops(const Database& database, const Day& day) {
    database.rows(stopsSchema);
    QSqlQuery insert = database.prepare(
        QString("INSERT INTO stops VALUES (NULL%1)").arg(QString(", ?").repeated(recordOf({}, false).size())));
    for (const DayStop& depot : day.depots())
        Database::run(insert, recordOf(depot, true));
    for (const DayStop& stop : day.stops)
        Database::run(insert, recordOf(stop, false));
}

void readStops(const Database& database, int version, Day& day) {
    const QString query =
        QString("SELECT id, name, address, phone, notes, latitude, longitude, weight_kg, opens, closes, service,"
                " truck_only, truck, %1, %2 FROM stops ORDER BY position")
            .arg(version < 3 ? "0" : "approximate",
                 version < 5 ? "'stop', 0, NULL, 'normal', NULL, 0, NULL, NULL"
                             : "type, volume_m3, skills, priority, value, ready, opens_2, closes_2");
    for (const QVariantList& row : database.rows(query)) {
        if (row[0].toString() == Day::depotId)
            day.depot = stopOf(row);
        else
            (row[typeColumn] == "depot" ? day.otherDepots : day.stops) << stopOf(row);
    }
}

} // namespace tandem::stored
