#include "app/export/StopsCsv.h"

#include "app/day/Fields.h"
#include "app/export/Keys.h"
#include "app/text/CsvWriter.h"
#include "app/text/Formats.h"

namespace tandem {
namespace {

// One type of field as cells.

QStringList cellsOf(const QString& text, Unit /*unit*/) { return {CsvWriter::text(text)}; }
QStringList cellsOf(const QStringList& skills, Unit /*unit*/) { return {CsvWriter::text(skills.join(';'))}; }
QStringList cellsOf(bool flag, Unit /*unit*/) { return {flag ? "yes" : ""}; }
QStringList cellsOf(Priority priority, Unit /*unit*/) { return {keyOf(priority)}; }
QStringList cellsOf(TruckId truck, Unit /*unit*/) { return {QString::number(static_cast<int>(truck))}; }
QStringList cellsOf(Window window, Unit /*unit*/) { return {opensText(window), closesText(window)}; }
QStringList cellsOf(Money amount, Unit /*unit*/) { return {CsvWriter::number(amount.value(), 2)}; }

QStringList cellsOf(LatLon place, Unit /*unit*/) {
    return {CsvWriter::number(place.lat, 7), CsvWriter::number(place.lon, 7)};
}

QStringList cellsOf(Kilograms weight, Unit /*unit*/) {
    const QString text = CsvWriter::number(weight.value(), 4);
    return {text.contains('.') ? text : text + ".0"};
}

QStringList cellsOf(CubicMeters volume, Unit /*unit*/) {
    return {volume > CubicMeters() ? CsvWriter::number(volume.value(), 6) : QString()};
}

QStringList cellsOf(Seconds time, Unit unit) {
    return {unit == Unit::Clock ? opensText({.opens = time}) : CsvWriter::number(time / minutes(1), 3)};
}

template <class T> QStringList cellsOf(const std::optional<T>& value, Unit unit) {
    return value ? cellsOf(*value, unit) : QStringList(cellsOf(T(), unit).size());
}

QStringList headerOf(bool areRare) {
    QStringList header;
    forEachField(stopFields, [&](const FieldSpec& field) {
        if (field.columns != nullptr && field.isRare == areRare)
            header << QString(field.columns).split(',');
    });
    return header;
}

QStringList stopCells(const DayStop& stop, bool isDepot, bool areRare) {
    QStringList cells;
    forEachField(stopFields, [&](const auto& field) {
        if (field.columns == nullptr || field.isRare != areRare)
            return;
        const bool isMeaningless = (field.is(&DayStop::weight) && isDepot) ||
                                   (field.is(&DayStop::service) && isDepot && stop.service == Seconds()) ||
                                   (field.is(&DayStop::value) && !stop.isOptional());
        if (field.is(&DayStop::isPickup))
            cells << stop.typeKey(isDepot);
        else if (isMeaningless)
            cells << QString();
        else
            cells << cellsOf(stop.*field.member, field.unit);
    });
    return cells;
}

} // namespace

QStringList needsHeader() { return headerOf(true); }

QStringList needsCells(const DayStop& stop) { return stopCells(stop, false, true); }

QByteArray stopsCsv(const QList<DayStop>& depots, const QList<DayStop>& stops, const QString& depotAlias) {
    const bool hasNeeds =
        std::ranges::any_of(stops, [](const DayStop& stop) { return needsCells(stop) != needsCells({}); });
    const auto unlessPlain = [&](const QStringList& cells) { return hasNeeds ? cells : QStringList(); };
    CsvWriter writer = CsvWriter::forPipes();
    writer.addRow(headerOf(false) + unlessPlain(needsHeader()));
    for (DayStop depot : depots) {
        depot.id = depot.id == Day::depotId && depots.size() > 1 && !depotAlias.isEmpty() ? depotAlias : depot.id;
        writer.addRow(stopCells(depot, true, false) + unlessPlain(needsCells({})));
    }
    for (const DayStop& stop : stops)
        writer.addRow(stopCells(stop, false, false) + unlessPlain(needsCells(stop)));
    return writer.bytes();
}

} // namespace tandem
