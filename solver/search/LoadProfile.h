#pragma once

#include "solver/problem/Job.h"
#include "solver/timing/Cargo.h"

#include <vector>

namespace tandem::search {

/// What a truck has aboard on each leg of its route, where that is more than one sum: with pickups, volumes or reloads.
/// It is read from the timer's Cargo as the route is timed.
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

    void clear();
    /// The truck leaves its next halt.
    void addLeg(const Cargo& cargo);
    /// Just before a reload, and at the route's end.
    void endTrip(const Cargo& cargo);

    /// By the halt that it leaves.
    const Leg& operator[](int halt) const { return legs_[halt]; }

private:
    std::vector<Leg> legs_;
    int tripStart_ = 0;
};

} // namespace tandem::search
