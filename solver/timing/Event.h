#pragma once

#include "solver/problem/Route.h"
#include "solver/problem/Turning.h"

#include <cstdint>
#include <vector>

namespace tandem {

/// A rule that is broken.
struct Violation {
    enum class Kind : std::uint8_t {
        Endurance,
        TruckLoad,
        DroneLoad,
        Duration,
        Lateness,
        ClosedAirspace,
        OutOfSight,
        TruckOnly,
        LateBreak,
        TruckVolume,
        TooManyStops,
        NotAboard, ///< A parcel is handed over that the truck does not have.
        Range,
    };

    Kind kind = Kind::Lateness;
    Seconds time;     ///< The excess, for the kinds that limit time.
    Kilograms weight; ///< The excess, for the two loads.
    CubicMeters volume;
    int stops = 0;
    Meters distance;

    /// The excess, in the unit of its kind.
    double amount() const { return time.value() + weight.value() + volume.value() + stops + distance.value(); }

    bool operator==(const Violation&) const = default;
};

/// Something that a truck or its drone does. Between two activities of a vehicle, it waits.
struct Activity {
    /// A finish stands for the return of a truck that has no end. Only a Schedule tells a supply from a delivery,
    /// and only a day's log has an attempt: a delivery that failed.
    enum class Kind : std::uint8_t {
        Departure,
        Travel,
        Delivery,
        Launch,
        Landing,
        Break,
        Return,
        Reload,
        Finish,
        Supply,
        Attempt
    };

    Kind kind = Kind::Travel;
    bool byDrone = false;
    JobIndex job = noJob; ///< Of a delivery; and of its sortie, for whatever a drone does.
    PlaceIndex from = 0;  ///< Of travel.
    PlaceIndex place = 0; ///< Where it ends.
    Seconds arrive;       ///< When the vehicle came to the place.
    Seconds wait;         ///< Just before the start: for a window, for the time to launch, or of a drone for its truck.
    Seconds start;
    Seconds end;       ///< Of a return: when the drone is home too.
    Seconds notBefore; ///< Of a launch, a break or a reload: it starts no earlier, however early the truck is.
    Meters distance;   ///< Of travel.
    /// Of a landing: the share of a full charge that its sortie took. By phase, of all that a drone does.
    double batteryUsed = 0;
    Heading leaving = 0; ///< Of a drive, at its two ends.
    Heading heading = 0;
    int drone = 0;
    Seconds spare;           ///< Of a landing: how much longer the drone could have hovered.
    bool isAlone = false;    ///< Of a landing that needs no driver.
    bool isCutShort = false; ///< Of a flight in the past, which ends in the air.
    Kilograms load;          ///< On the vehicle afterwards. The timer gives that of a drone, and a ParcelAccount any.

    bool needsDriver() const { return !byDrone || kind == Kind::Launch || (kind == Kind::Landing && !isAlone); }
};

/// An activity with the rules that it breaks, and the parcels that it moves.
struct Event : Activity {
    /// Those of a sortie are on its landing, and those of a whole route on its last event.
    std::vector<Violation> violations;
    /// Those that are loaded, launched or supplied, in the order in which they will be handed over.
    std::vector<JobIndex> parcels;
    std::vector<JobIndex> kept;     ///< Of a reload: those that stay aboard,
    std::vector<JobIndex> unloaded; ///< and those that were not delivered and leave the truck. Also of a return.
    int station = 0;                ///< Of a supply.
};

} // namespace tandem
