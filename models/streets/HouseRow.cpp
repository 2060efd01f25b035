#include "models/streets/HouseRow.h"

#include <algorithm>
#include <charconv>
#include <ranges>

namespace tandem {
namespace {

constexpr int widestRange = 100;
constexpr int widestGap = 120;             ///< Between two known numbers,
constexpr Meters longestGap = Meters(400); ///< and between their houses.
constexpr int nextDoor = 8;

} // namespace

HouseRow::Number HouseRow::Number::of(AddressWords words) {
    std::string text = joined(words);
    Number number;
    const auto take = [&](int& value) {
        text.erase(0, std::from_chars(text.data(), std::to_address(text.end()), value).ptr - text.data());
        value = std::clamp(value, 0, 999'999);
    };
    take(number.low);
    number.high = number.low;
    number.isHyphenated = text.starts_with('-');
    if (number.isHyphenated) {
        text.erase(0, 1);
        take(number.high);
    }
    std::erase(text, ' ');
    number.suffix = text;
    return number;
}

HouseRow::Number HouseRow::Number::asOne() const {
    const int whole = isHyphenated ? (low * (high < 100 ? 100 : 1000)) + high : low;
    return {.low = whole, .high = whole, .suffix = suffix, .isHyphenated = isHyphenated};
}

bool HouseRow::Number::holds(int number) const {
    const bool isOneSide = (high - low) % 2 == 0;
    return number == low ||
           (number > low && number <= high && high - low <= widestRange && (!isOneSide || (number - low) % 2 == 0));
}

HouseRow::HouseRow(std::span<const HouseNumber* const> houses) {
    for (const HouseNumber* house : houses) {
        const std::vector<AddressWord> words = addressWords(house->number);
        for (auto first = words.begin(); first != words.end();) {
            const auto end =
                std::find_if(first + 1, words.end(), [](const AddressWord& word) { return word.startsPart; });
            if (first->isNumber())
                houses_.push_back({.number = Number::of({first, end}), .source = house});
            first = end;
        }
    }
    // A hyphen makes a range, unless most numbers nearby have one, and some of those run backwards.
    const std::vector<House> written = houses_;
    for (House& house : houses_) {
        if (!house.number.isHyphenated)
            continue;
        int surplus = 0;
        bool runsBackwards = false;
        for (const auto& [number, source] : written) {
            if (straightDistance(source->place, house.source->place) < longestGap) {
                surplus += number.isHyphenated ? 1 : -1;
                runsBackwards = runsBackwards || number.high < number.low;
            }
        }
        house.number.isHyphenated = runsBackwards && surplus > 0;
        house.number = house.number.isHyphenated ? house.number.asOne() : house.number;
    }
    std::ranges::stable_sort(houses_, {}, [](const House& house) { return house.number.low; });
}

HouseRow::Number HouseRow::meantBeside(const House& house, const Number& asked) {
    if (house.number.isHyphenated)
        return asked.asOne();
    // On a street that is numbered plainly, 250-56 is a range. 37-12 is none, nor is 200-350, which may be a suite's.
    return (asked.high < asked.low && asked.high < asked.low % 100) || asked.high - asked.low > widestRange
               ? Number{.low = -widestGap * 2, .high = -widestGap * 2}
               : asked;
}

std::vector<HouseRow::Spot> HouseRow::exactly(AddressWords number) const {
    const Number asked = Number::of(number);
    std::vector<Spot> spots;
    for (const House& house : houses_)
        if (const Number meant = meantBeside(house, asked);
            meant.suffix == house.number.suffix && (house.number.holds(meant.low) || meant.holds(house.number.low)))
            spots.push_back({.place = house.source->place, .house = house.source});
    return spots;
}

std::vector<HouseRow::Spot> HouseRow::roughly(AddressWords number) const {
    const Number asked = Number::of(number);
    std::vector<std::pair<int, Spot>> ranked;
    for (auto below = houses_.begin(); below != houses_.end(); ++below) {
        const int wanted = meantBeside(*below, asked).low;
        const int under = wanted - below->number.low;
        const LatLon from = below->source->place;
        if (below->number.holds(wanted))
            ranked.push_back({0, {from, below->source}});
        if (std::abs(under) <= nextDoor && under % 2 == 0)
            ranked.push_back({(3 * widestGap) + std::abs(under), {from, below->source, true}});
        for (auto above = below + 1;
             under > 0 && above != houses_.end() && above->number.low - below->number.low <= widestGap; ++above) {
            const int gap = above->number.low - below->number.low;
            const bool isOwnSide = under % 2 == 0 && gap % 2 == 0;
            // The two sides of a street may be numbered quite apart, so the other says little unless the gap is small.
            if (gap > under && straightDistance(from, above->source->place) <= longestGap &&
                (isOwnSide || gap <= widestGap / 4))
                ranked.push_back({gap + (isOwnSide ? 0 : 4 * widestGap),
                                  {between(from, above->source->place, 1.0 * under / gap), below->source}});
        }
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<int, Spot>::first);
    const auto spots = ranked | std::views::values;
    return {spots.begin(), spots.end()};
}

} // namespace tandem
