#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Penalties.h"

#include <vector>

namespace tandem::search {

/// What every thread of a search knows, worked out once.
struct Context {
    explicit Context(const Problem& toSolve);

    const Problem& problem;
    Penalties strict;
    std::vector<StopIndex> customers;               ///< Those to place.
    std::vector<std::vector<StopIndex>> neighbours; ///< For each of them: itself, then the others, nearest first.
    Matrix<TravelTable::Arc> arcsInto;              ///< The table transposed, so that a scan reads along a row.
    std::vector<int> truckKind;                     ///< Equal for trucks that could swap routes unnoticed.
    bool hasDeadlines = false;                      ///< Whether any window closes.
    bool countsDuration = false;                    ///< Whether a longer day can cost anything.
    bool hasDrones = false;
    int shakeSize = 0; ///< How many customers a shake takes out, roughly. Fewer where each costs more to put back.
};

} // namespace tandem::search
