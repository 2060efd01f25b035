#include "app/plan/PlanEdit.h"

#include "app/Failure.h"
#include "app/plan/problem/Commitments.h"
#include "app/plan/result/PlanAssembler.h"
#include "app/underway/Steadiness.h"
#include "solver/problem/RouteEdits.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"
#include "solver/timing/HaltOrder.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Triage.h"

#include <QCoreApplication>

#include <algorithm>
#include <map>
#include <ranges>

namespace tandem {
namespace {

class Editor {
    Q_DECLARE_TR_FUNCTIONS(PlanEdit)

public:
    Editor(PreparedDay& prepared, Plan& plan)
        : prepared_(prepared), problem_(prepared.problem), plan_(plan), penalties_(Penalties::strict(problem_)) {}

    /// Each list is handed over together.
    void move(const QList<QStringList>& companies, const StopMove& move) {
        const Plan before = plan_;
        for (const QStringList& ids : companies)
            moveTogether(ids, move);
        departAtCheapest(problem_, penalties_, plan_);
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            if (plan_.routes[truck].steps != before.routes[truck].steps)
                orderHalts(problem_, problem_.trucks[truck], penalties_, plan_.routes[truck]);
        prepared_.remarks << remarksOn(prepared_, makeSafe(problem_, penalties_, plan_));
    }

private:
    void moveTogether(const QStringList& ids, const StopMove& move) {
        std::vector<JobIndex> jobs;
        for (const QString& id : ids)
            jobs.push_back(requireMovable(id, move.truck));
        if (const DayStop& first = prepared_.stopOf(jobs.front());
            move.byDrone && (first.isPickup || !first.skills.isEmpty()))
            fail(tr("Pickups, and stops that need a skill, go by truck."));
        if (move.leavesOut && !problem_.jobs[jobs.front()].isOptional())
            fail(tr("Only an optional stop can be left for another day."));
        if (move.byDrone && (jobs.size() > 1 || problem_.jobs[jobs.front()].truckOnly))
            fail(tr("That address has several parcels, which go by truck."));
        for (const JobIndex job : jobs)
            for (int truck = 0; truck < problem_.truckCount(); ++truck)
                for (const JobIndex flown : on(truck).takeOut(plan_.routes[truck], job))
                    stranded_.emplace_back(truck, flown);

        if (!move.leavesOut)
            place(jobs, move);
        for (const auto& [truck, job] : std::exchange(stranded_, {}))
            plan_.routes[truck] = withJobAnyhow(on(truck), plan_.routes[truck], job);
    }

    Placement on(int truck) const { return {problem_, problem_.trucks[truck], penalties_}; }

    void place(const std::vector<JobIndex>& jobs, const StopMove& move) {
        if (move.byDrone)
            placeSortie(jobs.front(), move);
        else
            placeTruckStop(jobs.front(), move);
        // Those that are handed over with it follow it.
        for (std::size_t next = 1; next < jobs.size(); ++next)
            placeTruckStop(jobs[next], {.truck = move.truck, .after = prepared_.stopOf(jobs[next - 1]).id});
    }

    JobIndex requireMovable(const QString& id, int truck) const {
        const JobIndex job = prepared_.jobs.value(id, noJob);
        if (!std::ranges::binary_search(problem_.openJobs(), job))
            fail(tr("That stop cannot be moved: it cannot be served, or its truck is past it."));
        if (const Eligibility eligibility = problem_.allows(job, truck); !eligibility)
            fail(refusal(eligibility, prepared_.stopOf(job), prepared_.brief.day.fleet.trucks[truck]));
        return job;
    }

    static QString refusal(Eligibility eligibility, const DayStop& stop, const TruckSpec& truck) {
        using enum Eligibility::Reason;
        switch (truck.isStation() ? BeyondItsDrones : eligibility.reason) {
        case BeyondItsDrones:
            return tr("That station cannot fly it: the parcel is not there, or is beyond what its drones may carry and "
                      "reach today.");
        case OnAnotherTruck:
            return tr("The parcel for %1 is on a truck that has left the depot.").arg(stop.title());
        case AtAnotherDepot:
            return tr("That parcel was brought back to another depot than this truck's.");
        case LeftWithoutIt:
            return tr("That truck has left the depot without this parcel.");
        case Closed:
            return truck.outOfService ? tr("That truck is out of service.") : tr("That truck's hours are over.");
        case LacksSkill:
            return tr("That truck lacks: %1.").arg(lacking(stop.skills, truck.skills).join(", "));
        case ReadyTooLate:
            return tr("That parcel is ready only after the truck's hours.");
        case NoRoad:
            return tr("No road that this truck may drive leads to that stop.");
        case TooHeavy:
        case TooBulky:
            return tr("That parcel is more than the truck carries.");
        case Unreachable:
        case LockedToAnother:
        case Allowed:
            break;
        }
        return tr("That stop cannot be moved: it cannot be served, or its truck is past it.");
    }

