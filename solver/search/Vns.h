#pragma once

#include "solver/search/Descent.h"
#include "solver/search/Neighbourhood.h"
#include "solver/search/Rebuilder.h"

namespace tandem::search {

/// Variable neighbourhood search, after Mladenović and Hansen (1997): a solution, and what one thread needs to change
/// it.
///
/// A step shakes the solution in the neighbourhood at hand, and rebuilds it. If that is a gain, a descent takes it on
/// to a local optimum, and the search goes back to the narrowest neighbourhood. After some failures in a row it widens
/// to the next, and from the widest it starts over.
///
/// Unlike the basic scheme, it may also move to a worse solution, by the criterion of simulated annealing. That still
/// counts as a failure, and is not followed by a descent, which would mostly just undo it. Nor is a saving of less than
/// the temperature: it is within what the search gives away all the time.
class Vns {
public:
    /// What a step has saved.
    struct Gain {
        Neighbourhood neighbourhood = Neighbourhood::Cluster;
        Money saving;
    };

    Vns(const Context& context, std::uint64_t seed);

    /// Returns whether the solution has changed.
    bool step(const Penalties& penalties, Money temperature);
    /// Places every waiting job, whatever it costs.
    void complete(Solution& partial, const Penalties& penalties);

    /// Where the next step will shake.
    Neighbourhood neighbourhood() const;
    /// The largest since the last call.
    std::optional<Gain> takeGain() { return std::exchange(gain_, std::nullopt); }

    Random random;
    Solution solution;

private:
    bool shake();
    void noteFailure();

    Rebuilder rebuilder_;
    Descent descent_;
    std::vector<int> useful_; ///< The rows of the table of neighbourhoods that this problem has a use for.
    std::size_t level_ = 0;   ///< Among those.
    int failures_ = 0;        ///< At that level.
    std::optional<Gain> gain_;
};

} // namespace tandem::search
