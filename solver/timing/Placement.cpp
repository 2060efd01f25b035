#include "solver/timing/Placement.h"

#include "solver/problem/RouteEdits.h"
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

/// Offers each way of flying one parcel by one drone.
struct SortieTrier {
    Cheapest& cheapest;
    const Route& route;
    const Halts& halts;
    JobIndex job;
    int drone;
    const Placement& placement = cheapest.placement;
    const Truck& truck = placement.truck;

    void tryBetween(int from, int launchAt, int to, int landAt) const {
        if (!halts.isFree(drone, launchAt, landAt) || !placement.mayBoard(route, launchAt, job))
            return;
        Route variant = route;
        addSortie(variant, {Step::Kind::Launch, job, halts[from].place, drone}, launchAt, halts[to].place, landAt);
        cheapest.consider(variant);
    }

    /// It launches before the service, once the drone is back, and lands first thing.
    void tryFrom(int from) const {
        int launchAt = from > 0 ? halts[from].work : halts[from].end;
        for (const Sortie& sortie : halts.sorties())
            if (sortie.drone == drone && sortie.to == from && sortie.land >= launchAt && placement.problem.choosesOrder)
                launchAt = sortie.land + 1;
        if (truck.drones[drone].truckWaits) {
            if (from > 0)
                tryBetween(from, launchAt, from, halts[from].end);
            return;
        }
        Seconds leastDriving;
        for (int to = from + 1;
             to <= halts.last() && !halts.isReload(to) && halts.isFree(drone, launchAt, halts[to].first); ++to) {
            leastDriving += placement.problem.travelOf(truck).arcs()(halts[to - 1].place, halts[to].place).fastest;
            const bool outlastsBattery =
                to > from + 1 && leastDriving > truck.drones[drone].endurance && to < halts.last();
            if (!outlastsBattery && (truck.mayFlyBetween(halts[from].place, halts[to].place)))
                tryBetween(from, launchAt, to, halts[to].first);
        }
    }

    void tryAtStation() const {
        const auto isGap = [&](int at) { return at == halts[0].end || route.steps[at].kind != Step::Kind::Drop; };
        for (int launchAt = halts[0].first; launchAt <= halts[0].end; ++launchAt)
            for (int landAt = launchAt;
                 isGap(launchAt) && landAt <= halts[0].end && halts.isFree(drone, launchAt, landAt); ++landAt)
                if (isGap(landAt))
                    tryBetween(0, launchAt, 0, landAt);
    }

    void tryJoining() const {
        for (const Sortie& sortie : halts.sorties()) {
            if (sortie.drone != drone || sortie.parcels >= truck.drones[drone].parcels ||
                !placement.mayBoard(route, sortie.launch, job))
                continue;
            for (int before = 0; before <= sortie.parcels; ++before) {
                Route variant = route;
                addParcel(placement.problem, variant, sortie, before, job);
                cheapest.consider(variant);
            }
        }
    }
};

} // namespace

Money Placement::costOf(const Route& route) const { return penalties.costOf(totalsOf(problem, truck, route)); }

bool Placement::mayBoard(const Route& route, int step, JobIndex job) const {
    return truck.mayBoard(problem.jobs[job], std::span(route.steps).first(step));
}

// NOLINTNEXTLINE(misc-no-recursion): it calls itself only on a route with a free leg.
Route Placement::withTruckStop(const Route& route, JobIndex job) const {
    const Halts halts(truck, route);
    Cheapest cheapest{*this};
    for (int after = 0; after < halts.last(); ++after) {
        const int step = halts[after].end;
        Route variant = route;
        variant.steps.insert(variant.steps.begin() + step, problem.serving(job));
        if (mayBoard(route, step, job))
            cheapest.consider(variant);
        const bool startsTrip = halts.isReload(after) || (after == 0 && !truck.isUnderway());
        if (truck.reloads && !startsTrip && !halts.isFlownOver(after)) {
            variant.steps.insert(variant.steps.begin() + step, truck.reloading());
            cheapest.consider(variant);
        }
    }
    if (!cheapest.route.isEmpty())
        return cheapest.route;

    // The truck must fetch the parcel, and a drone is out on every leg. Those on the last give way.
    std::vector<JobIndex> jobs = {job};
    for (const Sortie& sortie : halts.sorties())
        for (int parcel = 0; parcel < sortie.parcels && sortie.to == halts.last(); ++parcel)
            jobs.push_back(route.steps[sortie.launch + parcel].job);
    Route freed = route;
    takeOutJobs(truck, freed, jobs);
    for (const JobIndex one : jobs)
        freed = withTruckStop(freed, one);
    return freed;
}

