#pragma once

#include "solver/base/Units.h"

#include <algorithm>
#include <chrono>

namespace tandem {

constexpr Kilograms tonnes(double count) { return Kilograms(1000 * count); }

struct VehicleSize {
    /// Anything heavier is a heavy goods vehicle.
    static constexpr Kilograms heaviestVan = tonnes(3.5);

    Meters height;
    Meters width;
    Meters length;
    Kilograms grossWeight;

    static constexpr VehicleSize truck() {
        return {.height = Meters(3.4), .width = Meters(2.4), .length = Meters(7.5), .grossWeight = tonnes(7.5)};
    }
    static constexpr VehicleSize van() {
        return {.height = Meters(2.7), .width = Meters(2), .length = Meters(6), .grossWeight = heaviestVan};
    }
    static constexpr VehicleSize car() {
        return {.height = Meters(1.6), .width = Meters(1.8), .length = Meters(4.8), .grossWeight = tonnes(2)};
    }

    bool isHeavy() const { return grossWeight > heaviestVan + Kilograms(0.5); }
    /// The least size that holds both.
    VehicleSize joinedWith(const VehicleSize& other) const {
        return {.height = std::max(height, other.height),
                .width = std::max(width, other.width),
                .length = std::max(length, other.length),
                .grossWeight = std::max(grossWeight, other.grossWeight)};
    }

    bool operator==(const VehicleSize&) const = default;
};

/// Who drives, and when: all that the rules of a road can depend on.
struct Traveller {
    VehicleSize size = VehicleSize::truck();
    bool carriesGoods = true;
    /// By the clock on the wall. If they are the same, rules for certain hours are left out.
    std::chrono::local_seconds from;
    std::chrono::local_seconds until;

    /// What the traffic model's trips were driven in.
    static Traveller taxi() { return {.size = VehicleSize::car(), .carriesGoods = false}; }
};

} // namespace tandem
