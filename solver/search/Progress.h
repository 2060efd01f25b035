#pragma once

#include "solver/problem/Plan.h"
#include "solver/search/Neighbourhood.h"

#include <array>
#include <functional>
#include <optional>

namespace tandem {

/// A search's report on itself, several times a second.
struct Progress {
    double spent = 0; ///< The share of the budget.
    Seconds elapsed;
    Money currentCost; ///< Without penalties.
    Money bestCost;
    std::array<Money, 5> penalties;       ///< Of the current plan, in the order of Violation::Kind.
    std::optional<Plan> best;             ///< Present when it has changed since the last report,
    std::optional<Neighbourhood> foundBy; ///< with the neighbourhood that brought that gain, if any did.
};

/// Called on the thread that started the search.
using ProgressCallback = std::function<void(const Progress&)>;

} // namespace tandem
