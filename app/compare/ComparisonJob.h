#pragma once

#include "app/city/City.h"
#include "app/day/DayState.h"
#include "solver/Solve.h"

namespace tandem {

/// Enough for every half hour of a day.
constexpr int mostDepartures = 48;
constexpr int mostCounts = 12;

struct ComparisonRequest {
    Comparison::Kind kind = Comparison::Kind::Departures;
    std::vector<Seconds> departures;
    std::array<Weather::Preset, 2> weathers = {Weather::Preset::Clear, Weather::Preset::Snow};
    Speed blindSpeed = miles(35) / hours(1); ///< That of the published solvers which the paper measures itself against.
    double safetyMargin = 0.2;
    SearchOptions search;    ///< Its limits hold for each variant, and its threads plan variants side by side.
    std::vector<int> counts; ///< Of drones or trucks.
};

/// Called on one of the job's threads, with the share done, whenever a variant has a better plan.
using ComparisonObserver = std::function<void(const Comparison&, double)>;

/// Each variant starts from the state's plan, if it has one, and keeps its locked routes. Throws InputError and
/// Cancelled.
Comparison compare(const DayState& state, const City& city, const ComparisonRequest& request,
                   const std::stop_token& stop = {}, const ComparisonObserver& observer = {});

/// Gives the day so many trucks, or each of its trucks so many drones.
void setCount(Day& day, Comparison::Kind kind, int count);

/// From `first` to `last`, both included.
std::vector<Seconds> departuresEvery(Seconds step, Seconds first, Seconds last);

/// Reads "06:00,8am,10:30", in which a part may also be a range with a step in minutes: "06:00-12:00/30".
/// Throws InputError.
std::vector<Seconds> parseDepartures(const QString& text);

} // namespace tandem
