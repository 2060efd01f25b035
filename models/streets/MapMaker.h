#pragma once

#include "models/streets/OsmTags.h"

#include <map>
#include <span>
#include <unordered_map>

namespace tandem {

/// Makes a street map of OpenStreetMap's objects: first the nodes, then the ways, then the relations.
class MapMaker {
public:
    using Id = std::int64_t;

    struct WayNode {
        Id id = 0;
        std::optional<LatLon> place; ///< Missing beyond the edge of the extract.
    };

    struct Member {
        Id id = 0;
        bool isNode = false;
        std::string_view role;
    };

    void addNode(Id id, LatLon place, const osm::Tags& tags);
    void addWay(Id id, std::span<const WayNode> nodes, const osm::Tags& tags);
    void addRestriction(std::span<const Member> members, const osm::Tags& tags);
    void addArea(std::vector<std::vector<LatLon>> rings, const osm::Tags& tags);
    StreetMap finish() &&;

private:
    int indexOf(const RuleTags& rules);
    void addHouseNumber(const osm::Tags& tags, LatLon place);
    void addStreet(Id id, std::span<const WayNode> nodes, Street street, const osm::Tags& tags);

    StreetMap map_;
    std::map<RuleTags, int> ruleIndices_ = {{RuleTags(), 0}};
    std::unordered_map<Id, Checkpoint> checkpoints_; ///< Whether a street leads through them or not.
    std::unordered_map<Id, int> nodeIndices_;
    std::unordered_multimap<Id, int> streetIndices_; ///< A way that leaves the extract and comes back is two streets.
    std::vector<std::vector<LatLon>> coastlines_;
};

} // namespace tandem
