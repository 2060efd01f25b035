#pragma once

#include "models/traffic/Predictor.h"
#include "models/traffic/WeatherLog.h"

namespace tandem {

/// From so many trips on, attention networks are trained. Fewer teach only a patchwork.
constexpr std::size_t enoughForAttention = 20'000;

/// A trip with its cheapest drive, if the street map has one.
struct RoutedTrip {
    Trip trip;
    std::optional<Drive> drive;
};

std::vector<RoutedTrip> routed(std::span<const Trip> trips, const Roads* roads, const std::stop_token& stop);

/// Fits the kind of model that a number of trips can support.
struct Learner {
    ModelCard card; ///< The region and its time zone.
    LatLon middle;
    std::shared_ptr<const TrafficModel> start; ///< If null, it starts from what carries over between cities.
    std::vector<RoutedTrip> remembered;        ///< What `start` was corrected by, which is learned again.
    std::shared_ptr<const Roads> roads;        ///< May be null.
    WeatherLog weather;
    bool trainsAttention = false;
    FitOptions options;

    /// A model whose times add up to those of the trips. Its ranges are not yet calibrated. Throws Cancelled.
    std::shared_ptr<TrafficModel> learn(std::vector<RoutedTrip> trips) const;

    /// With the learner's streets and weather.
    std::vector<Prediction> predict(std::shared_ptr<const TrafficModel> model, std::span<const Trip> trips) const;
};

} // namespace tandem
