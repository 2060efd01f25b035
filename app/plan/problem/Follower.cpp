#include "app/plan/problem/Follower.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Departure.h"
#include "solver/timing/Schedule.h"

#include <algorithm>

namespace tandem {

Follower::Follower(const PreparedDay& prepared, int truck, const Penalties& penalties)
    : prepared_(prepared), problem_(prepared.problem), index_(truck), truck_(problem_.trucks[truck]),
      outline_(prepared.brief.outlines.value(truck)), placement_{problem_, truck_, penalties} {}

JobIndex Follower::jobOf(const DayStep& step) const {
    JobIndex job = prepared_.jobs.value(step.stop, noJob);
    // A micro-depot that has been supplied is under way, though it may not have been told so yet.
    if (step.station && !prepared_.brief.hasLeft(*step.station))
        job = problem_.trucks[*step.station].supply;
    const bool isOpen = job != noJob && problem_.allows(job, index_) &&
                        std::ranges::count(truck_.commitment.steps, job, &Step::job) == 0;
    return isOpen ? job : noJob;
}

std::optional<PlaceIndex> Follower::placeOf(const DayStep& step) const {
    if (step.isAtEnd || truck_.isStation)
        return truck_.home();
    const auto servesThere = [&](const DayStep& other) {
        return other.kind == Step::Kind::Serve && other.at == step.at;
    };
    const auto service = std::ranges::find_if(outline_.steps, servesThere);
    if (service != outline_.steps.end() && jobOf(*service) != noJob)
        return problem_.jobs[jobOf(*service)].place;
    if (service == outline_.steps.end())
        return truck_.origin();
    // The commitment may have left the truck at that very halt.
    const JobIndex done = prepared_.jobs.value(step.at, noJob);
    if (done != noJob && problem_.jobs[done].place == truck_.origin())
        return truck_.origin();
    return std::nullopt;
}

std::vector<JobIndex> Follower::tripAmong(qsizetype firstSteps) const {
    std::vector<JobIndex> jobs;
    for (const DayStep& step : outline_.steps.first(firstSteps)) {
        const JobIndex job = step.kind == Step::Kind::Serve ? jobOf(step) : noJob;
        if (step.kind == Step::Kind::Reload || (job != noJob && problem_.jobs[job].needsLoading()))
            break;
        if (job != noJob)
            jobs.push_back(job);
    }
    return jobs;
}

Intention Follower::intention(int drone) const {
    Intention intention{.drone = drone, .drops = false};
    for (const QString& id : prepared_.brief.log->trucks[index_].lastLaunchOf(drone).parcels) {
        const JobIndex job = prepared_.jobs.value(id, noJob);
        if (job != noJob && problem_.jobs[job].reachable &&
            problem_.jobs[job].origin == Whereabouts::onDrone(index_, drone))
            intention.parcels.push_back(job);
    }
    const qsizetype position = outline_.landingOf(drone);
    if (position < 0)
        return intention;
    intention.drops = std::ranges::any_of(outline_.steps.first(position), [drone](const DayStep& step) {
        return step.kind == Step::Kind::Drop && step.drone == drone;
    });

    const DayStep& landing = outline_.steps[position];
    if (landing.isAtEnd || truck_.isStation) {
        intention.landing = truck_.home();
        return intention;
    }
    const std::vector<JobIndex> before = tripAmong(position);
    const std::vector<JobIndex> all = trip();
    intention.landAfter = static_cast<int>(before.size());
    const PlaceIndex depot = prepared_.places.ofDepot(landing.at);
    if (std::ranges::any_of(all, [&](JobIndex job) { return problem_.jobs[job].place == depot; }))
        intention.landing = depot;
    else if (const JobIndex job = jobOf({.stop = landing.at}); job != noJob)
        intention.landing = problem_.jobs[job].place;
    else if (!before.empty() && truck_.drones[drone].truckWaits)
        intention.landing = problem_.jobs[before.back()].place;
    else if (before.empty())
        intention.landing = truck_.commitment.underway->place;
    return intention;
}

/// With a reload before it, if the truck has left without its parcel.
void Follower::addService(std::vector<Step>& steps, JobIndex job) const {
    const Step service = problem_.serving(job);
    if (!truck_.mayBoard(problem_.jobs[job], steps)) {
        auto halt = steps.end();
        while (halt > steps.begin() + std::ssize(truck_.commitment.steps) && halt[-1].place == service.place)
            --halt;
        steps.insert(halt, truck_.reloading());
    }
    steps.push_back(service);
}

std::vector<Step> Follower::steps(bool keepsAloft, std::vector<JobIndex>& stranded) const {
    using enum Step::Kind;
    std::vector<Step> steps = truck_.commitment.steps;
    std::array<std::optional<PlaceIndex>, mostDrones>
        launchedAt;                               // Of each drone's sortie at hand, if it has both ends.
    std::array<JobIndex, mostDrones> flying = {}; // Its first parcel that is still to be flown.
    flying.fill(noJob);
    for (qsizetype position = 0; position < outline_.steps.size(); ++position) {
        const DayStep& step = outline_.steps[position];
        const JobIndex job = step.kind == Land ? noJob : jobOf(step);
        const bool isAloft = outline_.isAloft(position);
        if (step.kind == Launch) {
            const auto landsIt = [&](const DayStep& one) { return one.kind == Land && one.drone == step.drone; };
            const auto landing = std::find_if(outline_.steps.begin() + position, outline_.steps.end(), landsIt);
            launchedAt[step.drone] = placeOf(*landing) ? placeOf(step) : std::nullopt;
        }

        if (step.kind == Reload) {
            steps.push_back(truck_.reloading());
        } else if (step.kind == Land) {
            const JobIndex first = std::exchange(flying[step.drone], noJob);
            if (first != noJob || (isAloft && keepsAloft))
                steps.push_back({Land, first, *placeOf(step), step.drone});
        } else if (job == noJob) {
            continue;
        } else if (step.kind == Serve) {
            addService(steps, job);
        } else if (isAloft ? !keepsAloft : !launchedAt[step.drone]) {
            stranded.push_back(job);
        } else if (isAloft || flying[step.drone] != noJob) {
            steps.push_back({Drop, job, problem_.jobs[job].place, step.drone});
        } else {
            flying[step.drone] = job;
            steps.push_back({Launch, job, *launchedAt[step.drone], step.drone});
        }
    }
    return steps;
}

std::optional<std::vector<Step>> Follower::unchanged() const {
    for (const Aloft& aloft : truck_.commitment.underway->aloft) {
        const qsizetype landing = outline_.landingOf(aloft.drone);
        if (landing < 0 || !placeOf(outline_.steps[landing]) || truck_.drones[aloft.drone].isGrounded)
            return std::nullopt;
        std::vector<JobIndex> drops;
        for (const DayStep& step : outline_.steps.first(landing))
            if (step.kind == Step::Kind::Drop && step.drone == aloft.drone)
                drops.push_back(jobOf(step));
        if (drops != intention(aloft.drone).parcels)
            return std::nullopt;
    }
    std::vector<JobIndex> stranded;
    const Route route{.departure = truck_.commitment.underway->departure, .steps = steps(true, stranded)};
    if (!stranded.empty() || !isSound(truck_, route))
        return std::nullopt;
    const Excess excess = totalsOf(problem_, truck_, route).excess;
    if (excess.endurance + excess.strain > Seconds() || excess.forbiddenSorties + excess.missingParcels > 0)
        return std::nullopt;
    return route.steps;
}

Route Follower::route(std::vector<Placement::Grounded>& grounded) const {
    const Window range = problem_.departureRange(truck_);
    Route route{.departure = std::clamp(outline_.departure, range.opens, range.closes)};
    std::vector<JobIndex> stranded;
    route.steps = steps(false, stranded);
    std::ranges::copy(placement_.mend(route, index_), std::back_inserter(stranded));

    const bool isBanned = std::ranges::any_of(prepared_.groundings, [&](Grounding one) {
        return prepared_.brief.day.fleet.trucks[index_].drones.contains(one.droneType) && one.during == Window();
    });
    for (const JobIndex job : stranded) {
        grounded.push_back(
            {.job = job, .cause = isBanned ? Violation::Kind::ClosedAirspace : Violation::Kind::TruckOnly});
        if (!truck_.isStation)
            route = placement_.withTruckStop(route, job);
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
