#pragma once

#include "app/day/DayPlan.h"
#include "solver/timing/Schedule.h"

#include <QJsonObject>

/// What `solve --json` prints; docs/command-line.md describes it.
namespace tandem {

/// A benchmark's plan, whose places are written by number.
QJsonObject planJson(const Problem& instance, const Schedule& timed);

QJsonObject planJson(const DayPlan& plan, bool isStale = false);

} // namespace tandem
