#pragma once

#include "solver/base/Random.h"
#include "solver/search/Insertion.h"
#include "solver/search/InsertionOrder.h"
#include "solver/search/LegSet.h"

#include <vector>

namespace tandem::search {

/// The second half of ruin and rebuild (Schrimpf et al. 2000): greedy insertion. It puts the waiting jobs back one by
/// one, each where it costs least, in an order drawn anew every time. One that would cost more than its price is left
/// out.
class Rebuilder {
public:
    explicit Rebuilder(const Context& context);

    /// Gives up, and returns false, as soon as the rise in penalised cost reaches `limit`.
    bool rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random);
    /// The same, but it takes no chances: each job goes to the very best place that is found.
    bool reinsert(Solution& solution, const Penalties& penalties, Money limit, Random& random);

private:
    /// The choices that one rebuild makes by chance.
    struct Approach {
        InsertionPolicy policy;
        int byTruck = 0;         ///< So many of the first jobs are kept to the trucks,
        bool firstFlies = false; ///< unless the very first is urgent.
        bool opensRoute = false; ///< The first job goes to an idle truck.
        double eagerness = 1;    ///< How many times its value an optional job may cost.
    };

    struct Request {
        JobIndex job = noJob;
        Money room; ///< What it may cost.
        bool mayFly = true;
        bool opensRoute = false;
        Money price; ///< Beyond which it is better left out.
    };

    InsertionPolicy drawPolicy(const Solution& solution, Random& random) const;
    bool placeAll(Solution& solution, const Penalties& penalties, Money limit, const Approach& approach,
                  Random& random);
    bool placeWaiting(Solution& solution, const Penalties& penalties, Money limit, const Approach& approach,
                      Random& random);
    bool place(Solution& solution, const Penalties& penalties, const Request& request, const InsertionPolicy& policy,
               Random& random);

    void forgetCandidates();
    LegSet& legsOf(int truck);
    void listCandidates(const Solution& solution, JobIndex job, bool nearbyOnly);
    void listSpareTrucks(const Solution& solution);

    const Context* context_;
    InsertionOrder order_;
    std::vector<int> candidates_; ///< The trucks worth trying for the job at hand.
    std::vector<LegSet> legs_;    ///< By truck: where to try it. Empty for all others.
};

} // namespace tandem::search
