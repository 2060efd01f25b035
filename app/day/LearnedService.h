#pragma once

#include "app/day/Day.h"
#include "models/traffic/ServiceTimes.h"

namespace tandem {

/// How many stops took which service time.
struct ServiceChange {
    int byAddress = 0;
    int byUsual = 0;
};

/// A stop at an address that the fleet knows takes the time learned there. Another takes the usual time, unless
/// somebody gave it a time other than the standard one.
ServiceChange useLearnedService(Day& day, const ServiceTimes& learned);

} // namespace tandem