    void placeTruckStop(JobIndex job, const StopMove& move) {
        const Truck& truck = problem_.trucks[move.truck];
        Route& route = plan_.routes[move.truck];
        if (!move.after) {
            route = on(move.truck).withTruckStop(route, job);
            return;
        }
        // After a stop that the truck is past, or the depot, means as soon as may be.
        const Halts halts(truck, route);
        const JobIndex leader = prepared_.jobs.value(*move.after, noJob);
        int after = leader == noJob ? 0 : halts.haltOf(leader);
        after += move.afterReload && halts.isReload(after + 1) ? 1 : 0;
        if (on(move.truck).mayBoard(route, halts[after].end, job))
            route.steps.insert(route.steps.begin() + halts[after].end, problem_.serving(job));
        else // The truck must fetch the parcel first.
            route = on(move.truck).withTruckStop(route, job);
    }

    /// If the drone has no free leg that will do, the sortie whose loss costs least makes way.
    void placeSortie(JobIndex job, const StopMove& move) {
        const int index = move.truck;
        const Truck& truck = problem_.trucks[index];
        const Placement placement = on(index);
        Route& route = plan_.routes[index];
        std::span<const Drone> drones = truck.drones;
        drones = move.drone && *move.drone < truck.droneCount() ? drones.subspan(*move.drone, 1) : drones;
        if (std::ranges::all_of(drones, &Drone::isGrounded))
            fail(tr("That truck has no drone that can fly today."));
        if (!prepared_.stopOf(job).hasWeight())
            fail(tr("A parcel of unknown weight may not fly."));
        if (std::ranges::none_of(drones, [&](const Drone& drone) { return drone.mayFly(problem_.jobs[job]); }))
            fail(tr("That parcel is more than the drone carries."));

        std::optional<Route> best;
        std::span<const Step> displaced;
        bool hasEnds = false;
        const auto tryWithout = [&](std::span<const Step> others) {
            Route freed = route;
            for (const Step& other : others)
                placement.takeOut(freed, other.job);
            const auto tried = placement.withSortie(freed, job, move.drone);
            hasEnds = hasEnds || tried;
            if (!tried)
                return;
            // Those that lose their sortie come back, and must not keep this one in the air too long.
            Route whole = *tried;
            for (const auto& [home, stranded] : stranded_)
                whole = home == index ? withJobAnyhow(placement, whole, stranded) : whole;
            for (const Step& other : others)
                whole = withJobAnyhow(placement, whole, other.job);
            if (fliesSafely(placement, whole, job) && (!best || placement.costOf(*tried) < placement.costOf(*best))) {
                best = tried;
                displaced = others;
            }
        };
        tryWithout({});
        for (const Sortie& sortie : best || truck.isStation ? std::vector<Sortie>() : Halts(truck, route).sorties())
            tryWithout(std::span(route.steps).subspan(sortie.launch, sortie.parcels));
        if (!best)
            fail(
                hasEnds
                    ? tr("No sortie can reach that stop within the battery, outside the no-fly zones and within sight.")
                    : tr("A sortie needs a stop of its truck to start or end at."));
        for (const Step& other : displaced)
            stranded_.emplace_back(index, other.job);
        route = *best;
    }

    static bool fliesSafely(const Placement& placement, Route route, JobIndex job) {
        return std::ranges::count(placement.groundUnsafeSorties(route), job, &Placement::Grounded::job) == 0;
    }

    static Route withJobAnyhow(const Placement& placement, const Route& route, JobIndex job) {
        const auto flown = placement.withSortie(route, job);
        const Route driven = placement.withTruckStop(route, job);
        return flown && placement.costOf(*flown) < placement.costOf(driven) ? *flown : driven;
    }

