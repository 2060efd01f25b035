#pragma once

#include "app/day/Review.h"
#include "app/text/Formats.h"

/// A day under way, in words.
namespace tandem {

/// What was assumed where marks are missing; for one truck or all.
QStringList progressCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck);
/// Empty unless a truck is overdue at the halt where its drone is taken to have landed.
QString doubtfulLanding(const DayPlan& plan, int truck, const Formats& formats);
/// What planning again has changed, a line for each driver.
QStringList changeLines(const DayPlan& plan, std::optional<int> truck = {});
/// How far the day has got, and how it compares with its plan. Empty if nothing is marked.
QStringList reviewLines(const DayPlan& plan, const Formats& formats);
/// "+7 min".
QString behindText(Seconds behind, const Formats& formats);
/// "Delivered 09:12".
QString actualText(const Actual& actual, bool isPickup, const Formats& formats);

} // namespace tandem
