#pragma once

#include "models/Geo.h"
#include "solver/problem/Route.h"

#include <map>
#include <vector>

namespace tandem {

/// Numbers a day's places for the solver. The depot has a number of its own, even if a stop lies on it.
class Places {
public:
    static constexpr PlaceIndex depot = 0;

    Places() = default;
    explicit Places(LatLon base) : points_{base} {}

    /// Gives it a number if it has none yet.
    PlaceIndex add(LatLon point) {
        const auto [entry, isNew] = numbers_.try_emplace(point, static_cast<PlaceIndex>(points_.size()));
        if (isNew)
            points_.push_back(point);
        return entry->second;
    }

    std::optional<PlaceIndex> find(LatLon point) const {
        const auto found = numbers_.find(point);
        return found == numbers_.end() ? std::nullopt : std::optional(found->second);
    }

    const std::vector<LatLon>& points() const { return points_; }

private:
    std::vector<LatLon> points_;
    std::map<LatLon, PlaceIndex> numbers_;
};

} // namespace tandem
