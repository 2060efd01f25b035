#include "app/plan/problem/Commitments.h"

#include "app/plan/problem/Follower.h"
#include "solver/timing/RestClock.h"
#include "solver/timing/Supply.h"

namespace tandem {
namespace {

/// A truck that has broken down ends its day where it is.
void breakDown(Truck& truck) {
    Underway& underway = *truck.commitment.underway;
    if (underway.doneAt.isLimited() || truck.isStation)
        return;
    truck.start = truck.home();
    truck.end.reset();
    truck.backBy = truck.shift = Seconds::unlimited();
    underway.free = underway.busyUntil;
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
    return underway.doneAt.isLimited() && ((!truck.reloads && !truck.isStation) ||
                                           underway.free >= std::min(truck.backBy, underway.departure + truck.shift));
}

/// Commits the truck to the steps that land its drones.
void rescue(PreparedDay& prepared, int index, const Penalties& penalties) {
    Problem& problem = prepared.problem;
    Truck& truck = problem.trucks[index];
    const Follower follower(prepared, index, penalties);
    // A truck that goes no further can still let its drones finish, and take them back where it stands.
    const bool stands =
        prepared.brief.day.fleet.trucks[index].outOfService || truck.commitment.underway->doneAt.isLimited();
    std::vector<Intention> intentions;
    for (const Aloft& aloft : truck.commitment.underway->aloft) {
        Intention& intention = intentions.emplace_back(follower.intention(aloft.drone));
        if (stands && intention.landing != truck.home()) {
            intention.landing.reset();
            intention.landAfter = 0;
        }
    }
    std::ranges::stable_sort(intentions, {}, [&](const Intention& one) {
        return prepared.brief.outlines.value(index).landingOf(one.drone);
    });
    const std::vector<JobIndex> trip = stands ? std::vector<JobIndex>() : follower.trip();
    truck.commitment.isClosed = stands;
    const auto unchanged = prepared.brief.keepsFlights && !stands ? follower.unchanged() : std::nullopt;
    truck.commitment.steps = unchanged ? *unchanged : rescueSteps(problem, index, trip, intentions);
    truck.commitment.isClosed = false;

    for (const Step& step : truck.commitment.steps) {
        if (step.kind != Step::Kind::Land || !truck.landsAlone(step.place))
            continue;
        truck.drones[step.drone].isGrounded = !unchanged; // Its committed sorties would count as forbidden.
        for (const JobIndex parcel : step.job == noJob
                                         ? std::ranges::find(intentions, step.drone, &Intention::drone)->parcels
                                         : std::vector<JobIndex>()) {
            if (std::ranges::count(truck.commitment.steps, parcel, &Step::job) > 0)
                continue;
            problem.jobs[parcel].reachable = false;
            prepared.remarks << Finding{
                .cause = Finding::Cause::FlownHome, .row = prepared.rows[parcel], .truck = index};
        }
    }
}

/// Their parcels ride along, and take room.
void setFailedStopsAside(PreparedDay& prepared) {
    for (const Actual& actual : std::as_const(prepared.brief.day.actuals)) {
        const JobIndex index = prepared.jobs.value(actual.stop, noJob);
        if (index == noJob || !actual.hasFailed || actual.isRetried)
            continue;
        prepared.problem.jobs[index].reachable = false;
        prepared.remarks << Finding{
            .cause = Finding::Cause::Failed, .row = prepared.rows[index], .amount = actual.time.value()};
    }
}

void lockRoute(PreparedDay& prepared, int index, const Penalties& penalties) {
    Commitment& commitment = prepared.problem.trucks[index].commitment;
    std::vector<Placement::Grounded> grounded;
    const Route route = Follower(prepared, index, penalties).route(grounded);
    for (const Placement::Grounded& parcel : grounded)
        prepared.remarks << remarksOn(prepared, {{.parcel = parcel, .truck = index}});
    commitment.steps = route.steps;
    // Its sorties have been judged for this departure.
    commitment.notBefore = commitment.notAfter = route.departure;
    commitment.isClosed = true;
}

} // namespace

void commit(PreparedDay& prepared) {
    const DayBrief& brief = prepared.brief;
    Problem& problem = prepared.problem;
    const Penalties penalties = Penalties::strict(problem);
    prepared.remarks.clear();
    setFailedStopsAside(prepared);
    for (int index = 0; index < problem.truckCount(); ++index) {
        const TruckSpec& spec = brief.day.fleet.trucks[index];
        Truck& truck = problem.trucks[index];
        if (truck.isUnderway() && spec.outOfService)
            breakDown(truck);
        else if (!truck.isUnderway() && brief.log)
            truck.commitment.notBefore = brief.log->trucks[index].free;
        if (truck.isUnderway() && !truck.commitment.underway->aloft.empty())
            rescue(prepared, index, penalties);

        if (spec.outOfService || isOffDuty(brief.day, problem, index))
            truck.commitment.isClosed = true;
        else if (spec.routeLocked && brief.bindsLockedRoutes && !brief.outlines.isEmpty() && !truck.awaitsSupply())
            lockRoute(prepared, index, penalties);
    }
}

QList<Finding> remarksOn(const PreparedDay& prepared, const std::vector<Rerouted>& rerouted) {
    QList<Finding> remarks;
    for (const auto& [parcel, truck] : rerouted)
        if (!prepared.problem.trucks[truck].isStation)
            remarks << Finding{.cause = Finding::Cause::GoesByTruck,
                               .row = prepared.rows[parcel.job],
                               .truck = truck,
                               .rule = parcel.cause};
    return remarks;
}

Plan outlinedPlan(const PreparedDay& prepared, QList<Finding>& remarks) {
    const Penalties penalties = Penalties::strict(prepared.problem);
    Plan plan;
    std::vector<Rerouted> rerouted;
    for (int truck = 0; truck < prepared.problem.truckCount(); ++truck) {
        std::vector<Placement::Grounded> grounded;
        plan.routes.push_back(Follower(prepared, truck, penalties).route(grounded));
        for (const Placement::Grounded& parcel : grounded)
            rerouted.push_back({.parcel = parcel, .truck = truck});
    }
    for (auto& [parcel, truck] : rerouted)
        if (prepared.problem.trucks[truck].isStation && truckServing(plan, parcel.job) < 0)
            if (const int taker = giveToATruck(prepared.problem, penalties, plan, parcel.job); taker >= 0)
                truck = taker;
    remarks << remarksOn(prepared, rerouted) << remarksOn(prepared, makeSafe(prepared.problem, penalties, plan));
    return plan;
}

} // namespace tandem
