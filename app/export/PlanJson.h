#pragma once

#include "app/day/DayPlan.h"

#include <QJsonObject>

/// What `solve --json` prints; docs/command-line.md describes it.
namespace tandem {

/// A benchmark's plan, whose customers are numbered from 1.
QJsonObject planJson(const Schedule& timed);

QJsonObject planJson(const DayPlan& plan);

} // namespace tandem
