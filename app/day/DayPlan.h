#pragma once

#include "app/day/Day.h"
#include "app/day/DayLog.h"
#include "models/streets/Obstacle.h"
#include "solver/timing/Replay.h"

#include <optional>
#include <vector>

namespace tandem {

/// What there is to say about one stop. Each cause has been checked, not guessed.
struct Finding {
    enum class Cause : std::uint8_t {
        // Why an optional stop is left for another day:
        NoRoomToday,
        DoesNotPay,  ///< `amount` is what it would cost.
        LeftOut,     ///< Though it fits on `truck`, for `amount`.
        LeftUntried, ///< So many are left that this one was not tried again.
        // Why a stop is unserved:
        NotPlaced,
        OffStreet, ///< `amount` is the metres to the nearest street.
        Barred,    ///< `obstacle` keeps `truck` from it.
        ShutIn,    ///< `obstacle` keeps `truck` near the depot.
        CutOff,    ///< No legal way joins it to the depot.
        TooHeavy,  ///< `amount` is the kilograms.
        TooBulky,
        LacksSkill,       ///< No truck has all of its skills; or `truck` lacks one, and it is locked to that.
        NoTruckSuits,     ///< Those that have its skills are too small.
        ReadyTooLate,     ///< For every truck that could take it.
        AllHaveLeft,      ///< And none may come back for it.
        TruckUnavailable, ///< It is locked to a truck that cannot take it, or no truck is open to it.
        Stranded,         ///< On `truck`, which is out of service.
        Failed,           ///< And not to be tried again today.
        BroughtBack,      ///< To a depot at which no truck can load it.
        NotFitted,        ///< It was added to a plan by hand, along with another.
        OutOfRange,       ///< `truck` is a station, and no other may take it.
        StuckAtStation,   ///< `truck` has its parcel, and cannot fly it.
        FlownHome,        ///< The drone of `truck` is called back to the depot with it.
        // Why it is late:
        ClosesBeforeDeparture,
        TooFar,          ///< `amount` is the earliest possible arrival.
        ReadyLate,       ///< `amount` is the earliest possible arrival.
        TruckStartsLate, ///< `truck` is the first that may take it, and `amount` the earliest possible arrival.
        AlreadyUnderWay,
        FitsElsewhere, ///< On `truck`.
        LockedToTruck,
        NoRoom,    ///< `amount` is when a truck of its own would arrive.
        OneOfMany, ///< So many are late that this one was not tried elsewhere.
        TooLate,   ///< In a day under way. `amount` is the earliest possible arrival.
        Delivered,
        // Remarks:
        OutlastsShift, ///< Of `truck`. `amount` is how long a trip for it alone would take.
        GoesByTruck,   ///< Its sortie would have broken `rule`.
        OnFoot,        ///< `obstacle` keeps `truck` `amount` metres from it.
    };

    Cause cause = Cause::NotPlaced;
    int row = 0;
    double amount = 0;
    int truck = 0;
    Violation::Kind rule = Violation::Kind::TruckOnly;
    Obstacle obstacle;
    QString street; ///< Where that stands, if it has a name.

    bool isLeftOver() const { return cause <= Cause::LeftUntried; }
    /// Also if it is left over.
    bool isUnserved() const { return cause <= Cause::FlownHome; }
    bool isLate() const { return !isUnserved() && cause <= Cause::Delivered; }
    bool operator==(const Finding&) const = default;
};

/// Why a type of drone stays on its trucks.
struct Grounding {
    enum class Cause : std::uint8_t { Wind, Rain, Snow, Fog, Thunder };

    Cause cause = Cause::Wind;
    int droneType = 0;
    Speed wind;    ///< With its gusts.
    Window during; ///< By the clock. It does not close if it lasts the whole day.

