#pragma once

#include "models/traffic/CellGrid.h"
#include "models/traffic/TripLog.h"

#include <array>
#include <cstdint>
#include <span>

namespace tandem {

/// How well a model knows a place.
enum class Familiarity : std::uint8_t {
    Known,
    Thin,    ///< Next to no trips were seen nearby, so the prediction leans on the wider area.
    Outside, ///< None were seen within kilometres. Traffic there is estimated, not predicted.
};

/// Where the training trips went. It fixes the meaning of the network's embeddings, so fine-tuning keeps it.
struct Atlas {
    static constexpr std::array placeCellSizes = {60.0, 170.0, 500.0, 1500.0};
    static constexpr double pathCellSize = 300;

    LatLon origin;
    std::array<CellGrid, placeCellSizes.size()> places; ///< Of the trips' ends, from fine to coarse.
    CellGrid paths;                                     ///< Of the straight lines between them.

    static Atlas of(std::span<const Trip> trips, LatLon origin);
};

/// Points along the straight line that stand for the area a leg crosses.
constexpr std::array pathShares = {0.1, 0.26, 0.42, 0.58, 0.74, 0.9};

/// Statistics of the training trips that the network takes as inputs. None depends on the trip being predicted.
struct History {
    static constexpr std::size_t hoursPerWeek = 168;

    Atlas atlas;
    CellGrid coverage; ///< Trip ends in cells of 20 m, which draw the street grid.
    CellGrid taught;   ///< The cells of 1 km with an end of a trip that a correction learned from.
    bool usHolidays = true;
    /// Under a year of trips cannot tell a season from chance, and is given no dates.
    bool knowsSeasons = true;
    /// Format 1 learned from the shortest routes, which are no longer found. It does better with none than with others.
    bool knowsRoutes = true;
    double detour = 1.3;                           ///< Metres driven for each metre of straight line.
    std::array<float, hoursPerWeek> speedByHour{}; ///< The city's average, in metres a second, from Monday 00:00.

    /// For each date from the first: the logarithm of how much slower than usual traffic was in the surrounding
    /// months, and in the surrounding days. A date's own trips are left out of both.
    LocalDate firstDate;
    std::vector<float> seasonLevel;
    std::vector<float> weekLevel;

    static History of(std::span<const Trip> trips, Atlas atlas, bool usHolidays);

    /// Notes the trips of a correction. They widen the area that the model knows, but leave its inputs as they were.
    void teach(std::span<const Trip> trips);

    LocalDate lastDate() const { return firstDate + std::chrono::days(std::ssize(seasonLevel) - 1); }
    /// Smooth between the hours.
    Speed averageSpeed(LocalTime time) const;
    Familiarity familiarity(LatLon place) const;
};

} // namespace tandem
