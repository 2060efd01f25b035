#include "app/plan/Commitments.h"

#include "solver/problem/Waypoints.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Rescue.h"
#include "solver/timing/RestClock.h"

namespace tandem {
namespace {

/// Follows an outline as far as the day, as it is now, still allows.
class Follower {
public:
    Follower(const PreparedDay& prepared, int truck, const Penalties& penalties)
        : prepared_(prepared), problem_(prepared.problem), index_(truck), truck_(problem_.trucks[truck]),
          outline_(prepared.brief.outlines.value(truck)), placement_{problem_, truck_, penalties} {}

    /// For a truck whose drone is in the air with the parcel of `flying`.
    Intention intention(const QString& flying) const {
        Intention intention{.parcel = jobOf(flying), .drops = outline_.dropping == flying, .stops = stops()};
        intention.stops.erase(std::ranges::find(intention.stops, noJob), intention.stops.end());
        const auto& landing = outline_.landing;
        if (!landing)
            return intention;
        intention.landAfter = static_cast<int>(
            std::min<qsizetype>(std::ssize(intention.stops),
                                std::ranges::count_if(outline_.stops.first(landing->after),
                                                      [this](const QString& id) { return jobOf(id) != noJob; })));
        if (landing->at == Day::depotId)
            intention.landing = truck_.home();
        else if (const JobIndex job = jobOf(landing->at); job != noJob)
            intention.landing = problem_.jobs[job].place;
        else if (intention.landAfter > 0 && truck_.waitsForDrone())
            intention.landing = problem_.jobs[intention.stops[intention.landAfter - 1]].place;
        else if (intention.landAfter == 0 && !truck_.commitment.isClosed)
            intention.landing = truck_.commitment.underway->place;
        return intention;
    }

    /// `remarks` gets the parcels that go by truck after all.
    Route route(QList<Finding>& remarks) const {
        std::vector<Placement::Grounded> grounded;
        const std::vector<JobIndex> driven = stops();
        const std::vector<Sortie> flown = sorties(driven, grounded);
        Route route = routeThrough(problem_, truck_, driven, flown);
        const Window range = problem_.departureRange(truck_);
        route.departure = std::clamp(outline_.departure, range.opens, range.closes);
        for (const Placement::Grounded& one : grounded)
            route = placement_.withTruckStop(route, one.job);
        if (range.closes > range.opens && prepared_.brief.bindsLockedRoutes)
            departAtCheapest(problem_, truck_, placement_.penalties, {.earliest = range.opens, .latest = range.closes},
                             route);
        std::ranges::copy(placement_.groundUnsafeSorties(route), std::back_inserter(grounded));
        for (const auto& [job, cause] : grounded)
            remarks << Finding{
                .cause = Finding::Cause::GoesByTruck, .row = prepared_.rows[job], .truck = index_, .rule = cause};
        return route;
    }

private:
    /// Nothing for a stop that is gone, served, committed, or no longer this truck's.
    JobIndex jobOf(const QString& id) const {
        const JobIndex job = prepared_.jobs.value(id, noJob);
        return job != noJob && problem_.allows(job, index_) &&
                       std::ranges::count(truck_.commitment.steps, job, &Step::job) == 0
                   ? job
                   : noJob;
    }

    /// Whether the truck cannot have the job's parcel after these stops, since it left without it.
    bool lacksParcel(JobIndex job, std::span<const JobIndex> before) const {
        return problem_.jobs[job].needsLoading() && truck_.hasLeftFor(truck_.commitment.steps) &&
               std::ranges::count(before, noJob) == 0;
    }

    /// With noJob for a reload, but none for a trip that has lost all its stops.
    std::vector<JobIndex> stops() const {
        std::vector<JobIndex> jobs;
        bool reloads = false;
        for (const QString& id : outline_.stops) {
            reloads = reloads || id == Day::depotId;
            const JobIndex job = jobOf(id);
            if (job == noJob)
                continue;
            if ((std::exchange(reloads, false) && truck_.reloads && (!jobs.empty() || truck_.isUnderway())) ||
                lacksParcel(job, jobs))
                jobs.push_back(noJob);
            jobs.push_back(job);
        }
        return jobs;
    }

    std::vector<Sortie> sorties(const std::vector<JobIndex>& driven, std::vector<Placement::Grounded>& grounded) const {
        const auto end = static_cast<int>(driven.size()) + 1;
        const auto positionOf = [&](const QString& id) {
            const auto found = jobOf(id) == noJob ? driven.end() : std::ranges::find(driven, jobOf(id));
            return found == driven.end() ? -1 : static_cast<int>(found - driven.begin()) + 1;
        };
        if (const JobIndex calledBack = jobOf(outline_.dropping); calledBack != noJob)
            grounded.push_back({.job = calledBack, .cause = Violation::Kind::TruckOnly});
        const bool startsAtDepot = truck_.isDepot(Waypoints(truck_, {.steps = truck_.commitment.steps})[0].place);
        std::vector<Sortie> kept;
        for (const Outline::Flight& flight : outline_.flights) {
            const JobIndex job = jobOf(flight.stop);
            if (job == noJob)
                continue;
            const bool parked = flight.to.isEmpty();
            const int launch = flight.from.isEmpty() ? 0 : positionOf(flight.from);
            const int land = parked ? launch + 1 : flight.to == Day::depotId ? end : positionOf(flight.to);
            const bool isDepotToDepot = startsAtDepot && land == end;
            const bool hasEnds = launch >= (kept.empty() ? 0 : kept.back().land) && land > launch &&
                                 parked == truck_.waitsForDrone() && (launch > 0 || (!parked && !isDepotToDepot));
            if (hasEnds && truck_.drone &&
                isWithinATrip(driven, {.launch = launch, .job = job, .land = parked ? launch : land}))
                kept.push_back({.launch = launch, .job = job, .land = land});
            else
                grounded.push_back(
                    {.job = job, .cause = isBanned() ? Violation::Kind::ClosedAirspace : Violation::Kind::TruckOnly});
        }
        return kept;
    }

