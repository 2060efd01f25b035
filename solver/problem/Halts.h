#pragma once

#include "solver/problem/Truck.h"

#include <cassert>
#include <vector>

namespace tandem {

/// A service or a reload, with the launches and landings that go with it. Its members are positions among the steps.
struct HaltSteps {
    PlaceIndex place = 0;
    JobIndex job = noJob; ///< Of its service. None at the two ends of a route, and at a reload.
    int first = 0;
    int work = -1; ///< The service or the reload. None at the two ends.
    int end = 0;
};

/// One flight of a drone, from its launch to its landing.
struct Sortie {
    int drone = 0;
    int launch = 0; ///< The position of that step. Its drops follow it.
    int parcels = 1;
    int land = 0;
    int from = 0; ///< The halt of the launch,
    int to = 0;   ///< and that of the landing.

    /// Whether the drone is out on the leg that leaves the halt.
    bool spans(int halt) const { return from <= halt && halt < to; }
    std::span<const Step> parcelsIn(const Route& route) const {
        return std::span(route.steps).subspan(launch, parcels);
    }
};

/// An index of the part of a route that may change, with any number of drones and its tasks in any order.
///
/// Halt 0 is wherever the truck's commitment leaves it, and the last is its end. A station does all its work at halt 0.
/// The index is out of date once the route has changed.
class Halts {
public:
    Halts() = default;
    Halts(const Truck& truck, const Route& route) { read(truck, route); }
    /// The route's sorties must be sound.
    void read(const Truck& truck, const Route& route);

    const HaltSteps& operator[](int halt) const {
        assert(halt >= 0 && halt <= last());
        return halts_[halt];
    }
    /// The index of the end, which is also the number of legs.
    int last() const { return last_; }
    /// In the order of their launches.
    const std::vector<Sortie>& sorties() const { return sorties_; }
    /// No sortie begins or ends at a reload, or passes one.
    bool isReload(int halt) const { return halt > 0 && halt < last() && halts_[halt].job == noJob; }
    /// Where the job is served by the truck, or 0.
    int haltOf(JobIndex job) const;
    /// Whether the drone is on the truck all the way from one position among the steps to another.
    bool isFree(int drone, int from, int to) const;
    /// Whether some drone is out on the leg that leaves the halt.
    bool isFlownOver(int halt) const;

private:
    void readSorties(const Route& route);

    std::vector<HaltSteps> halts_; ///< It only ever grows, which saves clearing it.
    int last_ = 0;
    std::vector<Sortie> sorties_;
};

} // namespace tandem
