#pragma once

#include "solver/problem/Window.h"

#include <algorithm>

namespace tandem {

/// Turns the seconds that have passed since a day's midnight into what the clock on the wall shows, and back. They
/// differ only after the clocks have changed.
struct DayClock {
    Seconds changeAt = Seconds::unlimited(); ///< In seconds passed.
    Seconds shift;                           ///< Negative when the clocks go back.

    Seconds shown(Seconds passed) const { return passed < changeAt ? passed : passed + shift; }
    Window shown(Window passed) const { return {.opens = shown(passed.opens), .closes = shown(passed.closes)}; }

    /// The first moment at which the clock shows `reading`, or has skipped it.
    Seconds when(Seconds reading) const { return reading < changeAt ? reading : std::max(changeAt, reading - shift); }
    Window when(Window reading) const { return {.opens = when(reading.opens), .closes = when(reading.closes)}; }

    /// Whether the clock is showing a time for the second time.
    bool repeats(Seconds passed) const { return passed >= changeAt && passed < changeAt - shift; }

    bool operator==(const DayClock&) const = default;
};

} // namespace tandem
