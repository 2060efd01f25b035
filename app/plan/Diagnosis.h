#pragma once

#include "app/plan/PreparedDay.h"

namespace tandem {

/// Why each late or unserved stop of a plan is so, by row. It tries a late stop in every other place of every route.
std::vector<Finding> diagnose(const PreparedDay& prepared, const Plan& plan, const Schedule& timed);

/// Replays the plan with the traffic model's spread.
std::vector<StopRisk> assessRisk(const PreparedDay& prepared, const Plan& plan, const Schedule& timed);

} // namespace tandem
