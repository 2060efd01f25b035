#pragma once

#include "solver/problem/Problem.h"

namespace tandem {

/// When the job's place could be reached, if a truck that may take it, or its drone, set out for it first thing.
/// Unlimited if no truck may. The drive is slower than its mean by so many standard deviations.
Seconds earliestArrival(const Problem& problem, JobIndex job, double deviations = 0);

/// The problem as the searches see it, so that one impossible stop never spoils the rest. A window that cannot be met
/// does not close, or the search would make other stops late to make that one less so. Its job is wanted as soon as
/// may be instead. So is one that can be met only in kind traffic, though its window stays. For a job with priority the
/// others do give way: its window closes just after the earliest that it can be reached.
Problem triaged(Problem problem);

} // namespace tandem