    bool operator==(const Grounding&) const = default;
};

/// How a stop is served.
struct Visit {
    int route = 0; ///< In DayPlan::routes.
    int event = 0; ///< Its delivery, among that route's events.
    int truck = 0;
    int number = 0; ///< See DayPlan::numbersOf().
    bool isFlown = false;
    int drone = 0;
    Seconds arrive;
    Seconds start;
    Seconds lateness;
    double batteryUsed = 0;
    bool isTroubled = false; ///< Its delivery or its sortie breaks a rule.
    // By the replay, of a delivery that is planned in time and a sortie that is planned within its battery:
    bool mayBeLate = false; ///< More often than DayPlan::wantedOnTime() allows.
    bool mayRunFlat = false;

    bool isDone = false; ///< It is in the log.

    bool isFragile() const { return mayBeLate || mayRunFlat; }
};

/// What planning again has changed for one driver. Stops are named by their ids.
struct Change {
    int truck = 0;
    QStringList added;
    QStringList removed;
    QStringList rerouted; ///< From the truck to a drone, or back.
    bool isReordered = false;

    bool operator==(const Change&) const = default;
};

/// A plan with all that is needed to show it: it opens from a file with no model, no streets and no solving.
///
/// Its times are seconds that have passed since midnight. `clock` turns them into what people read.
struct DayPlan {
    static constexpr double mostFlatBattery = 0.005; ///< The share of days on which a sortie may outlast it.

    Day day; ///< As it was planned.
    DayClock clock;
    std::optional<DayLog> log; ///< What had happened when it was planned again. Each route begins with its part.
    QList<DayRoute> routes;    ///< Only of the trucks that leave the depot.
    Totals totals;
    QList<Finding> findings;
    QList<Grounding> groundings;
    QStringList inZones;   ///< The ids of the stops, and of the depot, that no-fly zones cover.
    QList<StopRisk> risks; ///< By row. Empty while the search runs.
    QString city;          ///< City::fingerprint().
    Seconds trafficStep;   ///< Between the moments for which traffic was predicted, if that is longer than usual.
    bool followsStreets = false;
    bool depotOffStreet = false;
    std::optional<Finding> depotObstacle; ///< Of the cause OnFoot, and for no row.
    Meters depotWalk;                     ///< From the depot to its street, where that is too far to go without saying.
    QList<int> routedAsLarger; ///< Trucks that keep to the roads of a larger one, since the fleet has too many sizes.
    bool isEstimated = false;  ///< Some stop lies outside the traffic model.
    QStringList depotsAtFault; ///< The ids of those that lie far from a street which their trucks may drive.
    std::optional<Money> unbalancedCost; ///< Of the same day, planned with no regard for even hours.
    QList<Change> changes;               ///< Only of the trucks that have any.
    qint64 revised = 0;                  ///< When it was made, in seconds since 1970.
    /// Of a plan that only follows the day's actuals: the one that the drivers have.
    std::shared_ptr<const DayPlan> basis;

    /// Null for a truck that stays at the depot.
    const DayRoute* routeOf(int truck) const;
    /// How many of the truck's first events had begun when it was planned again.
    int pastOf(int truck) const { return log ? static_cast<int>(log->trucks[truck].events.size()) : 0; }
    /// The chance below which a stop is fragile. A day that is planned on mean times is judged as usual days are.
    double wantedOnTime() const { return day.settings.onTime > 0 ? day.settings.onTime : DaySettings::usualOnTime; }
    /// By id: the route's stops in order, from 1, with one number for parcels that are handed over together. A truck
    /// that has left keeps the numbers of its sheet, also for failed stops, and counts on from there for new ones.
    QHash<QString, int> numbersOf(const DayRoute& route) const;
    /// By row of `day.stops`.
    std::vector<std::optional<Visit>> visits() const;
    /// Whether every stop is served as its locks say, where it was not too late for them.
    bool keepsLocks() const;
    /// Of those that drive.
    int truckCount() const;
    int sortieCount() const;
    int violationCount() const;
    int lateCount() const;
    int fragileCount() const;
    int pendingCount() const;
    int unservedCount() const;
    /// The ids of those unserved stops that are optional, and were left for another day.
    QStringList leftOvers() const;
    /// The values of the optional stops that are not served.
    Money forgoneValue() const;
    /// From the first departure to the last return; empty if no truck leaves.
    Window span() const;
};

} // namespace tandem
