#include "solver/timing/HaltOrder.h"

#include "solver/problem/RouteEdits.h"
#include "solver/timing/Breaks.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace tandem {
std::optional<Route> withTaskMoved(Route route, int task, int to) {
    std::vector<Step>& steps = route.steps;
    const Step moved = steps[task];
    int end = task + 1;
    if (moved.kind == Step::Kind::Launch)
        end = task + static_cast<int>(parcelsOf(std::span(steps).subspan(task)).size());
    std::span<const Step> passed;
    if (to < task)
        passed = std::span(steps).subspan(to, task - to);
    else if (to > end)
        passed = std::span(steps).subspan(end, to - end);
    const auto isSameDrone = [&](const Step& step) {
        return step.kind != Step::Kind::Serve && step.drone == moved.drone;
    };
    if (passed.empty() || (moved.kind != Step::Kind::Serve && std::ranges::any_of(passed, isSameDrone)))
        return std::nullopt;
    if (to < task)
        std::rotate(steps.begin() + to, steps.begin() + task, steps.begin() + end);
    else
        std::rotate(steps.begin() + task, steps.begin() + end, steps.begin() + to);
    return route;
}

namespace {

/// Sums what no cost counts.
struct Waits : Listener {
    const Problem* problem = nullptr;
    Seconds ofStations; ///< For their supplies.
    Seconds ofOthers;   ///< Of customers for their parcels, and of drones for their truck.

    void on(const Activity& event) {
        if (event.kind == Event::Kind::Delivery)
            (problem->jobs[event.job].supplies ? ofStations : ofOthers) += event.start;
        else if (event.kind == Event::Kind::Landing)
            ofOthers += event.wait;
    }
};

class Orderer {
public:
    Orderer(const Problem& problem, const Truck& truck, const Penalties& penalties, Route& route)
        : problem_(problem), truck_(truck), penalties_(penalties), route_(route), present_(scoreOf(route)) {}

    /// Makes the first move within the halt that improves the route, and says whether there was one.
    bool improve(const HaltSteps& halt) {
        const auto isDrop = [&](int at) { return at < halt.end && route_.steps[at].kind == Step::Kind::Drop; };
        for (int task = halt.first; task < halt.end; ++task) {
            for (int to = halt.first; to <= halt.end && !isDrop(task); ++to) {
                const auto variant = isDrop(to) ? std::nullopt : withTaskMoved(route_, task, to);
                if (!variant)
                    continue;
                if (const Score score = scoreOf(*variant); isBetter(score)) {
                    route_ = *variant;
                    present_ = score;
                    return true;
                }
            }
        }
        return false;
    }

private:
    struct Score {
        Totals totals;
        Waits waits;
    };

    Score scoreOf(const Route& route) const {
        Score score;
        score.waits.problem = &problem_;
        score.totals = totalsOf(problem_, truck_, route, score.waits);
        return score;
    }

    /// A tie leaves the route's hours and its supplies as they are, since other routes depend on those.
    bool isBetter(const Score& score) const {
        const auto isSame = [](Seconds one, Seconds other) { return std::abs((one - other).value()) < 1e-6; };
        return penalties_.prefers(score.totals, present_.totals) ||
               (!penalties_.prefers(present_.totals, score.totals) &&
                isSame(score.totals.duration, present_.totals.duration) &&
                isSame(score.waits.ofStations, present_.waits.ofStations) &&
                score.waits.ofOthers < present_.waits.ofOthers - Seconds(1));
    }

    const Problem& problem_;
    const Truck& truck_;
    const Penalties& penalties_;
    Route& route_;
    Score present_;
};

} // namespace

void orderHalts(const Problem& problem, const Truck& truck, const Penalties& penalties, Route& route) {
    const Halts halts(truck, route);
    if (!problem.choosesOrder || halts.sorties().empty() || truck.isStation)
        return;
    Orderer orderer(problem, truck, penalties, route);
    for (int halt = 0; halt < halts.last(); ++halt)
        for (int moves = 0; moves < 2 * mostDrones && orderer.improve(halts[halt]);)
            ++moves;
}

} // namespace tandem
