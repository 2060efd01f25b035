#pragma once

#include "models/traffic/TripLog.h"

#include <span>

namespace tandem {

/// How long a fleet's deliveries take, going by its halts.
class ServiceTimes {
public:
    /// None if the halts are too few to go by.
    static std::optional<ServiceTimes> of(std::span<const Halt> halts);

    /// The mean, so that stops add up. Halts that look like a driver's break are left out.
    Seconds usual() const { return usual_; }
    /// None unless a vehicle has halted there at least twice.
    std::optional<Seconds> at(LatLon place) const;

private:
    ServiceTimes(std::span<const Halt> halts, Seconds usual);

    std::vector<Halt> halts_; ///< From south to north.
    Seconds usual_;
};

} // namespace tandem
