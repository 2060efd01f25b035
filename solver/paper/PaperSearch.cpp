#include "solver/paper/PaperSearch.h"

#include "solver/paper/Construction.h"
#include "solver/paper/Moves.h"
#include "solver/timing/Breaks.h"

namespace tandem::paper {
namespace {

/// Random neighbours that one shake draws (section 6.5).
constexpr int neighboursPerShake = 50;

/// The most moves of one escape from a local optimum.
constexpr int longestEscape = 5;

Plan firstPlan(const Problem& problem, const Penalties& penalties, const Budget& budget) {
    Plan plan = nearestNeighbour(problem);
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        twoOpt(problem, problem.trucks[truck], penalties, budget, plan.routes[truck]);
        findSorties(problem, problem.trucks[truck], penalties, budget, plan.routes[truck]);
    }
    return plan;
}

class Search {
public:
    Search(const Problem& problem, std::uint64_t seed, const Budget& budget)
        : problem_(problem), penalties_(Penalties::strict(problem)), random_(seed),
          current_(TwoVectors::encode(firstPlan(problem, penalties_, budget))), totals_(evaluate(current_)),
          best_{.plan = decoded_, .totals = totals_} {}

    void iterate() {
        if (std::ranges::any_of(neighbourhoods_, [this](Move move) { return improveWith(move); })) {
            failures_ = 0;
            return;
        }
        random_.shuffle(neighbourhoods_);
        // By then, about half of all neighbours have been drawn.
        if (++failures_ * neighboursPerShake * 2 >= current_.size() * current_.size())
            escape();
    }

    void report(double spent, Reporter& reporter) const { reporter.report(spent, totals_, penalties_, best_); }

    const Plan& best() const { return best_.plan; }

private:
    Totals evaluate(const TwoVectors& vectors) {
        vectors.decode(problem_, decoded_);
        Totals totals;
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            if (!decoded_.routes[truck].isEmpty())
                totals += totalsOf(problem_, problem_.trucks[truck], decoded_.routes[truck]);
        return totals;
    }

    /// Goes on from the best local optimum so far, after random moves that need not improve it: one more each time that
    /// the last escape has led to nothing better.
    void escape() {
        if (const Money cost = penalties_.costOf(totals_); cost < incumbentCost_ * (1 - 1e-12)) {
            incumbent_ = current_;
            incumbentCost_ = cost;
            escapeLength_ = 0;
        }
        escapeLength_ = (escapeLength_ % longestEscape) + 1;
        current_ = incumbent_;
        for (int moved = 0; moved < escapeLength_; ++moved)
            shake(random_.pick(allMoves), random_, current_);
        totals_ = evaluate(current_);
        failures_ = 0;
    }

    /// Moves to the best of the drawn neighbours, if that beats the current solution.
    bool improveWith(Move move) {
        origin_ = current_;
        bool improved = false;
        for (int drawn = 0; drawn < neighboursPerShake; ++drawn) {
            neighbour_ = origin_;
            shake(move, random_, neighbour_);
            const Totals totals = evaluate(neighbour_);
            if (penalties_.prefers(totals, best_.totals))
                best_ = {.plan = decoded_, .totals = totals};
            if (penalties_.costOf(totals) < penalties_.costOf(totals_) * (1 - 1e-12)) {
                current_ = neighbour_;
                totals_ = totals;
                improved = true;
            }
        }
        return improved;
    }

    const Problem& problem_;
    Penalties penalties_;
    Random random_;
    std::array<Move, allMoves.size()> neighbourhoods_ = allMoves;
    Plan decoded_; ///< Of the vectors evaluated last.
    TwoVectors origin_;
    TwoVectors neighbour_;
    TwoVectors current_;
    Totals totals_;
    ScoredPlan best_;
    TwoVectors incumbent_;
    Money incumbentCost_ = Money::unlimited();
    int failures_ = 0; ///< Iterations since the last improvement.
    int escapeLength_ = 0;
};

} // namespace

Plan search(const Problem& problem, std::uint64_t seed, const Budget& budget, Reporter& reporter) {
    Search search(problem, seed, budget);
    for (std::int64_t iteration = 0; budget.spent(iteration) < 1; ++iteration) {
        if (reporter.isDue())
            search.report(budget.spent(iteration), reporter);
        search.iterate();
    }
    search.report(1, reporter);
    return search.best();
}

} // namespace tandem::paper
