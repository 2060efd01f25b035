#pragma once

#include "models/streets/StreetMap.h"

#include <optional>
#include <string>
#include <string_view>

/// A street map as bytes that load many times faster than an extract. They suit only this build on this machine.
namespace tandem {

/// Rises whenever StreetMap, or what is read into it, changes.
constexpr int mapCacheVersion = 2;

std::string packed(const StreetMap& map);
/// Nothing if the bytes are damaged.
std::optional<StreetMap> unpacked(std::string_view bytes);

} // namespace tandem
