#pragma once

#include "solver/problem/Plan.h"

#include <cstdint>
#include <vector>

namespace tandem::paper {

/// The paper's solution representation (section 5.2).
///
/// `upper` lists customers, with the depot at both ends and between routes. In `lower`, the first 1 of a run marks
/// the drone's customer, launched from the entry before it; the other 1s are served by the truck meanwhile; and the
/// drone lands at the next 0.
struct TwoVectors {
    static constexpr int depot = 0; ///< Customers are numbered from 1, in the order of the jobs.

    std::vector<int> upper;
    std::vector<std::uint8_t> lower;

    static TwoVectors encode(const Plan& plan);

    /// Any two vectors decode to a well-formed plan. A depot counts as 0 whatever its flag, and a sortie that the
    /// rules forbid (depot to depot, or from a truck with no drone) leaves its customer to the truck.
    /// `plan` is overwritten, and its memory used again.
    void decode(const Problem& problem, Plan& plan) const;

    int size() const { return static_cast<int>(upper.size()); }
    bool operator==(const TwoVectors&) const = default;
};

} // namespace tandem::paper
