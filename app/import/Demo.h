#pragma once

#include "app/day/Day.h"

#include <cstdint>

namespace tandem {

enum class Demo : std::uint8_t {
    Manhattan,   ///< Forty stops, nearly half of them with windows.
    RushHour,    ///< A short round in Midtown with few windows, where the hour of departure decides the cost.
    ThreeDrones, ///< One truck with three drones, and stops all over central Brooklyn.
};

/// A made-up day, dated on the first working day from `today`.
Day demoDay(Demo demo, QDate today);

/// Whether the day still has a demo's depot.
bool isDemo(const Day& day);

} // namespace tandem
