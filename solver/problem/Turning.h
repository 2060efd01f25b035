#pragma once

#include "solver/base/Units.h"

#include <array>
#include <cstdint>
#include <limits>

namespace tandem {

/// Which of two ways a truck faces at a place: 0 or 1.
using Heading = std::uint8_t;

/// What a leg takes beyond its cheapest way, for a truck that faces a given way at each end. It is small, since a table
/// holds four for each leg.
struct Turning {
    static constexpr std::uint16_t impossible = std::numeric_limits<std::uint16_t>::max();

    float meters = 0; ///< Below zero where the dearer way is the shorter one.
    std::uint16_t seconds = 0;
    std::uint16_t price = 0; ///< Ranks the ways of a table, in a unit of its own.

    bool isPossible() const { return price != impossible; }
    Seconds time() const { return Seconds(seconds); }
    Meters distance() const { return Meters(meters); }
};

/// By the heading at a leg's start, and then that at its end. From each, one at least is possible.
using Turnings = std::array<std::array<Turning, 2>, 2>;

} // namespace tandem
