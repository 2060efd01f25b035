#pragma once

#include "solver/base/Random.h"
#include "solver/flock/Roster.h"

namespace tandem::flock {

/// Takes a part of the plan apart, in a way drawn at random. Its jobs then wait for a place.
void ruin(Roster& roster, Random& random);

} // namespace tandem::flock
