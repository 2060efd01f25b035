#include "models/streets/Gazetteer.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

namespace tandem {
namespace {

constexpr std::size_t mostMatches = 12;

/// Adds a match unless one lies within `apart` already: a divided road meets a street twice, and a building holds
/// many shops.
void addIfApart(std::vector<Match>& matches, Match match, Meters apart) {
    const auto isNear = [&](const Match& other) { return straightDistance(other.place, match.place) < apart; };
    if (matches.size() < mostMatches && std::ranges::none_of(matches, isNear))
        matches.push_back(std::move(match));
}

/// Spells the word between two streets as "at", which survives addressWords().
AddressWords queryWords(std::string_view query) {
    // "350, 5th Avenue" goes on after its first comma; every other address ends there.
    const std::size_t afterNumber = std::min(query.find_first_not_of("0123456789 ,"), query.size());
    std::string text;
    for (const char letter : query.substr(0, query.find(',', afterNumber)))
        text += std::string_view("&/@").find(letter) != std::string::npos ? " at "
                : letter == '#'                                           ? " unit "
                                                                          : std::string(1, letter);
    AddressWords words = addressWords(text);
    std::ranges::replace(words, std::string("and"), std::string("at"));
    constexpr std::array<std::string_view, 10> unitWords = {"apt", "apartment", "flat", "unit", "suite",
                                                            "ste", "rm",        "room", "fl",   "floor"};
    if (words.size() > 2)
        words.erase(std::find_first_of(words.begin() + 2, words.end(), unitWords.begin(), unitWords.end()),
                    words.end());
    return words;
}

bool isNumber(const std::string& word) { return word.front() >= '0' && word.front() <= '9'; }

} // namespace

Gazetteer::Gazetteer(const StreetMap& map) : map_(&map) {
    std::map<AddressWords, Named> byWords;
    std::unordered_map<std::string_view, Named*> byLabel;
    const auto entry = [&](const std::string& label) -> Named& {
        Named*& known = byLabel[label];
        if (known == nullptr) {
            const AddressWords words = addressWords(label);
            known = &byWords.try_emplace(words, Named{.words = words, .label = label}).first->second;
        }
        return *known;
    };
    for (const Street& street : map.streets)
        if (!street.name.empty())
            std::ranges::copy(street.nodes, std::back_inserter(entry(street.name).nodes));
    for (const HouseNumber& house : map.houseNumbers)
        entry(house.street).houses.push_back(&house);
    for (auto& [words, name] : byWords) {
        std::ranges::sort(name.nodes);
        names_.push_back(std::move(name));
    }
    std::ranges::stable_sort(names_, {}, [](const Named& name) { return name.words.size(); });
}

/// The names that hold all the words in order, the shortest first.
std::vector<const Gazetteer::Named*> Gazetteer::named(const AddressWords& words, bool whileTyping) const {
    std::vector<const Named*> found;
    for (const Named& name : names_) {
        auto wanted = words.begin();
        for (const std::string& word : name.words) {
            const bool isUnfinished = whileTyping && wanted + 1 == words.end() && !isNumber(*wanted);
            if (wanted != words.end() &&
                (word == *wanted || (isUnfinished && (word.starts_with(*wanted) || wanted->starts_with(word)))))
                ++wanted;
        }
        if (!words.empty() && wanted == words.end())
            found.push_back(&name);
    }
    return found;
}

std::vector<Match> Gazetteer::corners(const AddressWords& one, const AddressWords& other, bool whileTyping) const {
    std::vector<Match> exact;
    std::vector<Match> loose;
    const auto seconds = named(other, whileTyping);
    for (const Named* first : named(one, false)) {
        for (const Named* second : seconds) {
            std::vector<int> shared;
            if (first != second)
                std::ranges::set_intersection(first->nodes, second->nodes, std::back_inserter(shared));
            for (const int node : shared)
                addIfApart(first->words == one && second->words == other ? exact : loose,
                           {.kind = Match::Kind::Corner,
                            .label = first->label + " & " + second->label,
                            .place = map_->nodes[node]},
                           Meters(120));
        }
    }
    return exact.empty() ? loose : exact;
}

std::vector<Match> Gazetteer::houses(const std::string& number, const AddressWords& street, bool whileTyping) const {
    std::vector<Match> matches;
    for (const Named* name : named(street, whileTyping)) {
        for (const HouseNumber* house : name->houses)
            if (const AddressWords numbers = addressWords(house->number);
                std::ranges::find(numbers, number) != numbers.end())
                addIfApart(
                    matches,
                    {.kind = Match::Kind::House, .label = house->number + " " + house->street, .place = house->place},
                    Meters(120));
        // "Park Avenue" must not fall back on "Park Avenue South", where the same number is another house.
        if (name->words == street && !whileTyping)
            break;
    }
    return matches;
}

std::vector<Match> Gazetteer::streets(const AddressWords& words, bool whileTyping) const {
    std::vector<Match> matches;
    for (const Named* name : named(words, whileTyping)) {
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

std::vector<Match> Gazetteer::find(std::string_view query, bool whileTyping) const {
    const AddressWords words = queryWords(query);
    if (const auto at = std::ranges::find(words, "at"); at != words.end())
        return corners({words.begin(), at}, {at + 1, words.end()}, whileTyping);
    if (words.size() < 2)
        return streets(words, whileTyping);

    const AddressWords afterNumber(words.begin() + 1, words.end());
    const AddressWords beforeNumber(words.begin(), words.end() - 1);
    std::vector<Match> matches = streets(words, whileTyping);
    if (!matches.empty() && addressWords(matches.front().label) == words)
        return matches; // "5 Avenue" is a street, not house 5 on every avenue.
    for (const auto& [number, street] :
         {std::pair(words.front(), afterNumber), std::pair(words.back(), beforeNumber)}) {
        if (matches.empty() && isNumber(number))
            matches = houses(number, street, whileTyping);
        if (matches.empty() && isNumber(number))
            matches = streets(street, whileTyping);
    }
    return matches;
}

} // namespace tandem
