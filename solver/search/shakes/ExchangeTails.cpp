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
    if (tail.to == nowhere)
        return true;
    const Seconds leave = solution[head.truck].departure(head.position).soonest();
    const Seconds arrive =
        leave + solution.context().problem.travelOf(solution[head.truck].truck()).time(head.from, tail.to, leave);
    // One stop's grace, since the joint is loosened anyway.
    const TimedRoute& timed = solution[tail.truck];
    return arrive <= timed.arrival(std::min(tail.position + 2, timed.last())).reachOnTimeBy();
}

std::optional<Exchange> drawExchange(Solution& solution, bool withSpare, Random& random) {
    const JobIndex job = random.pick(solution.jobs());
    const auto one = legAt(solution, job, -random.below(2));
    const auto other = withSpare ? openLeg(solution, random.pick(solution.spare()), 0)
                                 : legAt(solution, nearTo(solution, job, random), -random.below(2));
    if (!one || !other || one->truck == other->truck)
        return std::nullopt;
    const Commitment& commitment = solution[other->truck].truck().commitment;
    const bool crossed =
        !solution.context().hasDeadlines && !commitment.underway && commitment.steps.empty() && random.chance(0.5);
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
    std::vector<Step>& first = solution.edit(one.truck).steps;
    std::vector<Step>& second = solution.edit(other.truck).steps;
    const std::ptrdiff_t firstCut = cutAt(solution, one);
    std::ptrdiff_t secondCut = cutAt(solution, other);
    if (crossed) {
        const TimedRoute& timed = solution[other.truck];
        reverseHalts(timed.truck(), timed.halts(), solution.edit(other.truck), 0, timed.last());
        secondCut = std::ssize(second) - secondCut;
    }
    const std::ptrdiff_t firstTail = std::ssize(first) - firstCut;
    first.insert(first.end(), second.begin() + secondCut, second.end());
    const auto tail = first.begin() + firstCut;
    second.resize(secondCut);
    second.insert(second.end(), tail, tail + firstTail);
    first.erase(tail, tail + firstTail);
    return true;
}

} // namespace tandem::search
