#pragma once

#include "solver/flock/Tour.h"
#include "solver/problem/Plan.h"
#include "solver/search/WorkloadBand.h"
#include "solver/timing/Penalties.h"

namespace tandem::flock {

/// A plan of any kind under repair. Changes are provisional until commit(), and rollBack() takes them all back.
class Roster {
public:
    static constexpr int nowhere = -1;

    /// The problem must outlive it, and the plan must suit the problem. Jobs that it leaves out are in no route.
    Roster(const Problem& problem, const Plan& plan);

    const Problem& problem() const { return *problem_; }
    const Penalties& penalties() const { return penalties_; }
    const Tour& operator[](int truck) const { return tours_[truck]; }
    /// Those that may move, without the supplies.
    const std::vector<JobIndex>& jobs() const { return jobs_; }
    /// The job itself, and then the others of those that are nearest.
    const std::vector<JobIndex>& neighboursOf(JobIndex job);
    int truckOf(JobIndex job) const { return assignments_[job].truck; }
    /// Also of a job that is out of its route, as it was there.
    bool isFlown(JobIndex job) const { return assignments_[job].isFlown; }
    const std::vector<int>& changed() const { return changed_; }

    /// A route to change. retime() must follow.
    Route& edit(int truck);
    void retime(int truck);

    /// Marks a job to leave its route at the next settle(), and to wait for a place; also one that is in no route.
    void remove(JobIndex job);
    /// Takes out the marked jobs, and the sorties that need their halts.
    void settle();
    std::vector<JobIndex>& waiting() { return waiting_; }
    /// Lets each micro-depot start when it is supplied, and takes out the supplies of those that fly nothing.
    void settleSupplies(bool dropsUnused);

    /// Of a route, with its share of the plan's unevenness.
    Money costOf(const Totals& totals, const Truck& truck) const;
    const search::WorkloadBand& workloadBand() const { return workloadBand_; }
    Money costOfAJob() const { return costOfAJob_; }
    /// Sets what depends on the plan as a whole.
    void review();
    /// In the routes' penalised cost, since the last commit.
    Money rise() const;
    void commit();
    void rollBack();

    /// How many jobs that must be served are in no route.
    int missing() const;
    /// How many of those that wait were such before.
    int wereMissing() const { return wereMissing_; }
    Totals totals() const;
    Plan plan() const;

private:
    struct Assignment {
        int truck = nowhere;
        bool isFlown = false;
    };

    void seat(int truck);

    const Problem* problem_;
    Penalties penalties_;
    search::WorkloadBand workloadBand_;
    std::vector<JobIndex> jobs_;
    std::vector<std::vector<JobIndex>> neighbours_;
    std::vector<Tour> tours_;
    std::vector<Tour> saved_; ///< Valid for the changed trucks.
    std::vector<int> changed_;
    std::vector<Assignment> assignments_;
    std::vector<JobIndex> waiting_;
    std::vector<JobIndex> touched_; ///< Those that have waited since the last commit.
    std::vector<int> marked_;       ///< The trucks that have jobs to lose.
    Money offered_;
    Money costOfAJob_;
    int wereMissing_ = 0;
};

} // namespace tandem::flock
