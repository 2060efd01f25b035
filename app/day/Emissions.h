#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// The CO2 of a plan's fuel and electricity.
struct Emissions {
    Kilograms trucks;
    Kilograms drones;

    /// By the factors of the plan's own day.
    static Emissions of(const DayPlan& plan);
    /// Kilograms a kilometre.
    static double factorOf(const Day& day, int truck);
    /// Whether two states of a day agree on the factors.
    static bool haveSameFactors(const Day& one, const Day& other);

    Kilograms total() const { return trucks + drones; }
};

} // namespace tandem
