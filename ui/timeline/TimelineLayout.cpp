#include "ui/timeline/TimelineLayout.h"

namespace tandem {

TimelineLayout TimelineLayout::of(const DayPlan& plan) {
    using enum Block::Kind;
    TimelineLayout layout;
    const auto visits = plan.visits();
    const auto add = [&](Block block) {
        block.lane = static_cast<int>(layout.lanes.size()) - 1;
        if (block.kind == Service)
            block.number = visits[plan.rows[block.stop].front()].value_or(Visit()).number;
        if (block.to > block.from || block.kind == Service)
            layout.blocks.push_back(block);
    };
    const RouteSchedule idle;
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck) {
        const auto found = std::ranges::find(plan.schedule.routes, truck, &RouteSchedule::truck);
        const RouteSchedule& route = found != plan.schedule.routes.end() ? *found : idle;

        layout.lanes.push_back({.truck = truck});
        for (std::size_t position = 0; position < route.calls.size(); ++position) {
            const auto& [stop, times, driven, load] = route.calls[position];
            if (position > 0)
                add({.kind = Driving, .from = route.calls[position - 1].times.leave, .to = times.arrive});
            add({.kind = Waiting, .from = times.arrive, .to = times.leave});
            add({.kind = Break, .from = times.restStart, .to = times.restStart + times.rest});
            if (stop != depot)
                add({.kind = Service,
                     .from = times.start,
                     .to = std::min(times.leave, times.start + plan.stopAt(stop).service),
                     .stop = stop});
        }
        const DroneType* type = plan.day.fleet.droneOf(truck);
        if (type == nullptr || route.calls.empty() || (!plan.day.settings.useDrones && route.flights.empty()))
            continue;

        layout.lanes.push_back({.truck = truck, .isDrone = true});
        for (const auto& [sortie, times, outbound, inbound, batteryUsed] : route.flights) {
            const StopIndex stop = sortie.customer;
            add({.kind = Handling, .from = times.launchStart, .to = times.takeOff, .stop = stop});
            add({.kind = Flying, .from = times.takeOff, .to = times.arrive, .stop = stop});
            add({.kind = Waiting, .from = times.arrive, .to = times.start, .stop = stop});
            add({.kind = Flying, .from = times.leave, .to = times.back, .stop = stop});
            add({.kind = Waiting, .from = times.back, .to = times.recovered, .stop = stop});
            add({.kind = Handling, .from = times.recovered - type->recovery, .to = times.recovered, .stop = stop});
            add({.kind = Service, .from = times.start, .to = times.leave, .stop = stop, .batteryUsed = batteryUsed});
        }
    }
    // Services are drawn last, on top of the rest.
    std::ranges::stable_sort(layout.blocks, {}, &Block::kind);
    return layout;
}

} // namespace tandem
