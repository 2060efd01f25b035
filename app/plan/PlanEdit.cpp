#include "app/plan/PlanEdit.h"

#include "app/Failure.h"
#include "app/plan/Commitments.h"
#include "app/plan/PlanAssembler.h"
#include "solver/problem/Waypoints.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Placement.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

class Editor {
    Q_DECLARE_TR_FUNCTIONS(PlanEdit)

public:
    Editor(PreparedDay& prepared, Plan& plan)
        : prepared_(prepared), problem_(prepared.problem), plan_(plan), penalties_(Penalties::strict(problem_)) {}

    void move(const QStringList& ids, const StopMove& move) {
        std::vector<JobIndex> jobs;
        for (const QString& id : ids)
            jobs.push_back(requireMovable(id, move.truck));
        if (const DayStop& first = prepared_.stopOf(jobs.front());
            move.byDrone && (first.isPickup || !first.skills.isEmpty()))
            fail(tr("Pickups, and stops that need a skill, go by truck."));
        if (move.leavesOut && !problem_.jobs[jobs.front()].isOptional())
            fail(tr("Only an optional stop can be left for another day."));
        if (move.byDrone && (jobs.size() > 1 || problem_.jobs[jobs.front()].truckOnly))
            fail(tr("A sortie carries one parcel, and that address has several."));
        for (const JobIndex job : jobs)
            for (int truck = 0; truck < problem_.truckCount(); ++truck)
                for (const JobIndex flown : on(truck).takeOut(plan_.routes[truck], job))
                    stranded_.emplace_back(truck, flown);

        if (!move.leavesOut)
            place(jobs, move);
        for (const auto& [truck, job] : stranded_)
            placeAnyhow(job, truck);
        departAtCheapest(problem_, penalties_, plan_);
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            for (const auto& [job, cause] : on(truck).groundUnsafeSorties(plan_.routes[truck]))
                prepared_.remarks << Finding{
                    .cause = Finding::Cause::GoesByTruck, .row = prepared_.rows[job], .truck = truck, .rule = cause};
    }

private:
    Placement on(int truck) const { return {problem_, problem_.trucks[truck], penalties_}; }

    void place(const std::vector<JobIndex>& jobs, const StopMove& move) {
        if (move.byDrone)
            placeSortie(jobs.front(), move.truck);
        else
            placeTruckStop(jobs.front(), move);
        // Those that are handed over with it follow it.
        for (std::size_t next = 1; next < jobs.size(); ++next)
            placeTruckStop(jobs[next], {.truck = move.truck, .after = prepared_.stopOf(jobs[next - 1]).id});
    }

    static int positionOf(const Waypoints& waypoints, JobIndex job) {
        int position = waypoints.last() - 1;
        while (position > 0 && waypoints[position].job != job)
            --position;
        return position;
    }

    JobIndex requireMovable(const QString& id, int truck) const {
        const JobIndex job = prepared_.jobs.value(id, noJob);
        if (!std::ranges::binary_search(problem_.openJobs(), job))
            fail(tr("That stop cannot be moved: it cannot be served, or its truck is past it."));
        const Job& parcel = problem_.jobs[job];
        if (parcel.isAboard && parcel.truck != truck)
            fail(tr("That parcel is on a truck that has left the depot."));
        if (parcel.needsLoading() && problem_.trucks[truck].isUnderway() && !problem_.trucks[truck].reloads)
            fail(tr("That truck has left the depot without this parcel."));
        if (problem_.trucks[truck].commitment.isClosed)
            fail(prepared_.brief.day.fleet.trucks[truck].outOfService ? tr("That truck is out of service.")
                                                                      : tr("That truck's hours are over."));
        if (const QStringList skills =
                lacking(prepared_.stopOf(job).skills, prepared_.brief.day.fleet.trucks[truck].skills);
            !skills.isEmpty())
            fail(tr("That truck lacks: %1.").arg(skills.join(", ")));
        if (parcel.ready > problem_.trucks[truck].loadsBy)
            fail(tr("That parcel is ready only after the truck's hours."));
        if ((parcel.needs & problem_.trucks[truck].lacks) != 0)
            fail(tr("No road that this truck may drive leads to that stop."));
        if (!problem_.allows(job, truck))
            fail(tr("That parcel is more than the truck carries."));
        return job;
    }

