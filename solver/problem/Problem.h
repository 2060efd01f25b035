#pragma once

#include "solver/problem/Caution.h"
#include "solver/problem/Eligibility.h"
#include "solver/problem/Job.h"
#include "solver/problem/TravelTable.h"
#include "solver/problem/Truck.h"

#include <memory>
#include <optional>
#include <vector>

namespace tandem {

/// The most customers that one problem may hold. The travel table grows with the square of this.
constexpr int maxCustomers = 2500;

/// When drivers rest. A route that ends before a break is due needs none, and one break may satisfy both rules.
struct BreakRules {
    Seconds length;
    /// One break starts within this. A truck that leaves after it rests by the middle of its shift instead.
    std::optional<Window> window;
    /// The most work between the departure or a break, and the next. Waiting for a customer's window is not work.
    Seconds afterWork = Seconds::unlimited();

    bool any() const { return window || afterWork.isLimited(); }
    bool operator==(const BreakRules&) const = default;
};

/// Everything that a search may know. Copies share the travel and flight tables.
struct Problem {
    std::vector<Job> jobs;
    std::vector<Truck> trucks; ///< At least one.
    Seconds departure;
    Seconds departureLeeway;  ///< Each truck leaves at its cheapest time, at most this long after `departure`.
    bool paysStanding = true; ///< Whether drivers are paid from departure to return, or for driving only.
    BreakRules breaks;
    std::optional<Caution> caution; ///< Needs a table with variability.
    std::shared_ptr<const TravelTable> travel;
    bool balances = false;     ///< Every truck is to drive, for about as long as the others.
    bool choosesOrder = false; ///< Of the tasks at a halt. Otherwise it is landing, launch, service.

    int jobCount() const { return static_cast<int>(jobs.size()); }
    int truckCount() const { return static_cast<int>(trucks.size()); }
    const TravelTable& travelOf(const Truck& truck) const { return truck.travel ? *truck.travel : *travel; }
    MoneyPerSecond standingWage(const Truck& truck) const {
        return paysStanding && !truck.isStation ? truck.wage : MoneyPerSecond();
    }
    /// Of an arrival, that each window leaves room for.
    double deviations() const { return caution ? caution->deviations : 0; }
    Step serving(JobIndex job) const { return {.kind = Step::Kind::Serve, .job = job, .place = jobs[job].place}; }

    /// Whether the job may be added to the truck's route. One that has left takes only pickups and the parcels that it
    /// has aboard, unless it may come back for more.
    Eligibility allows(JobIndex job, int truck) const;
    /// The jobs that a search places: those that some truck allows, and that no commitment serves. Supplies are not
    /// among them.
    std::vector<JobIndex> openJobs() const;

    /// When the truck may leave.
    Window departureRange(const Truck& truck) const;
    /// When the last parcel is ready of the trip that `steps` begin with.
    Seconds readyFor(std::span<const Step> steps) const;

    /// The route's departure, or as much later as its first parcels make it.
    Seconds departureOf(const Truck& truck, const Route& route) const;
    /// Whether any job is locked to a truck, or any truck committed.
    bool hasLocks() const;

private:
    /// Whether the truck can come by the job's parcel.
    Eligibility canGet(const Job& job, int truck) const;
    bool reachesFrom(const Truck& station, const Job& job) const;
};

} // namespace tandem
