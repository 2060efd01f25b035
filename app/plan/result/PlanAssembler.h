#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "models/streets/Router.h"
#include "solver/timing/Schedule.h"

#include <map>

namespace tandem {

/// Turns the solver's plans for one day into DayPlans. It remembers the streets of each leg, since one plan of a
/// search is much like the next. One thread may use it at a time.
class PlanAssembler {
public:
    /// `prepared` must outlive this.
    explicit PlanAssembler(const PreparedDay& prepared);

    /// With its routes: enough to draw.
    DayPlan draft(const Plan& plan);
    /// With its findings and risks too.
    DayPlan finish(Plan plan);

private:
    struct Way {
        std::vector<LatLon> line;
        QStringList streets;
    };

    DayRoute routeOf(const RouteSchedule& timed, const Plan& plan);
    DayEvent eventOf(const Event& event, int truck);
    void noteRoads(DayPlan& plan, const RouteSchedule& timed) const;
    const Way& drive(const Event& event, std::size_t kind);

    const PreparedDay& prepared_;
    std::vector<Router> routers_; ///< As PreparedDay::roads. None without streets.
    std::map<std::tuple<std::size_t, PlaceIndex, PlaceIndex, Headings>, Way> drives_;
};

} // namespace tandem
