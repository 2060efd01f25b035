#include "app/export/StopsCsv.h"

#include "app/export/Keys.h"
#include "app/text/CsvWriter.h"
#include "app/text/Formats.h"

namespace tandem {
namespace {

QStringList stopCells(const DayStop& stop, bool isDepot) {
    const auto degrees = [&](double LatLon::* part) {
        return stop.place ? CsvWriter::number(*stop.place.*part, 7) : QString();
    };
    QString weight = CsvWriter::number(stop.weight.value(), 4);
    weight += weight.contains('.') ? "" : ".0";
    return {CsvWriter::text(stop.id),
            isDepot         ? "depot"
            : stop.isPickup ? "pickup"
                            : "stop",
            CsvWriter::text(stop.address),
            degrees(&LatLon::lat),
            degrees(&LatLon::lon),
            isDepot ? "" : weight,
            opensText(stop.window),
            closesText(stop.window),
            isDepot && stop.service == Seconds() ? "" : CsvWriter::number(stop.service / minutes(1), 3)};
}

} // namespace

QStringList needsHeader() {
    return {"volume_m3", "skills", "priority", "ready", "window_start_2", "window_end_2", "truck_only", "value"};
}

QStringList needsCells(const DayStop& stop) {
    const Window second = stop.secondWindow.value_or(Window());
    return {stop.volume > CubicMeters() ? CsvWriter::number(stop.volume.value(), 6) : "",
            CsvWriter::text(stop.skills.join(';')),
            keyOf(stop.priority),
            opensText({.opens = stop.ready}),
            opensText(second),
            closesText(second),
            stop.truckOnly ? "yes" : "",
            stop.value && stop.isOptional() ? CsvWriter::number(stop.value->value(), 2) : ""};
}

QByteArray stopsCsv(const QList<DayStop>& depots, const QList<DayStop>& stops, const QString& depotAlias) {
    const bool hasNeeds =
        std::ranges::any_of(stops, [](const DayStop& stop) { return needsCells(stop) != needsCells({}); });
    const auto unlessPlain = [&](const QStringList& cells) { return hasNeeds ? cells : QStringList(); };
    CsvWriter writer = CsvWriter::forPipes();
    writer.addRow(QStringList{"id", "type", "address", "latitude", "longitude", "weight_kg", "window_start",
                              "window_end", "service_minutes"} +
                  unlessPlain(needsHeader()));
    for (DayStop depot : depots) {
        depot.id = depot.id == Day::depotId && depots.size() > 1 && !depotAlias.isEmpty() ? depotAlias : depot.id;
        writer.addRow(stopCells(depot, true) + unlessPlain(needsCells({})));
    }
    for (const DayStop& stop : stops)
        writer.addRow(stopCells(stop, false) + unlessPlain(needsCells(stop)));
    return writer.bytes();
}

} // namespace tandem
