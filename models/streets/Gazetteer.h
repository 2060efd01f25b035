#pragma once

#include "models/streets/HouseRow.h"
#include "models/streets/Localities.h"

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace tandem {

struct Match {
    enum class Kind : std::uint8_t {
        House,
        NearHouse, ///< Estimated from the numbers around it.
        Corner,
        Street,
    };

    Kind kind = Kind::Street;
    std::string label;
    LatLon place;
};

/// Finds addresses in a street map, with no network.
class Gazetteer {
public:
    struct Answer {
        std::vector<Match> matches;     ///< Houses or corners.
        std::optional<Match> elsewhere; ///< One that is not in the town or postcode that the address names.
        bool knowsStreet = false;
    };

    /// The map must outlive this.
    explicit Gazetteer(const StreetMap& map);

    /// Takes a whole address: a house ("350 5th Ave", "Mannerheimintie 5") or a corner ("5th Ave & W 34th St"), perhaps
    /// with a business before it, and a floor, town and postcode after it.
    Answer locate(std::string_view address) const;

    /// For a search box: the same, or else whatever streets and their houses hold those words. With `whileTyping`, the
    /// last word may be unfinished.
    std::vector<Match> find(std::string_view query, bool whileTyping = false) const;

private:
    /// All that goes by one name.
    struct Named {
        std::vector<AddressWord> words;
        std::string label;
        std::vector<int> nodes; ///< Sorted.
        std::vector<const HouseNumber*> numbered;
        std::unique_ptr<std::once_flag> isRead = std::make_unique<std::once_flag>();
        mutable HouseRow row;

        /// Their numbers are read when they are first asked for, so that a large map opens quickly.
        const HouseRow& houses() const {
            std::call_once(*isRead, [this] { row = HouseRow(numbered); });
            return row;
        }
    };

    /// An address, taken apart.
    struct Reading {
        const Named* street = nullptr;
        AddressWords before;
        AddressWords number;
        AddressWords rest;
    };

    const Named* exactlyNamed(AddressWords words) const;
    std::vector<const Named*> looselyNamed(AddressWords words, bool whileTyping) const;
    std::optional<Reading> readHouse(AddressWords words) const;
    Answer houses(const Reading& reading) const;
    Answer corners(AddressWords words, bool whileTyping) const;
    std::vector<Match> streets(AddressWords words, bool whileTyping) const;

    const StreetMap* map_;
    Localities localities_;
    std::map<std::string, Named> names_; ///< By their words.
};

} // namespace tandem
