#pragma once

#include "app/day/Day.h"

#include <cstdint>

namespace tandem {

/// Turns a day's skills into bits of Job::needs and Truck::lacks.
class Skills {
public:
    /// Throws InputError if the stops ask for more skills that tell trucks apart than there are bits.
    explicit Skills(const Day& day);

    std::uint64_t neededBy(const DayStop& stop) const;
    std::uint64_t lackedBy(const TruckSpec& truck) const;

private:
    QHash<QString, std::uint64_t> bits_; ///< Skills that the same trucks have share one.
};

} // namespace tandem
