#pragma once

#include "models/traffic/TrafficModel.h"

#include <span>

/// Predictions set against recorded trips, row by row.
namespace tandem {

std::vector<Leg> legsOf(std::span<const Trip> trips);

Scores score(std::span<const Trip> trips, std::span<const Prediction> predictions);

/// The factor that makes the predictions add up to the recorded times. A few very long trips cannot sway it.
double meanCorrection(std::span<const Trip> trips, std::span<const Prediction> predictions);

/// Whether the first predictions err less than the second, by more than twice the standard error of the difference.
bool isClearlyBetter(std::span<const Trip> trips, std::span<const Prediction> first,
                     std::span<const Prediction> second);

/// The factors on the two logarithmic gaps around the mean that leave a tenth of the trips beyond each percentile.
std::pair<double, double> gapCorrections(std::span<const Trip> trips, std::span<const Prediction> predictions);

/// The standard deviation of the error in log time that the trips of one date share, from an analysis of variance.
double sharedSpread(std::span<const Trip> trips, std::span<const Prediction> predictions);

} // namespace tandem
