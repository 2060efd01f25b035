#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "solver/problem/Plan.h"

namespace tandem {

/// Why each late or unserved stop of a plan is so, and which stops no shift can hold, by row; with the prepared day's
/// remarks. It tries a late stop in every other place of every route. `drafted` is the same plan, with its events.
QList<Finding> diagnose(const PreparedDay& prepared, const Plan& plan, const DayPlan& drafted);

} // namespace tandem
