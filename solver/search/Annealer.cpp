#include "solver/search/Annealer.h"

#include "solver/base/Parallel.h"
#include "solver/search/Decomposition.h"
#include "solver/timing/Schedule.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace tandem::search {
namespace {

/// As a share of the travel cost of one job. A run that minimises routes must melt whole routes.
double temperatureAt(double heat, bool minimisesRoutes) {
    const double hottest = minimisesRoutes ? 3.5 : 2;
    const double coldest = minimisesRoutes ? 0.08 : 0.04;
    return coldest * std::pow(hottest / coldest, heat);
}

/// Rises from 0 to 1 as the value goes from one bound to the other.
double ramp(double value, double from, double to) { return std::clamp((value - from) / (to - from), 0.0, 1.0); }

/// The share of a plan's hours by which it may break a limit before that becomes dearer. A small plan has no
/// room to make up for any.
double toleranceAt(double heat, double jobs) { return 0.025 * std::pow(ramp(heat, 0.2, 1), 1.5) * ramp(jobs, 50, 200); }

/// As a share of the time of one job.
double tollAt(double heat) { return 0.18 * ramp(heat, 0.4, 0.2); }

/// A route of optional jobs that melts away in a hot run never forms again, since no first job pays for it. So they
/// are worth more while it is hot.
double keennessAt(double heat) { return 1 + ramp(heat, 0.4, 1); }

bool isSound(const Totals& totals) {
    return totals.feasible() && totals.excess.exposure + totals.excess.strain <= Seconds();
}

/// Takes out jobs until each route keeps its times.
void shedTrouble(Solution& solution) {
    for (int truck = 0; truck < solution.truckCount(); ++truck) {
        const TimedRoute& timed = solution[truck];
        for (std::size_t shed = SIZE_MAX; !isSound(timed.totals()) && shed != solution.waiting().size();) {
            shed = solution.waiting().size();
            solution.remove(timed.troubled() != noJob ? timed.troubled() : timed.waypoints()[timed.last() - 1].job);
            solution.settle();
            solution.commit();
        }
    }
}

[[maybe_unused]] bool agreesWithSchedule(const Solution& solution) {
    Plan plan;
    solution.copyTo(plan);
    const Context& context = solution.context();
    const Schedule timed = schedule(context.problem, plan);
    const Money cost = context.strict.costOf(timed.totals);
    return std::abs((cost - context.strict.costOf(solution.totals())).value()) <= 1e-9 * std::abs(cost.value()) &&
           std::ranges::count_if(timed.unserved, [&](JobIndex job) {
               return std::ranges::binary_search(context.jobs, job) && !solution.isLeftOut(job);
           }) == solution.pool().size();
}

} // namespace

Annealer::Annealer(const Context& context, std::uint64_t seed) : walker_(context, seed), penalties_(context.strict) {}

void Annealer::restart(const Plan& start) {
    Solution solution(walker_.solution.context(), start);
    walker_.rebuilder.rebuild(solution, solution.context().strict, Money::unlimited(), walker_.random);
    adopt(std::move(solution));
    best_.totals = totals_;
    walker_.solution.copyTo(best_.plan);
}

void Annealer::adopt(Solution solution) {
    solution.commit();
    totals_ = solution.totals();
    walker_.solution = std::move(solution);
    minimiser_.reset();
    untilSteering_ = 0;
    reheating_ = 1;
    isSafe_ = false;
}

void Annealer::minimiseRoutes(Seconds slack) {
    minimiser_.emplace(walker_.solution, slack);
    penalties_.soften();
    if (walker_.solution.context().isLarge())
        penalties_.steady();
}

void Annealer::follow(const Annealer& leader) {
    const Random own = walker_.random;
    *this = leader;
    walker_.random = own;
}

void Annealer::stopMinimisingRoutes(double heat) {
    constexpr double leastHeat = 0.6;
    Plan plan;
    walker_.solution.copyTo(plan);
    Solution solution(walker_.solution.context(), plan);
    penalties_.soften();
    walker_.rebuilder.rebuild(solution, penalties_.rates(), Money::unlimited(), walker_.random);
    adopt(std::move(solution));
    penalties_ = AdaptivePenalties(walker_.solution.context().strict);
    reheating_ = std::max(1.0, leastHeat / std::max(heat, 0.01));
}

void Annealer::takeStock() {
    Plan plan;
    walker_.solution.copyTo(plan);
    Solution solution(walker_.solution.context(), plan);
    shedTrouble(solution);
    walker_.rebuilder.rebuild(solution, solution.context().strict, Money::unlimited(), walker_.random);
    offer(solution, solution.totals());
}

