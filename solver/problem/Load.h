#pragma once

#include "solver/base/Units.h"

namespace tandem {

/// What something weighs and how much room it takes; or how much of each a vehicle has.
struct Load {
    Kilograms weight;
    CubicMeters volume;

    bool isNothing() const { return weight <= Kilograms() && volume <= CubicMeters(); }
    bool fitsIn(Load room) const { return weight <= room.weight && volume <= room.volume; }
    /// In each measure by itself.
    Load beyond(Load room) const { return {overrun(weight, room.weight), overrun(volume, room.volume)}; }
    friend Load larger(Load a, Load b) {
        return {a.weight > b.weight ? a.weight : b.weight, a.volume > b.volume ? a.volume : b.volume};
    }

    friend Load operator+(Load a, Load b) { return {a.weight + b.weight, a.volume + b.volume}; }
    friend Load operator-(Load a, Load b) { return {a.weight - b.weight, a.volume - b.volume}; }
    Load& operator+=(Load other) { return *this = *this + other; }
    bool operator==(const Load&) const = default;
};

} // namespace tandem
