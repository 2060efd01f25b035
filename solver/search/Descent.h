#pragma once

#include "solver/search/Rebuilder.h"

namespace tandem::search {

/// Variable neighbourhood descent (Hansen and Mladenović 2001) around the jobs that a shake has moved.
///
/// It tries small moves, from the cheapest up, and keeps each that saves anything. After a saving it starts again from
/// the first, so it ends where none of them helps any of those jobs.
class Descent {
public:
    void focusOn(const std::vector<JobIndex>& jobs) { focus_ = jobs; }
    /// The solution must be committed, and stays so. Returns what it has saved.
    Money run(Solution& solution, Rebuilder& rebuilder, const Penalties& penalties, Random& random) const;

private:
    std::vector<JobIndex> focus_;
};

} // namespace tandem::search
