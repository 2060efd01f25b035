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
            solution.remove(timed.troubled() != noJob ? timed.troubled() : timed.halts()[timed.last() - 1].job);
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

Annealer::Annealer(const Context& context, std::uint64_t seed) : vns_(context, seed), penalties_(context.strict) {}

void Annealer::restart(const Plan& start) {
    Solution solution(vns_.solution.context(), start);
    vns_.complete(solution, solution.context().strict);
    adopt(std::move(solution));
    best_.totals = totals_;
    best_.foundBy.reset();
    vns_.solution.copyTo(best_.plan);
}

void Annealer::adopt(Solution solution) {
    solution.commit();
    totals_ = solution.totals();
    vns_.solution = std::move(solution);
    minimiser_.reset();
    untilSteering_ = 0;
    reheating_ = 1;
    isSafe_ = false;
}

void Annealer::minimiseRoutes(Seconds slack) {
    minimiser_.emplace(vns_.solution, slack);
    penalties_.soften();
    if (vns_.solution.context().isLarge())
        penalties_.steady();
}

void Annealer::follow(const Annealer& leader) {
    const Random own = vns_.random;
    *this = leader;
    vns_.random = own;
}

void Annealer::stopMinimisingRoutes(double heat) {
    constexpr double leastHeat = 0.6;
    Plan plan;
    vns_.solution.copyTo(plan);
    Solution solution(vns_.solution.context(), plan);
    penalties_.soften();
    vns_.complete(solution, penalties_.rates());
    adopt(std::move(solution));
    penalties_ = AdaptivePenalties(vns_.solution.context().strict);
    reheating_ = std::max(1.0, leastHeat / std::max(heat, 0.01));
}

void Annealer::takeStock() {
    Plan plan;
    vns_.solution.copyTo(plan);
    Solution solution(vns_.solution.context(), plan);
    shedTrouble(solution);
    vns_.complete(solution, solution.context().strict);
    solution.commit();
    offer(solution, solution.totals(), std::nullopt);
}

void Annealer::offer(const Solution& solution, const Totals& totals, std::optional<Neighbourhood> foundBy) {
    if (solution.context().strict.prefers(totals, best_.totals)) {
        assert(agreesWithSchedule(solution));
        best_.foundBy = foundBy;
        best_.totals = totals;
        solution.copyTo(best_.plan);
    }
}

Money Annealer::takePromise() { return std::exchange(promises_, {}) / std::max(1, std::exchange(promiseCount_, 0)); }

void Annealer::iterate(int iterations, double heat) {
    const Money temperature = prepare(iterations, heat);
    for (int iteration = 0; iteration < iterations; ++iteration)
        if (vns_.step(penalties_.rates(), temperature))
            noteChange(vns_.takeGain());
    review(heat);
}

int Annealer::iterateInParts(int threads, double heat, const std::function<bool(int)>& goesOn) {
    const Money temperature = prepare(untilSteering_, heat);
    const std::vector<Part> parts = drawParts(vns_.solution, threads, vns_.random);
    while (helpers_.size() < parts.size())
        helpers_.emplace_back(vns_.solution.context(), vns_.random.next());
    const auto count = static_cast<int>(parts.size());
    std::vector<int> steps(count);
    std::vector<const Solution*> searched(count);
    const auto search = [&](int part) {
        Vns& helper = helpers_[part];
        helper.solution = vns_.solution;
        helper.solution.confineTo(parts[part]);
        int taken = 0;
        for (; goesOn(taken); ++taken)
            helper.step(penalties_.rates(), temperature);
        steps[part] = taken;
        searched[part] = &helper.solution;
    };
    forEachInParallel(count, search, {}, count);
    vns_.solution.merge(searched);
    std::optional<Vns::Gain> largest;
    for (Vns& helper : helpers_)
        if (const auto gain = helper.takeGain(); gain && (!largest || gain->saving > largest->saving))
            largest = gain;
    noteChange(largest);
    for (int look = 0; look < AdaptivePenalties::period; ++look)
        review(heat);
    return std::ranges::max(steps);
}

double Annealer::served() const {
    const Solution& solution = vns_.solution;
    return std::max(1, solution.context().hasOptionalJobs
                           ? totals_.stops
                           : static_cast<int>(solution.jobs().size()) - solution.pool().size());
}

Money Annealer::prepare(int iterations, double heat) {
    constexpr int leastInterval = 48;
    Solution& solution = vns_.solution;
    untilSteering_ -= minimiser_ ? iterations : 0;
    if (minimiser_ && untilSteering_ <= 0) {
        untilSteering_ = std::max(leastInterval, static_cast<int>(solution.jobs().size() / 2));
        if (!minimiser_->steer(solution, heat, isSafe_))
            stopMinimisingRoutes(heat);
        totals_ = solution.totals();
    }
    penalties_.setKeenness(keennessAt(ownHeat(heat)));
    if (solution.context().problem.balances)
        solution.centreWorkloadBand(penalties_.rates().unevenness);
    if (solution.context().problem.caution)
        penalties_.setToll(totals_.duration / served() * tollAt(ownHeat(heat)));
    return (minimiser_ || solution.context().hasOptionalJobs ? totals_ : best_.totals).cost.operating() / served() *
           temperatureAt(ownHeat(heat), minimiser_.has_value());
}

void Annealer::noteChange(const std::optional<Vns::Gain>& gain) {

    totals_ = vns_.solution.totals();
    if (totals_.unserved == 0 && isSound(totals_))
        isSafe_ = true;
    offer(vns_.solution, totals_, gain ? std::optional(gain->neighbourhood) : std::nullopt);
}

void Annealer::review(double heat) {
    // However short the run, it must come to a sound plan before it ends.
    const int looks = minimiser_ && !isSafe_ && heat < 0.25 ? 3 : 1;
    for (int look = 0; look < looks; ++look)
        penalties_.observe(totals_, minimiser_ ? toleranceAt(heat, served()) : 0);

    // Mending costs far less than the strict rates, while there is still time for it.
    constexpr double poolCost = 2.5;
    const Penalties& strict = vns_.solution.context().strict;
    const double strictness = 0.05 * std::pow(20, ramp(heat, 0.4, 0));
    promises_ += totals_.cost.total() * (1 + (poolCost * vns_.solution.pool().size() / served())) +
                 (totals_.offered - totals_.earned) + totals_.overdue * strict.overdue +
                 strict.priceOf(totals_.excess) * strictness;
    ++promiseCount_;
}

} // namespace tandem::search
