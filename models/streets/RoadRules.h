#pragma once

#include "models/streets/Condition.h"
#include "models/streets/Obstacle.h"
#include "models/streets/StreetMap.h"

namespace tandem {

/// From the freest to the least free.
enum class Passage : std::uint8_t {
    Open,
    Destination, ///< For reaching a stop, and not for passing through.
    Closed,
    WrongWay,
};

enum class TurnRule : std::uint8_t { None, Banned, Mandatory };

/// What one set of tags means to one traveller, by the OpenStreetMap wiki: the most specific kind of vehicle decides,
/// then a direction, then the last condition that holds. Of all the moments of a drive, the strictest counts.
class RoadRules {
public:
    struct Verdict {
        Passage passage = Passage::Open;
        Obstacle obstacle; ///< Unless it is open.
    };

    /// The tags must outlive this.
    RoadRules(const RuleTags& tags, const Traveller& traveller);

    /// Whether a tag with this key is one that it reads.
    static bool reads(std::string_view key);

    Verdict along(bool forward) const;
    TurnRule turn() const;

private:
    struct Rule {
        std::size_t subject = 0;
        int rank = 0;
        std::optional<bool> forward;
        /// It is for lighter vehicles. Their ban binds a truck, but their leave is not its.
        bool onlyRestricts = false;
        std::string_view value;
        osm::Condition condition;
    };

    std::optional<Obstacle> obstacleOf(const Rule& rule, bool forward, const osm::Situation& situation) const;
    std::optional<Obstacle> obstacleIn(bool forward, const osm::Situation& situation) const;

    VehicleSize size_;
    std::vector<Rule> rules_; ///< By subject, and then from the highest rank down.
    std::vector<osm::Situation> situations_;
    bool isBarrier_ = false;
    bool isExcepted_ = false;
};

/// What all the rules of a map mean to one traveller. Travellers with equal permits drive the same roads.
struct Permits {
    struct Permit {
        Passage forward = Passage::Open;
        Passage backward = Passage::Open;
        TurnRule turn = TurnRule::None;

        Passage along(bool isForward) const { return isForward ? forward : backward; }
        bool operator==(const Permit&) const = default;
    };

    std::vector<Permit> byRules; ///< As StreetMap::rules.

    static Permits of(const StreetMap& map, const Traveller& traveller);
    /// With nothing but the one-ways left.
    Permits waived() const;

    bool operator==(const Permits&) const = default;
};

} // namespace tandem
