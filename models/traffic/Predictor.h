#pragma once

#include "models/streets/Roads.h"
#include "models/traffic/TrafficModel.h"

#include <functional>
#include <memory>

namespace tandem {

/// The weather at any moment, where it is known.
using WeatherSource = std::function<std::optional<Weather>(LocalTime)>;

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

    Site site(LatLon place) const;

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

/// The shortest legal drive of each leg whose ends both lie near a street of `roads`, which may be null.
std::vector<std::optional<Drive>> drivesOf(std::span<const Leg> legs, const Roads* roads, const std::stop_token& stop);

} // namespace tandem
