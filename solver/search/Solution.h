#pragma once

#include "solver/search/Context.h"
#include "solver/search/TimedRoute.h"

#include <vector>

namespace tandem::search {

/// Where a customer is served.
struct Place {
    int truck = -1;   ///< Negative while the customer waits to be placed.
    int position = 0; ///< Of its waypoint, or of its sortie's launch.
    bool flown = false;

    bool isPlaced() const { return truck >= 0; }
};

/// A plan under repair. Changes are provisional until commit(), and rollBack() takes them all back.
/// Once its buffers have grown, nothing here allocates.
class Solution {
public:
    /// Keeps of `plan` what the locks and the drones allow. Every other customer waits to be placed.
    Solution(const Context& context, const Plan& plan, int mostRoutes = INT32_MAX);

    const Context& context() const { return *context_; }
    const TimedRoute& operator[](int truck) const { return routes_[truck]; }
    int truckCount() const { return static_cast<int>(routes_.size()); }
    const Place& placeOf(StopIndex customer) const { return places_[customer]; }
    std::vector<StopIndex>& waiting() { return waiting_; }
    /// The trucks whose routes have changed since the last commit.
    const std::vector<int>& changed() const { return changed_; }
    /// The trucks that leave the depot.
    const std::vector<int>& busy() const { return busy_; }
    /// One idle truck of each kind, unless `mostRoutes` are busy.
    const std::vector<int>& spare() const { return spare_; }

    /// A route to change. Follow with settle() or retime().
    Route& edit(int truck);
    void retime(int truck);
    void tuneDepartures(const Penalties& penalties);

    /// Marks a placed customer to leave its route at the next settle(). A committed one stays.
    void remove(StopIndex customer);
    /// Takes the drone off the leg that leaves `position`, at once, so that the leg can be cut.
    void groundLeg(int truck, int position);
    /// Takes out the marked customers, and any that a truck may not serve as they stand, and retimes.
    void settle();

    /// The rise in penalised cost since the last commit.
    Money rise(const Penalties& penalties) const;
    void commit();
    void rollBack();

    Totals totals() const;
    void copyTo(Plan& plan) const;

private:
    void index(int truck);
    void listTrucks();
    void takeOutMarked(int truck);

    const Context* context_;
    int mostRoutes_;
    std::vector<TimedRoute> routes_;
    std::vector<TimedRoute> saved_; ///< Valid for the changed trucks.
    std::vector<int> changed_;
    std::vector<char> isChanged_;
    std::vector<int> busy_;
    std::vector<int> spare_;
    std::vector<char> isBusy_;
    std::vector<Place> places_;
    std::vector<char> isMovable_;
    std::vector<StopIndex> waiting_;
};

} // namespace tandem::search
