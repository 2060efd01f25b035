#pragma once

#include <cmath>
#include <numbers>

/// The standard normal distribution.
namespace tandem::normal {

inline double density(double deviations) {
    return std::exp(-deviations * deviations / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

inline double chanceBelow(double deviations) { return std::erfc(-deviations / std::numbers::sqrt2) / 2; }

/// The inverse of chanceBelow(), by Newton's method, which cannot overshoot from the middle.
inline double quantile(double chance) {
    double deviations = 0;
    for (double step = 1; std::abs(step) > 1e-9; deviations += step)
        step = (chance - chanceBelow(deviations)) / density(deviations);
    return deviations;
}

} // namespace tandem::normal
