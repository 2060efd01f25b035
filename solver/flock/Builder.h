#pragma once

#include "solver/flock/Finder.h"

namespace tandem::flock {

/// Puts a roster's waiting jobs back, one at a time, each where it costs least.
class Builder {
public:
    /// Says whether the plan's cost has risen by less than `limit`, and gives up as soon as it cannot. A job that must
    /// be served and has no place counts as a great rise, unless it had none before.
    bool rebuild(Roster& roster, Money limit, Random& random);

private:
    struct Turn {
        double order = 0;
        JobIndex job = noJob;
        bool mayFly = true;
    };

    void lineUp(Roster& roster, Random& random);
    void listTrucks(Roster& roster, JobIndex job, Random& random);
    /// Says whether it found a place.
    bool place(Roster& roster, const Turn& turn, const Taste& taste, Random& random);

    std::vector<Turn> turns_;
    std::vector<int> trucks_;
};

} // namespace tandem::flock
