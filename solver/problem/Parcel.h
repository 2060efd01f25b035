#pragma once

#include "solver/problem/Load.h"

#include <cstdint>

namespace tandem {

/// The one place at which a parcel is.
struct Whereabouts {
    enum class Kind : std::uint8_t {
        AnyDepot, ///< Whichever loads it.
        Depot,
        Truck, ///< Or a station.
        Drone,
        Stop, ///< With its customer.
    };

    Kind kind = Kind::AnyDepot;
    int index = 0; ///< The place of the depot; or the truck, also that of a drone.
    int drone = 0;

    static Whereabouts atDepot(int place) { return {.kind = Kind::Depot, .index = place}; }
    static Whereabouts onTruck(int truck) { return {.kind = Kind::Truck, .index = truck}; }
    static Whereabouts onDrone(int truck, int drone) { return {.kind = Kind::Drone, .index = truck, .drone = drone}; }
    static Whereabouts atStop() { return {.kind = Kind::Stop}; }

    bool isDepot() const { return kind == Kind::AnyDepot || kind == Kind::Depot; }
    bool isAboard() const { return kind == Kind::Truck || kind == Kind::Drone; }
    /// On the truck, or on one of its drones.
    bool isWith(int truck) const { return isAboard() && index == truck; }
    bool operator==(const Whereabouts&) const = default;
};

/// Something to carry: from a depot to a stop, or from a stop to a depot.
struct Parcel {
    Load load;
    Whereabouts origin;
    Whereabouts destination;
};

} // namespace tandem
