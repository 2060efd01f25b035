#pragma once

#include "app/cli/Inputs.h"

namespace tandem::cli {

/// Before the search, so that a mistyped name costs no time. A day file may be saved over itself; nothing else may
/// replace the input. `requireName` throws for an export with the wrong ending.
void checkOutputs(const Arguments& arguments, void (*requireName)(const QString&));

void printLines(const QStringList& lines);

/// Tells what is wrong with the plan, prints it, and writes the sheets and exports that the flags ask for.
void report(const Arguments& arguments, const DayPlan& plan, const City& city, bool isStale = false);

/// If the flags ask for it. Refuses to replace the input if a window has saved it during the search.
void save(const Arguments& arguments, const DayInput& day);

} // namespace tandem::cli
