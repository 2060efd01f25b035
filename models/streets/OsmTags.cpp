#include "models/streets/OsmTags.h"

#include "models/text/CsvReader.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace tandem::osm {
namespace {

struct Highway {
    std::string_view tag;
    RoadClass roadClass;
    double kmh; ///< A typical speed with no traffic, lights and turns included.
};

constexpr std::array highways = {
    Highway{"motorway", RoadClass::Motorway, 80},
    Highway{"trunk", RoadClass::Trunk, 55},
    Highway{"primary", RoadClass::Primary, 40},
    Highway{"secondary", RoadClass::Secondary, 35},
    Highway{"tertiary", RoadClass::Tertiary, 30},
    Highway{"unclassified", RoadClass::Minor, 25},
    Highway{"road", RoadClass::Minor, 25},
    Highway{"residential", RoadClass::Residential, 22},
    Highway{"living_street", RoadClass::Residential, 10},
    Highway{"service", RoadClass::Service, 12},
};

bool isOneOf(std::string_view value, std::initializer_list<std::string_view> choices) {
    return std::ranges::find(choices, value) != choices.end();
}

bool isSet(std::string_view value) { return !value.empty() && value != "no"; }

/// The most specific key that has a value decides. Deliveries count as having business on the street.
bool allows(const Tags& tags, std::initializer_list<const char*> keys) {
    for (const char* key : keys)
        if (const std::string_view value = tags(key); !value.empty())
            return !isOneOf(value, {"no", "private", "agricultural", "forestry", "emergency", "military", "permit",
                                    "psv", "bus", "official"});
    return true;
}

Speed speedLimit(std::string_view tag) {
    const auto number = parseNumber(tag.substr(0, tag.find_first_not_of("0123456789.")));
    if (!number || *number < 1)
        return Speed::unlimited();
    return (tag.ends_with("mph") ? miles(*number) : kilometers(*number)) / hours(1);
}

} // namespace

std::optional<Street> streetOf(const Tags& tags) {
    constexpr std::string_view linkSuffix = "_link";
    std::string_view highway = tags("highway");
    const bool isLink = highway.ends_with(linkSuffix);
    highway.remove_suffix(isLink ? linkSuffix.size() : 0);
    const auto* kind = std::ranges::find(highways, highway, &Highway::tag);
    if (kind == highways.end() || isSet(tags("area")) ||
        isOneOf(tags("service"), {"parking_aisle", "driveway", "drive-through", "emergency_access"}))
        return std::nullopt;

    const std::string_view oneway = tags("oneway");
    const bool impliesOneway =
        kind->roadClass == RoadClass::Motorway || isOneOf(tags("junction"), {"roundabout", "circular"});
    const bool isAgainst = isOneOf(oneway, {"-1", "reverse"});
    const bool hasDirection = oneway != "reversible"; // It changes through the day, and the file does not say when.
    const bool tunnel = isSet(tags("tunnel"));
    return Street{
        .name = std::string(tags("name").empty() ? tags("ref") : tags("name")),
        .otherNames = otherNamesOf(tags),
        .speed = std::min(kilometers(kind->kmh * (isLink ? 0.6 : 1)) / hours(1), speedLimit(tags("maxspeed"))),
        .roadClass = kind->roadClass,
        .forward = !isAgainst,
        .backward = isAgainst || !(isOneOf(oneway, {"yes", "true", "1"}) || (oneway.empty() && impliesOneway)),
        .openToTrucks = hasDirection && allows(tags, {"hgv", "motorcar", "motor_vehicle", "vehicle", "access"}),
        .openToVans = hasDirection && allows(tags, {"goods", "motorcar", "motor_vehicle", "vehicle", "access"}),
        .tunnel = tunnel,
        .hasKerb =
            !tunnel && !isSet(tags("bridge")) && kind->roadClass != RoadClass::Motorway && !isSet(tags("motorroad")),
    };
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

std::optional<TurnRestriction> restrictionOf(const Tags& tags) {
    const bool forEveryone = !tags("restriction").empty() || !tags("restriction:motorcar").empty();
    std::string_view rule;
    for (const char* key : {"restriction:hgv", "restriction:motorcar", "restriction"})
        rule = tags(key).empty() ? rule : tags(key);
    if (!tags("type").starts_with("restriction") || !(rule.starts_with("no_") || rule.starts_with("only_")))
        return std::nullopt;
    const auto excepts = [&](std::string_view vehicle) { return tags("except").find(vehicle) != std::string::npos; };
    return TurnRestriction{.mandatory = rule.starts_with("only_"),
                           .bindsTrucks = !excepts("hgv"),
                           .bindsVans = forEveryone && !excepts("motorcar") && !excepts("goods")};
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
