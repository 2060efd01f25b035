#pragma once

#include "models/Geo.h"
#include "solver/timing/Totals.h"

#include <QList>
#include <QStringList>

#include <functional>
#include <vector>

namespace tandem {

/// The solver's Step in the dispatcher's terms.
struct DayStep {
    Step::Kind kind = Step::Kind::Serve;
    QString stop; ///< Whose parcel is served, launched or dropped.
    QString at;   ///< The stop or the depot where it happens. Empty at the roadside.
    int drone = 0;
    std::optional<int> station; ///< The row of the micro-depot that a service supplies.
    bool isAtEnd = false;       ///< Of a landing at the truck's last depot, whichever that is.

    bool operator==(const DayStep&) const = default;
};

/// The solver's Event in the dispatcher's terms: stops by their ids, and places on the map.
struct DayEvent {
    using Kind = Event::Kind;

    Kind kind = Kind::Travel;
    bool byDrone = false;
    QString stop; ///< Whose parcel: of a delivery, and of whatever a drone does. The first, if it has several.
    QString at;   ///< The stop or the depot where it ends. Empty at the roadside and in the air.
    LatLon place;
    Seconds arrive;
    Seconds wait;
    Seconds start;
    Seconds end;
    std::optional<Seconds> notBefore; ///< Of a launch that a truck could be too early for.
    Kilograms load;                   ///< On the vehicle afterwards.
    double batteryUsed = 0;
    QList<Violation> violations;

    // Of travel:
    Meters distance;
    std::vector<LatLon> line;
    QStringList streets;

    bool isPickup = false;   ///< A delivery that goes the other way.
    bool landsAlone = false; ///< At the truck's depot, which needs no driver for it.
    int drone = 0;           ///< Among its truck's.
    QStringList parcels;  ///< Those that are loaded, launched or supplied, in the order in which they are handed over.
    int station = 0;      ///< Of a supply: its row of the fleet.
    QStringList kept;     ///< Of a reload: the parcels that stay aboard,
    QStringList unloaded; ///< and those that were not delivered and leave the truck. Also of a return.

    /// With no place or line. `idOf` names the stop of a job, also of noJob.
    static DayEvent of(const Event& event, const std::function<QString(JobIndex)>& idOf, const QString& at);

    bool isDrive() const { return kind == Kind::Travel && !byDrone; }
    bool isTruckDelivery() const { return kind == Kind::Delivery && !byDrone; }
    /// Whether it is a delivery or a pickup, or one that failed.
    bool isCall() const { return kind == Kind::Delivery || kind == Kind::Attempt; }
    bool isFlying() const { return kind == Kind::Travel && byDrone; }
    bool endsDay() const { return kind == Kind::Return || kind == Kind::Finish; }
    bool startsTrip() const { return kind == Kind::Departure || kind == Kind::Reload; }
    /// Whether the truck leaves at a depot what it has collected, and what it will not deliver.
    bool unloads() const { return kind == Kind::Return || kind == Kind::Reload; }
    /// Whether it takes the driver's time.
    bool needsDriver() const { return !byDrone || kind == Kind::Launch || (kind == Kind::Landing && !landsAlone); }
    Seconds lateness() const;

    bool operator==(const DayEvent&) const = default;
};

/// One flight, as positions among its route's events.
struct DaySortie {
    int drone = 0;
    int launch = 0;
    std::vector<int> deliveries; ///< Fewer than its parcels, if the drone was called back.
    int landing = -1;            ///< None only in a log, while the drone is in the air.
};

/// In the order of their launches.
std::vector<DaySortie> sortiesAmong(const QList<DayEvent>& events);
/// The stops whose parcels the drone took off with, and does not deliver among these events.
QStringList undeliveredBy(const DaySortie& sortie, const QList<DayEvent>& events);

/// All that one truck or station and its drones do in a day.
struct DayRoute {
    int truck = 0;
    QList<DayEvent> events; ///< By start, with ties in the driver's order. The first is the departure.
    Totals totals;
    QList<DayStep> steps; ///< What the events time, in the driver's order; but for those of the log.

    Seconds departure() const { return events.front().start; }
    /// When truck and drones have all finished.
    Seconds end() const;
    std::vector<DaySortie> sorties() const { return sortiesAmong(events); }
    /// Up to the last one that flies.
    int droneCount() const;

    /// Reads the steps back from the events from `first` on, where none are stored: for a file of an earlier version,
    /// and for a past that is planned again from the morning.
    QList<DayStep> stepsFrom(qsizetype first) const;
    /// Their positions among the events. A flown one comes after that of the halt where its drone is launched.
    std::vector<int> deliveries() const;

    bool operator==(const DayRoute&) const = default;
};

} // namespace tandem
