#pragma once

#include "models/traffic/TripLog.h"

#include <vector>

namespace tandem {

/// Where a vehicle was at some moment.
struct Fix {
    LocalTime time;
    LatLon place;
    bool isEngineOff = false;
};

/// The fixes of one vehicle, in any order.
using Trace = std::vector<Fix>;

/// Cuts each trace into legs and halts, and adds them to `log`. A vehicle halts where it stays for `shortestHalt`, or
/// turns its engine off. Where fixes are missing, nothing is assumed: the legs end and begin at the gap.
///
/// Throws InputError if the fixes are too few to time a leg by, or jump about as those of several vehicles do.
void cutTraces(std::vector<Trace> traces, Seconds shortestHalt, TripLog& log);

} // namespace tandem
