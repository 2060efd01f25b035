#include "solver/search/Vns.h"

#include "solver/search/shakes/Shakes.h"

#include <array>
#include <cmath>

namespace tandem::search {
namespace {

struct Row {
    Neighbourhood name;
    Shake shake;
    int patience;                    ///< Failures in a row, before the search widens.
    bool Context::* needs = nullptr; ///< A day without it skips the neighbourhood.
};

/// From narrow to wide.
const std::array<Row, neighbourhoodCount> neighbourhoods = {{
    {Neighbourhood::Sorties, removeSorties, 3, &Context::hasDrones},
    {Neighbourhood::Cluster, removeCluster, 4},
    {Neighbourhood::Strings, removeStrings, 20},
    {Neighbourhood::Way, clearWay, 6, &Context::isCautious},
    {Neighbourhood::Reversal, reverseStretch, 4},
    {Neighbourhood::Stretch, moveStretch, 4},
    {Neighbourhood::Tails, exchangeTails, 7, &Context::hasSeveralTrucks},
    {Neighbourhood::End, removeTail, 2, &Context::paysWaiting},
    {Neighbourhood::Reload, moveReload, 6, &Context::hasTrips},
    {Neighbourhood::Station, removeAroundStation, 3, &Context::hasStations},
    {Neighbourhood::Truck, changeTruck, 5, &Context::isMixed},
    {Neighbourhood::Route, removeRoute, 1},
}};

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

Vns::Vns(const Context& context, std::uint64_t seed)
    : random(seed), solution(context, Plan::idle(context.problem)), rebuilder_(context) {
    for (int row = 0; row < neighbourhoodCount; ++row)
        if (const auto needs = neighbourhoods[row].needs; needs == nullptr || context.*needs)
            useful_.push_back(row);
}

Neighbourhood Vns::neighbourhood() const { return neighbourhoods[useful_[level_]].name; }

void Vns::complete(Solution& partial, const Penalties& penalties) {
    [[maybe_unused]] const bool isWhole = rebuilder_.rebuild(partial, penalties, Money::unlimited(), random);
    assert(isWhole);
}

bool Vns::step(const Penalties& penalties, Money temperature) {
    if (!shake()) {
        noteFailure();
        return false;
    }
    descent_.focusOn(solution.waiting());
    const Money tolerated = -temperature * std::log(1 - random.unit());
    if (!rebuilder_.rebuild(solution, penalties, tolerated, random)) {
        solution.rollBack();
        noteFailure();
        return false;
    }
    Money saving = -solution.rise(penalties);
    solution.commit();
    if (saving <= solution.context().negligible) {
        noteFailure();
        return true;
    }
    const bool isClearGain = saving > temperature;
    if (isClearGain)
        saving += descent_.run(solution, rebuilder_, penalties, random);
    if (!gain_ || saving > gain_->saving)
        gain_ = {.neighbourhood = neighbourhood(), .saving = saving};
    if (isClearGain) {
        level_ = 0;
        failures_ = 0;
    } else {
        noteFailure();
    }
    return true;
}

bool Vns::shake() {
    if (!solution.busy().empty() && !neighbourhoods[useful_[level_]].shake(solution, random))
        return false;
    for (int draw = 0; draw < 2 && !solution.pool().isEmpty(); ++draw)
        if (random.chance(0.5))
            solution.recall(random);
    if (solution.context().hasOptionalJobs)
        inviteNearby(solution, random);
    if (solution.busy().empty() && solution.context().hasStations)
        removeAroundStation(solution, random);
    solution.settle();
    return true;
}

void Vns::noteFailure() {
    if (++failures_ < neighbourhoods[useful_[level_]].patience)
        return;
    failures_ = 0;
    level_ = (level_ + 1) % useful_.size();
}

} // namespace tandem::search
