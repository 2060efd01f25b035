#include "app/underway/Outline.h"

#include <algorithm>

namespace tandem {
namespace {

using enum Step::Kind;

bool completes(const DayEvent& event, const DayStep& step) {
    if (step.kind == Land)
        return event.kind == DayEvent::Kind::Landing && event.drone == step.drone;
    if (step.kind == Reload)
        return event.kind == DayEvent::Kind::Reload;
    if (step.station)
        return event.kind == DayEvent::Kind::Supply && event.station == step.station;
    return event.isCall() && event.stop == step.stop;
}

} // namespace

Outline Outline::of(const DayRoute& route, const QList<DayEvent>& taken) {
    Outline outline{.departure = route.departure()};
    QList<DayEvent> unclaimed = taken; // Each event completes one step.
    for (DayStep step : route.steps) {
        const auto done =
            std::ranges::find_if(unclaimed, [&](const DayEvent& event) { return completes(event, step); });
        if (done != unclaimed.end()) {
            unclaimed.erase(done);
            continue;
        }
        const auto launches = [&](const DayEvent& event) {
            return event.kind == DayEvent::Kind::Launch && event.stop == step.stop;
        };
        if (step.kind == Launch && std::ranges::any_of(taken, launches))
            step = {.kind = Drop, .stop = step.stop, .at = step.stop, .drone = step.drone};
        outline.steps << step;
    }
    return outline;
}

qsizetype Outline::landingOf(int drone) const {
    const auto first = std::ranges::find_if(steps, [drone](const DayStep& step) {
        return (step.kind == Launch || step.kind == Land) && step.drone == drone;
    });
    return first != steps.end() && first->kind == Land ? first - steps.begin() : -1;
}

bool Outline::isAloft(qsizetype position) const {
    const DayStep& step = steps[position];
    return (step.kind == Drop || step.kind == Land) && position <= landingOf(step.drone);
}

bool Outline::suppliesOnThisTrip(int station) const {
    const auto tripEnd = std::ranges::find(steps, Reload, &DayStep::kind);
    return std::ranges::count(steps.begin(), tripEnd, station, &DayStep::station) > 0;
}

} // namespace tandem
