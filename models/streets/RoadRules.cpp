#include "models/streets/RoadRules.h"

#include "models/streets/OsmUnits.h"

#include <array>
#include <ranges>

namespace tandem {
namespace {

using osm::isOneOf;
using osm::partsOf;

struct Subject {
    std::string_view key;
    Obstacle::Kind kind;
};

/// Each is decided apart from the others, so a physical limit stands beside a legal one.
constexpr std::array subjects = {
    Subject{"oneway", Obstacle::Kind::OneWay},
    Subject{"maxheight", Obstacle::Kind::Height},
    Subject{"maxheight:physical", Obstacle::Kind::Height},
    Subject{"maxheight:lanes", Obstacle::Kind::Height},
    Subject{"maxwidth", Obstacle::Kind::Width},
    Subject{"maxwidth:physical", Obstacle::Kind::Width},
    Subject{"maxlength", Obstacle::Kind::Length},
    Subject{"maxlength:physical", Obstacle::Kind::Length},
    Subject{"maxweight", Obstacle::Kind::Weight},
    Subject{"maxweight:lanes", Obstacle::Kind::Weight},
    Subject{"maxweightrating", Obstacle::Kind::Weight},
    Subject{"maxgcweight", Obstacle::Kind::Weight},
    Subject{"maxaxleload", Obstacle::Kind::AxleLoad},
    Subject{"access", Obstacle::Kind::Ban},
    Subject{"access:lanes", Obstacle::Kind::Ban},
    Subject{"restriction", Obstacle::Kind::Ban},
};
constexpr std::size_t turnSubject = subjects.size() - 1;

/// From the most general.
enum class Mode : std::uint8_t { Any, Vehicle, MotorVehicle, Motorcar, Commercial, Goods, Hgv };
constexpr std::array<std::string_view, 7> modeKeys = {"",      "vehicle", "motor_vehicle", "motorcar", "commercial",
                                                      "goods", "hgv"};

/// A key such as "maxweight:hgv:forward:conditional", taken apart.
struct RuleKey {
    std::size_t subject = 0;
    Mode mode = Mode::Any;
    std::optional<bool> forward;
    bool isConditional = false;
    bool isForDelivery = false;
};

std::optional<RuleKey> readKey(std::string_view text) {
    RuleKey key;
    std::string subject;
    for (const auto letters : text | std::views::split(':')) {
        const std::string_view part(letters.begin(), letters.end());
        if (const auto* mode = std::ranges::find(modeKeys, part); mode != modeKeys.end()) {
            key.mode = static_cast<Mode>(mode - modeKeys.begin());
            subject = subject.empty() ? "access" : subject;
        } else if (subject.empty()) {
            subject = part;
        } else if (isOneOf(part, {"forward", "backward"})) {
            key.forward = part == "forward";
        } else if (part == "conditional") {
            key.isConditional = true;
        } else if (osm::meansDelivery(part)) {
            key.isForDelivery = true;
        } else if (part != "legal") {
            subject.append(":").append(part);
        }
    }
    key.subject = std::ranges::find(subjects, subject, &Subject::key) - subjects.begin();
    return key.subject < subjects.size() ? std::optional(key) : std::nullopt;
}

bool binds(Mode mode, const Traveller& traveller) {
    return mode <= Mode::Motorcar || (traveller.carriesGoods && (mode != Mode::Hgv || traveller.size.isHeavy()));
}

bool isForLighter(Mode mode, const Traveller& traveller) {
    return traveller.size.isHeavy() && (mode == Mode::Motorcar || mode == Mode::Goods);
}

/// A list admits all whom any of its values admits, and a road all whom any of its lanes does.
bool admits(std::string_view value, bool isDelivering) {
    for (const std::string_view lane : partsOf(value, "|"))
        for (const std::string_view word : partsOf(lane, ";"))
            // New York marks its local truck routes as "local".
            if (lane.empty() || isOneOf(word, {"yes", "permissive", "designated", "public", "local", "unknown"}) ||
                (isDelivering && (osm::meansDelivery(word) || word == "discouraged")))
                return true;
    return false;
}

bool isAgainst(std::string_view oneway, bool forward) {
    return std::ranges::any_of(partsOf(oneway, ";"), [forward](std::string_view one) {
        // A reversible road changes its direction through the day, and the file does not say when.
        return one == "reversible" || (forward ? isOneOf(one, {"-1", "reverse"}) : isOneOf(one, {"yes", "true", "1"}));
    });
}

double measureOf(const VehicleSize& size, Obstacle::Kind kind) {
    constexpr double onRearAxle = 2.0 / 3;
    switch (kind) {
    case Obstacle::Kind::Height:
        return size.height.value();
    case Obstacle::Kind::Width:
        return size.width.value();
    case Obstacle::Kind::Length:
        return size.length.value();
    default:
        return size.grossWeight.value() * (kind == Obstacle::Kind::AxleLoad ? onRearAxle : 1);
    }
}

/// One that cannot be read, such as "below_default", lets a van pass and nothing larger; a height restrictor, a car.
Obstacle limitIn(std::string_view text, Obstacle::Kind kind) {
    if (isOneOf(text, {"", "none", "default", "no", "unsigned", "no_sign", "no_indications", "unknown", "0"}))
        return {.kind = kind, .limit = Meters::unlimited().value()};
    if (const auto weight = osm::parseWeight(text); weight && kind >= Obstacle::Kind::Weight)
        return {.kind = kind, .limit = weight->value()};
    if (const auto length = osm::parseLength(text); length && kind < Obstacle::Kind::Weight)
        return {.kind = kind, .limit = length->value()};
    return {.kind = kind,
            .limit = text == "height_restrictor" ? 2.1 : measureOf(VehicleSize::van(), kind),
            .isAssumed = true};
}

/// The least of a list, in the most generous lane.
Obstacle limitOf(std::string_view value, Obstacle::Kind kind) {
    Obstacle best{.kind = kind};
    for (const std::string_view lane : partsOf(value, "|")) {
        Obstacle least = limitIn("none", kind);
        for (const std::string_view one : partsOf(lane, ";"))
            least = std::ranges::min(least, limitIn(one, kind), {}, &Obstacle::limit);
        best = std::ranges::max(best, least, {}, &Obstacle::limit);
    }
    return best;
}

/// The "value @ condition" pairs of a conditional tag. Mappers often leave out the parentheses around a ";".
std::vector<std::pair<std::string_view, std::string_view>> casesOf(std::string_view text) {
    std::vector<std::pair<std::string_view, std::string_view>> cases;
    for (const std::string_view part : partsOf(text, ";")) {
        if (const std::size_t at = part.find('@'); at != std::string_view::npos) {
            const std::string_view value(cases.empty() ? text.begin() : part.begin(), part.begin() + at);
            cases.emplace_back(partsOf(value, "@").front(), part.substr(at + 1));
        } else if (!cases.empty() && !part.empty()) {
            cases.back().second = {cases.back().second.begin(), part.end()};
        }
    }
    return cases;
}

} // namespace

bool RoadRules::reads(std::string_view key) { return key == "except" || key == "barrier" || readKey(key); }

RoadRules::RoadRules(const RuleTags& tags, const Traveller& traveller) : size_(traveller.size) {
    const auto isOwnMode = [&](std::string_view name) {
        const auto* found = std::ranges::find(modeKeys, name);
        const auto mode = static_cast<Mode>(found - modeKeys.begin());
        return !name.empty() && found != modeKeys.end() && binds(mode, traveller) && !isForLighter(mode, traveller);
    };
    for (const auto& [name, value] : tags) {
        isBarrier_ |= name == "barrier";
        isExcepted_ |= name == "except" && std::ranges::any_of(partsOf(value, ";"), isOwnMode);
        const auto key = readKey(name);
        if (!key || !binds(key->mode, traveller))
            continue;
        const auto add = [&](std::string_view said, const osm::Condition& condition) {
            rules_.push_back({.subject = key->subject,
                              .rank = (4 * static_cast<int>(key->mode)) + (key->forward ? 2 : 0) +
                                      (key->isConditional || key->isForDelivery ? 1 : 0),
                              .forward = key->forward,
                              .onlyRestricts = isForLighter(key->mode, traveller),
                              .value = said,
                              .condition = condition});
        };
        if (!key->isConditional)
            add(value, key->isForDelivery ? osm::Condition("delivery", traveller) : osm::Condition());
        else
            for (const auto& [said, condition] : casesOf(value))
                add(said.empty() ? "no" : said, {condition, traveller});
    }
    std::ranges::reverse(rules_);
    std::ranges::stable_sort(rules_, {}, [](const Rule& rule) { return std::pair(rule.subject, -rule.rank); });

    std::vector<std::optional<std::chrono::local_seconds>> moments;
    if (std::ranges::any_of(rules_, &osm::Condition::isTimed, &Rule::condition) && traveller.from < traveller.until) {
        // No sign is for less than five minutes.
        for (auto time = traveller.from; time < traveller.until; time += std::chrono::minutes(5))
            moments.emplace_back(time);
        moments.emplace_back(traveller.until - std::chrono::seconds(1));
    } else {
        moments.emplace_back();
    }
    for (const auto& time : moments)
        for (const bool believes : {false, true})
            situations_.push_back({.time = time, .believesUnread = believes});
}

std::optional<Obstacle> RoadRules::obstacleOf(const Rule& rule, bool forward, const osm::Situation& situation) const {
    using enum Obstacle::Kind;
    const Obstacle::Kind kind = subjects[rule.subject].kind;
    if (kind == OneWay)
        return isAgainst(rule.value, forward) ? std::optional(Obstacle{.kind = OneWay}) : std::nullopt;
    if (kind == Ban)
        return admits(rule.value, situation.isDelivering) ? std::nullopt
                                                          : std::optional(Obstacle{.kind = isBarrier_ ? Barrier : Ban});
    const Obstacle posted = limitOf(rule.value, kind);
    return measureOf(size_, kind) > posted.limit + 1e-3 ? std::optional(posted) : std::nullopt;
}

std::optional<Obstacle> RoadRules::obstacleIn(bool forward, const osm::Situation& situation) const {
    std::size_t decided = turnSubject;
    for (const Rule& rule : rules_) {
        if (rule.subject == decided || rule.subject == turnSubject || rule.forward.value_or(forward) != forward ||
            !rule.condition.holdsIn(situation))
            continue;
        if (auto obstacle = obstacleOf(rule, forward, situation)) {
            obstacle->isTimed = std::ranges::any_of(
                rules_, [&](const Rule& other) { return other.subject == rule.subject && other.condition.isTimed(); });
            return obstacle;
        }
        decided = rule.onlyRestricts ? decided : rule.subject;
    }
    return std::nullopt;
}

RoadRules::Verdict RoadRules::along(bool forward) const {
    Verdict strictest;
    for (osm::Situation situation : situations_) {
        for (const Passage passage : {Passage::Destination, Passage::Closed}) {
            situation.isDelivering = passage == Passage::Closed;
            const auto obstacle = obstacleIn(forward, situation);
            if (!obstacle)
                break;
            if (obstacle->kind == Obstacle::Kind::OneWay && situation.isDelivering)
                return {.passage = Passage::WrongWay, .obstacle = *obstacle};
            if (passage > strictest.passage)
                strictest = {.passage = passage, .obstacle = *obstacle};
        }
    }
    return strictest;
}

TurnRule RoadRules::turn() const {
    for (const osm::Situation& situation : situations_) {
        const auto decides = std::ranges::find_if(
            rules_, [&](const Rule& rule) { return rule.subject == turnSubject && rule.condition.holdsIn(situation); });
        if (isExcepted_ || decides == rules_.end() || decides->value.ends_with("_on_red"))
            continue;
        if (decides->value.starts_with("no_"))
            return TurnRule::Banned;
        if (decides->value.starts_with("only_"))
            return TurnRule::Mandatory;
    }
    return TurnRule::None;
}

Permits Permits::of(const StreetMap& map, const Traveller& traveller) {
    Permits permits;
    for (const RuleTags& tags : map.rules) {
        const RoadRules rules(tags, traveller);
        permits.byRules.push_back(
            {.forward = rules.along(true).passage, .backward = rules.along(false).passage, .turn = rules.turn()});
    }
    return permits;
}

Permits Permits::waived() const {
    const auto waive = [](Passage passage) { return passage == Passage::WrongWay ? passage : Passage::Open; };
    Permits free = *this;
    for (Permit& permit : free.byRules)
        permit = {.forward = waive(permit.forward), .backward = waive(permit.backward)};
    return free;
}

} // namespace tandem
