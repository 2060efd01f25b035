#pragma once

#include "models/traffic/Cleaning.h"
#include "models/traffic/Predictor.h"
#include "models/traffic/Region.h"

#include <filesystem>
#include <optional>

namespace tandem {

struct TrainingRequest {
    std::vector<std::filesystem::path> tripLogs; ///< Tables of trips, and GPS traces.
    Seconds shortestHalt = usualShortestHalt;
    std::filesystem::path weatherFile;            ///< May be empty.
    std::shared_ptr<const Roads> roads;           ///< May be null.
    std::shared_ptr<const TrafficModel> previous; ///< Scored beside the new model. May be null.
    double previousPace = 1;                      ///< Multiplies its times there.
    bool fineTune = false;                        ///< Starts from the previous model, if the trips lie in its area.
    std::string region;                           ///< If empty: the previous model's, or else what `whereabouts` says.
    std::string timeZone;                         ///< The same.
    /// If empty, trips in a new area need a `timeZone`.
    std::function<Region(LatLon)> whereabouts;
    std::optional<int> epochs; ///< Of the attention networks.
    std::uint64_t seed = 1;
    /// Is asked first for each log, and knows other kinds of file. May be empty.
    std::function<std::optional<TripLog>(const std::filesystem::path&)> otherReader;
};

enum class Verdict : std::uint8_t { Better, Unclear, Worse };

/// Trips, with what was predicted for them by a model that had not seen their dates.
struct Trial {
    std::vector<Trip> trips;
    int dates = 0; ///< Zero if the log has one date only, and trips were held out instead.
    std::vector<Prediction> byNew;
    std::vector<Prediction> byPrevious; ///< Empty if there is no previous model.
    int seenByPrevious = 0;             ///< How many trips of the logs it had learned from already.

    /// Of the new model against the previous one. A difference that chance could explain is none.
    Verdict verdict() const;
};

struct TrainingResult {
    TrafficModel model;
    bool startedFromPrevious = false;
    bool liesBeyondPrevious = false; ///< The trips are in another area than that of the previous model.
    std::vector<LogSummary> logs;
    TripLimits limits;
    std::array<int, flawCount> dropped{};
    Trial trial;
};

/// Cleans the trips, tries the method on dates that it holds out, and then learns from them all. `onProgress` gets the
/// share done. Throws InputError and Cancelled.
TrainingResult train(const TrainingRequest& request, const std::function<void(double)>& onProgress = {},
                     const std::stop_token& stop = {});

} // namespace tandem
