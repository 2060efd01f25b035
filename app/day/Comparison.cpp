#include "app/day/Comparison.h"

#include <algorithm>

namespace tandem {
namespace {

/// The index of the planned variant with the least key, or -1.
int leastBy(const QList<Variant>& variants, const auto& keyOf) {
    int least = -1;
    for (int index = 0; index < variants.size(); ++index)
        if (variants[index].plan && (least < 0 || keyOf(*variants[index].plan) < keyOf(*variants[least].plan)))
            least = index;
    return least;
}

} // namespace

int Comparison::countIn(const Day& variant) const {
    qsizetype most = 0;
    for (const TruckSpec& truck : variant.fleet.trucks)
        most = std::max(most, truck.isStation() ? 0 : truck.drones.size());
    return kind == Kind::TruckCounts ? variant.fleet.truckCount() : static_cast<int>(most);
}

int Comparison::best() const {
    return leastBy(variants, [](const DayPlan& plan) {
        const QStringList left = plan.leftOvers();
        return std::tuple(plan.violationCount() + plan.unservedCount() - left.size(),
                          std::ranges::count_if(left, [&](const QString& id) { return !plan.day.find(id)->value; }),
                          plan.totals.cost.total() + plan.forgoneValue());
    });
}

const DayPlan* Comparison::baseline() const {
    if (kind != Kind::Departures)
        return variants.value(reference()).plan.get();
    for (const Variant& variant : variants)
        if (variant.plan && variant.plan->day.settings.departure == day.settings.departure)
            return variant.plan.get();
    return own.get();
}

int Comparison::reference() const {
    const DayPlan* winner = variants.value(best()).plan.get();
    return leastBy(variants, [&](const DayPlan& plan) {
        return std::tuple(&plan == winner, plan.day.settings.departure != day.settings.departure,
                          isOfCounts() && countIn(plan.day) != countIn(day), !plan.totals.feasible(),
                          -plan.totals.cost.total());
    });
}

} // namespace tandem
