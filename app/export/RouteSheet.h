#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// One line of a route sheet.
struct SheetRow {
    enum class Event : std::uint8_t { Departure, Delivery, Launch, Landing, Break, Return };

    Event event = Event::Delivery;
    bool byDrone = false;
    DayStop stop;
    QString sortieFor; ///< For a launch or a landing: the id of the drone's customer.
    int number = 0;    ///< Of a delivery, or of the sortie's, as the map shows it.
    Seconds arrive;
    Seconds start;
    Seconds leave;
    Seconds wait;
    Seconds lateness;
    Kilograms load; ///< On the vehicle afterwards.
    Meters legDistance;
    QStringList streets;
    std::optional<double> batteryUsed;
};

/// One route's events, in the order in which the driver meets them. `route` indexes the schedule's routes.
std::vector<SheetRow> routeSheet(const DayPlan& plan, int route);

/// The sheets of all routes, followed by the unserved stops.
QByteArray routeSheetCsv(const DayPlan& plan);

/// Writes one CSV for each truck into a folder, and one for any unserved stops, and returns the files. Throws
/// InputError.
QStringList writeSheetForEachTruck(const DayPlan& plan, const QString& folder);

} // namespace tandem
