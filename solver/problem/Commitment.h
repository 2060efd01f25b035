#pragma once

#include "solver/problem/Load.h"
#include "solver/problem/Route.h"
#include "solver/problem/Turning.h"

#include <optional>
#include <vector>

namespace tandem {

/// What a truck and its drone have covered.
struct Mileage {
    Seconds driving;
    Seconds flying; ///< Without hovering.
    Meters driven;
    Meters flown;

    bool operator==(const Mileage&) const = default;
};

/// A drone in the air.
struct Aloft {
    PlaceIndex launchedAt = 0;
    Seconds launchStart;
    Kilograms parcel; ///< What it took off with.
    PlaceIndex place = 0;
    Seconds free; ///< When it can fly on from `place`.
    int drone = 0;
    // Where the battery is charged by phase:
    Kilograms carried;
    double used = 0;         ///< The share of the battery,
    Seconds usedBy;          ///< by this time.
    bool isCruising = false; ///< It need not climb first.

    bool operator==(const Aloft&) const = default;
};

/// The state of a truck that has left its depot, from which the rest of its day is timed.
struct Underway {
    Seconds departure;
    PlaceIndex place = 0;
    Seconds arrived;
    Seconds busyUntil;                      ///< The end of the last thing that the driver did.
    Seconds free;                           ///< When the driver can go on from `place`.
    Seconds canLand = Seconds::unlimited(); ///< When a driver who is held up there has hands for a drone.
    Mileage done;
    bool hasRested = false; ///< The break that has a window is behind the driver.
    Seconds worked;         ///< Since the departure or the last break.
    std::vector<Aloft> aloft;
    Heading heading = 0;
    Load aboard;                           ///< All that it and its drones carry, for a job or not.
    int stops = 0;                         ///< That it and its drone have served.
    Seconds doneAt = Seconds::unlimited(); ///< Its day has ended, and stays so unless the driver is given more to do.
    Money surcharge; ///< On the flights so far, beyond what they would have cost by the first drone.

    bool operator==(const Underway&) const = default;
};

/// What a search may not change of a truck's day.
struct Commitment {
    // Bounds on the departure of a truck that is still at its depot:
    Seconds notBefore;
    Seconds notAfter = Seconds::unlimited();

    std::optional<Underway> underway;
    std::vector<Step> steps; ///< Every route of the truck begins so. They leave no drone in the air.
    bool isClosed = false;   ///< Nothing may follow them.

    bool operator==(const Commitment&) const = default;
};

} // namespace tandem
