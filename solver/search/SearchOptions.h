#pragma once

#include "solver/base/Budget.h"
#include "solver/problem/Plan.h"

#include <cstdint>
#include <optional>

namespace tandem {

enum class Method : std::uint8_t { Tandem, Paper };

struct SearchOptions {
    Method method = Method::Tandem;
    Limits limits;
    std::uint64_t seed = 1;
    int threads = 1;           ///< The paper's method uses one.
    std::optional<Plan> start; ///< A good plan for a similar problem with the same jobs and trucks, to improve on.
    bool refines = false;      ///< It stays near the start, rather than also build plans afresh.
};

} // namespace tandem
