#pragma once

#include "models/streets/StreetMap.h"
#include "models/text/TextFile.h"

#include <filesystem>
#include <stop_token>

namespace tandem {

/// An extract of all New York City takes about an eighth of this.
constexpr std::size_t largestStreetFile = 1024 * megabyte;

/// Reads an OpenStreetMap extract, PBF or XML. Ways that run off the edge of the extract are cut where their nodes
/// end. Throws InputError for a file that is damaged, of another kind, too large or without roads; and Cancelled.
StreetMap readStreetMap(const std::filesystem::path& file, const std::stop_token& stop = {});

} // namespace tandem
