#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "solver/problem/Plan.h"

namespace tandem {

/// Replays the plan with the traffic model's spread. By row; a stop that has been served is as certain as its log.
QList<StopRisk> assessRisk(const PreparedDay& prepared, const Plan& plan);

} // namespace tandem
