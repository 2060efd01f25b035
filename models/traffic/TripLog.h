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

/// A vehicle standing somewhere other than at its base.
struct Halt {
    LocalTime start;
    LatLon place;
    Seconds duration;
};

/// What a fleet did.
struct Experience {
    std::vector<Trip> trips;
    std::vector<Halt> halts;
};

struct LogSummary {
    std::string name;
    int trips = 0;
    int fixes = 0; ///< Zero unless it is a GPS trace.
    int halts = 0;
    int unreadableRows = 0;
    std::string firstProblem; ///< Names the row and the cause.
    std::string distanceUnit; ///< "mi", "km" or "m"; empty if there is no distance column.

    void noteUnreadable(const std::string& problem) {
        if (unreadableRows++ == 0)
            firstProblem = problem;
    }
};

struct TripLog : Experience {
    LogSummary summary;
};

/// Few red lights last longer.
constexpr Seconds usualShortestHalt = minutes(2);

/// Reads a GPS trace, as GPX or as a table of positions, and cuts it into legs and halts. Or reads any table with a
/// start time, an end time and two places. Its distance column is optional; if the header names no unit, the one is
/// taken that best fits the straight lines. Each may be gzipped. Throws InputError.
TripLog readTripLog(const std::filesystem::path& file, const TimeZone& zone, Seconds shortestHalt = usualShortestHalt);

/// Reads a table with a start time and two places. Throws InputError, also for a single bad row.
std::vector<Leg> readLegs(const std::filesystem::path& file, const TimeZone& zone);

} // namespace tandem
