#pragma once

#include "models/streets/Roads.h"
#include "models/traffic/TrafficModel.h"

#include <functional>
#include <memory>

namespace tandem {

/// The weather at any moment, where it is known.
using WeatherSource = std::function<std::optional<Weather>(LocalTime)>;

enum class Side : std::uint8_t { Left, Right };

/// A place with all that a predictor looks up about it.
struct Site {
    LatLon place;
    PlaceCode code;
    std::optional<Kerb> kerb;
    bool isOutsideModel = false;
    bool takesShortcut = false;
};

/// Answers for legs: from the network where it can, and from an estimate where it must.
struct Predictor {
    std::shared_ptr<const TrafficModel> model;
    std::shared_ptr<const Roads> roads; ///< May be null.
    bool residentialShortcut = false;   ///< The paper's mode: legs between residential places skip the network.
    Tariff tariff;
    int part = 0;                    ///< Of the roads.
    std::optional<Side> servingSide; ///< On a two-way street, a stop must lie on this side of the truck.
    int depots = 1;                  ///< How many of a list of places, from the first, are depots.

    Site site(LatLon place) const;
    /// The same for a depot, which may lie further from its street.
    Site yard(LatLon place) const;
    /// Of the depots, and then the stops.
    std::vector<Site> sites(std::span<const LatLon> places) const;

    /// Whether the leg's time comes from estimate().
    static bool isEstimated(const Site& from, const Site& to) {
        return from.isOutsideModel || to.isOutsideModel || (from.takesShortcut && to.takesShortcut);
    }
    Prediction estimate(const Site& from, const Site& to, const std::optional<Drive>& drive, LocalTime time) const;

    /// Taxis' times and distances, on all cores. Throws Cancelled.
    std::vector<Prediction> predict(std::span<const Leg> legs, const WeatherSource& weather,
                                    const std::stop_token& stop = {}) const;

    bool operator==(const Predictor&) const = default;
};

/// The cheapest legal drive of each leg whose ends both lie near a street of `roads`, which may be null.
std::vector<std::optional<Drive>> drivesOf(std::span<const Leg> legs, const Roads* roads, const std::stop_token& stop);

} // namespace tandem
