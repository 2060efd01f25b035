#pragma once

#include "app/files/Coding.h"

/// Reads the plans of version 1, which held a schedule of calls and flights. Each throws as decode() does.
namespace tandem::stored::version1 {

DayPlan planOf(const Json& json);
Comparison comparisonOf(const Json& json);

} // namespace tandem::stored::version1
