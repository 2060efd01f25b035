#pragma once

#include "solver/base/Random.h"
#include "solver/search/InsertionFinder.h"
#include "solver/search/Solution.h"

#include <cstdint>
#include <vector>

namespace tandem::search {

/// Puts the waiting jobs back one by one, each where it costs least, in an order drawn anew every time.
class Rebuilder {
public:
    explicit Rebuilder(const Context& context);

    /// Gives up, and returns false, as soon as the rise in penalised cost reaches `limit`.
    bool rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random);

private:
    void order(std::vector<JobIndex>& jobs, const Solution& solution, Random& random);
    int chooseTruckStops(Solution& solution, Random& random);
    void listCandidates(const Solution& solution, JobIndex job, bool nearbyOnly);
    Insertion cheapest(const Solution& solution, const Penalties& penalties, JobIndex job, bool mayFly,
                       Random& random) const;

    const Context* context_;
    std::vector<double> sortKeys_;
    std::vector<int> candidates_;         ///< The trucks worth trying for the job at hand.
    std::vector<std::uint64_t> listedIn_; ///< For each truck, the last listing that held it.
    std::uint64_t listing_ = 0;
};

} // namespace tandem::search
