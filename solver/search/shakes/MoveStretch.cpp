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
    const JobIndex job = random.pick(solution.jobs());
    const auto before = legAt(solution, job, -1);
    const auto target = legAt(solution, nearTo(solution, job, random), -random.below(2));
    if (!before || !target)
        return std::nullopt;
    const Meters opened = distance(solution, before->from, before->to) + distance(solution, target->from, target->to);

    std::optional<Transfer> best;
    for (int length = 2; length <= longestStretch; ++length) {
        const auto after = openLeg(solution, before->truck, before->position + length);
        if (!after || (target->truck == before->truck && target->position >= before->position &&
                       target->position <= after->position))
            break;
        const Meters gap = distance(solution, before->from, after->to) - distance(solution, after->from, after->to);
        if (solution[before->truck].halts().isReload(after->position))
            continue;
        for (const bool reversed : {false, true}) {
            const Job& first = solution[before->truck].jobAt(reversed ? after->position : before->position + 1);
            const Job& last = solution[before->truck].jobAt(reversed ? before->position + 1 : after->position);
            if (solution[target->truck].departure(target->position).soonest() > first.window.closes ||
                first.window.opens > last.window.closes ||
                last.window.opens > solution[target->truck].arrival(target->position + 1).reachOnTimeBy())
                continue;
            const Meters detour = gap + distance(solution, target->from, first.place) +
                                  distance(solution, last.place, target->to) - opened;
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
        reverseHalts(solution[before.truck].truck(), solution[before.truck].halts(), source, before.position + 1,
                     after.position);
    std::vector<Step>& destination = solution.edit(target.truck).steps;
    const auto first = source.steps.begin() + cutAt(solution, before);
    const auto end = source.steps.begin() + cutAt(solution, after);
    const auto place = destination.begin() + cutAt(solution, target);
    if (target.truck != before.truck) {
        destination.insert(place, first, end);
        source.steps.erase(first, end);
    } else if (place < first) {
        std::rotate(place, first, end);
    } else {
        std::rotate(first, end, place);
    }
    return true;
}

} // namespace tandem::search
