#include "models/streets/OsmTags.h"

#include "models/streets/OsmUnits.h"
#include "models/streets/RoadRules.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace tandem::osm {
namespace {

struct Highway {
    std::string_view tag;
    RoadClass roadClass;
    double usualKmh; ///< Between junctions, with no traffic, where no limit is mapped.
    double topKmh;
};

constexpr std::array highways = {
    Highway{"motorway", RoadClass::Motorway, 90, 100},
    Highway{"trunk", RoadClass::Trunk, 70, 90},
    Highway{"primary", RoadClass::Primary, 50, 80},
    Highway{"secondary", RoadClass::Secondary, 45, 75},
    Highway{"tertiary", RoadClass::Tertiary, 38, 65},
    Highway{"unclassified", RoadClass::Minor, 30, 50},
    Highway{"road", RoadClass::Minor, 30, 50},
    Highway{"residential", RoadClass::Residential, 25, 28},
    Highway{"living_street", RoadClass::Residential, 10, 10},
    Highway{"service", RoadClass::Service, 12, 15},
    Highway{"pedestrian", RoadClass::Service, 7, 7},
    Highway{"track", RoadClass::Service, 12, 15},
};

bool isSet(std::string_view value) { return !value.empty() && value != "no"; }

Speed speedOf(const Tags& tags, const Highway& highway, bool isLink) {
    const auto kmh = [](double count) { return kilometers(count) / hours(1); };
    const double share = isLink ? 0.6 : 1;
    const auto limit = parseSpeed(tags("maxspeed"));
    if (!limit)
        return kmh(share * highway.usualKmh);
    return std::min(kmh(share * highway.topKmh), *limit * (*limit > kmh(60) ? 0.9 : 0.8));
}

RuleTags taggedRules(const Tags& tags) {
    RuleTags rules;
    for (const auto& [key, value] : tags.all)
        if (!value.empty() && RoadRules::reads(key))
            rules.emplace_back(key, value);
    return rules;
}

/// Adds a rule, unless its key is there already.
void imply(RuleTags& rules, std::string_view key, std::string_view value) {
    if (std::ranges::none_of(rules, [&](const auto& rule) { return rule.first == key; }))
        rules.emplace_back(key, value);
}

RuleTags inOrder(RuleTags rules) {
    std::ranges::sort(rules);
    return rules;
}

/// A road for passenger cars only. Maps nearly always give it just a ban on heavy goods vehicles, or only its name.
bool isParkway(const Tags& tags, const Street& street) {
    constexpr GeoBox aroundNewYork{.south = 40.4, .west = -79.8, .north = 45.1, .east = -71.8};
    const bool isInNewYork = aroundNewYork.contains(street.box.centre());
    const bool isNamedSo = street.name.find("Parkway") != std::string::npos;
    if (tags("hgv") == "no")
        return street.roadClass == RoadClass::Motorway ||
               (street.roadClass == RoadClass::Trunk && (isInNewYork || isNamedSo));
    return tags("hgv").empty() && street.roadClass == RoadClass::Motorway && isInNewYork && isNamedSo;
}

bool letsVehiclesThrough(const Tags& tags) {
    const std::string_view barrier = tags("barrier");
    if (barrier == "kerb")
        return isOneOf(tags("kerb"), {"lowered", "flush", "no"}) || tags("highway") == "crossing";
    return tags("locked") != "yes" &&
           (barrier.ends_with("gate")
                ? !isOneOf(barrier, {"kissing_gate", "wicket_gate", "lych_gate"})
                : isOneOf(barrier, {"", "no", "entrance", "cattle_grid", "border_control", "checkpoint", "toll_booth",
                                    "sally_port", "arch", "height_restrictor"}));
}

} // namespace

std::string_view Tags::operator()(std::string_view key) const {
    for (const auto& [own, value] : all)
        if (own == key)
            return value;
    return {};
}

std::optional<Street> streetOf(const Tags& tags) {
    constexpr std::string_view linkSuffix = "_link";
    std::string_view highway = tags("highway");
    const bool isLink = highway.ends_with(linkSuffix);
    highway.remove_suffix(isLink ? linkSuffix.size() : 0);
    const auto* kind = std::ranges::find(highways, highway, &Highway::tag);
    if (kind == highways.end() || isSet(tags("area")) ||
        isOneOf(tags("service"), {"parking_aisle", "driveway", "drive-through", "emergency_access"}))
        return std::nullopt;
    const auto admitsMotors = [](const auto& tag) {
        return isOneOf(tag.first.substr(0, tag.first.find(':')),
                       {"vehicle", "motor_vehicle", "motorcar", "goods", "hgv"}) &&
               isSet(tag.second);
    };
    if (isOneOf(highway, {"pedestrian", "track"}) && std::ranges::none_of(tags.all, admitsMotors))
        return std::nullopt;

    const bool tunnel = isSet(tags("tunnel"));
    return Street{
        .name = std::string(tags("name").empty() ? tags("ref") : tags("name")),
        .otherNames = otherNamesOf(tags),
        .speed = speedOf(tags, *kind, isLink),
        .roadClass = kind->roadClass,
        .tunnel = tunnel,
        .hasKerb =
            !tunnel && !isSet(tags("bridge")) && kind->roadClass != RoadClass::Motorway && !isSet(tags("motorroad")),
    };
}

