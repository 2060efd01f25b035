#pragma once

#include "app/plan/problem/PreparedDay.h"
#include "app/plan/problem/Skills.h"

namespace tandem {

/// A job for each of the prepared day's rows, with its own window. Parcels for one place and address share a door.
/// Where several are wanted at one place at one time, they go by truck.
std::vector<Job> jobsOf(const PreparedDay& prepared, const Skills& skills);

/// Makes the optional stops' jobs optional, once the problem has its trucks. One with no value is worth more than any
/// truck's trip for it alone.
void setValues(PreparedDay& prepared);

} // namespace tandem
