#pragma once

#include "solver/search/Context.h"
#include "solver/search/TimedRoute.h"

#include "solver/search/Gathering.h"
#include <vector>

namespace tandem::search {

/// Where a job is served.
struct Seat {
    int truck = -1;   ///< Negative while the job waits to be placed.
    int position = 0; ///< Of its waypoint, or of its sortie's launch.
    bool flown = false;

    bool isPlaced() const { return truck >= 0; }
};

/// A plan under repair. Changes are provisional until commit(), and rollBack() takes them all back.
/// Once its buffers have grown, nothing here allocates.
class Solution {
public:
    /// Keeps of `plan` what the locks and the drones allow. Every other job waits to be placed.
    Solution(const Context& context, const Plan& plan, int mostRoutes = INT32_MAX);

    const Context& context() const { return *context_; }
    const TimedRoute& operator[](int truck) const { return routes_[truck]; }
    int truckCount() const { return static_cast<int>(routes_.size()); }
    const Seat& seatOf(JobIndex job) const { return seats_[job]; }
    std::vector<JobIndex>& waiting() { return waiting_; }
    /// The trucks whose routes have changed since the last commit.
    const std::vector<int>& changed() const { return changed_; }
    /// The trucks that leave the depot.
    const std::vector<int>& busy() const { return busy_; }
    /// One idle truck of each kind, unless `mostRoutes` are busy.
    const std::vector<int>& spare() const { return spare_; }

    /// A route to change. Its waypoints stay as they were until settle() or retime(), one of which must follow.
    Route& edit(int truck);
    void retime(int truck);
    void tuneDepartures(const Penalties& penalties);

    /// Marks a placed job to leave its route at the next settle(). So do those that the truck serves at the same halt,
    /// which would draw it straight back. A committed one, or noJob, stays.
    void remove(JobIndex job);
    /// Marks the sortie over the leg that leaves `position`, so that the leg can be cut.
    void groundLeg(int truck, int position);
    /// Takes out the marked jobs, and any that a truck may not serve as they stand, and retimes.
    void settle();

    const Gathering& gathering() const { return gathering_; }
    void gather(Gathering gathering) { gathering_ = gathering; }

    /// The rise in penalised cost since the last commit, with that of the gathering.
    Money rise(const Penalties& penalties) const;
    void commit();
    void rollBack();

    Totals totals() const;
    void copyTo(Plan& plan) const;

private:
    bool mark(JobIndex job);
    bool hasBothEnds(const TimedRoute& timed, int launch) const;
    void index(int truck);
    void listTrucks();
    void takeOutMarked(int truck);

    const Context* context_;
    int mostRoutes_;
    Gathering gathering_;
    std::vector<TimedRoute> routes_;
    std::vector<TimedRoute> saved_; ///< Valid for the changed trucks.
    std::vector<int> changed_;
    std::vector<char> isChanged_;
    std::vector<int> busy_;
    std::vector<int> spare_;
    std::vector<char> isBusy_;
    std::vector<Seat> seats_;
    std::vector<char> isMovable_;
    std::vector<JobIndex> waiting_;
};

} // namespace tandem::search
