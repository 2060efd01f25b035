#pragma once

#include "models/streets/Obstacle.h"
#include "models/streets/Roads.h"

#include <string>

namespace tandem {

/// An obstacle, and where it stands.
struct Hindrance {
    Obstacle obstacle;
    std::string street; ///< May be empty.
};

/// What keeps a traveller from a place that would be in reach if all rules but the one-ways were waived. `home` and
/// `place` are kerbs of the waived roads, and `part` is that of the traveller's own in which it drives.
std::optional<Hindrance> hindranceOf(const Traveller& traveller, const Roads& own, int part, const Roads& waived,
                                     const Kerb& home, const Kerb& place);

} // namespace tandem
