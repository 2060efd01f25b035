#pragma once

#include "models/streets/AddressWords.h"
#include "models/streets/StreetMap.h"

#include <cstdint>
#include <vector>

namespace tandem {

struct Match {
    enum class Kind : std::uint8_t { House, Corner, Street };

    Kind kind = Kind::Street;
    std::string label;
    LatLon place;
};

/// Finds addresses in a street map, with no network.
class Gazetteer {
public:
    /// The map must outlive this.
    explicit Gazetteer(const StreetMap& map);

    /// Takes a corner ("5th Ave & W 34th St"), a house ("350 5th Ave", "Mannerheimintie 5") or a street. What follows
    /// a comma, and a flat or floor, is ignored. With `whileTyping`, the last word may be unfinished.
    std::vector<Match> find(std::string_view query, bool whileTyping = false) const;

private:
    /// All that goes by one name.
    struct Named {
        AddressWords words;
        std::string label;
        std::vector<int> nodes; ///< Sorted.
        std::vector<const HouseNumber*> houses;
    };

    std::vector<const Named*> named(const AddressWords& words, bool whileTyping) const;
    std::vector<Match> corners(const AddressWords& one, const AddressWords& other, bool whileTyping) const;
    std::vector<Match> houses(const std::string& number, const AddressWords& street, bool whileTyping) const;
    std::vector<Match> streets(const AddressWords& words, bool whileTyping) const;

    const StreetMap* map_;
    std::vector<Named> names_;
};

} // namespace tandem
