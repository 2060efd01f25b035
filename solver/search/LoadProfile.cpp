#include "solver/search/LoadProfile.h"

#include <ranges>

namespace tandem::search {

void LoadProfile::clear() {
    legs_.clear();
    tripStart_ = 0;
}

void LoadProfile::addLeg(const Cargo& cargo) {
    // Both lack the trip's first load, which is not known yet.
    legs_.push_back(
        {.aboard = cargo.change(), .fullestBefore = cargo.fullest() - cargo.atStart(), .tripStart = tripStart_});
}

void LoadProfile::endTrip(const Cargo& cargo) {
    Load fullest;
    for (Leg& leg : std::span(legs_).subspan(tripStart_) | std::views::reverse) {
        leg.aboard += cargo.atStart();
        leg.fullestBefore += cargo.atStart();
        fullest = larger(fullest, leg.aboard);
        leg.fullestAfter = fullest;
    }
    tripStart_ = static_cast<int>(legs_.size());
}

} // namespace tandem::search
