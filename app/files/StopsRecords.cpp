#include "app/files/StopsRecords.h"

#include "app/day/Fields.h"
#include "app/files/Names.h"

#include <algorithm>

namespace tandem::stored {
namespace {

/// Of a field's columns.
QStringList namesIn(const FieldSpec& field) {
    QStringList names;
    for (const QString& definition : QString(field.record).split(','))
        names << definition.section(' ', 0, 0);
    return names;
}

QVariant cellOf(std::optional<double> number) { return number ? QVariant(*number) : QVariant(); }

/// What is no number is read as one that validate() refuses.
double numberIn(const QVariant& cell) {
    bool isNumber = false;
    const double value = cell.toDouble(&isNumber);
    return isNumber ? value : qQNaN();
}

// One type of field to its cells, and back.

QVariantList cellsOf(const QString& text) { return {text}; }
void read(const QVariantList& cells, QString& text) { text = cells[0].toString(); }

QVariantList cellsOf(bool flag) { return {flag}; }
void read(const QVariantList& cells, bool& flag) { flag = cells[0].toBool(); }

QVariantList cellsOf(const QStringList& skills) { return {skills.join(';')}; }
void read(const QVariantList& cells, QStringList& skills) { skills = skillsIn(cells[0].toString()); }

QVariantList cellsOf(TruckId truck) { return {static_cast<int>(truck)}; }
void read(const QVariantList& cells, TruckId& truck) { truck = TruckId(cells[0].toInt()); }

QVariantList cellsOf(LatLon place) { return {place.lat, place.lon}; }
void read(const QVariantList& cells, LatLon& place) { place = {.lat = numberIn(cells[0]), .lon = numberIn(cells[1])}; }

QVariantList cellsOf(Numeric auto amount) { return {cellOf(numberOf(amount))}; }
template <Numeric T> void read(const QVariantList& cells, T& amount) { amount = T(numberIn(cells[0])); }

QVariantList cellsOf(Window window) { return cellsOf(window.opens) + cellsOf(window.closes); }
void read(const QVariantList& cells, Window& window) {
    window = {.opens = Seconds(numberIn(cells[0])),
              .closes = cells[1].isNull() ? Seconds::unlimited() : Seconds(numberIn(cells[1]))};
}

QVariantList cellsOf(Priority priority) {
    constexpr auto names = namesOf(Priority());
    return {QString(std::ranges::find(names, priority, &Name<Priority>::value)->text)};
}
void read(const QVariantList& cells, Priority& priority) {
    for (const auto& [value, text] : namesOf(Priority()))
        if (cells[0] == text)
            priority = value;
}

template <class T> QVariantList cellsOf(const std::optional<T>& value) {
    return value ? cellsOf(*value) : QVariantList(cellsOf(T()).size());
}
template <class T> void read(const QVariantList& cells, std::optional<T>& value) {
    if (!cells[0].isNull())
        read(cells, value.emplace());
}

QVariantList recordOf(const DayStop& stop, bool isDepot) {
    QVariantList record;
    forEachField(stopFields, [&](const auto& field) {
        if (field.is(&DayStop::isPickup))
            record << stop.typeKey(isDepot);
        else if (field.is(&DayStop::guess))
            record << stop.isApproximate();
        else
            record << cellsOf(stop.*field.member);
    });
    return record;
}

/// A field whose columns an earlier version lacks keeps its default.
DayStop stopOf(const QVariantList& row, const QStringList& columns) {
    DayStop stop;
    forEachField(stopFields, [&](const auto& field) {
        const QStringList names = namesIn(field);
        QVariantList cells;
        for (const QString& name : names)
            if (const qsizetype column = columns.indexOf(name); column >= 0)
                cells << row[column];
        if (cells.size() < names.size())
            return;
        if (field.is(&DayStop::isPickup))
            stop.isPickup = cells[0] == "pickup";
        else if (field.is(&DayStop::guess))
            stop.guess = cells[0].toBool() ? stop.place : std::nullopt;
        else
            read(cells, stop.*field.member);
    });
    return stop;
}

} // namespace

void writeStops(const Database& database, const Day& day) {
    QString schema = "position INTEGER PRIMARY KEY";
    forEachField(stopFields, [&](const FieldSpec& field) { schema += QString(", ") + field.record; });
    database.rows(QString("CREATE TABLE stops (%1)").arg(schema));
    QSqlQuery insert = database.prepare(
        QString("INSERT INTO stops VALUES (NULL%1)").arg(QString(", ?").repeated(recordOf({}, false).size())));
    for (const DayStop& depot : day.depots())
        Database::run(insert, recordOf(depot, true));
    for (const DayStop& stop : day.stops)
        Database::run(insert, recordOf(stop, false));
}

void readStops(const Database& database, Day& day) {
    QStringList columns;
    for (const QVariantList& column : database.rows("PRAGMA table_info(stops)"))
        columns << column[1].toString();
    for (const QVariantList& row : database.rows("SELECT * FROM stops ORDER BY position")) {
        const DayStop stop = stopOf(row, columns);
        if (stop.id == Day::depotId)
            day.depot = stop;
        else if (row.value(columns.indexOf("type")) == "depot")
            day.otherDepots << stop;
        else
            day.stops << stop;
    }
}

} // namespace tandem::stored
