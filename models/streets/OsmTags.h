#pragma once

#include "models/streets/StreetMap.h"

#include <functional>
#include <optional>
#include <string_view>

/// What OpenStreetMap's tags mean to a delivery truck.
namespace tandem::osm {

/// The value of a key, or nothing.
using Tags = std::function<std::string_view(const char*)>;

/// A street without its nodes, if the tags describe a road for motor vehicles.
std::optional<Street> streetOf(const Tags& tags);

/// A restriction without its members, if the tags describe one.
std::optional<TurnRestriction> restrictionOf(const Tags& tags);

std::optional<Area::Kind> areaKindOf(const Tags& tags);

/// Those beside `name` that people may write.
std::vector<std::string> otherNamesOf(const Tags& tags);

/// See Settlement. Nothing if it is none.
std::optional<Meters> reachOf(const Tags& tags);

} // namespace tandem::osm
