#pragma once

#include "solver/search/Context.h"
#include "solver/search/EjectionPool.h"
#include "solver/search/TimedRoute.h"
#include "solver/search/WorkloadBand.h"

#include <span>
#include <vector>

namespace tandem::search {

/// Where a job is served.
struct Assignment {
    int truck = -1; ///< Negative while the job waits to be placed, is in the pool, or is left out.
    int halt = 0;   ///< Of its service, or of its sortie's launch.
    bool flown = false;

    bool isPlaced() const { return truck >= 0; }
};

/// Of a solution.
struct Part {
    std::vector<int> trucks;
    std::vector<JobIndex> pool;
    std::vector<JobIndex> leftOut;
};

/// A plan under repair. Changes are provisional until commit(), and rollBack() takes them all back.
/// Once its buffers have grown, nothing here allocates.
class Solution {
public:
    /// Keeps of `plan` what the locks and the drones allow. Every other job waits to be placed.
    Solution(const Context& context, const Plan& plan);

    const Context& context() const { return *context_; }
    const TimedRoute& operator[](int truck) const { return routes_[truck]; }
    int truckCount() const { return static_cast<int>(routes_.size()); }
    const Assignment& assignmentOf(JobIndex job) const { return assignments_[job]; }
    /// Those that may move.
    const std::vector<JobIndex>& jobs() const { return jobs_; }
    std::vector<JobIndex>& waiting() { return waiting_; }
    /// The trucks whose routes have changed since the last commit.
    const std::vector<int>& changed() const { return changed_; }
    /// The trucks that leave the depot.
    const std::vector<int>& busy() const { return busy_; }
    /// One idle truck of each kind, among those that may leave.
    const std::vector<int>& spare() const { return spare_; }

    /// A route to change. Its halts stay as they were until settle() or retime(), one of which must follow.
    Route& edit(int truck);
    void retime(int truck);
    void tuneDepartures(const Penalties& penalties);

    /// Marks a placed job to leave its route at the next settle(). So do those that the truck serves at the same halt,
    /// which would draw it straight back. A committed one, or noJob, stays.
    void remove(JobIndex job);
    /// Marks the sorties over the leg that leaves the halt, so that the leg can be cut.
    void groundLeg(int truck, int halt);
    /// Takes out the marked jobs, and any that a truck may not serve as they stand, and retimes.
    void settle();
    /// Lets each micro-depot start when it is supplied. The jobs of one whose supply is left out wait to be placed.
    void settleSupplies();
    /// Leaves out the supplies of the micro-depots that fly nothing. Sorties that needed their halts wait to be placed.
    void dropUnusedSupplies();

    const EjectionPool& pool() const { return pool_; }
    EjectionPool& pool() { return pool_; }
    /// Makes a job of the pool wait to be placed.
    JobIndex recall(Random& random) { return waiting_.emplace_back(pool_.takeAny(random)); }
    /// Of an optional job or a supply that no route serves, and that is not waiting.
    bool isLeftOut(JobIndex job) const { return isLeftOut_[job] != 0; }
    /// Leaves a waiting job out of the routes: in the pool, if it must be served in the end.
    void leaveOut(JobIndex job);
    /// Makes a job that is left out wait to be placed.
    void invite(JobIndex job) { toggle(waiting_.emplace_back(job)); }
    /// The waiting job to place first, if any.
    JobIndex leader() const { return leader_; }
    void setLeader(JobIndex job) { leader_ = job; }
    /// A job to shake the plan around. One of the pool is recalled.
    JobIndex drawSeed(Random& random);

    /// A truck takes no job once its route ends after its cutoff, and none whose window opens after it.
    Seconds cutoffOf(int truck) const { return cutoffs_[truck]; }
    void setCutoff(int truck, Seconds cutoff);
    /// Whether the job may be added to the truck's route.
    bool admits(JobIndex job, int truck) const {
        const Truck& taker = routes_[truck].truck();
        if (taker.awaitsSupply() && !assignments_[taker.supply].isPlaced())
            return false;
        return isAside_[truck] == 0 && context_->problem.allows(job, truck) &&
               later(routes_[truck].end(), context_->job(job).window.opens) < cutoffs_[truck];
    }

    const WorkloadBand& workloadBand() const { return workloadBand_; }
    /// Centres the band on the mean day of the trucks that share their hours.
    void centreWorkloadBand(MoneyPerSecond rate);
    /// Of a route.
    Money costOf(const Truck& truck, const Totals& totals, const Penalties& penalties) const {
        return penalties.costOf(totals) + workloadBand_.costOfLong(truck, totals.duration);
    }
    /// What rise() leaves out: that in the cost of days that are too short.
    Money riseForShortDays() const;
    /// The rise in penalised cost since the last commit, with the pool's.
    Money rise(const Penalties& penalties) const;
    void commit();
    void rollBack();

    /// Sets all but some trucks and some of the pool aside, so that other threads can work on those.
    void confineTo(const Part& part);
    bool isAside(int truck) const { return isAside_[truck] != 0; }
    /// Takes over the routes of parts that together made up this solution.
    void merge(std::span<const Solution* const> parts);

    Totals totals() const;
    void copyTo(Plan& plan) const;

private:
    /// Whether the route is sound, its jobs know it, and its totals are those that the timer gives afresh.
    bool isExact(int truck) const;
    bool mark(JobIndex job);
    void toggle(JobIndex job) { isLeftOut_[toggled_.emplace_back(job)] ^= 1; }
    bool mayStay(int truck, int position) const;
    void forgetChanges();
    void index(int truck);
    void listTrucks();
    void takeOutMarked(int truck);

    const Context* context_;
    EjectionPool pool_;
    std::vector<JobIndex> jobs_;
    std::vector<Seconds> cutoffs_;
    std::vector<char> isAside_;
    std::vector<TimedRoute> routes_;
    std::vector<TimedRoute> saved_; ///< Valid for the changed trucks.
    std::vector<int> changed_;
    std::vector<char> isChanged_;
    std::vector<int> busy_;
    std::vector<int> spare_;
    std::vector<char> isBusy_;
    std::vector<Assignment> assignments_;
    std::vector<char> isMovable_;
    std::vector<JobIndex> waiting_;
    std::vector<char> isLeftOut_;
    std::vector<JobIndex> toggled_; ///< Since the last commit.
    WorkloadBand workloadBand_;
    JobIndex leader_ = noJob;
    bool checksAll_ = true; ///< Until the plan that it was made from has been checked.
};

} // namespace tandem::search
