#pragma once

#include "app/plan/PlanningJob.h"
#include "app/underway/MarkedLog.h"

namespace tandem {

/// As briefFor(), but a day that has actuals is logged by those, and not by the plan's own times. With a disruption,
/// each truck has gone on towards its first stop without a mark. Throws InputError and Cancelled.
DayBrief briefOn(const Day& day, const std::shared_ptr<const DayPlan>& plan,
                 const std::optional<Disruption>& disruption, const City& city, TableBuilder& tables,
                 const std::stop_token& stop = {});

/// The plan as the actuals leave it, with no search: each route goes on from its last mark, in its old order as far as
/// may be. Throws InputError and Cancelled.
JobResult follow(const std::shared_ptr<const DayPlan>& plan, const QList<Actual>& actuals, const City& city,
                 TableBuilder& tables, const std::stop_token& stop = {});

} // namespace tandem
