#include "solver/search/Walker.h"

#include "solver/search/shakes/Shakes.h"

#include <array>
#include <cmath>

namespace tandem::search {
namespace {

struct Neighbourhood {
    Shake shake;
    double weight;
    bool Context::* needs = nullptr;

    double weightIn(const Context& context) const { return needs == nullptr || context.*needs ? weight : 0; }
};

constexpr std::array neighbourhoods = {
    Neighbourhood{removeStrings, 60},
    Neighbourhood{removeCluster, 15},
    Neighbourhood{clearWay, 15},
    Neighbourhood{removeRoute, 1},
    Neighbourhood{exchangeTails, 12},
    Neighbourhood{reverseStretch, 7},
    Neighbourhood{moveStretch, 7},
    Neighbourhood{removeTail, 4},
    Neighbourhood{changeTruck, 8, &Context::isMixed},
    Neighbourhood{moveReload, 10, &Context::hasTrips},
};

Shake drawShake(const Context& context, Random& random) {
    double total = 0;
    for (const auto& neighbourhood : neighbourhoods)
        total += neighbourhood.weightIn(context);
    double left = total * random.unit();
    for (const auto& neighbourhood : neighbourhoods) {
        left -= neighbourhood.weightIn(context);
        if (left < 0)
            return neighbourhood.shake;
    }
    return removeStrings;
}

/// Gives some of the optional jobs that are left out another chance, near where room has just been made.
void inviteNearby(Solution& solution, Random& random) {
    const Context& context = solution.context();
    const JobIndex centre = random.pick(solution.waiting().empty() ? solution.jobs() : solution.waiting());
    int wanted = random.between(0, 3 * context.shakeSize / 2);
    for (const JobIndex job : context.neighbours[centre]) {
        if (wanted == 0)
            break;
        if (solution.isLeftOut(job) && random.chance(0.6)) {
            solution.invite(job);
            --wanted;
        }
    }
}

} // namespace

bool Walker::step(const Penalties& penalties, Money temperature) {
    if (!solution.busy().empty() && !drawShake(solution.context(), random)(solution, random))
        return false;
    for (int draw = 0; draw < 2 && !solution.pool().isEmpty(); ++draw)
        if (random.chance(0.5))
            solution.recall(random);
    if (solution.context().hasOptionalJobs)
        inviteNearby(solution, random);
    solution.settle();
    const Money tolerated = -temperature * std::log(1 - random.unit());
    const bool isAccepted = rebuilder.rebuild(solution, penalties, tolerated, random);
    if (isAccepted)
        solution.commit();
    else
        solution.rollBack();
    return isAccepted;
}

} // namespace tandem::search
