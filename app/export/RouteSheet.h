#pragma once

#include "app/text/PlanText.h"

#include <QByteArray>

namespace tandem {

/// One line of a route sheet: an event, with all that is printed beside it.
struct SheetRow {
    DayEvent event;
    DayStop stop;     ///< Where it happens. Of a cancelled stop or the roadside, only the id and the place are known.
    DayStop customer; ///< Of a sortie.
    int number = 0;   ///< Of a delivery, or of the sortie's, as the map shows it.
    bool isPast = false;      ///< It had begun when the day was planned again.
    bool isForbidden = false; ///< A launch that is still to come, and must not happen.
    QStringList warnings;
    QStringList loaded; ///< Of a reload: the stops whose parcels go on the truck. Of a supply, those that leave it.
    bool swapsBattery = false; ///< Before a launch.
};

/// One route's events in the order of time, without the drone's travel.
QList<SheetRow> routeSheet(const PlanText& words, const DayRoute& route);

/// The sheets of all routes, followed by the unserved stops. A stale plan says so on them.
QByteArray routeSheetCsv(const DayPlan& plan, bool isStale = false);

/// Without an ending. With no truck, that of the unserved stops.
QString sheetFileFor(const DayPlan& plan, const QString& folder, std::optional<int> truck);

/// Writes one CSV for each truck into a folder, and one for any unserved stops, and returns the files. Throws
/// InputError.
QStringList writeSheetForEachTruck(const DayPlan& plan, const QString& folder, bool isStale = false);

} // namespace tandem
