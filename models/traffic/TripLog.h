#pragma once

#include "models/Geo.h"
#include "models/traffic/Calendar.h"

#include <filesystem>
#include <optional>
#include <vector>

namespace tandem {

/// A journey between two places at some moment.
struct Leg {
    LocalTime start;
    LatLon from;
    LatLon to;
};

/// A leg that somebody drove.
struct Trip {
    Leg leg;
    Seconds duration;
    std::optional<Meters> distance;
};

struct LogSummary {
    std::string name;
    int trips = 0;
    int unreadableRows = 0;
    std::string firstProblem; ///< Names the row and the cause.
    std::string distanceUnit; ///< "mi", "km" or "m"; empty if there is no distance column.
};

struct TripLog {
    std::vector<Trip> trips;
    LogSummary summary;
};

/// Reads any table with a start time, an end time and two places, plain or gzipped. A distance column is optional; if
/// its header names no unit, the one is taken that best fits the straight lines. Throws InputError.
TripLog readTripLog(const std::filesystem::path& file, const TimeZone& zone);

/// Reads a table with a start time and two places. Throws InputError, also for a single bad row.
std::vector<Leg> readLegs(const std::filesystem::path& file, const TimeZone& zone);

} // namespace tandem
