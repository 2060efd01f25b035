#include "models/streets/MapCache.h"

#include "solver/base/Parallel.h"

#include <boost/interprocess/streams/bufferstream.hpp>
#include <cereal/archives/binary.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/vector.hpp>
#include <zlib.h>

#include <array>
#include <atomic>
#include <bit>
#include <charconv>
#include <format>
#include <sstream>

namespace tandem {

// NOLINTBEGIN(misc-use-internal-linkage): cereal finds these by their arguments' namespace.
template <class Archive, class Plain>
    requires std::same_as<Plain, LatLon> || std::same_as<Plain, GeoBox> || std::same_as<Plain, Checkpoint> ||
             std::same_as<Plain, Speed> || std::same_as<Plain, Meters>
void serialize(Archive& archive, Plain& plain) {
    archive(cereal::binary_data(&plain, sizeof(plain)));
}
template <class Archive> void serialize(Archive& archive, Street& street) {
    auto& [nodes, name, otherNames, box, speed, roadClass, rules, tunnel, hasKerb] = street;
    archive(nodes, name, otherNames, box, speed, roadClass, rules, tunnel, hasKerb);
}
template <class Archive> void serialize(Archive& archive, TurnRestriction& restriction) {
    auto& [streets, node, rules] = restriction;
    archive(streets, node, rules);
}
template <class Archive> void serialize(Archive& archive, Area& area) {
    auto& [kind, rings, box] = area;
    archive(kind, rings, box);
}
template <class Archive> void serialize(Archive& archive, HouseNumber& house) {
    auto& [number, street, town, state, postcode, place] = house;
    archive(number, street, town, state, postcode, place);
}
template <class Archive> void serialize(Archive& archive, Settlement& settlement) {
    auto& [name, place, reach] = settlement;
    archive(name, place, reach);
}
// NOLINTEND(misc-use-internal-linkage)

namespace {

std::string checksumOf(std::string_view bytes) {
    return std::format("{:08x}", crc32_z(0, std::bit_cast<const Bytef*>(bytes.data()), bytes.size()));
}

/// Two halves of about equal size, so that two cores can load them.
void transfer(auto&& archive, auto& map, int half) {
    auto& [nodes, streets, checkpoints, restrictions, rules, areas, houseNumbers, settlements, box, extent] = map;
    if (half == 0)
        archive(nodes, streets, checkpoints, restrictions, rules, areas, settlements, box, extent);
    else
        archive(houseNumbers);
}

constexpr std::size_t lengthDigits = 16;

} // namespace

// The length of the first half, and then each half with its checksum.
std::string packed(const StreetMap& map) {
    std::array<std::string, 2> halves;
    for (const int half : {0, 1}) {
        std::ostringstream output;
        transfer(cereal::BinaryOutputArchive(output), map, half);
        output << checksumOf(output.view());
        halves[half] = std::move(output).str();
    }
    return std::format("{:0{}}", halves[0].size(), lengthDigits) + halves[0] + halves[1];
}

std::optional<StreetMap> unpacked(std::string_view bytes) {
    const std::string_view digits = bytes.substr(0, lengthDigits);
    bytes.remove_prefix(digits.size());
    std::size_t length = 0;
    std::from_chars(std::to_address(digits.begin()), std::to_address(digits.end()), length);
    const std::array halves = {bytes.substr(0, length), bytes.substr(std::min(length, bytes.size()))};
    StreetMap map;
    std::atomic<bool> isWhole = true;
    forEachInParallel(2, [&](int half) {
        const std::string_view all = halves[half];
        const std::string_view body = all.substr(0, all.size() - std::min(all.size(), checksumOf({}).size()));
        boost::interprocess::ibufferstream input(body.data(), body.size());
        if (!body.empty() && all.ends_with(checksumOf(body)))
            transfer(cereal::BinaryInputArchive(input), map, half);
        else
            isWhole = false;
    });
    return isWhole ? std::optional(std::move(map)) : std::nullopt;
}

} // namespace tandem
