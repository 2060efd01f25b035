#include "models/streets/Gazetteer.h"

#include <algorithm>
#include <ranges>
#include <unordered_map>

namespace tandem {
namespace {

constexpr std::size_t mostMatches = 12;
constexpr std::size_t longestName = 8; ///< In words.
constexpr Meters largestBuilding(300);
constexpr std::string_view directions = "n s e w ne nw se sw";
constexpr std::string_view streetKinds = "st ave rd dr blvd pl sq ln ct ter pkwy hwy plz way cir cres";

/// Adds a match unless one lies within `apart` already: a divided road meets a street twice, and a building holds
/// many shops.
void addIfApart(std::vector<Match>& matches, Match match, Meters apart = Meters(150)) {
    const auto isNear = [&](const Match& other) { return straightDistance(other.place, match.place) < apart; };
    if (matches.size() < mostMatches && std::ranges::none_of(matches, isNear))
        matches.push_back(std::move(match));
}

/// A letter or a half, as in "22 B".
bool extendsNumber(const AddressWord& word) {
    return !word.startsPart &&
           (word.isOneOf("1/2 1/4 3/4 bis") || (word.text.size() == 1 && !word.isNumber() && !word.isOrdinal));
}

/// Of the words before a street's name.
AddressWords numberBefore(AddressWords words) {
    const std::size_t count =
        words.size() > 1 && extendsNumber(words.back()) && !words.back().isOneOf(directions) ? 2 : 1;
    if (words.size() < count || !words.last(count).front().isNumber())
        return {};
    return words.last(count);
}

/// Of the words after it.
AddressWords numberAfter(AddressWords words) {
    if (!words.empty() && words.front().isOneOf("no n nr num numero"))
        words = words.subspan(1);
    if (words.empty() || !words.front().isNumber())
        return {};
    return words.first(words.size() > 1 && extendsNumber(words[1]) ? 2 : 1);
}

} // namespace

Gazetteer::Gazetteer(const StreetMap& map) : map_(&map), localities_(map) {
    std::unordered_map<std::string_view, Named*> byLabel;
    const auto entry = [&](const std::string& label) {
        Named*& known = byLabel[label];
        if (known == nullptr) {
            const std::vector<AddressWord> words = addressWords(label);
            known = &names_.try_emplace(joined(words), Named{.words = words, .label = label}).first->second;
        }
        return known;
    };
    std::unordered_map<const Named*, std::vector<const HouseNumber*>> numbered;
    for (const HouseNumber& house : map.houseNumbers)
        numbered[entry(house.street)].push_back(&house);

    // Where a street has several names, a house under one is found under the others.
    std::map<std::pair<const Named*, const Named*>, std::vector<GeoBox>> shared;
    for (const Street& street : map.streets) {
        std::vector<Named*> names = {entry(street.name)};
        std::ranges::transform(street.otherNames, std::back_inserter(names), entry);
        for (Named* name : names) {
            name->nodes.insert(name->nodes.end(), street.nodes.begin(), street.nodes.end());
            for (const Named* other : names)
                if (other != name)
                    shared[{name, other}].push_back(street.box.widened(Meters(150)));
        }
    }
    auto all = numbered;
    for (const auto& [pair, boxes] : shared)
        for (const HouseNumber* house : numbered[pair.second])
            if (std::ranges::any_of(boxes, [&](const GeoBox& box) { return box.contains(house->place); }))
                all[pair.first].push_back(house);
    for (Named& name : names_ | std::views::values) {
        std::ranges::sort(name.nodes);
        name.numbered = std::move(all[&name]);
    }
    names_.erase("");
}

/// "Street" and the like may be left out, if that leaves no doubt.
const Gazetteer::Named* Gazetteer::exactlyNamed(AddressWords words) const {
    const std::string key = joined(words);
    if (const auto found = names_.find(key); found != names_.end())
        return &found->second;
    std::vector<const Named*> longer;
    for (auto next = names_.lower_bound(key + ' '); next != names_.end() && next->first.starts_with(key + ' '); ++next)
        if (const Named& name = next->second;
            name.words.size() == words.size() + 1 && name.words.back().isOneOf(streetKinds))
            longer.push_back(&name);
    return longer.size() == 1 ? longer.front() : nullptr;
}

/// The names that hold all the words in order, the shortest first.
std::vector<const Gazetteer::Named*> Gazetteer::looselyNamed(AddressWords words, bool whileTyping) const {
    std::vector<const Named*> found;
    for (const Named& name : names_ | std::views::values) {
        auto wanted = words.begin();
        for (const AddressWord& word : name.words) {
            if (wanted == words.end())
                break;
            const bool isUnfinished =
                whileTyping && wanted + 1 == words.end() && !wanted->isNumber() && !wanted->isOrdinal;
            if (word.text == wanted->text ||
                (isUnfinished && (word.text.starts_with(wanted->text) || wanted->text.starts_with(word.text))))
                ++wanted;
        }
        if (!words.empty() && wanted == words.end())
            found.push_back(&name);
    }
    std::ranges::stable_sort(found, {}, [](const Named* name) { return name->words.size(); });
    return found;
}

/// The first street that has a number before it; or else the first that has one after it.
std::optional<Gazetteer::Reading> Gazetteer::readHouse(AddressWords words) const {
    std::optional<Reading> numberLast;
    for (std::size_t first = 0; first < words.size(); ++first) {
        for (std::size_t count = std::min(partLength(words.subspan(first)), longestName); count > 0; --count) {
            const Named* street = exactlyNamed(words.subspan(first, count));
            const AddressWords rest = words.subspan(first + count);
            // "Park Avenue South" is not Park Avenue, where the same number is another house.
            const bool goesOn = !rest.empty() && !rest.front().startsPart &&
                                (rest.front().isOneOf(streetKinds) || rest.front().isOneOf(directions)) &&
                                (rest.front().text != "n" || numberAfter(rest).empty());
            if (street == nullptr || goesOn)
                continue;
            const AddressWords before = numberBefore(words.first(first));
            const bool isAUnits =
                before.size() < first && words[first].startsPart && words[first - before.size() - 1].namesAUnit();
            if (!before.empty() && !isAUnits)
                return Reading{
                    .street = street, .before = words.first(first - before.size()), .number = before, .rest = rest};
            if (const AddressWords after = numberAfter(rest); !numberLast && !after.empty() && words[first].startsPart)
                numberLast = Reading{.street = street,
                                     .before = words.first(first),
                                     .number = after,
                                     .rest = rest.subspan(after.data() - rest.data() + after.size())};
        }
    }
    return numberLast;
}

Gazetteer::Answer Gazetteer::houses(const Reading& reading) const {
    // In "350 5th Ave at 34th St", the cross street is no town.
    const bool namesACorner = !reading.rest.empty() && reading.rest.front().isOneOf("at between near corner");
    const AddressWords rest = reading.rest.subspan(namesACorner ? partLength(reading.rest) : 0);
    std::map<Localities::Fit, std::vector<Match>, std::greater<>> byFit;
    const std::vector<HouseRow::Spot> rough = reading.street->houses().roughly(reading.number);
    std::vector<HouseRow::Spot> exact = reading.street->houses().exactly(reading.number);
    // Of several doors with the number, that which lies best among its neighbours stands for all.
    if (const auto between =
            std::ranges::find_if(rough, [](const HouseRow::Spot& spot) { return spot.place != spot.house->place; });
        between != rough.end())
        std::ranges::stable_sort(
            exact, {}, [&](const HouseRow::Spot& spot) { return straightDistance(spot.place, between->place); });
    for (const HouseRow::Spot& spot : exact)
        addIfApart(
            byFit[localities_.fitOf(reading.before, rest, spot.place, spot.house)],
            {.kind = Match::Kind::House, .label = spot.house->number + ' ' + spot.house->street, .place = spot.place},
            largestBuilding);

    // An estimate matters only on another street of that name.
    std::vector<Match> found;
    for (const std::vector<Match>& matches : byFit | std::views::values)
        found.insert(found.end(), matches.begin(), matches.end());

    for (const HouseRow::Spot& spot : rough) {
        if (spot.isBeyond && !found.empty())
            continue;
        const std::size_t before = found.size();
        addIfApart(found,
                   {.kind = Match::Kind::NearHouse,
                    .label = joined(reading.number) + ' ' + reading.street->label,
                    .place = spot.place},
                   kilometers(1));
        if (found.size() > before)
            byFit[localities_.fitOf(reading.before, rest, spot.place, spot.house)].push_back(found.back());
    }

    Answer answer{.knowsStreet = true};
    if (!byFit.empty() && byFit.begin()->first == Localities::Fit::Contradicts)
        answer.elsewhere = byFit.begin()->second.front();
    else if (!byFit.empty())
        answer.matches = byFit.begin()->second;
    return answer;
}

Gazetteer::Answer Gazetteer::corners(AddressWords words, bool whileTyping) const {
    Answer answer;
    for (std::size_t start = 0, at = 0; at < words.size() && answer.matches.empty(); ++at) {
        start = words[at].startsPart ? at : start;
        if (words[at].text != "at")
            continue;
        const AddressWords one = words.subspan(start, at - start);
        const AddressWords after = words.subspan(at + 1);
        std::size_t count = std::min(partLength(after), longestName);
        while (count > 1 && looselyNamed(after.first(count), whileTyping).empty())
            --count;
        std::vector<Match> loose;
        for (const Named* first : looselyNamed(one, false)) {
            for (const Named* second : looselyNamed(after.first(count), whileTyping)) {
                std::vector<int> nodes;
                std::ranges::set_intersection(first->nodes, second->nodes, std::back_inserter(nodes));
                // Two names of one street share all its nodes.
                if (first == second || nodes.size() > mostMatches)
                    continue;
                for (const int node : nodes) {
                    const Match corner{.kind = Match::Kind::Corner,
                                       .label = first->label + " & " + second->label,
                                       .place = map_->nodes[node]};
                    if (localities_.fitOf(words.first(start), after.subspan(count), corner.place, nullptr) ==
                        Localities::Fit::Contradicts)
                        answer.elsewhere = corner;
                    else
                        addIfApart(first->words.size() == one.size() && second->words.size() == count ? answer.matches
                                                                                                      : loose,
                                   corner);
                }
            }
        }
        answer.matches = answer.matches.empty() ? loose : answer.matches;
    }
    return answer;
}

std::vector<Match> Gazetteer::streets(AddressWords words, bool whileTyping) const {
    std::vector<Match> matches;
    for (const Named* name : looselyNamed(words, whileTyping)) {
        if (name->nodes.empty() || matches.size() == mostMatches)
            continue;
        GeoBox box;
        for (const int node : name->nodes)
            box.extend(map_->nodes[node]);
        const int middle = std::ranges::min(
            name->nodes, {}, [&](int node) { return straightDistance(map_->nodes[node], box.centre()); });
        matches.push_back({.kind = Match::Kind::Street, .label = name->label, .place = map_->nodes[middle]});
    }
    return matches;
}

Gazetteer::Answer Gazetteer::locate(std::string_view address) const {
    constexpr std::size_t longestAddress = 400;
    const std::vector<AddressWord> words = addressWords(address.substr(0, longestAddress));
    const auto reading = readHouse(words);
    Answer house = reading ? houses(*reading) : Answer();
    if (!house.matches.empty() || house.elsewhere)
        return house;
    Answer corner = corners(words, false);
    corner.knowsStreet = house.knowsStreet || exactlyNamed(AddressWords(words).first(partLength(words))) != nullptr;
    return corner;
}

std::vector<Match> Gazetteer::find(std::string_view query, bool whileTyping) const {
    const std::vector<AddressWord> all = addressWords(query);
    const AddressWords words = AddressWords(all).first(partLength(all));
    std::vector<Match> matches = locate(query).matches;
    if (matches.empty())
        matches = corners(all, whileTyping).matches;
    if (matches.empty())
        matches = streets(words, whileTyping);
    if (!matches.empty() || words.size() < 2)
        return matches;
    const bool isNumberFirst = words.front().isNumber();
    const AddressWords street = isNumberFirst ? words.subspan(1) : words.first(words.size() - 1);
    if (!isNumberFirst && !words.back().isNumber())
        return {};
    for (const Named* name : looselyNamed(street, whileTyping))
        for (const Match& match :
             houses({.street = name, .number = isNumberFirst ? words.first(1) : words.last(1)}).matches)
            addIfApart(matches, match);
    return matches.empty() ? streets(street, whileTyping) : matches;
}

} // namespace tandem
