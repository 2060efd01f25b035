#pragma once

#include "solver/search/AdaptivePenalties.h"
#include "solver/search/Reporter.h"
#include "solver/search/RouteMinimiser.h"
#include "solver/search/Vns.h"

namespace tandem::search {

/// One run of the variable neighbourhood search under simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). It
/// sets the search's temperature and penalties as the run cools, and keeps its best plan.
class Annealer {
public:
    Annealer(const Context& context, std::uint64_t seed);

    /// Begins a run from `start`, completed greedily. The penalties carry over from the last run.
    void restart(const Plan& start);
    /// From now on this run keeps a pool, and tries to do with fewer trucks.
    void minimiseRoutes(Seconds slack);
    /// Goes on from where another is, with its own luck.
    void follow(const Annealer& leader);

    /// `heat` falls from 1 at the start of a run to 0 at its end.
    void iterate(int iterations, double heat);

    /// The same for the plan of a large day, whose parts are searched on up to `threads` threads. Each takes a step for
    /// as long as `goesOn` says so, given how many it has taken. Returns the most that any took.
    int iterateInParts(int threads, double heat, const std::function<bool(int)>& goesOn);

    /// The mean cost of its plans since the last call, with a guess at what mending them would add.
    Money takePromise();
    /// Mends a copy of the current plan greedily, in case that is the best so far. A hot run passes no sound plan.
    void takeStock();

    const Totals& current() const { return totals_; }
    const Penalties& penalties() const { return penalties_.rates(); }
    /// Of this run.
    const ScoredPlan& best() const { return best_; }

private:
    double served() const;
    /// Sets everything that depends on the heat. Returns the temperature.
    Money prepare(int iterations, double heat);
    void review(double heat);
    void noteChange(const std::optional<Vns::Gain>& gain);
    void stopMinimisingRoutes(double heat);
    double ownHeat(double heat) const { return heat * reheating_; }
    void adopt(Solution solution);
    void offer(const Solution& solution, const Totals& totals, std::optional<Neighbourhood> foundBy);

    Vns vns_;
    std::vector<Vns> helpers_; ///< One for each part.
    AdaptivePenalties penalties_;
    Totals totals_;
    ScoredPlan best_;

    std::optional<RouteMinimiser> minimiser_;
    int untilSteering_ = 0; ///< Iterations.
    double reheating_ = 1;  ///< A run that has stopped minimising routes has much to mend.
    bool isSafe_ = false;   ///< It has itself passed a plan that keeps every rule, even in slow traffic.
    Money promises_;
    int promiseCount_ = 0;
};

} // namespace tandem::search
