#pragma once

#include "models/Geo.h"
#include "solver/base/Random.h"

#include <QDateTime>
#include <QTimeZone>

namespace tandem::test {

/// Made-up trips around a place, over 40 dates. They drive 1.3 times the straight line, at `slow` metres a second
/// before noon and twice that after.
inline QByteArray madeUpTrips(LatLon middle, int count, double slow) {
    Random random(1);
    const LocalPlane plane(middle);
    QString log = "started_at,ended_at,start_lat,start_lng,end_lat,end_lng,distance_km\n";
    for (int trip = 0; trip < count; ++trip) {
        const LatLon from = plane.unproject({random.uniform(-1000, 1000), random.uniform(-1000, 1000)});
        const LatLon to = plane.unproject({random.uniform(-1000, 1000), random.uniform(-1000, 1000)});
        const QDateTime start(QDate(2025, 5, 1).addDays(random.below(40)),
                              QTime(random.between(6, 18), random.below(60)), QTimeZone::UTC);
        const double meters = 1.3 * straightDistance(from, to).value();
        const double seconds = meters / (start.time().hour() < 12 ? slow : 2 * slow) * random.uniform(0.9, 1.1);
        const auto text = [](const QDateTime& time) { return time.toString("yyyy-MM-dd HH:mm:ss"); };
        log += QString("%1,%2,%3,%4,%5,%6,%7\n")
                   .arg(text(start), text(start.addSecs(qRound(seconds))))
                   .arg(from.lat, 0, 'f', 6)
                   .arg(from.lon, 0, 'f', 6)
                   .arg(to.lat, 0, 'f', 6)
                   .arg(to.lon, 0, 'f', 6)
                   .arg(meters / 1000);
    }
    return log.toUtf8();
}

} // namespace tandem::test
