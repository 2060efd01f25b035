#pragma once

#include "solver/timing/DelayPropagator.h"

#include <span>
#include <vector>

namespace tandem {

/// The route's steps with the driver's breaks among them, for the route's departure. The result may lie in `buffer`.
///
/// A break comes where a wait for a customer's window makes it free, or else at the last halt that is in time. There it
/// comes before the launch, while the drone is aboard, unless that would make the stop late and need not. A break that
/// comes before the work at a halt names the job of that work.
std::span<const Step> withBreaks(const Problem& problem, const Truck& truck, const Route& route,
                                 std::vector<Step>& buffer);

/// Times a whole route with its breaks, and with the problem's caution.
template <class L = Listener>
Totals totalsOf(const Problem& problem, const Truck& truck, const Route& route, L&& listener = {}) {
    if (truck.idlesOn(route))
        return {};
    std::vector<Step> buffer;
    const std::span<const Step> steps = withBreaks(problem, truck, route, buffer);
    return withRoomFor(truck, [&]<int Drones> {
        BasicTimer<Drones> timer(problem, truck, problem.departureOf(truck, route));
        if (!problem.caution) {
            timer.advanceThrough(steps, listener);
            return timer.finish(listener);
        }
        BasicDelayPropagator<Drones> delays(problem, truck, timer);
        timer.advanceThrough(steps, WithDelays<Drones, L>{{}, delays, listener});
        Totals totals = timer.finish(listener);
        delays.addTo(totals);
        return totals;
    });
}

} // namespace tandem
