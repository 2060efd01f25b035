#pragma once

#include "solver/base/Random.h"
#include "solver/search/InsertionFinder.h"
#include "solver/search/Solution.h"

#include <cstdint>
#include <vector>

namespace tandem::search {

/// Puts the waiting customers back one by one, each where it costs least, in an order drawn anew every time.
class Rebuilder {
public:
    explicit Rebuilder(const Context& context);

    /// Gives up, and returns false, as soon as the rise in penalised cost reaches `limit`.
    bool rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random);

private:
    void order(std::vector<StopIndex>& customers, const Solution& solution, Random& random);
    int chooseTruckStops(Solution& solution, Random& random);
    void listCandidates(const Solution& solution, StopIndex customer, bool nearbyOnly);
    Insertion cheapest(const Solution& solution, const Penalties& penalties, StopIndex customer, bool mayFly,
                       Random& random) const;

    const Context* context_;
    std::vector<double> sortKeys_;
    std::vector<int> candidates_;         ///< The trucks worth trying for the customer at hand.
    std::vector<std::uint64_t> listedIn_; ///< For each truck, the last listing that held it.
    std::uint64_t listing_ = 0;
};

} // namespace tandem::search
