#include "solver/timing/Placement.h"

#include "solver/problem/Waypoints.h"
#include "solver/timing/Breaks.h"

#include <algorithm>

namespace tandem {
namespace {

struct Cheapest {
    const Placement& placement;
    Route route = {}; ///< Empty until one has been considered.
    Money cost = Money::unlimited();

    void consider(const Route& variant) {
        if (const Money its = placement.costOf(variant); !cost.isLimited() || its < cost) {
            cost = its;
            route = variant;
        }
    }
};

/// Notes the first violation of each sortie.
struct SortieInspector : Listener {
    std::vector<Placement::Grounded> unsafe;
    JobIndex landed = noJob;

    void on(const Activity& event) { landed = event.kind == Event::Kind::Landing ? event.job : noJob; }
    void strain() { breach({.kind = Violation::Kind::Endurance}); }
    void breach(const Violation& violation) {
        if (landed == noJob)
            return;
        // What forbids a flight outright is told last, and is the better reason.
        if (unsafe.empty() || unsafe.back().job != landed)
            unsafe.push_back({.job = landed});
        unsafe.back().cause = violation.kind;
    }
};

} // namespace

Money Placement::costOf(const Route& route) const { return penalties.costOf(totalsOf(problem, truck, route)); }

bool Placement::mayBoard(const Route& route, int step, JobIndex job) const {
    return !truck.reloads || !problem.jobs[job].needsLoading() || !truck.hasLeftFor(std::span(route.steps).first(step));
}

// NOLINTNEXTLINE(misc-no-recursion): it calls itself once, on a route with a free leg.
Route Placement::withTruckStop(const Route& route, JobIndex job) const {
    const Waypoints waypoints(truck, route);
    Cheapest cheapest{*this};
    Route variant;
    for (int after = 0; after < waypoints.last(); ++after) {
        const int step = waypoints.stepAfter(after);
        const bool isAboard = mayBoard(route, step, job);
        waypoints.addStop(variant = route, after, problem.serving(job));
        if (isAboard)
            cheapest.consider(variant);
        const bool startsTrip = waypoints.isReload(after) || (after == 0 && !truck.isUnderway());
        if (truck.reloads && !startsTrip && waypoints[after].airborne == noJob) {
            variant.steps.insert(variant.steps.begin() + step, truck.reloading());
            cheapest.consider(variant);
        }
    }
    if (!cheapest.route.isEmpty())
        return cheapest.route;
    // The truck must fetch the parcel, and its drone is out on every leg. The last sortie gives way.
    const JobIndex flown = waypoints.airborneBefore(waypoints.last());
    takeOut(variant = route, flown);
    return withTruckStop(withTruckStop(variant, job), flown);
}

std::optional<Route> Placement::withSortie(const Route& route, JobIndex job) const {
    if (!truck.mayFly(problem.jobs[job]))
        return std::nullopt;
    const Waypoints waypoints(truck, route);
    const bool parked = truck.waitsForDrone();
    Cheapest cheapest{*this};
    Route variant;
    for (int launch = parked ? 1 : 0; launch < waypoints.last(); ++launch) {
        Seconds leastDriving;
        for (int land = launch + 1;
             land <= waypoints.last() && waypoints.airborneBefore(land) == noJob && !waypoints.isReload(land - 1);
             ++land) {
            leastDriving += problem.travelOf(truck).arcs()(waypoints[land - 1].place, waypoints[land].place).fastest;
            const bool outlastsBattery = leastDriving > truck.drone->endurance && land < waypoints.last();
            if ((land > launch + 1 && (parked || outlastsBattery)) || (waypoints.isReload(land) && !parked) ||
                !mayBoard(route, waypoints.stepAfter(launch), job) ||
                (truck.isDepot(waypoints[launch].place) && land == waypoints.last()))
                continue;
            waypoints.addSortie(variant = route, {.launch = launch, .job = job, .land = land});
            cheapest.consider(variant);
        }
    }
    return cheapest.route.isEmpty() ? std::nullopt : std::optional(cheapest.route);
}

std::vector<JobIndex> Placement::takeOut(Route& route, JobIndex job) const {
    const Waypoints waypoints(truck, route);
    std::vector<JobIndex> stranded;
    for (const Sortie& sortie : waypoints.sorties())
        if (waypoints[sortie.launch].job == job || (waypoints[sortie.land].job == job && !truck.waitsForDrone()))
            stranded.push_back(sortie.job);
    const auto leaves = [&](const Step& step) { return step.job == job || std::ranges::count(stranded, step.job) > 0; };
    route.steps.erase(std::remove_if(route.steps.begin() + waypoints[0].workStep, route.steps.end(), leaves),
                      route.steps.end());
    dropEmptyTrips(truck, route);
    return stranded;
}

void Placement::joinDoors(Route& route) const {
    for (const JobIndex job : route.jobs(Step::Kind::Serve)) {
        if (problem.jobs[job].door == Job::ownDoor)
            continue;
        const Waypoints waypoints(truck, route);
        const auto sharesDoor = [&](int position) {
            return !waypoints.isReload(position) &&
                   problem.jobs[job].sharesDoorWith(problem.jobs[waypoints[position].job]);
        };
        int position = 1;
        while (position < waypoints.last() && !sharesDoor(position))
            ++position;
        if (position >= waypoints.last() || waypoints[position].job == job)
            continue;
        Route joined = route;
        if (!takeOut(joined, job).empty() || joined == route)
            continue;
        const Waypoints rest(truck, joined);
        if (!mayBoard(joined, rest.stepAfter(position), job))
            continue;
        rest.addStop(joined, position, problem.serving(job));
        if (!penalties.prefers(totalsOf(problem, truck, route), totalsOf(problem, truck, joined)))
            route = joined;
    }
}

void Placement::shedOptionalJobs(Route& route) const {
    const auto faultsOf = [&](const Route& variant) {
        Excess excess = totalsOf(problem, truck, variant).excess;
        excess.exposure = excess.strain = {};
        return penalties.priceOf(excess);
    };
    for (Money faults = faultsOf(route); faults > Money();) {
        Cheapest cheapest{*this};
        for (const Step& step : std::span(route.steps).subspan(truck.commitment.steps.size())) {
            if (!step.handlesJob() || !problem.jobs[step.job].isOptional())
                continue;
            Route variant = route;
            for (const JobIndex stranded : takeOut(variant, step.job))
                variant = withTruckStop(variant, stranded);
            if (faultsOf(variant) < faults - Money(1e-6))
                cheapest.consider(variant);
        }
        if (!cheapest.cost.isLimited())
            return;
        route = cheapest.route;
        faults = faultsOf(route);
    }
}

std::vector<Placement::Grounded> Placement::groundUnsafeSorties(Route& route) const {
    std::vector<Grounded> grounded;
    while (true) {
        SortieInspector inspector;
        totalsOf(problem, truck, route, inspector);
        const std::vector<Sortie> open = Waypoints(truck, route).sorties();
        std::erase_if(inspector.unsafe,
                      [&](Grounded one) { return std::ranges::count(open, one.job, &Sortie::job) == 0; });
        if (inspector.unsafe.empty())
            return grounded;
        for (const Grounded& one : inspector.unsafe)
            takeOut(route, one.job);
        for (const Grounded& one : inspector.unsafe)
            route = withTruckStop(route, grounded.emplace_back(one).job);
    }
}

} // namespace tandem
