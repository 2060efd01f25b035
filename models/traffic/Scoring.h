#pragma once

#include "models/traffic/TrafficModel.h"

#include <span>

/// Predictions set against recorded trips, row by row.
namespace tandem {

std::vector<Leg> legsOf(std::span<const Trip> trips);

Scores score(std::span<const Trip> trips, std::span<const Prediction> predictions);

/// The factors on the two logarithmic gaps around the mean that leave a tenth of the trips beyond each percentile.
std::pair<double, double> gapCorrections(std::span<const Trip> trips, std::span<const Prediction> predictions);

/// The standard deviation of the error in log time that the trips of one date share, from an analysis of variance.
double sharedSpread(std::span<const Trip> trips, std::span<const Prediction> predictions);

} // namespace tandem
