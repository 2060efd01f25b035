#include "solver/search/shakes/Leg.h"
#include "solver/search/shakes/Shakes.h"

namespace tandem::search {
namespace {

struct Reversal {
    Leg before;
    Leg after;
    Meters detour;
};

std::optional<Reversal> drawReversal(const Solution& solution, Random& random) {
    const JobIndex job = random.pick(solution.jobs());
    const int offset = -random.below(2);
    auto before = legAt(solution, job, offset);
    if (!before)
        return std::nullopt;
    const int depotLeg = offset == 0 ? 0 : solution[before->truck].last() - 1;
    auto after = random.chance(0.1) ? openLeg(solution, before->truck, depotLeg)
                                    : legAt(solution, nearTo(solution, job, random), offset);
    if (!after || before->truck != after->truck || std::abs(before->position - after->position) < 2)
        return std::nullopt;
    if (before->position > after->position)
        std::swap(before, after);
    const TimedRoute& timed = solution[before->truck];
    if (timed.jobAt(after->position).window.opens > timed.jobAt(before->position + 1).window.closes)
        return std::nullopt;
    const Meters joined = distance(solution, before->from, after->from) + distance(solution, before->to, after->to);
    const Meters cut = distance(solution, before->from, before->to) + distance(solution, after->from, after->to);
    return Reversal{.before = *before, .after = *after, .detour = joined - cut};
}

} // namespace

bool reverseStretch(Solution& solution, Random& random) {
    const auto reversal = shortestOfSeveral([&] { return drawReversal(solution, random); });
    if (!reversal)
        return false;
    loosen(solution, reversal->before, random);
    loosen(solution, reversal->after, random);
    const int truck = reversal->before.truck;
    reverseHalts(solution[truck].truck(), solution[truck].halts(), solution.edit(truck), reversal->before.position + 1,
                 reversal->after.position);
    return true;
}

} // namespace tandem::search
