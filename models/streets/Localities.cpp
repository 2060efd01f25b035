#include "models/streets/Localities.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <ranges>

namespace tandem {
namespace {

constexpr std::size_t longestTown = 4; ///< In words.

std::string townKey(AddressWords words) {
    const std::string key = joined(words);
    return key == "nyc" || key == "manhattan" || key == "new york city" ? "new york" : key;
}

/// States and countries, which follow a town and say little.
bool isRegion(const std::string& key) {
    constexpr std::string_view regions =
        ",alabama,alaska,arizona,arkansas,california,colorado,connecticut,delaware,florida,georgia,hawaii,idaho,"
        "illinois,indiana,iowa,"
        "kansas,kentucky,louisiana,maine,maryland,massachusetts,michigan,minnesota,mississippi,missouri,montana,"
        "nebraska,nevada,"
        "new hampshire,new jersey,new mexico,new york,n carolina,n dakota,ohio,oklahoma,oregon,pennsylvania,rhode "
        "island,s carolina,"
        "s dakota,tennessee,texas,utah,vermont,virginia,washington,w virginia,wisconsin,wyoming,";
    return regions.find(',' + key + ',') != std::string_view::npos;
}

/// By a code that ends the address, or comes just before its postcode. FL is also a floor, and is not among them.
bool namesAnotherState(AddressWords words, const std::map<std::string, int>& near) {
    if (words.size() > 1 && words.back().isNumber() && words.back().text.size() > 3)
        words = words.first(words.size() - 1);
    return !words.empty() && !near.contains(words.back().text) &&
           (words.size() == 1 || !words[words.size() - 2].namesAUnit()) &&
           words.back().isOneOf("al ak az ar ca co ct de dc ga hi id il ia ks ky la me md ma mi mn ms mo mt nv nh nj "
                                "nm ny nc nd oh ok or pa ri sc sd tn tx ut vt va wa wv wi wy");
}

/// What tells the driver where the door is, and the names of countries.
bool namesNoTown(const AddressWord& word) {
    return word.text.size() <= 2 || word.namesAUnit() || word.text.find_first_of("0123456789") != std::string::npos ||
           word.isOneOf("ground grd gnd top lower upper main rear back front frnt side left right door entrance gate "
                        "dock loading bell "
                        "buzzer basement bsmt cellar lobby lvl retail kiosk area mezzanine penthouse reception office "
                        "bis ter bajo izq dcha "
                        "hinterhaus 号 室 楼 "
                        "usa united states america kingdom canada australia deutschland germany france espana spain "
                        "portugal brasil "
                        "brazil mexico finland suomi");
}

/// How many of the first words name a building or a business that the door is in, as "Union Station" and "inside Joe's"
/// do.
std::size_t premisesIn(AddressWords words) {
    const std::size_t length = partLength(words);
    if (words.front().isOneOf("inside in co attn") && length > 1 && !words[1].isNumber())
        return length;
    const auto end = std::ranges::find_if(words.first(length), [](const AddressWord& word) {
        return word.isOneOf(
            "concourse terminal term station mall market building tower hall hotel hospital level entrance");
    });
    return end == words.first(length).end() ? 0 : end - words.first(length).begin() + 1;
}

/// Without spaces, and without the extension of a ZIP code.
std::string postcodeKey(AddressWords words) {
    std::string key = joined(words);
    if (key.size() == 10 && key[5] == '-')
        key.resize(5);
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '-'; });
    return key;
}

bool hasShapeOf(const std::string& key, const std::string& postcode) {
    const auto isFigure = [](unsigned char letter) { return std::isdigit(letter) != 0; };
    return key.size() >= 4 && std::ranges::equal(key, postcode, {}, isFigure, isFigure) &&
           std::ranges::any_of(key, isFigure);
}

} // namespace

void Localities::Names::add(const HouseNumber& house, int count) {
    if (const std::string town = townKey(addressWords(house.town)); !town.empty())
        towns[town] += count;
    if (const std::string state = joined(addressWords(house.state)); state.size() == 2)
        states[state] += count;
    if (const std::string postcode = postcodeKey(addressWords(house.postcode)); !postcode.empty())
        postcodes[postcode] += count;
}

Localities::Cell Localities::cellOf(LatLon place) {
    constexpr double degrees = 0.004;
    return {static_cast<int>(std::floor(place.lat / degrees)), static_cast<int>(std::floor(place.lon / degrees))};
}

Localities::Localities(const StreetMap& map) : settlements_(map.settlements) {
    std::map<std::tuple<Cell, std::string_view, std::string_view, std::string_view>, std::pair<const HouseNumber*, int>>
        alike;
    for (const HouseNumber& house : map.houseNumbers)
        ++alike.try_emplace({cellOf(house.place), house.town, house.state, house.postcode}, &house, 0)
              .first->second.second;
    for (const auto& [house, count] : alike | std::views::values) {
        cells_[cellOf(house->place)].add(*house, count);
        everywhere_.add(*house, count);
    }
    for (Settlement& settlement : settlements_) {
        settlement.name = townKey(addressWords(settlement.name));
        ++everywhere_.towns[settlement.name];
    }
}

