#include "app/city/Towns.h"

#include "models/text/CsvReader.h"

#include <QCoreApplication>
#include <QResource>

#include <algorithm>

namespace tandem {
namespace {

const std::vector<Town>& towns() {
    static const std::vector<Town> all = [] {
        const std::string text = QResource(":/towns.csv").uncompressedData().toStdString();
        std::vector<Town> read;
        QByteArray zone;
        QString country;
        for (CsvReader row(text); row.next();) {
            if (row.cells().size() == 2) {
                zone = QByteArray::fromStdString(row.cells()[0]);
                country = QString::fromStdString(row.cells()[1]);
                continue;
            }
            read.push_back(
                {.name = QString::fromStdString(row.cells()[0]) + ", " + country,
                 .place = {.lat = parseNumber(row.cell(1)).value_or(0), .lon = parseNumber(row.cell(2)).value_or(0)},
                 .timeZone = zone});
        }
        return read;
    }();
    return all;
}

} // namespace

const Town& nearestTown(LatLon place) {
    return *std::ranges::min_element(towns(), {},
                                     [&](const Town& town) { return straightDistance(place, town.place); });
}

QString whereIs(LatLon place) {
    const Town& town = nearestTown(place);
    const double away = straightDistance(place, town.place) / kilometers(1);
    return away < 25 ? QCoreApplication::translate("Towns", "near %1").arg(town.name)
                     : QCoreApplication::translate("Towns", "%L1 km from %2").arg(qRound(away)).arg(town.name);
}

QTimeZone timeZoneAt(std::optional<LatLon> place) {
    QTimeZone own = QTimeZone::systemTimeZone();
    if (!place)
        return own;
    const Town& nearest = nearestTown(*place);
    const Meters doubt = 2 * straightDistance(*place, nearest.place);
    const auto isAlmostAsNear = [&, id = own.id()](const Town& town) {
        return town.timeZone == id && straightDistance(*place, town.place) <= doubt;
    };
    const QTimeZone its(nearest.timeZone);
    return !its.isValid() || std::ranges::any_of(towns(), isAlmostAsNear) ? own : its;
}

} // namespace tandem