    void placeTruckStop(JobIndex job, const StopMove& move) {
        const Truck& truck = problem_.trucks[move.truck];
        Route& route = plan_.routes[move.truck];
        if (!move.after) {
            route = on(move.truck).withTruckStop(route, job);
            return;
        }
        // After a stop that the truck is past, or the depot, means as soon as may be.
        const Waypoints waypoints(truck, route);
        const JobIndex leader = prepared_.jobs.value(*move.after, noJob);
        int after = leader == noJob ? 0 : positionOf(waypoints, leader);
        after += move.afterReload && waypoints.isReload(after + 1) ? 1 : 0;
        if (on(move.truck).mayBoard(route, waypoints.stepAfter(after), job))
            waypoints.addStop(route, after, problem_.serving(job));
        else // The truck must fetch the parcel first.
            route = on(move.truck).withTruckStop(route, job);
    }

    /// If the drone has no free leg that will do, the sortie whose loss costs least makes way.
    void placeSortie(JobIndex job, int index) {
        const Truck& truck = problem_.trucks[index];
        const Placement placement = on(index);
        Route& route = plan_.routes[index];
        if (!truck.drone || truck.drone->isGrounded)
            fail(tr("That truck has no drone that can fly today."));
        if (!prepared_.stopOf(job).hasWeight())
            fail(tr("A parcel of unknown weight may not fly."));
        if (!truck.mayFly(problem_.jobs[job]))
            fail(tr("That parcel is more than the drone carries."));

        std::optional<Route> best;
        JobIndex displaced = noJob;
        bool hasEnds = false;
        const auto tryWithout = [&](JobIndex other) {
            Route freed = route;
            if (other != noJob)
                placement.takeOut(freed, other);
            const auto tried = placement.withSortie(freed, job);
            hasEnds = hasEnds || tried;
            if (tried && fliesSafely(placement, *tried, job) &&
                (!best || placement.costOf(*tried) < placement.costOf(*best))) {
                best = tried;
                displaced = other;
            }
        };
        tryWithout(noJob);
        for (const Sortie& sortie : best ? std::vector<Sortie>() : Waypoints(truck, route).sorties())
            tryWithout(sortie.job);
        if (!best)
            fail(
                hasEnds
                    ? tr("No sortie can reach that stop within the battery, outside the no-fly zones and within sight.")
                    : tr("A sortie needs a stop of its truck to start or end at."));
        route = *best;
        if (displaced != noJob)
            stranded_.emplace_back(index, displaced);
    }

    static bool fliesSafely(const Placement& placement, Route route, JobIndex job) {
        return std::ranges::count(placement.groundUnsafeSorties(route), job, &Placement::Grounded::job) == 0;
    }

    void placeAnyhow(JobIndex job, int truck) {
        const Placement placement = on(truck);
        Route& route = plan_.routes[truck];
        const auto flown = placement.withSortie(route, job);
        const Route driven = placement.withTruckStop(route, job);
        route = flown && placement.costOf(*flown) < placement.costOf(driven) ? *flown : driven;
    }

    PreparedDay& prepared_;
    const Problem& problem_;
    Plan& plan_;
    Penalties penalties_;
    std::vector<std::pair<int, JobIndex>> stranded_; ///< By truck.
};

/// The stop, and after it the others that are handed over with it.
QStringList companyOf(const DayPlan& plan, const QString& id) {
    const auto visits = plan.visits();
    const auto& visit = visits[plan.day.rowOf(id)];
    QStringList ids = {id};
    for (int row = 0; visit && row < plan.day.stops.size(); ++row)
        if (const auto& other = visits[row];
            other && other->route == visit->route && other->number == visit->number && other->event != visit->event)
            ids << plan.day.stops[row].id;
    return ids;
}

} // namespace

DayPlan withStopMoved(const PreparedDay& prepared, const DayPlan& plan, const QString& id, const StopMove& move) {
    const QStringList ids = move.leavesOut ? QStringList(id) : companyOf(plan, id);
    PreparedDay edited = prepared;
    edited.brief = briefOf(plan);
    edited = edited.with(plan.day);
    QList<Finding> remarks;
    Plan routes = outlinedPlan(edited, remarks);

    Day day = plan.day;
    for (const QString& member : ids) {
        DayStop& stop = *day.find(member);
        stop.truck = stop.truck ? std::optional(move.truck) : std::nullopt;
        stop.truckOnly = stop.truckOnly && !move.byDrone;
    }
    edited = edited.with(day);
    edited.remarks << remarks;
    Editor(edited, routes).move(ids, move);
    DayPlan result = PlanAssembler(edited).finish(routes);
    if (result.leftOvers() == plan.leftOvers())
        result.unbalancedCost = plan.unbalancedCost;
    // Routes that have not changed share their memory with the plan before, which undo keeps.
    for (DayRoute& route : result.routes)
        if (const DayRoute* before = plan.routeOf(route.truck); before != nullptr && *before == route)
            route = *before;
    return result;
}

} // namespace tandem
