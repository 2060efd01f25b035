#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"
#include "solver/instances/VrplibFile.h"

#include <cmath>
#include <format>

namespace tandem::instances {
namespace {

constexpr double noLimit = Seconds::unlimited().value();

std::vector<Window> windowsIn(const VrplibFile& file, int size) {
    std::vector<Window> windows(size);
    if (!file.has("TIME_WINDOW") && file.word("TYPE") != "VRPTW" && !file.word("TYPE").empty())
        return windows;
    const auto rows = file.rows("TIME_WINDOW", size, 2);
    for (int node = 0; node < size; ++node) {
        if (rows[node][0] > rows[node][1])
            throw InputError(std::format("node {} closes before it opens", node + 1));
        windows[node] = {.opens = Seconds(rows[node][0]), .closes = Seconds(rows[node][1])};
    }
    return windows;
}

std::vector<Job> jobsIn(const VrplibFile& file, const std::vector<Window>& windows) {
    const int size = static_cast<int>(windows.size());
    const std::vector<double> demands = file.amounts("DEMAND", size);
    const std::vector<double> pickups = file.amounts("BACKHAUL", size, 0);
    const std::vector<double> services = file.amounts("SERVICE_TIME", size, 0);
    const std::vector<double> releases = file.amounts("RELEASE_TIME", size, 0);
    const std::vector<double> prizes = file.amounts("PRIZE", size, noLimit);
    std::vector<Job> jobs;
    jobs.reserve(size);
    for (int node = file.depotCount(); node < size; ++node)
        jobs.push_back({.place = node,
                        .weight = Kilograms(demands[node]),
                        .window = windows[node],
                        .service = Seconds(services[node]),
                        .pickup = {.weight = Kilograms(pickups[node])},
                        .ready = Seconds(releases[node]),
                        .value = Money(prizes[node])});
    return jobs;
}

std::vector<Truck> trucksIn(const VrplibFile& file, const std::vector<Window>& windows) {
    constexpr double mostTrucks = 10'000;
    const bool areAlike = !file.has("CAPACITY") && !file.has("VEHICLES_DEPOT") &&
                          !file.has("VEHICLES_ALLOWED_CLIENTS") && !file.has("VEHICLES_FIXED_COST") &&
                          !file.has("VEHICLES_UNIT_DISTANCE_COST");
    const auto count = static_cast<int>(
        std::clamp(file.amount("VEHICLES"), 1.0, areAlike ? static_cast<double>(windows.size()) : mostTrucks));
    const std::vector<double> capacities = file.amounts("CAPACITY", count);
    const std::vector<double> depots = file.amounts("VEHICLES_DEPOT", count, 1);
    const std::vector<double> fixedCents = file.amounts("VEHICLES_FIXED_COST", count, 0);
    const std::vector<double> unitCents = file.amounts("VEHICLES_UNIT_DISTANCE_COST", count, 100);
    std::vector<Truck> trucks;
    trucks.reserve(count);
    for (int truck = 0; truck < count; ++truck) {
        if (depots[truck] < 1 || depots[truck] > file.depotCount())
            throw InputError(std::format("vehicle {} starts at no depot", truck + 1));
        const PlaceIndex depot = static_cast<int>(depots[truck]) - 1;
        trucks.push_back({.start = depot,
                          .end = file.word("TYPE") == "OVRP" ? std::nullopt : std::optional(depot),
                          .backBy = windows[depot].closes,
                          .capacity = Kilograms(capacities[truck]),
                          .shift = Seconds(file.amount("VEHICLES_MAX_DURATION", noLimit)),
                          .vehicleCost = MoneyPerMeter(unitCents[truck] / 100),
                          .fixedCost = Money(fixedCents[truck] / 100),
                          .from = windows[depot].opens,
                          .reloads = file.word("TYPE") == "MTVRPTWR"});
    }
    return trucks;
}

/// Trucks with the same customers lack one skill, which all other customers need.
void restrictCustomers(const VrplibFile& file, Problem& problem) {
    std::map<std::vector<double>, std::uint64_t> skills;
    const auto rows = file.rows("VEHICLES_ALLOWED_CLIENTS", problem.truckCount(), std::nullopt);
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        if (skills.size() == 64 && !skills.contains(rows[truck]))
            throw InputError("more than 64 lists of allowed clients are not supported");
        problem.trucks[truck].lacks =
            skills.try_emplace(rows[truck], std::uint64_t(1) << (skills.size() % 64)).first->second;
    }
    for (Job& job : problem.jobs)
        for (const auto& [allowed, skill] : skills)
            job.needs |= std::ranges::find(allowed, job.place + 1) == allowed.end() ? skill : 0;
}

/// Each set rounds in its own way.
double arcLength(std::string_view type, double exact) {
    if (type == "MDVRPTW" || type == "SDVRPTW")
        return std::round(1000 * exact) / 1000;
    return type == "HFVRP" || type == "VRPSPD" || type == "OVRP" ? exact : std::floor(10 * exact) / 10;
}

} // namespace

Problem readVrplib(std::string_view text) {
    const VrplibFile file(text);
    const int size = customerCount(file.amount("DIMENSION") - file.depotCount()) + file.depotCount();
    const auto places = file.rows("NODE_COORD", size, 2);
    const std::vector<Window> windows = windowsIn(file, size);
    Problem problem{.jobs = jobsIn(file, windows), .trucks = trucksIn(file, windows)};
    problem.departure = std::ranges::min(problem.trucks, {}, &Truck::from).from;
    if (problem.trucks.front().shift.isLimited() && file.has("TIME_WINDOW"))
        problem.departureLeeway = std::ranges::max(problem.trucks, {}, &Truck::backBy).backBy - problem.departure;
    if (file.has("VEHICLES_ALLOWED_CLIENTS"))
        restrictCustomers(file, problem);
    const std::string_view type = file.word("TYPE");
    problem.travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(size, [&](int from, int to) {
        const double length =
            arcLength(type, std::hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
        return TravelTable::Arc{.distance = Meters(length), .fastest = Seconds(length)};
    }));
    return problem;
}

} // namespace tandem::instances
