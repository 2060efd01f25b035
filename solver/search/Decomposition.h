#pragma once

#include "solver/search/Solution.h"

namespace tandem::search {

/// Deals out all trucks and the pool, so that routes which lie near each other mostly share a part. The borders fall
/// differently every time. There are at most `most` parts, and at least one; each has jobs.
///
/// Each part is searched on its own thread: the route-based decomposition of Taillard (1993).
std::vector<Part> drawParts(const Solution& solution, int most, Random& random);

} // namespace tandem::search
