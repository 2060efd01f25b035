#include "solver/base/InputError.h"
#include "solver/instances/Instances.h"
#include "solver/instances/Lines.h"

#include <cmath>
#include <format>

namespace tandem::instances {
namespace {

constexpr std::string_view firstWord = "Customers";
constexpr Speed truckSpeed(35.0 / 60);
constexpr Speed droneSpeed(50.0 / 60);
constexpr MoneyPerMeter fuelPerMile(1.13 * 0.07 * 1.61);

} // namespace

bool looksLikeSacramento(std::string_view text) {
    const std::size_t digit = firstWord.size() + 1;
    return text.starts_with(firstWord) && text.size() > digit && text[digit] >= '0' && text[digit] <= '9';
}

Problem readSacramento(std::string_view text) {
    if (!looksLikeSacramento(text))
        throw InputError("line 1: expected \"Customers\" and their number");
    const std::vector<Line> lines = linesOf(text);
    const int count = customerCount(lines[0].from(firstWord.size()).numbers(1)[0]);
    if (std::ssize(lines) != count + 2)
        lines.back().fail(std::format("the file announces {} customers, and holds {}", count,
                                      std::max<std::ptrdiff_t>(0, std::ssize(lines) - 2)));

    Problem problem;
    std::vector<std::pair<double, double>> places(1);
    for (const Line& line : std::span(lines).subspan(2)) {
        const auto row = line.numbers(3);
        if (row[2] < 0)
            line.fail("the weight is negative");
        places.emplace_back(row[0], row[1]);
        problem.jobs.push_back({.place = problem.jobCount() + 1, .weight = Kilograms(row[2]), .service = Seconds(2)});
    }
    const auto between = [&](int from, int to) {
        return Meters(std::hypot(places[from].first - places[to].first, places[from].second - places[to].second));
    };
    problem.travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(count + 1, [&](int from, int to) {
        return TravelTable::Arc{.distance = between(from, to), .fastest = between(from, to) / truckSpeed};
    }));
    const Drone drone{.capacity = Kilograms(5),
                      .speed = droneSpeed,
                      .endurance = Seconds(30),
                      .launch = Seconds(1),
                      .recovery = Seconds(1),
                      .drop = Seconds(1),
                      .costFactor = 0.1,
                      .isHeld = false,
                      .flights = std::make_shared<FlightTable>(FlightTable::of(count + 1, [&](int from, int to) {
                          return FlightLeg{.distance = between(from, to), .time = between(from, to) / droneSpeed};
                      }))};
    problem.trucks.assign(
        std::max(count, 1),
        {.capacity = Kilograms(1300), .shift = Seconds(480), .vehicleCost = fuelPerMile, .drones = {drone}});
    return problem;
}

} // namespace tandem::instances
