#include "app/day/Review.h"

#include <algorithm>

namespace tandem {
namespace {

/// Of the events from one marked call to the next.
std::optional<Trip> tripAmong(std::span<const DayEvent> events, const DayPlan& plan, int truck) {
    const Day& day = plan.day;
    const Actual* from = markOf(plan, events.front());
    const Actual* to = markOf(plan, events.back());
    const DayStop* next = day.find(events.back().stop);
    if (from == nullptr || to == nullptr || next == nullptr || day.find(from->stop) == nullptr ||
        std::ranges::count_if(events, &DayEvent::isDrive) != 1)
        return std::nullopt;
    const auto hidesWait = [](const DayEvent& event) {
        return event.kind == DayEvent::Kind::Attempt ||
               (event.needsDriver() && !event.isCall() && !event.isDrive() && event.kind != DayEvent::Kind::Launch) ||
               (event.kind == DayEvent::Kind::Launch && event.wait > Seconds());
    };
    const auto mayHaveWaited = [&](Window window) { return std::abs((to->time - window.opens) / minutes(1)) < 2; };
    if (std::ranges::any_of(events.first(events.size() - 1), hidesWait) ||
        std::ranges::any_of(day.windowsOf(*next), mayHaveWaited))
        return std::nullopt;

    Seconds work = day.find(from->stop)->service;
    for (const DayEvent& event : events)
        work += event.kind == DayEvent::Kind::Launch ? day.fleet.droneOf(truck, event.drone)->launch : Seconds();
    const Seconds driving = plan.clock.when(to->time) - plan.clock.when(from->time) - work;
    if (driving <= Seconds())
        return std::nullopt;
    return Trip{.leg = {.start = timeOn(day.settings.localDate(), to->time - driving),
                        .from = events.front().place,
                        .to = events.back().place},
                .duration = driving};
}

} // namespace

const Actual* markOf(const DayPlan& plan, const DayEvent& call) {
    const auto found = std::ranges::find_if(plan.day.actuals, [&](const Actual& actual) {
        return actual.stop == call.stop && std::abs((plan.clock.when(actual.time) - call.start) / minutes(1)) < 1;
    });
    return found == plan.day.actuals.end() ? nullptr : &*found;
}

QList<Reviewed> reviewOf(const DayPlan& plan) {
    QHash<QString, Reviewed> byStop;
    for (const Promise& promise : plan.log ? plan.log->promises : QList<Promise>())
        byStop[promise.stop].planned = plan.clock.shown(promise.start);
    for (const DayRoute& route : plan.routes) {
        for (const DayEvent& event : route.events.first(plan.pastOf(route.truck))) {
            if (event.isCall()) {
                byStop[event.stop].truck = route.truck;
                byStop[event.stop].isLate = event.lateness() > Seconds();
            }
        }
    }
    QList<Reviewed> review;
    for (const Actual& actual : plan.day.actuals) {
        review << byStop.value(actual.stop);
        review.back().actual = actual;
        review.back().isLate &= !actual.hasFailed;
    }
    std::ranges::stable_sort(review, {}, [](const Reviewed& one) { return one.actual.time; });
    return review;
}

std::vector<Trip> tripsIn(const DayPlan& plan) {
    std::vector<Trip> trips;
    for (const DayRoute& route : plan.routes) {
        const std::span<const DayEvent> past(route.events.constData(), plan.pastOf(route.truck));
        std::optional<std::size_t> last;
        for (std::size_t index = 0; index < past.size(); ++index) {
            if (!past[index].isCall() || past[index].byDrone)
                continue;
            if (const auto trip =
                    last ? tripAmong(past.subspan(*last, index - *last + 1), plan, route.truck) : std::nullopt)
                trips.push_back(*trip);
            last = index;
        }
    }
    return trips;
}

} // namespace tandem
