#pragma once

#include "solver/search/Supervisor.h"

namespace tandem::search {

/// Many runs that minimise routes and cool together, of which fewer and fewer go on: successive halving, after Karnin,
/// Koren and Somekh (2013).
///
/// Which truck is in which part of town at which hour freezes while a run is still hot, and decides most of its cost.
/// The cold half of a run only polishes that, and is wasted on all but the best.
struct Race {
    Supervisor& supervisor;
    const Context& context;
    int threads = 1;  ///< That each carry a racer.
    int parts = 1;    ///< If more, one racer runs at a time, on so many threads.
    double heat = 1;  ///< At its start.
    double until = 1; ///< The share of the budget at which it ends.

    /// With no `start`, each racer builds its own.
    void run(const std::optional<Plan>& start, Random& random) const;
};

} // namespace tandem::search
