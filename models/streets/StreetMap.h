#pragma once

#include "models/Geo.h"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace tandem {

/// From the least road to the greatest.
enum class RoadClass : std::uint8_t { Service, Residential, Minor, Tertiary, Secondary, Primary, Trunk, Motorway };

/// The tags of a street, a node or a turn that say who may pass, sorted by key. RoadRules reads them.
using RuleTags = std::vector<std::pair<std::string, std::string>>;

/// An OpenStreetMap way that motor vehicles could drive.
struct Street {
    std::vector<int> nodes; ///< In StreetMap::nodes; at least two.
    std::string name;
    std::vector<std::string> otherNames;
    GeoBox box;
    Speed speed; ///< With no traffic, between junctions.
    RoadClass roadClass = RoadClass::Minor;
    int rules = 0; ///< In StreetMap::rules.
    bool tunnel = false;
    bool hasKerb = true; ///< Whether a truck can stop on it: not in a tunnel, on a bridge or on a motorway.
};

/// A node of a street with a barrier, a limit or a reason to halt.
struct Checkpoint {
    int node = 0;
    int rules = 0;
    Seconds delay;
};

/// A turn that is banned, or the only one allowed. It leads from one street to another across a node or along streets.
struct TurnRestriction {
    std::vector<int> streets; ///< From, any streets passed, to.
    int node = -1;            ///< Where from meets to, if no street is passed.
    int rules = 0;
};

struct Area {
    enum class Kind : std::uint8_t { Sea, Residential, Park, Water, Building }; // In drawing order.

    Kind kind = Kind::Park;
    std::vector<std::vector<LatLon>> rings; ///< Filled by the even-odd rule.
    GeoBox box;

    bool contains(LatLon point) const;
};

struct HouseNumber {
    std::string number;
    std::string street;
    std::string town;
    std::string state;
    std::string postcode;
    LatLon place;
};

/// A town, or a part of one, by one of its names.
struct Settlement {
    std::string name;
    LatLon place;
    Meters reach; ///< How far from its middle an address may still bear the name.
};

/// What Tandem keeps of an OpenStreetMap extract.
struct StreetMap {
    std::vector<LatLon> nodes;
    std::vector<Street> streets;
    std::vector<Checkpoint> checkpoints;
    std::vector<TurnRestriction> restrictions;
    std::vector<RuleTags> rules = {RuleTags()}; ///< Each set once. The first is empty.
    std::vector<Area> areas;                    ///< In drawing order.
    std::vector<HouseNumber> houseNumbers;
    std::vector<Settlement> settlements;
    GeoBox box;    ///< Of the streets.
    GeoBox extent; ///< Of the whole file, which is more if it was cropped.
};

} // namespace tandem
