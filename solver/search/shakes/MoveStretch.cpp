#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

#include <algorithm>

namespace tandem::search {
namespace {

constexpr int longestStretch = 25;

struct Transfer {
    Leg before; ///< Enters the stretch.
    Leg after;  ///< Leaves it.
    Leg target;
    bool reversed = false;
    Meters detour;
};

std::optional<Transfer> drawTransfer(const Solution& solution, Random& random) {
    const StopIndex customer = random.pick(solution.context().customers);
    const auto before = legAt(solution, customer, -1);
    const auto target = legAt(solution, nearTo(solution, customer, random), -random.below(2));
    if (!before || !target)
        return std::nullopt;
    const auto& stops = solution.context().problem.stops;
    const Meters opened = distance(solution, before->from, before->to) + distance(solution, target->from, target->to);

    std::optional<Transfer> best;
    for (int length = 2; length <= longestStretch; ++length) {
        const auto after = openLeg(solution, before->truck, before->position + length);
        if (!after || (target->truck == before->truck && target->position >= before->position &&
                       target->position <= after->position))
            break;
        const Meters gap = distance(solution, before->from, after->to) - distance(solution, after->from, after->to);
        for (const bool reversed : {false, true}) {
            const StopIndex first = reversed ? after->from : before->to;
            const StopIndex last = reversed ? before->to : after->from;
            if (solution[target->truck].slot(target->position).soonestLeave > stops[first].window.closes ||
                stops[first].window.opens > stops[last].window.closes ||
                stops[last].window.opens > solution[target->truck].slot(target->position + 1).onTime.arrive)
                continue;
            const Meters detour =
                gap + distance(solution, target->from, first) + distance(solution, last, target->to) - opened;
            if (!best || detour < best->detour)
                best = {.before = *before, .after = *after, .target = *target, .reversed = reversed, .detour = detour};
        }
    }
    return best;
}

} // namespace

bool moveStretch(Solution& solution, Random& random) {
    const auto transfer = shortestOfSeveral([&] { return drawTransfer(solution, random); });
    if (!transfer)
        return false;
    const auto& [before, after, target, reversed, detour] = *transfer;
    solution.groundLeg(before.truck, before.position);
    solution.groundLeg(after.truck, after.position);
    loosen(solution, target, random);
    Route& source = solution.edit(before.truck);
    if (reversed)
        source.reverse(before.position + 1, after.position);

    auto& destination = solution.edit(target.truck).waypoints;
    const auto first = source.waypoints.begin() + before.position + 1;
    const auto end = source.waypoints.begin() + after.position + 1;
    const auto place = destination.begin() + target.position + 1;
    if (target.truck != before.truck) {
        destination.insert(place, first, end);
        source.waypoints.erase(first, end);
    } else if (place < first) {
        std::rotate(place, first, end);
    } else {
        std::rotate(first, end, place);
    }
    return true;
}

} // namespace tandem::search
