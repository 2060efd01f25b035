#pragma once

#include <cstdint>

namespace tandem {

/// Why a vehicle may not pass.
struct Obstacle {
    enum class Kind : std::uint8_t { Ban, Barrier, Height, Width, Length, Weight, AxleLoad, OneWay };

    Kind kind = Kind::Ban;
    double limit = 0;       ///< In metres or kilograms, for the kinds that have one.
    bool isTimed = false;   ///< It stands only at certain hours, or on certain days.
    bool isAssumed = false; ///< The map gives no figure that can be read.

    bool operator==(const Obstacle&) const = default;
};

} // namespace tandem
