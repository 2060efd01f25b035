#pragma once

#include "solver/base/Units.h"

#include <vector>

namespace tandem {

/// A speed that changes in steps through the day, also in the middle of a leg (Ichoua, Gendreau and Potvin 2003).
/// The first and the last speed hold without end.
class SpeedProfile {
public:
    struct Period {
        Seconds until;
        Speed speed;
    };

    /// `periods` is in time order, and not empty.
    explicit SpeedProfile(std::vector<Period> periods);

    Seconds arrival(Meters distance, Seconds leave) const {
        auto period = periods_.begin();
        while (period->until <= leave)
            ++period;
        for (Meters reach; distance > (reach = (period->until - leave) * period->speed); ++period) {
            distance -= reach;
            leave = period->until;
        }
        return leave + distance / period->speed;
    }

    /// The inverse of arrival().
    Seconds latestLeave(Meters distance, Seconds arrive) const {
        auto period = periods_.begin();
        while (period->until < arrive)
            ++period;
        for (; period != periods_.begin(); --period) {
            const Seconds since = std::prev(period)->until;
            const Meters reach = (arrive - since) * period->speed;
            if (distance <= reach)
                break;
            distance -= reach;
            arrive = since;
        }
        return arrive - distance / period->speed;
    }

    Speed topSpeed() const;

private:
    std::vector<Period> periods_;
};

} // namespace tandem
