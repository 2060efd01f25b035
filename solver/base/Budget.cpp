#include "solver/base/Budget.h"

#include <algorithm>

namespace tandem {

double Budget::spent(std::int64_t iterations) const {
    const Seconds time = elapsed();
    if (stop_.stop_requested() || time >= limits_.time || (limits_.iterations && iterations >= *limits_.iterations))
        return 1;
    const double ofIterations =
        limits_.iterations ? static_cast<double>(iterations) / static_cast<double>(*limits_.iterations) : 0;
    return std::max(time / limits_.time, ofIterations);
}

} // namespace tandem
