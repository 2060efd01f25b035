#pragma once

#include "models/traffic/History.h"
#include "models/traffic/Network.h"

#include <filesystem>
#include <memory>
#include <string>

namespace tandem {

/// Errors against recorded trips.
struct Scores {
    int trips = 0;
    double seconds = 0;  ///< Mean absolute error.
    double meters = 0;   ///< Mean absolute error, of the trips that have a distance.
    double bias = 0;     ///< Predicted total time over recorded, less one.
    double enclosed = 0; ///< The share between the 10th and 90th percentile.
};

/// What a model says about itself.
struct ModelCard {
    std::string region;
    std::string timeZone;
    int trainingTrips = 0;
    LocalDate tunedUntil; ///< The last date of any fine-tuning, which leaves the history as it was.
    Scores heldOut;
    double sharedSpread = 0; ///< The standard deviation of log time that all legs of one day have in common.
};

/// A trained predictor: a TorchScript network, with the statistics that its inputs are made from.
struct TrafficModel {
    /// Rises when a file's meaning changes. Every earlier version must still load.
    static constexpr int formatVersion = 3;

    ModelCard card;
    History history;
    std::unique_ptr<Network> network;
    Experience memory; ///< The trips that its correction learned from, and the fleet's halts.

    /// The card's, which was measured between training dates. Beyond them, the level of the week is not known either.
    double sharedSpreadOn(LocalDate date) const;

    /// Throws InputError for a damaged, foreign or newer file, before Torch sees any of it.
    static TrafficModel load(const std::filesystem::path& file);
    static TrafficModel fromBytes(const std::string& bytes);
    /// The contents of a model file, which `torch.jit.load` opens too.
    std::string toBytes() const;
};

} // namespace tandem
