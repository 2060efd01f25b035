#pragma once

#include "app/day/Comparison.h"
#include "app/day/Day.h"
#include "app/day/DayPlan.h"

#include <QList>

#include <memory>

namespace tandem {

/// The files that a day is planned with. An empty name means no street map, or the shipped model.
struct CityFiles {
    QString streets;
    QString model;

    bool operator==(const CityFiles&) const = default;
};

/// All that a day file holds, and all that undo brings back.
struct DayState {
    Day day;
    std::shared_ptr<const DayPlan> plan;                  ///< May be null, or made for an earlier state of the day.
    QList<std::shared_ptr<const Comparison>> comparisons; ///< The latest of each kind.
    std::optional<CityFiles> city;                        ///< Undo leaves it alone.

    /// Whether the day has changed since its plan was made.
    bool isPlanStale() const { return plan && (!plan->day.plansLike(day) || !plan->keepsLocks()); }

    /// Replaces the comparison of the same kind.
    void keep(const std::shared_ptr<const Comparison>& comparison) {
        comparisons.removeIf([&](const auto& old) { return old->kind == comparison->kind; });
        comparisons << comparison;
    }

    bool operator==(const DayState&) const = default;
};

} // namespace tandem
