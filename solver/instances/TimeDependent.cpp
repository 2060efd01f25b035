#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"
#include "solver/instances/Lines.h"

#include <nlohmann/json.hpp>

#include <format>

namespace tandem::instances {
namespace {

using nlohmann::json;

double amount(const json& value) {
    const auto number = value.get<double>();
    if (number < 0 || number > 1e9)
        throw InputError(std::format("{} is out of range", number));
    return number;
}

std::vector<SpeedProfile> profilesOf(const json& data) {
    std::vector<SpeedProfile> profiles;
    for (const json& speeds : data.at("cluster_speeds")) {
        std::vector<SpeedProfile::Period> periods;
        for (const json& zone : data.at("speed_zones")) {
            const SpeedProfile::Period period{.until = Seconds(amount(zone.at(1))),
                                              .speed = Speed(amount(speeds.at(periods.size())))};
            if (period.speed < Speed(1e-9) || (!periods.empty() && period.until <= periods.back().until))
                throw InputError("speed zones must be in time order, with speeds above zero");
            periods.push_back(period);
        }
        if (periods.empty())
            throw InputError("there are no speed zones");
        profiles.emplace_back(std::move(periods));
    }
    return profiles;
}

Problem problemOf(const json& data) {
    // The file ends its routes at a copy of the depot, which comes after the last customer.
    const int end = customerCount(static_cast<double>(data.at("demands").size()) - 2) + 1;
    const json& windows = data.at("time_windows");
    const Seconds opens(amount(windows.at(0).at(0)));
    const Seconds closes(amount(windows.at(end).at(1)));
    Problem problem{.departure = opens, .departureLeeway = excess(closes, opens)};
    for (int node = 1; node < end; ++node)
        problem.jobs.push_back({.place = node,
                                .weight = Kilograms(amount(data.at("demands").at(node))),
                                .window = {.opens = Seconds(amount(windows.at(node).at(0))),
                                           .closes = Seconds(amount(windows.at(node).at(1)))},
                                .service = Seconds(amount(data.at("service_times").at(node)))});

    std::vector<SpeedProfile> profiles = profilesOf(data);
    const auto cell = [&](const json& matrix, int from, int to) {
        return amount(matrix.at(from).at(to == 0 ? end : to));
    };
    const auto distances =
        Matrix<Meters>::of(end, [&](int from, int to) { return Meters(cell(data.at("distances"), from, to)); });
    auto profileOf = Matrix<std::uint8_t>::of(end, [&](int from, int to) {
        const double cluster = cell(data.at("clusters"), from, to);
        if (cluster >= std::min<double>(static_cast<double>(profiles.size()), 256))
            throw InputError(std::format("cluster {} has no speeds", cluster));
        return static_cast<std::uint8_t>(cluster);
    });
    problem.travel = std::make_shared<TravelTable>(distances, std::move(profileOf), std::move(profiles));
    problem.trucks.assign(
        end, {.backBy = closes, .capacity = Kilograms(amount(data.at("capacity"))), .wage = MoneyPerSecond(1)});
    return problem;
}

} // namespace

Problem readTimeDependent(std::string_view text) {
    try {
        return problemOf(json::parse(text));
    } catch (const json::exception& error) {
        const std::string_view message = error.what();
        throw InputError(std::format("not a time-dependent instance:{}", message.substr(message.find(']') + 1)));
    }
}

} // namespace tandem::instances
