#pragma once

#include "app/day/Day.h"
#include "solver/timing/Replay.h"
#include "solver/timing/Schedule.h"

#include <QList>
#include <QStringList>

#include <cstdint>

namespace tandem {

/// For each of a problem's stops, the rows of Day::stops that it stands for: several if parcels share an address, and
/// none for the depot.
using StopRows = std::vector<std::vector<int>>;

struct LegPath {
    std::vector<LatLon> line;
    QStringList streets;
};

struct FlightPath {
    std::vector<LatLon> outbound;
    std::vector<LatLon> inbound;
};

/// Where a route's legs and flights run, in the order of its schedule.
struct RoutePaths {
    std::vector<LegPath> legs;
    std::vector<FlightPath> flights;
};

/// Why a stop is late or unserved. Each cause has been checked, not guessed.
struct Finding {
    /// Stored in day files by number: add new causes at the end.
    enum class Cause : std::uint8_t {
        NotPlaced,
        OffStreet,        ///< `amount` is the metres to the nearest street.
        TooHeavy,         ///< `amount` is the kilograms.
        TruckUnavailable, ///< It is locked to a truck that cannot take it, or every route is locked.
        ClosesBeforeDeparture,
        TooFar, ///< `amount` is the earliest possible arrival.
        AlreadyUnderWay,
        FitsElsewhere, ///< On `truck`.
        LockedToTruck,
        NoRoom,    ///< `amount` is when a truck of its own would arrive.
        OneOfMany, ///< So many are late that this one was not tried elsewhere.
    };

    Cause cause = Cause::NotPlaced;
    int row = 0;
    double amount = 0;
    int truck = 0;

    bool isUnserved() const { return cause <= Cause::TruckUnavailable; }
};

/// Why a type of drone stays on its trucks.
struct Grounding {
    /// Stored in day files by number: add new causes at the end.
    enum class Cause : std::uint8_t { Wind, Rain, Snow, Fog, Thunder };

    Cause cause = Cause::Wind;
    int droneType = 0;
    Speed wind;
};

/// How a stop is served.
struct Visit {
    int route = 0; ///< In Schedule::routes.
    int truck = 0;
    int number = 0; ///< Its place among the route's deliveries, by truck or drone, from 1.
    StopIndex stop = depot;
    int flight = -1; ///< In RouteSchedule::flights, if a drone serves it.
    Seconds arrive;
    Seconds start;
    Seconds leave;
    Seconds lateness;

    bool isFlown() const { return flight >= 0; }
};

/// A plan with all that is needed to show it: it opens from a file with no model, no streets and no solving.
struct DayPlan {
    Day day; ///< As it was planned.
    StopRows rows;
    Plan plan;
    std::vector<Commitment> commitments; ///< By truck; what had happened when it was planned again.
    Seconds replannedAt;                 ///< Zero for a plan made before the day began.
    Schedule schedule;
    std::vector<RoutePaths> paths; ///< For each of the schedule's routes.
    std::vector<Finding> findings;
    std::vector<Grounding> groundings;
    std::vector<StopRisk> risks; ///< By StopIndex. Empty while the search runs.
    QString city;                ///< City::fingerprint().
    bool followsStreets = false;
    bool depotOffStreet = false;
    bool isEstimated = false; ///< Some stop lies outside the traffic model.

    /// The first row that a problem's stop stands for, or the depot.
    const DayStop& stopAt(StopIndex stop) const { return stop == depot ? day.depot : day.stops[rows[stop].front()]; }
    /// By row of `day.stops`.
    std::vector<std::optional<Visit>> visits() const;
    /// Whether every stop is served as its locks say.
    bool keepsLocks() const;
    int lateCount() const;
    int unservedCount() const;
    /// From the first departure to the last return; empty if no truck leaves.
    Window span() const;
};

} // namespace tandem
