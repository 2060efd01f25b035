#pragma once

#include "models/streets/StreetMap.h"

#include <optional>
#include <string_view>

/// What OpenStreetMap's tags describe.
namespace tandem::osm {

struct Tags {
    std::vector<std::pair<std::string_view, std::string_view>> all;

    /// The value of a key, or nothing.
    std::string_view operator()(std::string_view key) const;
};

/// A street without its nodes and rules, if the tags describe a road for motor vehicles.
std::optional<Street> streetOf(const Tags& tags);

/// The rules that are tagged, and those that go without saying.
RuleTags rulesOfStreet(const Tags& tags, const Street& street);
RuleTags rulesOfNode(const Tags& tags);
/// None unless the tags describe a turn restriction.
RuleTags rulesOfTurn(const Tags& tags);

/// What lights, a stop sign or a gate at a node take on empty roads.
Seconds delayAt(const Tags& tags);

std::optional<Area::Kind> areaKindOf(const Tags& tags);

/// Those beside `name` that people may write.
std::vector<std::string> otherNamesOf(const Tags& tags);

/// See Settlement. Nothing if it is none.
std::optional<Meters> reachOf(const Tags& tags);

} // namespace tandem::osm
