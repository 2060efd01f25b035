#pragma once

#include "solver/base/Random.h"
#include "solver/search/InsertionFinder.h"
#include "solver/search/Solution.h"

#include <cstdint>
#include <vector>

namespace tandem::search {

/// Puts the waiting jobs back one by one, each where it costs least, in an order drawn anew every time. One that
/// would cost more than its price goes to the pool.
class Rebuilder {
public:
    explicit Rebuilder(const Context& context);

    /// Gives up, and returns false, as soon as the rise in penalised cost reaches `limit`.
    bool rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random);

private:
    struct Request {
        JobIndex job = noJob;
        Money room; ///< What it may cost.
        bool mayFly = true;
        bool opensRoute = false;
        Money price; ///< Beyond which it is better left out, or put in the pool.
    };

    /// How many times its value an optional job may cost in this rebuild.
    static double drawEagerness(const Solution& solution, Money limit, Random& random);
    void order(std::vector<JobIndex>& jobs, const Solution& solution, Random& random);
    int chooseTruckStops(Solution& solution, Random& random);
    int keepRoles(Solution& solution, Random& random);
    void forgetCandidates();
    LegSet& legsOf(int truck);
    void listCandidates(const Solution& solution, JobIndex job, bool nearbyOnly);
    void listSpareTrucks(const Solution& solution);
    bool place(Solution& solution, const Penalties& penalties, const Request& request, Random& random);

    const Context* context_;
    std::vector<double> sortKeys_;
    std::vector<int> candidates_; ///< The trucks worth trying for the job at hand.
    std::vector<LegSet> legs_;    ///< By truck: where to try it. Empty for all others.
};

} // namespace tandem::search
