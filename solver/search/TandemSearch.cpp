#include "solver/search/TandemSearch.h"

#include "solver/search/Population.h"
#include "solver/search/Race.h"

#include <cmath>

namespace tandem::search {
namespace {

// Lengths of runs, in iterations for each customer squared: a shorter run does not settle, a longer one gains little.
constexpr double shortestFounder = 0.5;
constexpr double longestFounder = 10;
constexpr double shortestMinimising = 150; ///< For each customer. It takes time to find the number of trucks.
constexpr double childLength = 0.5;        ///< As a share of a founder's.

// Shares of the budget. Children, or a race, have the rest.
constexpr double founderShare = 0.35;
constexpr double polishShare = 0.08;
constexpr double polishAfterRace = 0.1;

/// From so many jobs on, a long run gains more by sharing its routes among the threads than by having rivals.
constexpr int sharedDay = 400;

constexpr int mostFounders = 12;
constexpr double shrink = 0.8; ///< The share of the population that has gone when the budget ends.

// Where a run starts between cold (0) and hot (1). A hotter start forgets more of the plan it was given.
constexpr double childHeat = 0.7;
constexpr double refiningHeat = 0.6;
constexpr double polishHeat = 0.35;

class Search {
public:
    Search(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter)
        : context_(problem), options_(options), supervisor_(context_, budget, reporter), random_(options.seed),
          population_(context_) {
        for (int thread = 0; thread < options.threads; ++thread)
            annealers_.emplace_back(context_, random_.next());
    }

    Plan run() {
        // A quick first run shows a plan early, and measures how many iterations the budget holds.
        evolve({.iterations = 20 * customers(), .until = 0.02, .heat = polishHeat},
               [&] { return options_.start.value_or(Plan::idle(context_.problem)); });
        const double affordable = founderShare * supervisor_.iterationsLeft();
        const double length =
            std::max(shortestRun(), std::min(affordable * options_.threads / mostFounders, longestFounder * squared()));
        if (context_.minimisesRoutes ? length <= affordable / 4 && !context_.isLarge() : length <= affordable / 2)
            breed(length);
        else if (context_.minimisesRoutes)
            race();
        else
            improveBest(longRunHeat());
        supervisor_.report(annealers_.front());
        return supervisor_.best().plan;
    }

private:
    double customers() const { return static_cast<double>(context_.jobs.size()); }
    double squared() const { return std::max(100.0, customers() * customers()); }
    double shortestRun() const {
        return context_.minimisesRoutes ? shortestMinimising * customers() : shortestFounder * squared();
    }
    int parts() const { return customers() >= sharedDay ? options_.threads : 1; }
    /// What the independent runs start from.
    std::optional<Plan> origin() const { return options_.refines ? options_.start : std::nullopt; }
    double longRunHeat() const { return options_.refines ? refiningHeat : 1; }

    void race() {
        if (supervisor_.spent() < 1)
            Race{.supervisor = supervisor_,
                 .context = context_,
                 .threads = options_.threads / parts(),
                 .parts = parts(),
                 .heat = longRunHeat(),
                 .until = 1 - polishAfterRace}
                .run(origin(), random_);
        improveBest(polishHeat);
    }

    void breed(double length) {
        while (supervisor_.spent() < founderShare)
            evolve({.iterations = length, .heat = origin() ? childHeat : 1},
                   [&] { return origin().value_or(Plan::idle(context_.problem)); });
        while (supervisor_.spent() < 1 - polishShare)
            evolve({.iterations = childLength * length, .heat = childHeat}, [&] { return population_.breed(random_); });
        improveBest(polishHeat);
    }

    void improveBest(double heat) {
        if (supervisor_.spent() >= 1)
            return;
        const std::span running = std::span(annealers_).first(options_.threads / parts());
        supervisor_.restart(running, [&] { return supervisor_.best().plan; });
        supervisor_.run(running, {.heat = heat, .parts = parts()});
    }

    /// One run on every thread.
    void evolve(const Stint& stint, const std::function<Plan()>& makeStart) {
        if (!supervisor_.best().plan.routes.empty() && supervisor_.spent() >= 1)
            return;
        supervisor_.restart(annealers_, makeStart);
        // On a day with stops that are late whatever happens, the number of trucks is not all that counts.
        const Totals& best = supervisor_.best().totals;
        const bool isTroubled = !best.feasible() || best.overdue > Seconds();
        for (Annealer& annealer : annealers_)
            if (context_.minimisesRoutes && stint.heat > polishHeat && (!isTroubled || random_.chance(0.5)))
                annealer.minimiseRoutes(hours(stint.heat < 1 ? random_.uniform(-1, 1) : random_.uniform(0, 1.5)));
        supervisor_.run(annealers_, stint);
        const double late = std::max(0.0, (supervisor_.spent() - founderShare) / (1 - founderShare));
        for (const Annealer& annealer : annealers_)
            population_.add(annealer.best(), static_cast<int>(std::ceil(mostFounders * (1 - (shrink * late)))));
    }

    const Context context_;
    const SearchOptions& options_;
    Supervisor supervisor_;
    Random random_;
    Population population_;
    std::vector<Annealer> annealers_;
};

} // namespace

Plan run(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter) {
    return Search(problem, options, budget, reporter).run();
}

} // namespace tandem::search
