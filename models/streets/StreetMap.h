#pragma once

#include "models/Geo.h"

#include <cstdint>
#include <string>
#include <vector>

namespace tandem {

/// From the least road to the greatest.
enum class RoadClass : std::uint8_t { Service, Residential, Minor, Tertiary, Secondary, Primary, Trunk, Motorway };

enum class Vehicle : std::uint8_t {
    Truck, ///< Keeps off roads that ban heavy goods vehicles.
    Van,
};

/// An OpenStreetMap way that motor vehicles could drive.
struct Street {
    std::vector<int> nodes; ///< In StreetMap::nodes; at least two.
    std::string name;
    std::vector<std::string> otherNames;
    GeoBox box;
    Speed speed; ///< With no traffic.
    RoadClass roadClass = RoadClass::Minor;
    bool forward = true; ///< Whether it may be driven in the order of its nodes.
    bool backward = true;
    bool openToTrucks = true;
    bool openToVans = true;
    bool tunnel = false;
    bool hasKerb = true; ///< Whether a truck can stop on it: not in a tunnel, on a bridge or on a motorway.

    bool isOpenTo(Vehicle vehicle) const { return vehicle == Vehicle::Truck ? openToTrucks : openToVans; }
};

/// A turn that is banned, or the only one allowed. It leads from one street to another across a node or along streets.
struct TurnRestriction {
    std::vector<int> streets; ///< From, any streets passed, to.
    int node = -1;            ///< Where from meets to, if no street is passed.
    bool mandatory = false;
    bool bindsTrucks = true;
    bool bindsVans = true;

    bool binds(Vehicle vehicle) const { return vehicle == Vehicle::Truck ? bindsTrucks : bindsVans; }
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
    std::vector<TurnRestriction> restrictions;
    std::vector<Area> areas; ///< In drawing order.
    std::vector<HouseNumber> houseNumbers;
    std::vector<Settlement> settlements;
    GeoBox box; ///< Of the streets.
};

} // namespace tandem
