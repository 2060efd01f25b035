#pragma once

#include "models/streets/StreetMap.h"
#include "models/text/TextFile.h"

#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>

namespace tandem {

/// An extract of all Germany takes about half of this.
constexpr std::size_t largestStreetFile = 8192 * megabyte;

struct StreetReading {
    std::optional<GeoBox> crop;             ///< What lies outside is not kept.
    std::function<void(double)> onProgress; ///< With the share done. May be empty.
    std::stop_token stop;
};

/// Reads an OpenStreetMap extract, PBF or XML, whose objects may come in any order, and more than once. Deleted ones
/// are skipped. Ways that run off the edge are cut where their nodes end. Throws InputError for a file that is damaged,
/// of another kind, too large, or read whole and without roads; and Cancelled.
StreetMap readStreetMap(const std::filesystem::path& file, const StreetReading& reading = {});

} // namespace tandem
