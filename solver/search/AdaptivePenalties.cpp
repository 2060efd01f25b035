#include "solver/search/AdaptivePenalties.h"

#include <algorithm>

namespace tandem::search {
namespace {

constexpr double brokenTarget = 0.5; ///< The share of plans that should break a limit: good plans lie at its edge.

// The range of each rate, as shares of its strict value. The order is that of the dials.
constexpr std::array leastShare = {1e-2, 1e-4, 1e-4, 1e-2, 1e-2, 1e-2};
constexpr std::array<double, 6> mostShare = {100, 100, 100, 100, 10, 4};

} // namespace

AdaptivePenalties::AdaptivePenalties(const Penalties& strict) : strict_(strict), rates_(strict) {}

void AdaptivePenalties::observe(const Totals& totals, double tolerance) {
    const Excess& excess = totals.excess;
    const Seconds time = totals.duration * tolerance;
    const std::array broken = {excess.endurance + excess.strain > time / 4,
                               excess.truckLoad > totals.load * tolerance / 4 || excess.truckVolume > CubicMeters() ||
                                   excess.stops > 0,
                               excess.duration > time / 4 || excess.range > Meters(),
                               excess.lateness > time,
                               excess.exposure > time,
                               totals.unevenness > Seconds()};
    for (std::size_t limit = 0; limit < dials_.size(); ++limit)
        dials_[limit].broken += broken[limit] ? 1 : 0;
    if (++observed_ == period)
        adjust();
}

void AdaptivePenalties::adjust() {
    for (std::size_t limit = 0; limit < dials_.size(); ++limit) {
        Dial& dial = dials_[limit];
        const double factor = dial.broken > brokenTarget * period ? notch_ : 1 / notch_;
        dial = {.share = std::clamp(dial.share * factor, leastShare[limit], mostShare[limit])};
    }
    setRates();
}

void AdaptivePenalties::soften() {
    dials_.fill({.share = 0.03});
    setRates();
}

void AdaptivePenalties::steady() { notch_ = 1.06; }

void AdaptivePenalties::setRates() {
    // However dear a day that cannot fit makes lateness, a battery must be able to outweigh it.
    rates_.endurance = strict_.endurance * dials_[0].share * std::max({1.0, dials_[2].share, dials_[3].share});
    rates_.truckLoad = strict_.truckLoad * dials_[1].share;
    rates_.truckVolume = strict_.truckVolume * dials_[1].share;
    rates_.extraStop = strict_.extraStop * dials_[1].share;
    rates_.duration = strict_.duration * dials_[2].share;
    rates_.range = strict_.range * dials_[2].share;
    rates_.lateness = strict_.lateness * dials_[3].share;
    rates_.exposure = strict_.exposure * dials_[4].share;
    rates_.unevenness = strict_.unevenness * dials_[5].share;
    observed_ = 0;
}

} // namespace tandem::search
