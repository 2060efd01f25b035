#pragma once

#include <cstdint>

namespace tandem {

/// The neighbourhoods of the search, from narrow to wide. Shakes.h says what each does.
enum class Neighbourhood : std::uint8_t {
    Sorties,
    Cluster,
    Strings,
    Way,
    Reversal,
    Stretch,
    Tails,
    End,
    Reload,
    Station,
    Truck,
    Route,
};

constexpr int neighbourhoodCount = static_cast<int>(Neighbourhood::Route) + 1;

} // namespace tandem
