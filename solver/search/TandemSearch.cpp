#include "solver/search/TandemSearch.h"

#include "solver/base/Parallel.h"
#include "solver/search/Annealer.h"
#include "solver/search/Population.h"

#include <cmath>

namespace tandem::search {
namespace {

// Lengths of runs, in iterations for each customer squared: a shorter run does not settle, a longer one gains little.
constexpr double shortestFounder = 0.5;
constexpr double longestFounder = 10;
constexpr double childLength = 0.5; ///< As a share of a founder's.

// Shares of the budget. Children have the rest.
constexpr double founderShare = 0.35;
constexpr double polishShare = 0.08;

constexpr int mostFounders = 12;
constexpr double shrink = 0.8; ///< The share of the population that has gone when the budget ends.

// Where a run starts between cold (0) and hot (1). A hotter start forgets more of the plan it was given.
constexpr double childHeat = 0.7;
constexpr double refiningHeat = 0.5;
constexpr double polishHeat = 0.35;

/// One run of annealing on every thread.
struct Generation {
    double iterations = INFINITY;
    double until = 1; ///< The share of the budget at which it ends, if its iterations have not.
    double heat = 1;
    int mostRoutes = INT32_MAX;
};

/// Among trucks that are alike, nobody expects the second to drive while the first stands idle.
ScoredPlan withFirstTrucksBusy(const Context& context, ScoredPlan scored) {
    std::vector<Route>& routes = scored.plan.routes;
    for (int busy = 0; busy < std::ssize(routes); ++busy)
        for (int idle = 0; idle < busy && !routes[busy].isEmpty(); ++idle)
            if (routes[idle].isEmpty() && context.truckKind[idle] == context.truckKind[busy])
                std::swap(routes[idle], routes[busy]);
    return scored;
}

class Search {
public:
    Search(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter)
        : context_(problem), budget_(budget), reporter_(reporter), random_(options.seed), population_(context_),
          start_(options.start), longRunHeat_(options.refines ? refiningHeat : 1) {
        for (int thread = 0; thread < options.threads; ++thread)
            annealers_.emplace_back(context_, random_.next());
    }

    Plan run() {
        const auto idle = [&] { return Plan::idle(context_.problem); };
        const auto customers = static_cast<double>(context_.jobs.size());
        const double squared = std::max(100.0, customers * customers);

        // A quick first run shows a good plan early, and measures how many iterations the budget holds.
        evolve({.iterations = 20 * customers, .until = 0.02, .heat = polishHeat},
               [&] { return start_.value_or(idle()); });
        const double affordable = static_cast<double>(iterations_) / spent();
        const auto threads = static_cast<double>(annealers_.size());
        const double length = std::clamp(founderShare * affordable * threads / mostFounders, shortestFounder * squared,
                                         longestFounder * squared);
        if (length > founderShare * affordable / 2) {
            evolve({.heat = longRunHeat_}, [&] { return best_.plan; });
        } else {
            for (int founder = 0; spent() < founderShare; ++founder)
                evolve({.iterations = length, .mostRoutes = founder % 2 == 1 ? fewerRoutes() : INT32_MAX}, idle);
            while (spent() < 1 - polishShare)
                evolve({.iterations = childLength * length, .heat = childHeat},
                       [&] { return population_.breed(random_); });
            evolve({.heat = polishHeat}, [&] { return best_.plan; });
        }
        report();
        return best_.plan;
    }

private:
    double spent() const { return budget_.spent(iterations_); }
    void report() { reporter_.report(spent(), annealers_.front().current(), annealers_.front().penalties(), best_); }

    /// Where drivers are paid from a fixed start, a truck less saves a day's waiting. Every way there by small steps is
    /// late or dear, so some founders are given no choice. That needs trucks that can each take any stop.
    int fewerRoutes() const {
        const Problem& problem = context_.problem;
        const Truck& truck = problem.trucks.front();
        const Window departures = problem.departureRange(truck);
        const auto routes = static_cast<int>(std::ranges::count(best_.plan.routes, false, &Route::isEmpty));
        const bool isWorthTrying = problem.standingWage(truck) > MoneyPerSecond() &&
                                   departures.opens >= departures.closes && routes > 1 && best_.totals.feasible();
        const bool takeAnyStop = !problem.hasLocks() && std::ranges::all_of(problem.trucks, [&](const Truck& other) {
            return other.capacity == truck.capacity;
        });
        return isWorthTrying && takeAnyStop ? routes - 1 : INT32_MAX;
    }

    void onEachThread(const std::function<void(int)>& work) {
        forEachInParallel(static_cast<int>(annealers_.size()), work, {}, static_cast<int>(annealers_.size()));
    }

    void evolve(const Generation& generation, const std::function<Plan()>& makeStart) {
        if (!best_.plan.routes.empty() && spent() >= 1)
            return;
        std::vector<Plan> starts(annealers_.size());
        std::ranges::generate(starts, makeStart);
        onEachThread([&](int thread) { annealers_[thread].restart(starts[thread], generation.mostRoutes); });
        gather();

        const double began = spent();
        const std::int64_t first = iterations_;
        const auto progressAt = [&](std::int64_t iterations) {
            const double used = budget_.spent(iterations);
            return used >= generation.until ? 1
                                            : std::max(static_cast<double>(iterations - first) / generation.iterations,
                                                       (used - began) / (generation.until - began));
        };
        while (progressAt(iterations_) < 1) {
            advance(generation.heat, progressAt);
            gather();
        }
        const double late = std::max(0.0, (spent() - founderShare) / (1 - founderShare));
        for (const Annealer& annealer : annealers_)
            population_.add(annealer.best(), static_cast<int>(std::ceil(mostFounders * (1 - (shrink * late)))));
    }

    /// Runs the threads apart for a moment. With a limit on iterations alone, nothing here depends on the clock.
    void advance(double heat, const std::function<double(std::int64_t)>& progressAt) {
        constexpr int stride = 8;
        constexpr Seconds slice(0.03);
        const std::int64_t sliceIterations = budget_.isTimed() ? INT32_MAX : 1024;
        const Seconds sliceEnd = budget_.isTimed() ? budget_.elapsed() + slice : Seconds::unlimited();
        std::vector<std::int64_t> done(annealers_.size());
        onEachThread([&](int thread) {
            std::int64_t count = 0;
            for (double progress = 0; count < sliceIterations && budget_.elapsed() < sliceEnd &&
                                      (progress = progressAt(iterations_ + count)) < 1;
                 count += stride)
                annealers_[thread].iterate(stride, heat * (1 - progress));
            done[thread] = count;
        });
        iterations_ += std::ranges::max(done);
    }

    void gather() {
        for (const Annealer& annealer : annealers_)
            if (best_.plan.routes.empty() || context_.strict.prefers(annealer.best().totals, best_.totals))
                best_ = withFirstTrucksBusy(context_, annealer.best());
        if (reporter_.isDue())
            report();
    }

    const Context context_;
    const Budget& budget_;
    Reporter& reporter_;
    Random random_;
    Population population_;
    std::optional<Plan> start_;
    double longRunHeat_;
    std::vector<Annealer> annealers_;
    ScoredPlan best_;
    std::int64_t iterations_ = 0; ///< Of each thread.
};

} // namespace

Plan run(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter) {
    return Search(problem, options, budget, reporter).run();
}

} // namespace tandem::search
