#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tandem::cli {

/// The command line as it was typed. docs/command-line.md explains each flag.
struct Arguments {
    std::string input;
    bool swapCoordinates = false;
    std::vector<std::string> negated;
    std::vector<std::string> columns;
    std::string worksheet;
    std::string encoding;
    std::string depot;

    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    std::uint64_t seed = 1;
    std::optional<int> threads;
    std::string search = "tandem";
    bool noDrones = false;
    std::optional<int> drones;
    std::optional<int> parcels;

    std::string date;
    std::string depart;
    std::optional<int> trucks;
    std::string fleet;
    bool balance = false;
    std::string streets;
    std::string around;
    std::string model;
    std::string weather;
    std::string forecastServer;
    std::string zones;
    std::optional<double> flyingHeight;
    std::optional<double> pace;
    std::optional<double> margin;
    std::optional<double> onTime;
    bool learnedService = false;
    bool residential = false;
    bool vans = false;
    bool ownKerb = false;
    std::optional<double> height;
    std::optional<double> width;
    std::optional<double> length;
    std::optional<double> grossTonnes;
    bool leaveAtCheapest = false;
    bool drivingOnly = false;

    std::string now;
    std::optional<double> delay;
    std::vector<std::string> actuals;
    bool retry = false;

    bool json = false;
    std::string sheet;
    std::string save;
    std::vector<std::string> exports;

    std::string departures;
    std::string against;
    std::vector<std::string> weathers;
    std::vector<int> droneCounts;
    std::vector<int> truckCounts;

    bool spread = false;

    std::vector<std::string> trips;
    std::string out;
    bool fineTune = false;
    std::string region;
    std::string timeZone;
    std::optional<int> epochs;
    std::optional<double> shortestHalt;
};

} // namespace tandem::cli