Localities::Names Localities::around(LatLon place) const {
    Names near;
    const auto [row, column] = cellOf(place);
    for (int step = 0; step < 9; ++step) {
        if (const auto cell = cells_.find({row - 1 + (step / 3), column - 1 + (step % 3)}); cell != cells_.end()) {
            for (const auto tally : {&Names::towns, &Names::postcodes, &Names::states})
                for (const auto& [name, count] : cell->second.*tally)
                    (near.*tally)[name] += count;
        }
    }
    // Every map has a few houses with the wrong town or postcode.
    for (Tally* tally : {&near.towns, &near.postcodes, &near.states}) {
        const int most = tally->empty() ? 0 : std::ranges::max(*tally | std::views::values);
        std::erase_if(*tally, [&](const auto& entry) { return entry.second * (entry.second <= 2 ? 10 : 100) < most; });
    }
    for (const Settlement& settlement : settlements_)
        if (straightDistance(settlement.place, place) <= settlement.reach)
            ++near.towns[settlement.name];
    return near;
}

/// A code that is rare on the map may be a large building's own, which then begins as those around it do.
Localities::Fit Localities::fitOfPostcode(AddressWords rest, const Names& own, const Names& near) const {
    for (std::size_t first = rest.size(); first-- > 0;) {
        for (const std::size_t count : {1U, 2U}) {
            // In "Suite 1204" it is a door's number; but "3rd Floor 10001" has had its number.
            const bool numbersAUnit = first > 0 && !rest[first].startsPart && rest[first - 1].namesAUnit() &&
                                      (first < 2 || !rest[first - 2].isOrdinal);
            if (first + count > rest.size() || numbersAUnit)
                continue;
            std::string key = postcodeKey(rest.subspan(first, count));
            // A spreadsheet drops the zero that a ZIP code begins with.
            if (key.size() == 4 && first > 0 && first + 1 == rest.size() &&
                (rest[first].startsPart || rest[first - 1].text.size() == 2) &&
                std::ranges::any_of(near.postcodes | std::views::keys,
                                    [](const std::string& code) { return code.size() == 5; }))
                key.insert(0, "0");
            if (std::ranges::none_of(near.postcodes | std::views::keys,
                                     [&](const std::string& code) { return hasShapeOf(key, code); }))
                continue;
            if (near.postcodes.contains(key) && (own.postcodes.empty() || own.postcodes.contains(key)))
                return Fit::Confirmed;
            const auto beginsAlike = [&](const std::string& code) {
                return code.starts_with(key.substr(0, own.postcodes.contains(key) ? 2 : key.size() - 2));
            };
            const auto known = everywhere_.postcodes.find(key);
            const bool isRare = known == everywhere_.postcodes.end() ||
                                10 * known->second < std::ranges::max(near.postcodes | std::views::values);
            const bool isPossible =
                near.postcodes.contains(key) || ((own.postcodes.contains(key) || isRare) &&
                                                 std::ranges::any_of(near.postcodes | std::views::keys, beginsAlike));
            return isPossible ? Fit::Possible : Fit::Contradicts;
        }
    }
    return Fit::Possible;
}

/// A word that the map does not know may be another town, so it counts against a place that nothing else confirms.
Localities::Fit Localities::fitOfTown(AddressWords rest, const Names& own, const Names& near, bool hasPostcode) const {
    bool isOwn = false;
    bool isNamed = false; // By a name that is no state's too.
    bool isNear = false;
    bool hasRegion = false;
    bool hasStranger = false;
    while (!rest.empty()) {
        std::size_t count = std::min(rest.size(), longestTown);
        while (count > 1 && !everywhere_.towns.contains(townKey(rest.first(count))) &&
               !isRegion(townKey(rest.first(count))))
            --count;
        const std::string key = townKey(rest.first(count));
        if (near.towns.contains(key)) {
            isOwn = isOwn || own.towns.contains(key);
            isNamed = isNamed || !isRegion(key);
            isNear = true;
        } else if (isRegion(key)) {
            hasRegion = true;
        } else if (everywhere_.towns.contains(key) && !namesNoTown(rest.front())) {
            return Fit::Contradicts;
        } else if (const std::size_t premises = premisesIn(rest)) {
            count = premises;
        } else {
            hasStranger = hasStranger || !namesNoTown(rest.front());
        }
        rest = rest.subspan(count);
    }
    if (!hasPostcode && !near.towns.empty() && ((hasStranger && !isNamed) || (hasRegion && !isNear)))
        return Fit::Contradicts;
    return isOwn && isNamed ? Fit::Confirmed : Fit::Possible;
}

Localities::Fit Localities::fitOf(AddressWords before, AddressWords rest, LatLon place,
                                  const HouseNumber* house) const {
    if (before.empty() && rest.empty())
        return Fit::Possible;
    Names own;
    const Names near = around(place);
    if (house != nullptr)
        own.add(*house);
    // What comes first is a business, unless a whole part of it is a town or a postcode.
    for (; !before.empty(); before = before.subspan(partLength(before))) {
        const AddressWords part = before.first(partLength(before));
        if ((everywhere_.towns.contains(townKey(part)) && !near.towns.contains(townKey(part))) ||
            (part.size() == 1 && fitOfPostcode(part, own, near) == Fit::Contradicts))
            return Fit::Contradicts;
    }
    if (!near.states.empty() && namesAnotherState(rest, near.states))
        return Fit::Contradicts;
    const Fit postcode = fitOfPostcode(rest, own, near);
    const bool hasPostcode = postcode == Fit::Confirmed;
    const Fit town = fitOfTown(rest, own, near, hasPostcode);
    return postcode == Fit::Contradicts || town == Fit::Contradicts ? Fit::Contradicts : std::max(postcode, town);
}

} // namespace tandem
