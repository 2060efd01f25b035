#pragma once

#include "models/streets/AddressWords.h"
#include "models/streets/StreetMap.h"

#include <map>

namespace tandem {

/// Which towns and postcodes a street map has where.
class Localities {
public:
    enum class Fit : std::uint8_t {
        Contradicts,
        Possible, ///< Nothing speaks against it.
        Confirmed,
    };

    explicit Localities(const StreetMap& map);

    /// Of the words before the house number and those after the street. `house`, if not null, is the one at the place.
    Fit fitOf(AddressWords before, AddressWords rest, LatLon place, const HouseNumber* house) const;

private:
    using Tally = std::map<std::string, int>; ///< How many houses bear each name.

    struct Names {
        Tally towns;
        Tally postcodes;
        Tally states;

        void add(const HouseNumber& house, int count = 1);
    };
    using Cell = std::pair<int, int>;

    static Cell cellOf(LatLon place);
    Names around(LatLon place) const;
    Fit fitOfPostcode(AddressWords rest, const Names& own, const Names& near) const;
    Fit fitOfTown(AddressWords rest, const Names& own, const Names& near, bool hasPostcode) const;

    std::map<Cell, Names> cells_;
    std::vector<Settlement> settlements_; ///< With their names in one spelling.
    Names everywhere_;
};

} // namespace tandem
