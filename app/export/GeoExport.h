#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// A point for each depot and placed stop, a line for each truck's route and each sortie.
QByteArray planGeoJson(const DayPlan& plan);

/// For each truck, a route through its halts for a navigator, and a track along its streets.
QByteArray planGpx(const DayPlan& plan);

} // namespace tandem