RuleTags rulesOfStreet(const Tags& tags, const Street& street) {
    RuleTags rules = taggedRules(tags);
    if (street.roadClass == RoadClass::Motorway || isOneOf(tags("junction"), {"roundabout", "circular"}))
        imply(rules, "oneway", "yes");
    if (isOneOf(tags("highway"), {"pedestrian", "track"}))
        imply(rules, "vehicle", "no");
    if (tags("impassable") == "yes" || tags("smoothness") == "impassable")
        rules = {{"access", "no"}};
    if (const auto width = parseLength(tags("width")); width && *width < Meters(2.6))
        imply(rules, "maxwidth:physical", tags("width"));
    if (isParkway(tags, street))
        imply(rules, "goods", "no");
    return inOrder(std::move(rules));
}

RuleTags rulesOfNode(const Tags& tags) {
    // A door or a parking entrance on a street has rules for what lies behind it.
    if (tags("barrier").empty() && !(tags("entrance").empty() && tags("amenity").empty()))
        return {};
    RuleTags rules = taggedRules(tags);
    std::erase_if(rules, [](const auto& rule) { return rule.first.starts_with("oneway"); });
    const bool hasHours = !tags("barrier").empty() && !tags("opening_hours").empty() && tags("access").empty();
    if (hasHours)
        imply(rules, "access:conditional", "yes @ (" + std::string(tags("opening_hours")) + ')');
    if (hasHours || !letsVehiclesThrough(tags))
        imply(rules, "access", "no");
    if (tags("barrier") == "height_restrictor" && tags("maxheight:physical").empty())
        imply(rules, "maxheight", "height_restrictor");
    return inOrder(std::move(rules));
}

RuleTags rulesOfTurn(const Tags& tags) {
    const std::string_view type = tags("type");
    if (!type.starts_with("restriction"))
        return {};
    RuleTags rules = taggedRules(tags);
    for (auto& [key, value] : rules) // An older scheme names the vehicle in the type.
        if (key == "restriction")
            key = type;
    return inOrder(std::move(rules));
}

Seconds delayAt(const Tags& tags) {
    const std::string_view highway = tags("highway");
    if (highway != "traffic_signals" && highway != "stop")
        return Seconds(tags("barrier").ends_with("gate") || tags("barrier") == "toll_booth" ? 30 : 0);
    // One that faces one way has a twin on the other side of the junction.
    const bool facesOneWay =
        isOneOf(tags(highway == "stop" ? "direction" : "traffic_signals:direction"), {"forward", "backward"});
    return Seconds(highway == "stop" ? 4 : 8) / (facesOneWay ? 2 : 1);
}

std::vector<std::string> otherNamesOf(const Tags& tags) {
    std::vector<std::string> names;
    for (const char* key : {"alt_name", "official_name", "short_name", "loc_name", "name_1", "name:en", "name:es",
                            "name:fr", "name:nl", "name:sv"})
        for (const auto name : tags(key) | std::views::split(';'))
            names.emplace_back(name.begin(), name.end());
    return names;
}

std::optional<Meters> reachOf(const Tags& tags) {
    if (tags("place") == "city")
        return kilometers(15);
    if (isOneOf(tags("place"), {"town", "borough"}))
        return kilometers(5);
    if (isOneOf(tags("place"), {"village", "suburb", "quarter", "neighbourhood", "hamlet"}))
        return kilometers(2);
    return std::nullopt;
}

std::optional<Area::Kind> areaKindOf(const Tags& tags) {
    if (tags("natural") == "water" || tags("waterway") == "riverbank" ||
        isOneOf(tags("landuse"), {"reservoir", "basin"}))
        return Area::Kind::Water;
    if (isOneOf(tags("leisure"), {"park", "garden", "golf_course"}) || tags("natural") == "wood" ||
        isOneOf(tags("landuse"), {"grass", "forest", "cemetery", "recreation_ground"}))
        return Area::Kind::Park;
    if (tags("landuse") == "residential")
        return Area::Kind::Residential;
    if (isSet(tags("building")))
        return Area::Kind::Building;
    return std::nullopt;
}

} // namespace tandem::osm
