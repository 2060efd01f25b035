#include "solver/timing/DelayPropagator.h"

#include "solver/base/Normal.h"

#include <array>

namespace tandem {

const Remainder& Remainder::at(double lead) {
    constexpr int steps = 1024;
    constexpr double step = 2 * furthestLead / steps;
    static const auto table = [] {
        std::array<Remainder, steps + 1> rows;
        for (int row = 0; row <= steps; ++row) {
            const double middle = ((row + 0.5) * step) - furthestLead;
            const double chance = normal::chanceBelow(middle);
            const double mean = (middle * chance) + normal::density(middle);
            rows[row] = {.chance = static_cast<float>(chance),
                         .mean = static_cast<float>(mean),
                         .variance = static_cast<float>((middle * mean) + chance - (mean * mean))};
        }
        return rows;
    }();
    return table[static_cast<std::size_t>((lead + furthestLead) / step)];
}

} // namespace tandem
