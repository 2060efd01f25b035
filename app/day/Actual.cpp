#include "app/day/Actual.h"

#include <algorithm>

namespace tandem {

const Actual* actualOf(const QList<Actual>& actuals, const QString& stop) {
    const auto found = std::ranges::find(actuals.rbegin(), actuals.rend(), stop, &Actual::stop);
    return found == actuals.rend() ? nullptr : &*found;
}

void record(QList<Actual>& actuals, Actual actual) {
    // A driver's file is sent again and again.
    const auto isKnown = [&](const Actual& known) {
        return known.stop == actual.stop && known.hasFailed == actual.hasFailed &&
               std::abs((known.time - actual.time).value()) < 1;
    };
    if (std::ranges::any_of(actuals, isKnown))
        return;
    if (const Actual* last = actualOf(actuals, actual.stop);
        last != nullptr && (!last->isRetried || last->time >= actual.time))
        actuals.removeAt(last - actuals.constData());
    actuals << std::move(actual);
}

} // namespace tandem
