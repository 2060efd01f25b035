#pragma once

#include "app/day/DayPlan.h"

#include <memory>

namespace tandem {

/// One way of running the day.
struct Variant {
    std::shared_ptr<const DayPlan> plan; ///< Null until its first plan is found.
    std::optional<Totals> promised;      ///< What a plan made on other travel times expected of itself.
    std::optional<Weather::Preset> preset;
    std::shared_ptr<const DayPlan>
        withMargin; ///< The same routes, timed with the safety margin that they were made on.

    /// What the day gets if this is chosen.
    const std::shared_ptr<const DayPlan>& adopted() const { return withMargin ? withMargin : plan; }
};

/// Plans for the same stops, side by side.
struct Comparison {
    enum class Kind : std::uint8_t {
        Departures,
        Drones, ///< With, then without.
        Weather,
        TrafficBlind, ///< Ours, then one made on straight lines and timed under predicted traffic.
        SafetyMargin, ///< Without, then with; both timed under predicted traffic.
        Balance,      ///< With even hours, then without.
        DroneCounts,  ///< On each truck, from the fewest up.
        TruckCounts,
    };

    Kind kind = Kind::Departures;
    Day day; ///< As it was when it was compared.
    QList<Variant> variants;
    std::shared_ptr<const DayPlan> own; ///< For the day's own departure, if departures are compared without it.

    bool isOfCounts() const { return kind == Kind::DroneCounts || kind == Kind::TruckCounts; }
    /// The day's trucks; or the most drones on one of them.
    int countIn(const Day& variant) const;
    /// The variant with the fewest problems, then the fewest left-overs that have no value, and then the least cost
    /// with the value that it forgoes. -1 while there are no plans.
    int best() const;
    /// What a saving is claimed against: the plan for the day's own departure, or the other of two. May be null.
    const DayPlan* baseline() const;
    /// The variant to show beside the best: the day's own departure or count if that is another, or else the dearest
    /// of those that keep their limits.
    int reference() const;
};

} // namespace tandem
