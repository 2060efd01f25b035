#include "solver/paper/PaperSearch.h"

#include "solver/paper/Construction.h"
#include "solver/paper/Moves.h"
#include "solver/timing/Breaks.h"

namespace tandem::paper {
namespace {

/// Random neighbours that one shake draws (section 6.5).
constexpr int neighboursPerShake = 50;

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
        if (std::ranges::none_of(neighbourhoods_, [this](Move move) { return improveWith(move); }))
            random_.shuffle(neighbourhoods_);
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
