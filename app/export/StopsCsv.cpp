#include "app/export/StopsCsv.h"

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
            isDepot ? "depot" : "stop",
            CsvWriter::text(stop.address),
            degrees(&LatLon::lat),
            degrees(&LatLon::lon),
            isDepot ? "" : weight,
            opensText(stop.window),
            closesText(stop.window),
            isDepot && stop.service == Seconds() ? "" : CsvWriter::number(stop.service / minutes(1), 3)};
}

} // namespace

QByteArray stopsCsv(const std::optional<DayStop>& base, const QList<DayStop>& stops) {
    CsvWriter writer = CsvWriter::forPipes();
    writer.addRow({"id", "type", "address", "latitude", "longitude", "weight_kg", "window_start", "window_end",
                   "service_minutes"});
    if (base)
        writer.addRow(stopCells(*base, true));
    for (const DayStop& stop : stops)
        writer.addRow(stopCells(stop, false));
    return writer.bytes();
}

} // namespace tandem
