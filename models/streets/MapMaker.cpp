#include "models/streets/MapMaker.h"

#include "models/streets/Coastline.h"

#include <algorithm>
#include <ranges>

namespace tandem {
namespace {

/// The stretches of two nodes or more that lie within the extract.
std::vector<std::span<const MapMaker::WayNode>> stretchesOf(std::span<const MapMaker::WayNode> nodes) {
    std::vector<std::span<const MapMaker::WayNode>> stretches;
    while (!nodes.empty()) {
        const auto gap = std::ranges::find(nodes, false, [](const auto& node) { return node.place.has_value(); });
        if (gap - nodes.begin() >= 2)
            stretches.emplace_back(nodes.begin(), gap);
        nodes = {gap == nodes.end() ? gap : gap + 1, nodes.end()};
    }
    return stretches;
}

std::vector<LatLon> knownLineOf(std::span<const MapMaker::WayNode> nodes) {
    std::vector<LatLon> line;
    for (const MapMaker::WayNode& node : nodes)
        if (node.place)
            line.push_back(*node.place);
    return line;
}

} // namespace

int MapMaker::indexOf(const RuleTags& rules) {
    const auto [entry, isNew] = ruleIndices_.try_emplace(rules, static_cast<int>(map_.rules.size()));
    if (isNew)
        map_.rules.push_back(rules);
    return entry->second;
}

void MapMaker::addHouseNumber(const osm::Tags& tags, LatLon place) {
    const std::string_view street = tags("addr:street").empty() ? tags("addr:place") : tags("addr:street");
    if (!street.empty() && !tags("addr:housenumber").empty())
        map_.houseNumbers.push_back({.number = std::string(tags("addr:housenumber")),
                                     .street = std::string(street),
                                     .town = std::string(tags("addr:city")),
                                     .state = std::string(tags("addr:state")),
                                     .postcode = std::string(tags("addr:postcode")),
                                     .place = place});
}

void MapMaker::addNode(Id id, LatLon place, const osm::Tags& tags) {
    addHouseNumber(tags, place);
    if (const auto reach = osm::reachOf(tags)) {
        std::vector<std::string> names = osm::otherNamesOf(tags);
        names.emplace_back(tags("name"));
        for (const std::string& name : names)
            map_.settlements.push_back({.name = name, .place = place, .reach = *reach});
    }
    if (const Checkpoint found{.rules = indexOf(osm::rulesOfNode(tags)), .delay = osm::delayAt(tags)};
        found.rules != 0 || found.delay > Seconds())
        checkpoints_[id] = found;
}

void MapMaker::addWay(Id id, std::span<const WayNode> nodes, const osm::Tags& tags) {
    const auto street = osm::streetOf(tags);
    if (street || tags("natural") == "coastline") {
        for (const auto stretch : stretchesOf(nodes)) {
            if (street)
                addStreet(id, stretch, *street, tags);
            else
                coastlines_.push_back(knownLineOf(stretch));
        }
        return;
    }
    std::vector<LatLon> line = knownLineOf(nodes);
    if (line.size() < 2)
        return;
    if (osm::areaKindOf(tags) && nodes.front().id == nodes.back().id)
        addArea({std::move(line)}, tags);
    else
        addHouseNumber(tags, GeoBox::around(line).centre());
}

void MapMaker::addStreet(Id id, std::span<const WayNode> nodes, Street street, const osm::Tags& tags) {
    for (const WayNode& node : nodes) {
        const auto [entry, isNew] = nodeIndices_.try_emplace(node.id, static_cast<int>(map_.nodes.size()));
        if (isNew)
            map_.nodes.push_back(*node.place);
        if (auto checkpoint = checkpoints_.extract(node.id)) {
            checkpoint.mapped().node = entry->second;
            map_.checkpoints.push_back(checkpoint.mapped());
        }
        if (street.nodes.empty() || street.nodes.back() != entry->second)
            street.nodes.push_back(entry->second);
        street.box.extend(*node.place);
    }
    if (street.nodes.size() < 2)
        return;
    street.rules = indexOf(osm::rulesOfStreet(tags, street));
    streetIndices_.emplace(id, static_cast<int>(map_.streets.size()));
    map_.streets.push_back(std::move(street));
}

void MapMaker::addRestriction(std::span<const Member> members, const osm::Tags& tags) {
    std::map<std::string_view, std::vector<int>> streetsInRole;
    int node = -1;
    for (const Member& member : members) {
        const bool isKnown = member.isNode ? nodeIndices_.contains(member.id) : streetIndices_.contains(member.id);
        if (member.role == "via" && !isKnown)
            return; // It lies outside the extract, or concerns a footpath.
        if (member.isNode && member.role == "via")
            node = nodeIndices_[member.id];
        if (const auto [first, last] = streetIndices_.equal_range(member.id); !member.isNode)
            for (const auto& [way, street] : std::ranges::subrange(first, last))
                streetsInRole[member.role].push_back(street);
    }
    for (const int from : streetsInRole["from"]) {
        for (const int to : streetsInRole["to"]) {
            TurnRestriction& added = map_.restrictions.emplace_back(TurnRestriction{
                .streets = streetsInRole["via"], .node = node, .rules = indexOf(osm::rulesOfTurn(tags))});
            added.streets.insert(added.streets.begin(), from);
            added.streets.push_back(to);
        }
    }
}

void MapMaker::addArea(std::vector<std::vector<LatLon>> rings, const osm::Tags& tags) {
    if (rings.empty())
        return;
    Area& area = map_.areas.emplace_back(Area{.kind = osm::areaKindOf(tags).value(), .rings = std::move(rings)});
    for (const LatLon point : area.rings | std::views::join)
        area.box.extend(point);
    addHouseNumber(tags, area.box.centre());
}

StreetMap MapMaker::finish() && {
    map_.box = GeoBox::around(map_.nodes);
    if (auto sea = seaOf(std::move(coastlines_), map_.box))
        map_.areas.push_back(std::move(*sea));
    std::ranges::stable_sort(map_.areas, {}, &Area::kind);
    return std::move(map_);
}

} // namespace tandem
