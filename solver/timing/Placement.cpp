#include "solver/timing/Placement.h"

#include "solver/problem/Waypoints.h"
#include "solver/timing/Breaks.h"

#include <algorithm>

namespace tandem {
namespace {

struct Cheapest {
    const Placement& placement;
    Route route = {}; ///< Empty until one has been considered.
    Money cost;

    void consider(const Route& variant) {
        if (const Money its = placement.costOf(variant); route.isEmpty() || its < cost) {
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

Route Placement::withTruckStop(const Route& route, JobIndex job) const {
    const Waypoints waypoints(truck, route);
    Cheapest cheapest{*this};
    Route variant;
    for (int after = 0; after < waypoints.last(); ++after) {
        waypoints.addStop(variant = route, after, problem.serving(job));
        cheapest.consider(variant);
    }
    return cheapest.route;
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
        for (int land = launch + 1; land <= waypoints.last() && waypoints.airborneBefore(land) == noJob; ++land) {
            leastDriving += problem.travelOf(truck).arcs()(waypoints[land - 1].place, waypoints[land].place).fastest;
            const bool outlastsBattery = leastDriving > truck.drone->endurance && land < waypoints.last();
            if ((land > launch + 1 && (parked || outlastsBattery)) ||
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
    return stranded;
}

void Placement::joinDoors(Route& route) const {
    for (const JobIndex job : route.jobs(Step::Kind::Serve)) {
        if (problem.jobs[job].door == Job::ownDoor)
            continue;
        const Waypoints waypoints(truck, route);
        const auto sharesDoor = [&](int position) {
            return problem.jobs[job].sharesDoorWith(problem.jobs[waypoints[position].job]);
        };
        int position = 1;
        while (position < waypoints.last() && !sharesDoor(position))
            ++position;
        if (position >= waypoints.last() || waypoints[position].job == job)
            continue;
        Route joined = route;
        if (!takeOut(joined, job).empty() || joined == route)
            continue;
        Waypoints(truck, joined).addStop(joined, position, problem.serving(job));
        if (!penalties.prefers(totalsOf(problem, truck, route), totalsOf(problem, truck, joined)))
            route = joined;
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
