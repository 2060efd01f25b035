#pragma once

#include "solver/base/Random.h"
#include "solver/search/Solution.h"

#include <vector>

namespace tandem::search {

/// Lines a solution's waiting jobs up for a rebuild.
class InsertionOrder {
public:
    explicit InsertionOrder(const Context& context) : keys_(context.problem.jobs.size()) {}

    /// By one of the rules of Christiaens and Vanden Berghe (2020), "Slack induction by string removals". Jobs with
    /// priority choose first, and optional ones take what is left.
    void shuffle(Solution& solution, Random& random);

    /// A sortie is nearly always the cheaper choice for the job at hand, but it needs halts, and only the trucks' stops
    /// make those. So this brings some jobs to the front to be kept to the trucks, and returns how many.
    int chooseTruckStops(Solution& solution, Random& random);

    /// Brings the first of the waiting jobs that passes a test to the front, and says whether there was one.
    static bool leadWith(Solution& solution, const auto& test) {
        std::vector<JobIndex>& waiting = solution.waiting();
        const auto leader = std::ranges::find_if(waiting, test);
        if (leader != waiting.end())
            std::rotate(waiting.begin(), leader, leader + 1);
        return leader != waiting.end();
    }

private:
    int keepRoles(Solution& solution, Random& random);
    void sort(Solution& solution) const;

    std::vector<double> keys_; ///< By job.
};

} // namespace tandem::search
