#include "solver/problem/SpeedProfile.h"

#include <algorithm>

namespace tandem {

SpeedProfile::SpeedProfile(std::vector<Period> periods) : periods_(std::move(periods)) {
    periods_.back().until = Seconds::unlimited();
}

Speed SpeedProfile::topSpeed() const { return std::ranges::max(periods_, {}, &Period::speed).speed; }

} // namespace tandem
