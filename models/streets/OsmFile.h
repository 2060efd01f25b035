#pragma once

#include <cstdint>
#include <filesystem>
#include <set>
#include <stop_token>
#include <string>

/// What libosmium does not tell of a file.
namespace tandem::osm {

/// By libosmium's name for it. It goes by the first bytes, since downloads come under any name. Throws InputError.
std::string formatOf(const std::filesystem::path& file);

/// How far this process has read the file, or 0 if it is not open. libosmium keeps no count for PBF.
std::size_t readPositionIn(const std::filesystem::path& file);

/// The objects that an editor has saved with action="delete": each by the first letter of its type, and its id.
using Deletions = std::set<std::pair<char, std::int64_t>>;
Deletions deletionsIn(const std::filesystem::path& file, const std::stop_token& stop);

} // namespace tandem::osm
