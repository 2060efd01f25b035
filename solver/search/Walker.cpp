#include "solver/search/Walker.h"

#include "solver/search/shakes/Shakes.h"

#include <array>
#include <cmath>

namespace tandem::search {
namespace {

struct Neighbourhood {
    Shake shake;
    double weight;
};

constexpr std::array neighbourhoods = {
    Neighbourhood{removeStrings, 60}, Neighbourhood{removeCluster, 15}, Neighbourhood{clearWay, 15},
    Neighbourhood{removeRoute, 1},    Neighbourhood{exchangeTails, 12}, Neighbourhood{reverseStretch, 7},
    Neighbourhood{moveStretch, 7},    Neighbourhood{removeTail, 4},
};

Shake drawShake(Random& random) {
    double total = 0;
    for (const auto& neighbourhood : neighbourhoods)
        total += neighbourhood.weight;
    double left = total * random.unit();
    for (const auto& [shake, weight] : neighbourhoods) {
        left -= weight;
        if (left < 0)
            return shake;
    }
    return removeStrings;
}

} // namespace

bool Walker::step(const Penalties& penalties, Money temperature) {
    if (!solution.busy().empty() && !drawShake(random)(solution, random))
        return false;
    for (int draw = 0; draw < 2 && !solution.backlog().isEmpty(); ++draw)
        if (random.chance(0.5))
            solution.recall(random);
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
