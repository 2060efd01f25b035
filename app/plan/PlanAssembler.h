#pragma once

#include "app/plan/PreparedDay.h"

#include <map>

namespace tandem {

/// Turns the solver's plans for one day into DayPlans. It remembers the streets of each leg, since one plan of a
/// search is much like the next. One thread may use it at a time.
class PlanAssembler {
public:
    /// `prepared` must outlive this.
    explicit PlanAssembler(const PreparedDay& prepared);

    /// With its schedule and paths: enough to draw.
    DayPlan draft(const Plan& plan);
    /// With its findings and risks too.
    DayPlan finish(const Plan& plan);

private:
    const LegPath& legPath(StopIndex from, StopIndex to);
    std::vector<LatLon> flightPath(StopIndex from, StopIndex to) const;

    const PreparedDay& prepared_;
    std::optional<Router> router_;
    std::map<std::pair<StopIndex, StopIndex>, LegPath> legs_;
};

} // namespace tandem
