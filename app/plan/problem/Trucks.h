#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "app/plan/problem/Skills.h"

namespace tandem {

/// The prepared day's fleet as the solver knows it, before any commitment. Throws Cancelled.
std::vector<Truck> trucksOf(const PreparedDay& prepared, const Skills& skills, const std::stop_token& stop);

} // namespace tandem
