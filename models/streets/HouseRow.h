#pragma once

#include "models/streets/AddressWords.h"
#include "models/streets/StreetMap.h"

namespace tandem {

/// The numbered houses of all the streets that go by one name.
class HouseRow {
public:
    /// Where a number lies, and the house that shows it.
    struct Spot {
        LatLon place;
        const HouseNumber* house = nullptr;
        bool isBeyond = false; ///< It is not between known numbers.
    };

    HouseRow() = default;
    /// The houses must outlive this.
    explicit HouseRow(std::span<const HouseNumber* const> houses);

    /// The houses that bear the number, alone or within a range.
    std::vector<Spot> exactly(AddressWords number) const;
    /// At the same number with another letter, between the nearest numbers on both sides, or next door. The best first.
    std::vector<Spot> roughly(AddressWords number) const;

private:
    struct Number {
        int low = 0;
        int high = 0;
        std::string suffix; ///< Such as "b" or "1/2".
        bool isHyphenated = false;

        static Number of(AddressWords words);
        /// As in Queens, where 37-12 is the twelfth house after 37th Avenue, and is also written 3712.
        Number asOne() const;
        bool holds(int number) const;
    };

    struct House {
        Number number;
        const HouseNumber* source = nullptr;
    };

    /// What a number that is asked for means beside this house.
    static Number meantBeside(const House& house, const Number& asked);

    std::vector<House> houses_; ///< By number.
};

} // namespace tandem
