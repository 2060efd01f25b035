#include "solver/search/Context.h"

#include <algorithm>
#include <tuple>

namespace tandem::search {
namespace {

std::vector<JobIndex> neighboursOf(const Context& context, JobIndex job) {
    constexpr std::ptrdiff_t kept = 200;
    const ArcCache::Row arcs = context.arcsOf(0).of(context.job(job).place);
    std::vector<std::pair<Meters, JobIndex>> all;
    for (const JobIndex other : context.jobs) {
        const PlaceIndex place = context.job(other).place;
        all.emplace_back(other == job ? Meters(-1) : arcs.to(place).distance + arcs.from(place).distance, other);
    }
    const auto last = all.begin() + std::min(kept, std::ssize(all));
    std::ranges::nth_element(all, last);
    std::sort(all.begin(), last);
    std::vector<JobIndex> nearest(last - all.begin());
    std::transform(all.begin(), last, nearest.begin(), [](const auto& entry) { return entry.second; });
    return nearest;
}

std::vector<int> truckKindsOf(const Problem& problem, const std::vector<Truck>& trucks) {
    std::vector<bool> hasOwnJobs(problem.trucks.size());
    for (const Job& job : problem.jobs)
        if (job.truck)
            hasOwnJobs[*job.truck] = true;
    std::vector<int> kinds;
    std::vector<int> firsts; // Of each kind.
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const auto alike = std::ranges::find_if(firsts, [&](int first) {
            return !hasOwnJobs[first] && !hasOwnJobs[truck] && !trucks[truck].isUnderway() &&
                   trucks[first] == trucks[truck];
        });
        const int first = alike != firsts.end() ? *alike : firsts.emplace_back(truck);
        kinds.push_back(first);
    }
    return kinds;
}

std::vector<Truck> withoutSizes(std::vector<Truck> trucks) {
    for (Truck& truck : trucks) {
        truck.capacity = {};
        truck.vehicleCost = {};
        truck.fixedCost = {};
    }
    return trucks;
}

} // namespace

Context::Context(const Problem& toSolve)
    : problem(toSolve), strict(Penalties::strict(toSolve)), jobs(toSolve.openJobs()), neighbours(toSolve.jobs.size()),
      truckKind(truckKindsOf(toSolve, toSolve.trucks)),
      truckFamily(truckKindsOf(toSolve, withoutSizes(toSolve.trucks))), padded_(1) {
    padded_.insert(padded_.end(), problem.jobs.begin(), problem.jobs.end());
    std::vector<const TravelTable*> tables;
    for (const Truck& truck : problem.trucks) {
        const TravelTable* own = &problem.travelOf(truck);
        tableOf_.push_back(std::ranges::find(tables, own) - tables.begin());
        if (tableOf_.back() == tables.size())
            arcs_.emplace_back(*tables.emplace_back(own));
    }
    surveyFleet();
    surveyDrones();
    hasSeveralTrucks = problem.truckCount() - std::ssize(stations) > 1;
    isCautious = problem.caution.has_value();
    negligible = 1e-9 * strict.extraStop;
    shadowAllowance = problem.trucks[0].wage * Seconds(600);
    refits = truckFamily != truckKind && !weighsLegs && !problem.hasLocks();
    bool hasUrgentJobs = false;
    for (const JobIndex index : jobs) {
        neighbours[index] = neighboursOf(*this, index);
        hasDeadlines = hasDeadlines || job(index).windowAt(Seconds()).closes.isLimited();
        hasUrgentJobs = hasUrgentJobs || job(index).isUrgent();
    }
    for (const Truck& truck : problem.trucks) {
        hasDeadlines = hasDeadlines || truck.backBy.isLimited();
        countsDuration = countsDuration || truck.shift.isLimited() || problem.balances ||
                         truck.overtimeAfter.isLimited() || problem.standingWage(truck) > MoneyPerSecond();
        paysWaiting = paysWaiting || (hasDeadlines && problem.standingWage(truck) > MoneyPerSecond() &&
                                      problem.departureLeeway == Seconds());
    }
    // Each stop that is late already may want a truck of its own.
    const auto overdue = std::ranges::count_if(jobs, [&](JobIndex index) { return job(index).wantedBy.isLimited(); });
    hasOverdueJobs = overdue > 0;
    minimisesRoutes = paysWaiting && !problem.balances && overdue * 50 <= std::ssize(jobs) &&
                      std::ranges::none_of(problem.trucks, &Truck::isUnderway);
    constexpr std::size_t smallDay = 15;
    const bool isTrafficPredicted = problem.travel->knots().step > Seconds();
    if (isTrafficPredicted && jobs.size() <= smallDay)
        shortlist = longestShortlist;
    else if (hasUrgentJobs || problem.breaks.any())
        shortlist = usualShortlist;
    shakeSize = hasDrones ? 7 : 10;
}

void Context::surveyDrones() {
    isFlyable.resize(problem.jobs.size());
    droneKinds.resize(problem.trucks.size());
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& truck = problem.trucks[index];
        for (int drone = 0; drone < truck.droneCount(); ++drone)
            for (int other = 0; other < truck.droneCount(); ++other)
                if (truck.drones[drone] == truck.drones[other])
                    droneKinds[index][drone] |= 1U << other;
        if (truck.isStation)
            stations.push_back(index);
        if (truck.awaitsSupply())
            supplies.push_back(truck.supply);
        if (truckKind[index] != index || truck.commitment.isClosed || !truck.hasDrone())
            continue;
        hasDrones = true;
        overlapsSorties = overlapsSorties || truck.droneCount() > 1 || truck.landsByHand;
        for (const JobIndex one : jobs)
            if (truck.mayFly(job(one)) && problem.allows(one, index))
                isFlyable[one] = 1;
    }
    hasStations = !stations.empty();
    for (const JobIndex supply : supplies)
        neighbours[supply] = neighboursOf(*this, supply);
}

void Context::surveyFleet() {
    Load all;
    bool arriveLate = false;
    for (const Job& one : problem.jobs) {
        all += larger(one.parcel(), one.pickup);
        arriveLate = arriveLate || one.ready > Seconds();
        weighsLegs = weighsLegs || one.ready > Seconds() || !one.pickup.isNothing();
        hasOptionalJobs = hasOptionalJobs || one.isOptional();
        offered += one.earns();
    }
    const Truck& first = problem.trucks.front();
    for (const Job& one : problem.jobs)
        fromDepot_.push_back(distance(first.start, one.place));
    for (int index = 0; index < problem.truckCount(); ++index) {
        if (truckKind[index] != index)
            continue;
        const Truck& truck = problem.trucks[index];
        hasTrips = hasTrips || (truck.reloads && (arriveLate || truck.isUnderway() || !all.fitsIn(truck.room())));
        weighsLegs = weighsLegs || hasTrips || all.volume > truck.volume || truck.isUnderway();
        const auto traitsOf = [](const Truck& one) {
            return std::tuple(one.start, one.end, one.room(), one.lacks, one.roads, one.vehicleCost, one.fixedCost,
                              one.wage, one.from, one.backBy, one.shift, one.range, one.drones);
        };
        if (truck.isStation)
            continue;
        isMixed = isMixed || traitsOf(truck) != traitsOf(first);
        for (JobIndex one = 0; one < problem.jobCount(); ++one)
            fromDepot_[one] = std::min(fromDepot_[one], distance(truck.start, problem.jobs[one].place));
    }
}

} // namespace tandem::search
