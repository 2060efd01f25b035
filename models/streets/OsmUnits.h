#pragma once

#include "solver/base/Units.h"

#include <optional>
#include <string_view>
#include <vector>

/// Tag values as mappers write them.
namespace tandem::osm {

/// The trimmed parts between separators that stand outside parentheses. Empty ones are kept.
std::vector<std::string_view> partsOf(std::string_view text, std::string_view separator);

bool isOneOf(std::string_view value, std::initializer_list<std::string_view> choices);

/// Metres unless it says otherwise: "3.5", "3,5 m", "350 cm", "12 ft", "12'6\"", "12 ft 6 in".
std::optional<Meters> parseLength(std::string_view text);
/// Tonnes unless it says otherwise: "7.5", "7500 kg", "8000 lbs", "3 st", "2 lt".
std::optional<Kilograms> parseWeight(std::string_view text);
/// Kilometres an hour unless it says otherwise.
std::optional<Speed> parseSpeed(std::string_view text);

} // namespace tandem::osm