    PreparedDay& prepared_;
    const Problem& problem_;
    Plan& plan_;
    Penalties penalties_;
    std::vector<std::pair<int, JobIndex>> stranded_; ///< By truck.
};

/// The cheapest place for a stop may keep a drone up a little too long. Then this takes the cheapest that does not.
Route withHarmlessStop(const Placement& placement, const Route& route, JobIndex job) {
    const auto isSafe = [&](Route tried) { return placement.groundUnsafeSorties(tried).empty(); };
    Route best = placement.withTruckStop(route, job);
    if (isSafe(best))
        return best;
    Money least = Money::unlimited();
    const Halts halts(placement.truck, route);
    for (int after = 0; after < halts.last(); ++after) {
        Route tried = route;
        tried.steps.insert(tried.steps.begin() + halts[after].end, placement.problem.serving(job));
        if (placement.mayBoard(route, halts[after].end, job) && placement.costOf(tried) < least && isSafe(tried)) {
            least = placement.costOf(tried);
            best = std::move(tried);
        }
    }
    return best;
}

/// The stop, and after it the others that are handed over with it.
QStringList companyOf(const DayPlan& plan, const QString& id) {
    const auto visits = plan.visits();
    const int own = plan.day.rowOf(id);
    const auto& visit = visits[own];
    QStringList ids = {id};
    for (int row = 0; visit && row < plan.day.stops.size(); ++row)
        if (const auto& other = visits[row]; other && row != own && other->route == visit->route &&
                                             other->start == visit->start &&
                                             plan.day.stops[row].place == plan.day.stops[own].place)
            ids << plan.day.stops[row].id;
    return ids;
}

} // namespace

DayPlan withStopsMoved(const PreparedDay& prepared, const DayPlan& plan, const QStringList& chosen, StopMove move) {
    move.byDrone = !move.leavesOut && (move.byDrone || plan.day.fleet.trucks[move.truck].isStation());
    QList<QStringList> companies;
    QStringList ids;
    for (const QString& id : chosen)
        if (!ids.contains(id))
            ids << companies.emplace_back(move.leavesOut ? QStringList(id) : companyOf(plan, id));
    PreparedDay edited = prepared;
    edited.brief = briefOf(plan);
    edited = edited.with(plan.day);
    QList<Finding> remarks;
    Plan routes = outlinedPlan(edited, remarks);

    Day day = plan.day;
    for (const QString& member : ids) {
        DayStop& stop = *day.find(member);
        if (stop.truck)
            stop.truck = day.fleet.trucks[move.truck].id;
        stop.truckOnly = stop.truckOnly && !move.byDrone;
    }
    edited = edited.with(day);
    edited.remarks << remarks;
    Editor(edited, routes).move(companies, move);
    DayPlan result = PlanAssembler(edited).finish(routes);
    if (result.leftOvers() == plan.leftOvers())
        result.unbalancedCost = plan.unbalancedCost;
    if (plan.log)
        result.changes = changesOf(result, edited.brief.outlines);
    // Routes that have not changed share their memory with the plan before, which undo keeps.
    for (DayRoute& route : result.routes)
        if (const DayRoute* before = plan.routeOf(route.truck); before != nullptr && *before == route)
            route = *before;
    return result;
}

std::vector<DayPlan> waysToFit(const PreparedDay& prepared, const QString& id) {
    constexpr std::size_t few = 4;
    PreparedDay edited = prepared;
    QList<Finding> remarks;
    const Plan present = outlinedPlan(edited, remarks);
    edited.remarks << remarks;
    const JobIndex job = edited.jobs.value(id, noJob);
    // A truck's last mark may be old, but it cannot have acted on the order before now.
    if (Job* order = job != noJob && edited.brief.log ? &edited.problem.jobs[job] : nullptr) {
        order->window.opens = std::max(order->window.opens, edited.brief.log->now);
        order->ready = order->needsLoading() ? std::max(order->ready, edited.brief.log->now) : order->ready;
    }
    const Problem problem = triaged(edited.problem);
    const Penalties penalties = Penalties::strict(problem);

    std::multimap<Money, Plan> ways;
    for (int truck = 0; job != noJob && truck < problem.truckCount(); ++truck) {
        const Placement placement{problem, problem.trucks[truck], penalties};
        const Route& route = present.routes[truck];
        if (!problem.allows(job, truck) || (placement.truck.awaitsSupply() && route.isEmpty()) ||
            prepared.brief.day.fleet.trucks[truck].routeLocked)
            continue;
        for (const auto& way :
             {placement.truck.isStation ? std::nullopt : std::optional(withHarmlessStop(placement, route, job)),
              placement.withSortie(route, job)}) {
            Plan plan = present;
            plan.routes[truck] = way.value_or(route);
            // Idle trucks that are alike cost the same, and one of them is enough.
            if (const Money rise = placement.costOf(plan.routes[truck]) - placement.costOf(route);
                way && makeSafe(problem, penalties, plan).empty() && !ways.contains(rise))
                ways.emplace(rise, plan);
        }
    }

    std::vector<DayPlan> plans;
    PlanAssembler assembler(edited);
    for (const Plan& plan : ways | std::views::values | std::views::take(few)) {
        DayPlan& fitted = plans.emplace_back(assembler.finish(plan));
        fitted.changes = fitted.log ? changesOf(fitted, edited.brief.outlines) : QList<Change>();
    }
    return plans;
}

} // namespace tandem
