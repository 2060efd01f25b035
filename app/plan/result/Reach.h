#pragma once

#include "app/plan/problem/PreparedDay.h"

/// What stands between a truck and a stop, on a day with a street map.
namespace tandem {

/// Makes ready the roads that the others will need, if any, so that a search which is stopped need not wait for them.
void foreseeReasons(const PreparedDay& prepared);

/// For a place at which the truck has no kerb.
Finding whyOutOfReach(const PreparedDay& prepared, PlaceIndex place, int truck);

/// If some rule makes the truck halt much further from the place than its street is. The place may be the depot.
std::optional<Finding> whyOnFoot(const PreparedDay& prepared, PlaceIndex place, int truck);

} // namespace tandem
