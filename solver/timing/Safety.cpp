#include "solver/timing/Safety.h"

#include "solver/timing/Supply.h"

#include <utility>

namespace tandem {
namespace {

struct Safety {
    const Problem& problem;
    const Penalties& penalties;
    Plan& plan;
    std::vector<Rerouted> rerouted;

    Placement on(int truck) const { return {problem, problem.trucks[truck], penalties}; }

    void reroute(const Placement::Grounded& parcel, int station) {
        const int truck =
            problem.jobs[parcel.job].isOptional() ? -1 : giveToATruck(problem, penalties, plan, parcel.job);
        rerouted.push_back({.parcel = parcel, .truck = truck < 0 ? station : truck});
    }

    void settleSupply(int station) {
        const JobIndex supply = problem.trucks[station].supply;
        const int truck = truckServing(plan, supply);
        Route& flights = plan.routes[station];
        if (truck >= 0 && flights.isEmpty()) {
            for (const JobIndex stranded : on(truck).takeOut(plan.routes[truck], supply))
                plan.routes[truck] = on(truck).withTruckStop(plan.routes[truck], stranded);
        } else if (truck < 0 && !flights.isEmpty() && giveToATruck(problem, penalties, plan, supply) < 0) {
            for (const Step& step : std::exchange(flights.steps, {}))
                if (step.handlesJob())
                    reroute({.job = step.job, .cause = Violation::Kind::TruckOnly}, station);
        }
    }

    /// Says whether a station gave up any parcel, which changes the trucks' routes again.
    bool pass() {
        for (int truck = 0; truck < problem.truckCount(); ++truck)
            if (problem.trucks[truck].awaitsSupply())
                settleSupply(truck);
        for (int truck = 0; truck < problem.truckCount(); ++truck)
            if (!problem.trucks[truck].isStation)
                for (const Placement::Grounded& parcel : on(truck).groundUnsafeSorties(plan.routes[truck]))
                    rerouted.push_back({.parcel = parcel, .truck = truck});
        synchronise(problem, plan);
        const std::size_t before = rerouted.size();
        for (int truck = 0; truck < problem.truckCount(); ++truck)
            if (problem.trucks[truck].isStation)
                for (const Placement::Grounded& parcel : on(truck).groundUnsafeSorties(plan.routes[truck]))
                    reroute(parcel, truck);
        return rerouted.size() > before;
    }
};

} // namespace

std::vector<Rerouted> makeSafe(const Problem& problem, const Penalties& penalties, Plan& plan) {
    Safety safety{.problem = problem, .penalties = penalties, .plan = plan};
    while (safety.pass()) {
    }
    return safety.rerouted;
}

int giveToATruck(const Problem& problem, const Penalties& penalties, Plan& plan, JobIndex job) {
    int best = -1;
    Route bestRoute;
    Money least;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        if (problem.trucks[truck].isStation || !problem.allows(job, truck))
            continue;
        const Placement placement{problem, problem.trucks[truck], penalties};
        Route route = placement.withTruckStop(plan.routes[truck], job);
        if (const Money rise = placement.costOf(route) - placement.costOf(plan.routes[truck]);
            best < 0 || rise < least) {
            best = truck;
            bestRoute = std::move(route);
            least = rise;
        }
    }
    if (best >= 0)
        plan.routes[best] = bestRoute;
    return best;
}

} // namespace tandem