void Annealer::offer(const Solution& solution, const Totals& totals) {
    if (solution.context().strict.prefers(totals, best_.totals)) {
        best_.totals = totals;
        solution.copyTo(best_.plan);
    }
}

Money Annealer::takePromise() { return std::exchange(promises_, {}) / std::max(1, std::exchange(promiseCount_, 0)); }

void Annealer::iterate(int iterations, double heat) {
    const Money temperature = prepare(iterations, heat);
    for (int iteration = 0; iteration < iterations; ++iteration)
        if (walker_.step(penalties_.rates(), temperature))
            noteChange();
    review(heat);
}

int Annealer::iterateInParts(int threads, double heat, const std::function<bool(int)>& goesOn) {
    const Money temperature = prepare(untilSteering_, heat);
    const std::vector<Part> parts = drawParts(walker_.solution, threads, walker_.random);
    while (helpers_.size() < parts.size())
        helpers_.emplace_back(walker_.solution.context(), walker_.random.next());
    const auto count = static_cast<int>(parts.size());
    std::vector<int> steps(count);
    std::vector<const Solution*> searched(count);
    const auto search = [&](int part) {
        Walker& helper = helpers_[part];
        helper.solution = walker_.solution;
        helper.solution.confineTo(parts[part]);
        int taken = 0;
        for (; goesOn(taken); ++taken)
            helper.step(penalties_.rates(), temperature);
        steps[part] = taken;
        searched[part] = &helper.solution;
    };
    forEachInParallel(count, search, {}, count);
    walker_.solution.merge(searched);
    noteChange();
    for (int look = 0; look < AdaptivePenalties::period; ++look)
        review(heat);
    return std::ranges::max(steps);
}

double Annealer::served() const {
    const Solution& solution = walker_.solution;
    return std::max(1, solution.context().hasOptionalJobs
                           ? totals_.stops
                           : static_cast<int>(solution.jobs().size()) - solution.pool().size());
}

Money Annealer::prepare(int iterations, double heat) {
    constexpr int leastInterval = 48;
    Solution& solution = walker_.solution;
    untilSteering_ -= minimiser_ ? iterations : 0;
    if (minimiser_ && untilSteering_ <= 0) {
        untilSteering_ = std::max(leastInterval, static_cast<int>(solution.jobs().size() / 2));
        if (!minimiser_->steer(solution, heat, isSafe_))
            stopMinimisingRoutes(heat);
        totals_ = solution.totals();
    }
    penalties_.setKeenness(keennessAt(ownHeat(heat)));
    if (const Problem& problem = solution.context().problem; problem.balances) {
        const auto working = std::ranges::count_if(problem.trucks, &Truck::sharesHours);
        solution.setWorkloadBand(WorkloadBand::around(totals_.duration / std::max(1.0, static_cast<double>(working)),
                                                      penalties_.rates().unevenness));
    }
    if (solution.context().problem.caution)
        penalties_.setToll(totals_.duration / served() * tollAt(ownHeat(heat)));
    return (minimiser_ || solution.context().hasOptionalJobs ? totals_ : best_.totals).cost.operating() / served() *
           temperatureAt(ownHeat(heat), minimiser_.has_value());
}

void Annealer::noteChange() {
    assert(agreesWithSchedule(walker_.solution));
    totals_ = walker_.solution.totals();
    if (walker_.solution.pool().isEmpty()) {
        isSafe_ = isSafe_ || isSound(totals_);
        offer(walker_.solution, totals_);
    }
}

void Annealer::review(double heat) {
    // However short the run, it must come to a sound plan before it ends.
    const int looks = minimiser_ && !isSafe_ && heat < 0.25 ? 3 : 1;
    for (int look = 0; look < looks; ++look)
        penalties_.observe(totals_, minimiser_ ? toleranceAt(heat, served()) : 0);

    // Mending costs far less than the strict rates, while there is still time for it.
    constexpr double poolCost = 2.5;
    const Penalties& strict = walker_.solution.context().strict;
    const double strictness = 0.05 * std::pow(20, ramp(heat, 0.4, 0));
    promises_ += totals_.cost.total() * (1 + (poolCost * walker_.solution.pool().size() / served())) +
                 (totals_.offered - totals_.earned) + totals_.overdue * strict.overdue +
                 strict.priceOf(totals_.excess) * strictness;
    ++promiseCount_;
}

} // namespace tandem::search
