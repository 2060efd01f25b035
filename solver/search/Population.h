#pragma once

#include "solver/base/Random.h"
#include "solver/search/Context.h"
#include "solver/search/Reporter.h"

#include <vector>

namespace tandem::search {

/// The best plans of finished runs, kept unlike each other, as in the hybrid genetic search of Vidal et al. (2012). A
/// child takes a patch of routes from a second parent: the selective route exchange of Nagata and Kobayashi (2010).
class Population {
public:
    explicit Population(const Context& context) : context_(&context) {}

    /// A plan takes the place of a near twin if it is better, and otherwise that of the worst beyond `capacity`.
    void add(const ScoredPlan& plan, int capacity);

    /// One parent, with a patch of neighbouring routes taken from another. Some jobs may be left out.
    Plan breed(Random& random) const;

    int size() const { return static_cast<int>(members_.size()); }
    const ScoredPlan& best() const { return members_.front(); }

private:
    double difference(const Plan& one, const Plan& other) const;

    const Context* context_;
    std::vector<ScoredPlan> members_; ///< Best first.
};

} // namespace tandem::search
