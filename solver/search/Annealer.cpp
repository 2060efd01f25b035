#include "solver/search/Annealer.h"

#include "solver/search/shakes/Shakes.h"
#include "solver/timing/Schedule.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace tandem::search {
namespace {

struct Neighbourhood {
    Shake shake;
    double weight;
};

constexpr std::array neighbourhoods = {
    Neighbourhood{removeStrings, 60}, Neighbourhood{removeCluster, 15}, Neighbourhood{removeRoute, 1},
    Neighbourhood{exchangeTails, 10}, Neighbourhood{reverseStretch, 7}, Neighbourhood{moveStretch, 7},
    Neighbourhood{removeTail, 4},
};

/// Temperatures, as shares of the travel cost per customer.
constexpr double hottest = 2;
constexpr double coldest = 0.03;

/// The gathering costs this many wages while a run is hot, and fades between these two heats.
constexpr double gatheringWages = 2;
constexpr double gatheringFades = 0.6;
constexpr double gatheringEnds = 0.4;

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

[[maybe_unused]] bool agreesWithSchedule(const Solution& solution) {
    Plan plan;
    solution.copyTo(plan);
    const Context& context = solution.context();
    const Schedule timed = schedule(context.problem, plan);
    const Money cost = context.strict.costOf(timed.totals);
    return std::abs((cost - context.strict.costOf(solution.totals())).value()) <= 1e-9 * cost.value() &&
           std::ranges::none_of(timed.unserved,
                                [&](JobIndex job) { return std::ranges::binary_search(context.jobs, job); });
}

} // namespace

Annealer::Annealer(const Context& context, std::uint64_t seed)
    : random_(seed), penalties_(context.strict), rebuilder_(context), solution_(context, Plan::idle(context.problem)) {}

void Annealer::restart(const Plan& start, int mostRoutes) {
    const Context& context = solution_.context();
    solution_ = Solution(context, start, mostRoutes);
    rebuilder_.rebuild(solution_, context.strict, Money::unlimited(), random_);
    solution_.commit();
    best_.totals = totals_ = solution_.totals();
    solution_.copyTo(best_.plan);
}

void Annealer::iterate(int iterations, double heat) {
    const Money perCustomer = best_.totals.cost.operating() / static_cast<double>(solution_.context().jobs.size());
    const Money temperature = perCustomer * coldest * std::pow(hottest / coldest, heat);
    if (const Context& context = solution_.context(); context.paysWaiting)
        solution_.gather({.rate = context.problem.trucks.front().wage * gatheringWages *
                                  std::clamp((heat - gatheringEnds) / (gatheringFades - gatheringEnds), 0.0, 1.0)});
    for (int iteration = 0; iteration < iterations; ++iteration) {
        step(temperature);
        penalties_.observe(totals_.excess);
        assert(agreesWithSchedule(solution_));
    }
}

void Annealer::step(Money temperature) {
    if (!drawShake(random_)(solution_, random_))
        return;
    solution_.settle();
    const Money tolerated = -temperature * std::log(1 - random_.unit());
    if (!rebuilder_.rebuild(solution_, penalties_.rates(), tolerated, random_)) {
        solution_.rollBack();
        return;
    }
    solution_.commit();
    totals_ = solution_.totals();
    if (solution_.context().strict.prefers(totals_, best_.totals)) {
        best_.totals = totals_;
        solution_.copyTo(best_.plan);
    }
}

} // namespace tandem::search
