#include "solver/problem/Caution.h"

#include "solver/base/Normal.h"

#include <algorithm>

namespace tandem {

double Caution::deviationsFor(double chance) {
    constexpr double spentShare =
        0.75;                        // Of the chance of being late. The rest covers the error of treating it as normal.
    constexpr double skewness = 0.9; // Typical of a few drives after a wait; Cornish and Fisher's term corrects for it.
    if (chance < 0.5)
        return 0;
    const double deviations = normal::quantile(1 - (spentShare * (1 - chance)));
    return deviations + (std::max(0.0, (deviations * deviations) - 1) * skewness / 6);
}

} // namespace tandem
