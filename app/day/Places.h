#pragma once

#include "app/day/DayStop.h"
#include "solver/problem/Route.h"

#include <map>
#include <vector>

namespace tandem {

/// Numbers a day's places for the solver. The depots come first, each with a number of its own even if a stop lies on
/// it.
class Places {
public:
    static constexpr PlaceIndex firstDepot = 0;

    Places() = default;
    /// Each must be on the map.
    explicit Places(const QList<DayStop>& depots) {
        for (const DayStop& depot : depots) {
            depots_ << depot.id;
            points_.push_back(*depot.place);
        }
    }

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
    /// -1 if no depot has the id.
    PlaceIndex ofDepot(const QString& id) const { return static_cast<PlaceIndex>(depots_.indexOf(id)); }
    /// Empty if the place is no depot.
    QString depotAt(PlaceIndex place) const { return depots_.value(place); }
    const std::vector<LatLon>& points() const { return points_; }

private:
    QStringList depots_;
    std::vector<LatLon> points_;
    std::map<LatLon, PlaceIndex> numbers_;
};

} // namespace tandem