    bool isWithinATrip(std::span<const JobIndex> driven, const Sortie& sortie) const {
        const auto upToLanding = driven.first(std::min<std::size_t>(sortie.land, driven.size()));
        return std::ranges::count(upToLanding.subspan(sortie.launch), noJob) == 0 &&
               !lacksParcel(sortie.job, upToLanding);
    }

    bool isBanned() const {
        const auto type = prepared_.brief.day.fleet.trucks[index_].droneType;
        return std::ranges::any_of(prepared_.groundings,
                                   [&](Grounding one) { return one.droneType == type && one.during == Window(); });
    }

    const PreparedDay& prepared_;
    const Problem& problem_;
    int index_;
    const Truck& truck_;
    Outline outline_;
    Placement placement_;
};

void resume(Truck& truck, const TruckState& state, bool isOutOfService, const BreakRules& breaks) {
    Underway& underway = truck.commitment.underway.emplace(state.underway);
    underway.hasRested =
        breaks.window && state.lastBreak >= RestClock::windowFor(*breaks.window, underway.departure, truck.shift).opens;
    if (truck.drone)
        truck.drone->isGrounded |= state.isDroneHome;
    if (state.isDone) {
        const Seconds idle = underway.free - state.lastBusy;
        underway.doneAt = state.lastBusy;
        underway.worked = idle >= breaks.length ? Seconds() : underway.worked - idle;
        underway.hasRested |= breaks.window && std::min(idle, underway.free - breaks.window->opens) >= breaks.length;
    } else if (isOutOfService) {
        truck.start = truck.home();
        truck.end.reset();
        truck.backBy = truck.shift = Seconds::unlimited();
        underway.free = state.lastBusy;
    }
}

/// Whether it can be given nothing more, whatever the stops. Where only the one depot has closed, all trucks are alike,
/// and a plan that is back late says more than none.
bool isOffDuty(const Day& day, const Problem& problem, int index) {
    const Truck& truck = problem.trucks[index];
    const bool hasOwnHours =
        day.fleet.trucks[index].available.closes.isLimited() || !day.otherDepots.isEmpty() || !truck.end;
    if (!truck.isUnderway())
        return hasOwnHours && problem.departureRange(truck).opens >= truck.loadsBy;
    const Underway& underway = *truck.commitment.underway;
    return underway.doneAt.isLimited() &&
           (!truck.reloads || underway.free >= std::min(truck.backBy, underway.departure + truck.shift));
}

/// Commits the truck to the steps that land its drone.
void rescue(PreparedDay& prepared, int index, const Penalties& penalties) {
    Problem& problem = prepared.problem;
    Truck& truck = problem.trucks[index];
    const QString flying = prepared.states[index].flying;
    Intention intention = Follower(prepared, index, penalties).intention(flying);
    // A truck that goes no further can still let its drone finish, and take it back where it stands.
    if (prepared.brief.day.fleet.trucks[index].outOfService || prepared.states[index].isDone) {
        intention = {.parcel = intention.parcel,
                     .drops = intention.drops,
                     .landing = intention.landing == truck.home() ? intention.landing : std::nullopt};
        truck.commitment.isClosed = true;
    }
    truck.commitment.steps = rescueSteps(problem, index, intention);
    truck.commitment.isClosed = false;
    if (truck.commitment.steps.back().place != truck.home())
        return;
    truck.drone->isGrounded = true;
    const JobIndex parcel = prepared.jobs.value(flying, noJob);
    if (parcel != noJob && truck.commitment.steps.front().kind != Step::Kind::Drop) {
        problem.jobs[parcel].reachable = false;
        prepared.remarks << Finding{.cause = Finding::Cause::FlownHome, .row = prepared.rows[parcel], .truck = index};
    }
}

} // namespace

void commit(PreparedDay& prepared) {
    const DayBrief& brief = prepared.brief;
    Problem& problem = prepared.problem;
    const Penalties penalties = Penalties::strict(problem);
    prepared.remarks.clear();
    for (int index = 0; index < problem.truckCount(); ++index) {
        const TruckSpec& spec = brief.day.fleet.trucks[index];
        Truck& truck = problem.trucks[index];
        if (prepared.states.contains(index))
            resume(truck, prepared.states[index], spec.outOfService, problem.breaks);
        else if (brief.log)
            truck.commitment.notBefore = brief.log->trucks[index].free;
        if (truck.isUnderway() && truck.commitment.underway->aloft)
            rescue(prepared, index, penalties);

        if (spec.outOfService || isOffDuty(brief.day, problem, index)) {
            truck.commitment.isClosed = true;
        } else if (spec.routeLocked && brief.bindsLockedRoutes && !brief.outlines.isEmpty()) {
            const Route route = Follower(prepared, index, penalties).route(prepared.remarks);
            truck.commitment.steps = route.steps;
            // Its sorties have been judged for this departure.
            truck.commitment.notBefore = truck.commitment.notAfter = route.departure;
            truck.commitment.isClosed = true;
        }
    }
}

Plan outlinedPlan(const PreparedDay& prepared, QList<Finding>& remarks) {
    const Penalties penalties = Penalties::strict(prepared.problem);
    Plan plan;
    for (int truck = 0; truck < prepared.problem.truckCount(); ++truck)
        plan.routes.push_back(Follower(prepared, truck, penalties).route(remarks));
    return plan;
}

} // namespace tandem
