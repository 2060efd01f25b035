#include "app/plan/Follower.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Schedule.h"

#include <algorithm>

namespace tandem {

Follower::Follower(const PreparedDay& prepared, int truck, const Penalties& penalties)
    : prepared_(prepared), problem_(prepared.problem), index_(truck), truck_(problem_.trucks[truck]),
      outline_(prepared.brief.outlines.value(truck)), placement_{problem_, truck_, penalties} {}

JobIndex Follower::ifOpen(JobIndex job) const {
    return job != noJob && problem_.allows(job, index_) &&
                   std::ranges::count(truck_.commitment.steps, job, &Step::job) == 0
               ? job
               : noJob;
}

JobIndex Follower::jobOf(const QString& id) const { return ifOpen(prepared_.jobs.value(id, noJob)); }

JobIndex Follower::jobOf(const Outline::Call& call) const {
    if (truck_.isStation || !call.station)
        return truck_.isStation ? noJob : jobOf(call.stop);
    // A micro-depot that has been supplied is under way, though it may not have been told so yet.
    const bool isAwaited = *call.station < problem_.truckCount() && !prepared_.states.contains(*call.station);
    return isAwaited ? ifOpen(problem_.trucks[*call.station].supply) : noJob;
}

std::vector<JobIndex> Follower::trip() const {
    std::vector<JobIndex> jobs;
    for (const Outline::Call& call : outline_.calls) {
        const JobIndex job = jobOf(call);
        if (call.stop == Day::depotId || (job != noJob && problem_.jobs[job].needsLoading()))
            break;
        if (job != noJob)
            jobs.push_back(job);
    }
    return jobs;
}

std::optional<PlaceIndex> Follower::landingOf(const Outline::Remainder& remainder, int after) const {
    if (remainder.at == Day::depotId || truck_.isStation)
        return truck_.home();
    const std::vector<JobIndex> jobs = trip();
    const PlaceIndex depot = prepared_.places.ofDepot(remainder.at);
    if (std::ranges::any_of(jobs, [&](JobIndex job) { return problem_.jobs[job].place == depot; }))
        return depot;
    if (const JobIndex job = jobOf(remainder.at); job != noJob)
        return problem_.jobs[job].place;
    if (after > 0 && std::ranges::any_of(truck_.drones, &Drone::truckWaits))
        return problem_.jobs[jobs[after - 1]].place;
    return after == 0 && !truck_.commitment.isClosed ? std::optional(truck_.commitment.underway->place) : std::nullopt;
}

Intention Follower::intention(int drone) const {
    const Outline::Remainder remainder = outline_.aloft.value(drone);
    Intention intention{.drone = drone, .drops = !remainder.drops.isEmpty()};
    for (const QString& id : prepared_.states.find(index_)->drones[drone].parcels)
        if (const JobIndex job = prepared_.jobs.value(id, noJob); job != noJob && problem_.jobs[job].reachable)
            intention.parcels.push_back(job);
    if (!outline_.aloft.contains(drone))
        return intention;
    const auto served = std::ranges::count_if(outline_.calls.first(remainder.after),
                                              [this](const Outline::Call& call) { return jobOf(call) != noJob; });
    intention.landAfter = static_cast<int>(std::min<std::ptrdiff_t>(std::ssize(trip()), served));
    intention.landing = landingOf(remainder, intention.landAfter);
    return intention;
}

std::optional<PlaceIndex> Follower::placeOf(Outline::Turn turn) const {
    if (truck_.isStation || turn.call >= outline_.calls.size())
        return truck_.home();
    if (turn.call == Outline::Turn::beforeAll)
        return truck_.origin();
    if (const JobIndex job = jobOf(outline_.calls[turn.call]); job != noJob)
        return problem_.jobs[job].place;
    // The commitment may have left the truck at that very halt.
    const JobIndex done = prepared_.jobs.value(outline_.calls[turn.call].stop, noJob);
    const bool isThere = done != noJob && problem_.jobs[done].place == truck_.origin() &&
                         std::ranges::all_of(outline_.calls.first(turn.call),
                                             [this](const Outline::Call& call) { return jobOf(call) == noJob; });
    return isThere ? std::optional(truck_.origin()) : std::nullopt;
}

/// With no reload for a trip that has lost all its stops, and with one before a parcel that the truck left without.
Follower::Tasks Follower::calls() const {
    Tasks tasks;
    bool reloads = false;
    bool hasLeft = truck_.hasLeftFor(truck_.commitment.steps);
    for (int index = 0; index < outline_.calls.size(); ++index) {
        const Outline::Call& call = outline_.calls[index];
        reloads = reloads || call.stop == Day::depotId;
        const JobIndex job = jobOf(call);
        if (job == noJob)
            continue;
        if ((std::exchange(reloads, false) && truck_.reloads && (!tasks.empty() || truck_.isUnderway())) ||
            (hasLeft && problem_.jobs[job].needsLoading())) {
            tasks[{.call = index, .order = -1}] = {truck_.reloading()};
            hasLeft = false;
        }
        tasks[{.call = index, .order = call.order}] = {problem_.serving(job)};
    }
    return tasks;
}

std::vector<Step> Follower::steps(Tasks tasks, std::vector<JobIndex>& stranded) const {
    std::array<std::optional<Outline::Turn>, mostDrones> landed;
    for (const Outline::Flight& flight : outline_.flights) {
        const auto from = placeOf(flight.launch);
        const auto to = placeOf(flight.landing);
        const bool hasEnds =
            from && to && landed[flight.drone] < keyOf(flight.launch) && keyOf(flight.launch) < keyOf(flight.landing);
        std::vector<Step> sortie;
        for (const QString& id : flight.stops) {
            if (const JobIndex job = jobOf(id); job != noJob && !hasEnds)
                stranded.push_back(job);
            else if (job != noJob && sortie.empty())
                sortie.push_back({Step::Kind::Launch, job, *from, flight.drone});
            else if (job != noJob)
                sortie.push_back({Step::Kind::Drop, job, problem_.jobs[job].place, flight.drone});
        }
        if (sortie.empty())
            continue;
        landed[flight.drone] = keyOf(flight.landing);
        tasks[keyOf(flight.landing)] = {{Step::Kind::Land, sortie.front().job, *to, flight.drone}};
        tasks[keyOf(flight.launch)] = sortie;
    }

    std::vector<Step> all = truck_.commitment.steps;
    for (const auto& [turn, task] : tasks)
        all.insert(all.end(), task.begin(), task.end());
    return all;
}

std::optional<std::vector<Step>> Follower::unchanged() const {
    Tasks tasks = calls();
    for (const Aloft& aloft : truck_.commitment.underway->aloft) {
        const Outline::Remainder remainder = outline_.aloft.value(aloft.drone);
        const auto place = placeOf(remainder.landing);
        if (!place || truck_.drones[aloft.drone].isGrounded ||
            remainder.drops != prepared_.states[index_].drones[aloft.drone].parcels)
            return std::nullopt;
        for (const QString& id : remainder.drops) {
            const JobIndex job = jobOf(id);
            if (job == noJob)
                return std::nullopt;
            tasks[{.order = -1}].push_back({Step::Kind::Drop, job, problem_.jobs[job].place, aloft.drone});
        }
        tasks[keyOf(remainder.landing)] = {{Step::Kind::Land, noJob, *place, aloft.drone}};
    }
    std::vector<JobIndex> stranded;
    const Route route{.departure = truck_.commitment.underway->departure, .steps = steps(tasks, stranded)};
    const Excess excess = totalsOf(problem_, truck_, route).excess;
    const bool isSafe = excess.endurance + excess.strain == Seconds() && excess.forbiddenSorties == 0;
    return stranded.empty() && isSafe && isSound(truck_, route) ? std::optional(route.steps) : std::nullopt;
}

Route Follower::route(std::vector<Placement::Grounded>& grounded) const {
    std::vector<JobIndex> stranded;
    for (const Outline::Remainder& remainder : outline_.aloft)
        for (const QString& id : remainder.drops)
            if (const JobIndex calledBack = jobOf(id); calledBack != noJob)
                stranded.push_back(calledBack);

    const Window range = problem_.departureRange(truck_);
    Route route{.departure = std::clamp(outline_.departure, range.opens, range.closes),
                .steps = steps(calls(), stranded)};
    std::ranges::copy(placement_.mend(route, index_), std::back_inserter(stranded));
    const bool isBanned = std::ranges::any_of(prepared_.groundings, [&](Grounding one) {
        return prepared_.brief.day.fleet.trucks[index_].drones.contains(one.droneType) && one.during == Window();
    });
    for (const JobIndex job : stranded) {
        grounded.push_back(
            {.job = job, .cause = isBanned ? Violation::Kind::ClosedAirspace : Violation::Kind::TruckOnly});
        route = truck_.isStation ? route : placement_.withTruckStop(route, job);
    }

    if (range.closes > range.opens && prepared_.brief.bindsLockedRoutes)
        departAtCheapest(problem_, truck_, placement_.penalties, {.earliest = range.opens, .latest = range.closes},
                         route);
    // When a micro-depot starts is known only of a whole plan.
    if (!truck_.awaitsSupply())
        std::ranges::copy(placement_.groundUnsafeSorties(route), std::back_inserter(grounded));
    return route;
}

} // namespace tandem
