#pragma once

#include "solver/timing/DelayPropagator.h"

namespace tandem::search {

/// A moment at which the driver is free between two tasks, and could be given one more. A task is a drive, a service,
/// a launch, a landing or a reload. So a halt has a gap on arrival, and one after each of its tasks.
struct Gap {
    enum class Task : std::uint8_t { Drive, Serve, Launch, Land, Reload };

    // The task that follows:
    Task task = Task::Drive;
    Heading heading = 0;
    std::uint8_t aloft = 0; ///< A bit for each drone that is in the air before it.
    int step = 0;           ///< Where a new step would go.
    Seconds start;
    Seconds work;        ///< How long it takes, once it has started.
    Meters distance;     ///< Of a drive,
    double variance = 0; ///< and of its time.

    Seconds time;    ///< After any break that the driver takes here.
    Seconds rest;    ///< The length of that break.
    Seconds cushion; ///< The DelayPropagator's.

    // How late `time` could be before:
    Seconds onTime;  ///< a stop becomes late, or later than it is;
    Seconds sameEnd; ///< the route ends later. The difference is waiting that can absorb a delay.
    Seconds spare;   ///< How long the driver can be held up before a drone in the air runs flat.

    // Where the truck may choose its departure:
    Seconds canAdvance;  ///< How much earlier `time` would be, if it left as early as it may.
    Seconds canPostpone; ///< How much later it could leave, and be on time up to here.

    Seconds soonest() const { return time - canAdvance; }
    /// The deadlines for the end of the task before.
    Seconds reachOnTimeBy() const { return onTime - rest; }
    Seconds reachForSameEndBy() const { return sameEnd - rest; }
    Driving drive() const { return {.time = work, .variance = variance}; }
};

/// A drone over the place of a step: over its customer, or over its truck.
struct Overflight {
    Seconds arrive;
    Seconds start; ///< Of the drop, or of the recovery.
    Seconds spare; ///< Of a landing: how much longer the drone could hover.
};

} // namespace tandem::search
