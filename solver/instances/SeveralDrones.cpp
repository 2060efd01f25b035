#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"
#include "solver/instances/Lines.h"

#include <nlohmann/json.hpp>

#include <format>
#include <numbers>

namespace tandem::instances {
namespace {

double figure(const nlohmann::json& value, double least = 0, double most = 1e9) {
    const auto number = value.get<double>();
    if (number < least || number > most)
        throw InputError(std::format("{} is out of range", number));
    return number;
}

Meters greatCircle(const nlohmann::json& one, const nlohmann::json& other) {
    constexpr double earthRadius = 6'378'100;
    const auto radians = [](const nlohmann::json& node, int axis) {
        return figure(node.at(axis), -180, 180) * std::numbers::pi / 180;
    };
    const auto haversine = [&](int axis) {
        return std::pow(std::sin((radians(other, axis) - radians(one, axis)) / 2), 2);
    };
    const double chord = haversine(0) + (std::cos(radians(one, 0)) * std::cos(radians(other, 0)) * haversine(1));
    return Meters(2 * earthRadius * std::asin(std::sqrt(std::clamp(chord, 0.0, 1.0))));
}

/// Weights are in pounds, for each of which the file lists the watts.
Drone droneIn(const nlohmann::json& data) {
    const nlohmann::json& sheet = data.at("drone");
    const nlohmann::json& nodes = data.at("nodes");
    const double joules = figure(sheet.at("joules"), 1);
    const double hovering = figure(sheet.at("hover_watts"), 1e-3);
    Phases phases{.climb = Seconds(figure(sheet.at("climb_seconds"))),
                  .descent = Seconds(figure(sheet.at("descent_seconds"))),
                  .chargesHandling = false};
    for (std::size_t load = 0; load < std::max<std::size_t>(2, sheet.at("cruise_watts").size()); ++load) {
        const auto drain = [&](const char* phase) { return figure(sheet.at(phase).at(load)) / joules; };
        phases.byLoad.push_back(
            {drain("climb_watts"), drain("cruise_watts"), drain("descent_watts"), hovering / joules});
    }
    const Speed speed(figure(sheet.at("speed"), 1e-3));
    const auto legBetween = [&](int from, int to) {
        const Meters distance = greatCircle(nodes[from], nodes[to]);
        return distance > Meters(1) ? FlightLeg{.distance = distance, .time = distance / speed} : FlightLeg();
    };
    Drone drone{.capacity = Kilograms(static_cast<double>(phases.byLoad.size() - 1)),
                .speed = speed,
                .endurance = Seconds(joules / hovering),
                .launch = Seconds(figure(data.at("launch_seconds"))),
                .recovery = Seconds(figure(data.at("landing_seconds"))),
                .drop = Seconds(figure(sheet.at("drop_seconds"))),
                .isHeld = false};
    drone.flights = std::make_shared<FlightTable>(FlightTable::of(static_cast<int>(nodes.size()), legBetween));
    drone.phases = std::move(phases);
    return drone;
}

Problem severalDronesIn(const nlohmann::json& data) {
    const nlohmann::json& nodes = data.at("nodes");
    const int count = customerCount(static_cast<double>(nodes.size()) - 1);
    Problem problem{.choosesOrder = true};
    for (int node = 1; node <= count; ++node)
        problem.jobs.push_back({.place = node,
                                .weight = Kilograms(std::floor(figure(nodes.at(node).at(2)))),
                                .service = Seconds(figure(data.at("delivery_seconds")))});
    // The file has no distances. The search needs some, to know what is near.
    problem.travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(count + 1, [&](int from, int to) {
        return TravelTable::Arc{.distance = greatCircle(nodes.at(from), nodes.at(to)),
                                .fastest = Seconds(figure(data.at("truck_seconds").at(from).at(to)))};
    }));
    Truck& truck = problem.trucks.emplace_back(Truck{.wage = MoneyPerSecond(1), .landsByHand = true});
    truck.drones.assign(static_cast<std::size_t>(figure(data.at("drones"), 0, mostDrones)), droneIn(data));
    return problem;
}

} // namespace

Problem readSeveralDrones(std::string_view text) {
    try {
        return severalDronesIn(nlohmann::json::parse(text));
    } catch (const nlohmann::json::exception& error) {
        const std::string_view message = error.what();
        throw InputError(std::format("not an instance with several drones:{}", message.substr(message.find(']') + 1)));
    }
}

} // namespace tandem::instances
