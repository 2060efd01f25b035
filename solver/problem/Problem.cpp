#include "solver/problem/Problem.h"

#include <algorithm>

namespace tandem {

Window Problem::departureRange(const Truck& truck) const {
    const Commitment& commitment = truck.commitment;
    if (!commitment.driven.empty())
        return {.opens = commitment.route.departure, .closes = commitment.route.departure};
    const Seconds earliest = std::max(departure, commitment.notBefore);
    return {.opens = earliest, .closes = std::max(earliest, departure + departureLeeway)};
}

bool Problem::hasLocks() const {
    return std::ranges::any_of(stops, [](const Stop& stop) { return stop.truck.has_value(); }) ||
           std::ranges::any_of(trucks, [](const Truck& truck) { return truck.commitment != Commitment(); });
}

} // namespace tandem
