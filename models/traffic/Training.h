#pragma once

#include "models/traffic/Cleaning.h"
#include "models/traffic/Predictor.h"

#include <filesystem>
#include <optional>

namespace tandem {

struct TrainingRequest {
    std::vector<std::filesystem::path> tripLogs;
    std::filesystem::path weatherFile;            ///< May be empty.
    std::shared_ptr<const Roads> roads;           ///< May be null.
    std::shared_ptr<const TrafficModel> previous; ///< Scored beside the new model. May be null, unless it is tuned.
    bool fineTune = false;                        ///< Starts from the previous model's weights.
    std::string region;        ///< If empty: the previous model's, or else the middle of the trips in degrees.
    std::string timeZone;      ///< May be empty only for trips in the previous model's area.
    std::optional<int> epochs; ///< By default, suited to the number of trips.
    std::uint64_t seed = 1;
};

struct TrainingResult {
    TrafficModel model;
    std::vector<LogSummary> logs;
    std::array<int, flawCount> dropped{};
    int heldOutDates = 0; ///< Zero if the log has too few dates, and trips were held out instead.
    std::optional<Scores> previousScores;
};

/// Cleans the trips, holds out one date in twenty, fits a model to the rest and scores it. `onProgress` gets the
/// share done. Throws InputError and Cancelled.
TrainingResult train(const TrainingRequest& request, const std::function<void(double)>& onProgress = {},
                     const std::stop_token& stop = {});

} // namespace tandem
