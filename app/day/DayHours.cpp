// The part of Day that says what its readings of the clock mean.
#include "app/day/Day.h"

#include <algorithm>

namespace tandem {

Window Day::hoursOf(int truck) const {
    const Window own = fleet.trucks[truck].available;
    const DayStop& start = startOf(truck);
    const DayStop* end = endOf(truck);
    // The departure allows for the depot's loading, but not for a truck that takes longer.
    const Seconds loaded =
        std::max(settings.departure, start.window.opens > Seconds() ? start.window.opens + start.service : Seconds()) +
        excess(loadingOf(truck), start.service);
    return {.opens = std::max(own.opens, loaded),
            .closes = std::min(own.closes, end != nullptr ? end->window.closes : Seconds::unlimited())};
}

Seconds Day::reloadingOf(int truck) const {
    const Seconds depots = startOf(truck).service;
    const Seconds usual = fleet.trucks[truck].isStation() ? usualSupplying : usualLoading;
    return fleet.trucks[truck].loading.value_or(depots > Seconds() ? depots : usual);
}

Seconds Day::longestShift() const { return std::ranges::max_element(fleet.trucks, {}, &TruckSpec::shift)->shift; }

Seconds Day::lastStart() const {
    Seconds ready;
    for (const DayStop& stop : stops)
        ready = std::max(ready, stop.isPickup ? Seconds() : readyOf(stop));
    Seconds last = settings.departure;
    for (int truck = 0; truck < fleet.trucks.size(); ++truck)
        last = std::max({last, hoursOf(truck).opens, ready > Seconds() ? ready + reloadingOf(truck) : ready});
    return last;
}

Window Day::workingHours() const {
    return {.opens = settings.departure, .closes = lastStart() + longestShift() * (settings.leaveAtCheapest ? 2 : 1)};
}

Window Day::meantBy(Window window) const {
    if (window.closes >= settings.departure)
        return window;
    Seconds lastEnd;
    for (const TruckSpec& truck : fleet.trucks)
        lastEnd = std::max(lastEnd, std::max(settings.departure, truck.available.opens) + truck.shift);
    const Window nextDay{.opens = window.opens + hours(24), .closes = window.closes + hours(24)};
    return (window.opens > Seconds() ? nextDay.opens : nextDay.closes) < lastEnd ? nextDay : window;
}

QList<Window> Day::windowsOf(const DayStop& stop) const {
    const auto due = [this](Window window) {
        const Window meant = meantBy(window);
        return Window{.opens = window.opens > Seconds() ? meant.opens : Seconds(), .closes = meant.closes};
    };
    if (!stop.secondWindow || stop.window == Window())
        return {due(stop.secondWindow.value_or(stop.window))};
    QList<Window> both = {due(stop.window), due(*stop.secondWindow)};
    std::ranges::sort(both, {}, &Window::opens);
    if (both[0].overlaps(both[1]))
        return {{.opens = both[0].opens, .closes = std::max(both[0].closes, both[1].closes)}};
    return both;
}

Window Day::dueOf(const DayStop& stop) const {
    const QList<Window> windows = windowsOf(stop);
    return {.opens = windows.front().opens, .closes = windows.back().closes};
}

Seconds Day::readyOf(const DayStop& stop) const {
    const bool isLongPast = stop.ready > Seconds() && settings.departure - stop.ready > hours(12);
    return isLongPast ? meantBy({.opens = stop.ready, .closes = stop.ready}).opens : stop.ready;
}

} // namespace tandem
