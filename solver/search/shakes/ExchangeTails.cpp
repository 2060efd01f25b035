#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {
namespace {

struct Exchange {
    Leg one;
    Leg other;
    bool crossed = false; ///< Head joins head and tail joins tail, so that one of each pair is driven backwards.
    Meters detour;
};

bool arrivesInTime(const Solution& solution, const Leg& head, const Leg& tail) {
    const Seconds leave = solution[head.truck].slot(head.position).soonestLeave;
    const Seconds arrive = leave + solution.context().problem.travel->time(head.from, tail.to, leave);
    // One stop's grace, since the joint is loosened anyway.
    const TimedRoute& timed = solution[tail.truck];
    return arrive <= timed.slot(std::min(tail.position + 2, timed.route.last())).onTime.arrive;
}

std::optional<Exchange> drawExchange(Solution& solution, bool withSpare, Random& random) {
    const StopIndex customer = random.pick(solution.context().customers);
    const auto one = legAt(solution, customer, -random.below(2));
    const auto other = withSpare ? openLeg(solution, random.pick(solution.spare()), 0)
                                 : legAt(solution, nearTo(solution, customer, random), -random.below(2));
    if (!one || !other || one->truck == other->truck)
        return std::nullopt;
    const bool crossed =
        !solution.context().hasDeadlines && solution[other->truck].firstOpen() == 0 && random.chance(0.5);
    if (!crossed && !(arrivesInTime(solution, *one, *other) && arrivesInTime(solution, *other, *one)))
        return std::nullopt;
    const Meters joined = crossed ? distance(solution, one->from, other->from) + distance(solution, one->to, other->to)
                                  : distance(solution, one->from, other->to) + distance(solution, other->from, one->to);
    const Meters cut = distance(solution, one->from, one->to) + distance(solution, other->from, other->to);
    return Exchange{.one = *one, .other = *other, .crossed = crossed, .detour = joined - cut};
}

} // namespace

bool exchangeTails(Solution& solution, Random& random) {
    const bool withSpare = !solution.spare().empty() && random.chance(0.1);
    auto exchange = shortestOfSeveral([&] { return drawExchange(solution, withSpare, random); });
    if (!exchange)
        return false;
    auto& [one, other, crossed, detour] = *exchange;
    loosen(solution, one, random);
    loosen(solution, other, random);
    Route& first = solution.edit(one.truck);
    Route& second = solution.edit(other.truck);
    if (crossed) {
        second.reverse(0, second.last());
        other.position = second.last() - 1 - other.position;
    }
    const int firstTail = first.last() - one.position;
    first.waypoints.insert(first.waypoints.end(), second.waypoints.begin() + other.position + 1,
                           second.waypoints.end());
    const auto tail = first.waypoints.begin() + one.position + 1;
    second.waypoints.resize(other.position + 1);
    second.waypoints.insert(second.waypoints.end(), tail, tail + firstTail);
    first.waypoints.erase(tail, tail + firstTail);
    return true;
}

} // namespace tandem::search
