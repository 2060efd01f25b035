#include "app/day/Motion.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <span>

namespace tandem {
namespace {

/// Moves evenly along the travel's line, and waits at its end.
void follow(const DayEvent& travel, Seconds time, VehiclePosition& position) {
    const double share = time >= travel.end ? 1 : excess(time, travel.start) / (travel.end - travel.start);
    const std::vector<LatLon> line = firstPartOf(travel.line, std::max(share, 1e-9));
    const Point step = LocalPlane(line[line.size() - 2]).project(line.back());
    position.place = line.back();
    position.heading = std::atan2(step.x, step.y) * 180 / std::numbers::pi;
}

} // namespace

std::vector<LatLon> firstPartOf(const std::vector<LatLon>& line, double share) {
    const LocalPlane plane(line.front());
    const auto lengthTo = [&](std::size_t index) {
        return (plane.project(line[index]) - plane.project(line[index - 1])).length();
    };
    double left = 0;
    for (std::size_t index = 1; index < line.size(); ++index)
        left += share * lengthTo(index);
    std::vector<LatLon> part = {line.front()};
    for (std::size_t index = 1; index < line.size() && left > 0; ++index) {
        if (const double length = lengthTo(index); length > 0) {
            part.push_back(between(line[index - 1], line[index], std::min(1.0, left / length)));
            left -= length;
        }
    }
    part.resize(std::max<std::size_t>(part.size(), 2), line.front());
    return part;
}

std::vector<VehiclePosition> positionsAt(const DayPlan& plan, Seconds time) {
    std::vector<VehiclePosition> positions;
    for (const DayRoute& route : plan.routes) {
        const DayEvent* drive = nullptr;
        std::array<const DayEvent*, mostDrones> flights = {}; // Null while the drone is on its truck.
        for (const DayEvent& event : route.events) {
            if (event.start > time)
                break;
            if (event.kind == DayEvent::Kind::Travel)
                (event.byDrone ? flights[event.drone] : drive) = &event;
            else if (event.kind == DayEvent::Kind::Landing && time >= event.end)
                flights[event.drone] = nullptr;
        }

        VehiclePosition truck{.truck = route.truck,
                              .place = route.events.front().place,
                              .isOut = time >= route.departure() && time <= route.end() &&
                                       !plan.day.fleet.trucks[route.truck].isStation()};
        if (drive != nullptr)
            follow(*drive, time, truck);
        positions.push_back(truck);
        for (const DayEvent* flight : std::span(flights).first(route.droneCount())) {
            positions.push_back(
                {.truck = route.truck, .isDrone = true, .place = truck.place, .isOut = flight != nullptr});
            if (flight != nullptr)
                follow(*flight, time, positions.back());
        }
    }
    return positions;
}

} // namespace tandem
