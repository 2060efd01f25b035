#pragma once

#include "solver/problem/Halts.h"
#include "solver/problem/Problem.h"

#include <vector>

namespace tandem::search {

/// What a truck has aboard on each leg of its route, where that is more than one sum: with pickups, volumes or reloads.
class LoadProfile {
public:
    struct Leg {
        Load aboard;
        Load fullestBefore; ///< From the trip's start to this leg: where one more delivery would be aboard.
        Load fullestAfter;  ///< From this leg to the trip's end: where one more pickup would be.
        int tripStart = 0;  ///< The halt of its reload, or 0.

        Load fullest() const { return larger(fullestBefore, fullestAfter); }
        Load fullestWith(const Job& job) const {
            return larger(fullestBefore + job.parcel(), fullestAfter + job.pickup);
        }
    };

    void weigh(const Problem& problem, const Truck& truck, const Route& route, const Halts& halts);

    /// By the halt that it leaves.
    const Leg& operator[](int position) const { return legs_[position]; }

private:
    std::vector<Leg> legs_;
};

} // namespace tandem::search
