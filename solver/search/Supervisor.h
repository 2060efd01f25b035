#pragma once

#include "solver/search/Annealer.h"

#include <span>

namespace tandem::search {

/// Part of a run, or all of it.
struct Stint {
    double iterations = INFINITY; ///< Of each annealer.
    double until = 1;             ///< The share of the budget at which it ends, if its iterations have not.
    double heat = 1;
    double finalHeat = 0;
    int parts = 1; ///< If more, there is one annealer, and it has so many threads.
};

/// Runs annealers side by side within one budget, keeps the best plan of all, and reports on them.
class Supervisor {
public:
    /// The three must outlive it.
    Supervisor(const Context& context, const Budget& budget, Reporter& reporter)
        : context_(context), budget_(budget), reporter_(reporter) {}

    /// Each has a thread. With a limit on iterations alone, nothing here depends on the clock.
    void run(std::span<Annealer> annealers, const Stint& stint);
    /// Starts each from a plan of its own.
    void restart(std::span<Annealer> annealers, const std::function<Plan()>& makeStart);
    void gather(std::span<const Annealer> annealers);
    void report(const Annealer& annealer);

    double spent() const { return budget_.spent(iterations_); }
    /// How many iterations the rest of the budget holds for each thread, at the pace so far.
    double iterationsLeft() const { return static_cast<double>(iterations_) * (1 - spent()) / spent(); }
    const ScoredPlan& best() const { return best_; }

private:
    const Context& context_;
    const Budget& budget_;
    Reporter& reporter_;
    ScoredPlan best_;
    std::int64_t iterations_ = 0; ///< Of each thread.
};

} // namespace tandem::search
