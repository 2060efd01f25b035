#pragma once

#include "solver/base/Units.h"

#include <algorithm>
#include <vector>

namespace tandem {

/// How a battery empties in each phase of a flight.
struct Phases {
    /// The share of a full charge that a second takes.
    struct Drain {
        double climb = 0;
        double cruise = 0;
        double descent = 0;
        double hover = 0;

        bool operator==(const Drain&) const = default;
    };

    Seconds climb; ///< At the start of each leg.
    Seconds descent;
    std::vector<Drain> byLoad;   ///< At least two, in even steps from empty to full.
    bool chargesHandling = true; ///< A launch, a drop and a recovery count as hovering.

    /// With this share of the payload.
    Drain at(double load) const {
        if (load <= 0)
            return byLoad.front();
        const auto last = static_cast<int>(byLoad.size()) - 1;
        const int below = static_cast<int>(std::min(load * last, last - 1.0));
        const double beyond = (load * last) - below;
        const Drain& one = byLoad[below];
        const Drain& next = byLoad[below + 1];
        const auto between = [&](double Drain::* phase) { return one.*phase + (beyond * (next.*phase - one.*phase)); };
        return {between(&Drain::climb), between(&Drain::cruise), between(&Drain::descent), between(&Drain::hover)};
    }

    /// For a leg that takes so long in all. One that begins or ends in the air lacks its climb or its descent.
    double usedFlying(const Drain& drain, Seconds time, bool climbs = true, bool descends = true) const {
        const Seconds climbing = climbs ? std::min(time, climb) : Seconds();
        const Seconds descending = descends ? std::min(time - climbing, descent) : Seconds();
        return (drain.climb * climbing.value()) + (drain.descent * descending.value()) +
               (drain.cruise * (time - climbing - descending).value());
    }
    double usedHandling(const Drain& drain, Seconds time) const {
        return chargesHandling ? drain.hover * time.value() : 0;
    }

    bool operator==(const Phases&) const = default;
};

} // namespace tandem