std::optional<Route> Placement::withSortie(const Route& route, JobIndex job, std::optional<int> drone) const {
    const Halts halts(truck, route);
    Cheapest cheapest{*this};
    for (int index = 0; index < truck.droneCount(); ++index) {
        const auto goesHome = [&](const Step& step) {
            return step.kind == Step::Kind::Land && step.drone == index && truck.landsAlone(step.place);
        };
        if (drone.value_or(index) != index || !truck.drones[index].mayFly(problem.jobs[job]) ||
            std::ranges::any_of(truck.commitment.steps, goesHome))
            continue;
        const SortieTrier trier{.cheapest = cheapest, .route = route, .halts = halts, .job = job, .drone = index};
        if (truck.isStation)
            trier.tryAtStation();
        for (int from = 0; from < halts.last() && !truck.isStation; ++from)
            if (!halts.isReload(from))
                trier.tryFrom(from);
        trier.tryJoining();
    }
    return cheapest.route.isEmpty() ? std::nullopt : std::optional(cheapest.route);
}

std::vector<JobIndex> Placement::takeOut(Route& route, JobIndex job) const {
    return takeOutJobs(truck, route, std::array{job});
}

void Placement::joinDoors(Route& route) const {
    for (const JobIndex job : route.jobs(Step::Kind::Serve)) {
        if (problem.jobs[job].door == Job::ownDoor)
            continue;
        const Halts halts(truck, route);
        int first = 1;
        while (first < halts.last() &&
               (halts.isReload(first) || !problem.jobs[job].sharesDoorWith(problem.jobs[halts[first].job])))
            ++first;
        Route joined = route;
        if (first >= halts.last() || halts[first].job == job || !takeOut(joined, job).empty() || joined == route)
            continue;
        const Halts rest(truck, joined);
        const int step = rest[rest.haltOf(halts[first].job)].end;
        if (!mayBoard(joined, step, job))
            continue;
        joined.steps.insert(joined.steps.begin() + step, problem.serving(job));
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
        const Halts halts(truck, route);
        const std::size_t before = grounded.size();
        for (const Sortie& sortie : halts.sorties()) {
            const auto unsafe = std::ranges::find(inspector.unsafe, route.steps[sortie.launch].job, &Grounded::job);
            for (int parcel = 0; parcel < sortie.parcels && unsafe != inspector.unsafe.end(); ++parcel)
                grounded.push_back({.job = route.steps[sortie.launch + parcel].job, .cause = unsafe->cause});
        }
        const auto latest = std::span(grounded).subspan(before);
        if (latest.empty())
            return grounded;
        const auto isGrounded = [&](int position) {
            return std::ranges::count(latest, route.steps[position].job, &Grounded::job) > 0;
        };
        takeOutJobs(truck, route, isGrounded, [](JobIndex /*stranded*/) { assert(false && "no halt is lost"); });
        for (const Grounded& one : truck.isStation ? std::span<Grounded>() : latest)
            route = withTruckStop(route, one.job);
    }
}

std::vector<JobIndex> Placement::mend(Route& route, int index) const {
    std::vector<JobIndex> grounded;
    const auto leaves = [&](int position) {
        const Step& step = route.steps[position];
        if (!problem.allows(step.job, index))
            return true;
        if (step.kind == Step::Kind::Serve || mayBoard(route, position, step.job))
            return false;
        grounded.push_back(step.job);
        return true;
    };
    takeOutJobs(truck, route, leaves, [&](JobIndex job) { grounded.push_back(job); });
    return grounded;
}

} // namespace tandem
