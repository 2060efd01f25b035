#include "app/plan/Motion.h"

#include <algorithm>
#include <numbers>

namespace tandem {
namespace {

/// Moves evenly along a line between two moments, and waits at its ends outside them.
void moveAlong(const std::vector<LatLon>& line, Seconds from, Seconds to, Seconds time, VehiclePosition& position) {
    const LocalPlane plane(line.front());
    const auto stepAt = [&](std::size_t index) { return plane.project(line[index]) - plane.project(line[index - 1]); };
    double length = 0;
    for (std::size_t index = 1; index < line.size(); ++index)
        length += stepAt(index).length();
    double left = to > from ? length * std::clamp((time - from) / (to - from), 0.0, 1.0) : length;
    position.place = line.front();
    for (std::size_t index = 1; index < line.size() && left >= 0; ++index) {
        const Point step = stepAt(index);
        if (step.length() == 0)
            continue;
        position.place = between(line[index - 1], line[index], std::min(1.0, left / step.length()));
        position.heading = std::atan2(step.x, step.y) * 180 / std::numbers::pi;
        left -= step.length();
    }
}

} // namespace

std::vector<VehiclePosition> positionsAt(const DayPlan& plan, Seconds time) {
    std::vector<VehiclePosition> positions;
    for (std::size_t index = 0; index < plan.schedule.routes.size(); ++index) {
        const RouteSchedule& route = plan.schedule.routes[index];
        const RoutePaths& paths = plan.paths[index];

        VehiclePosition truck{.truck = route.truck, .isOut = time >= route.departure() && time <= route.end()};
        std::size_t leg = 0;
        while (leg + 1 < paths.legs.size() && route.calls[leg + 1].times.leave <= time)
            ++leg;
        moveAlong(paths.legs[leg].line, route.calls[leg].times.leave, route.calls[leg + 1].times.arrive, time, truck);

        VehiclePosition drone{.truck = route.truck, .isDrone = true, .place = truck.place};
        for (std::size_t flight = 0; flight < route.flights.size(); ++flight) {
            const FlightTimes& times = route.flights[flight].times;
            if (time < times.takeOff || time >= times.recovered)
                continue;
            drone.isOut = true;
            if (time < times.leave)
                moveAlong(paths.flights[flight].outbound, times.takeOff, times.arrive, time, drone);
            else
                moveAlong(paths.flights[flight].inbound, times.leave, times.back, time, drone);
        }
        positions.insert(positions.end(), {truck, drone});
    }
    return positions;
}

} // namespace tandem
