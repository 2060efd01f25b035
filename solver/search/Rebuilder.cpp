#include "solver/search/Rebuilder.h"

#include "solver/search/InsertionFinder.h"
#include "solver/search/Refit.h"
#include "solver/timing/Placement.h"

#include <cmath>
#include <ranges>

namespace tandem::search {
namespace {

/// An estimate is seldom more than so many times the true cost, unless it is one that needs a shortlist.
constexpr double overestimate = 1.3;

/// In a large problem, only the routes that have changed and the legs of this many neighbours are tried at first.
constexpr int nearbyJobs = 30;
constexpr int nearbyWithDrones = 16;

/// The chance that a rebuild puts truck stops before sorties.
constexpr double truckFirstChance = 0.9;
/// The chance that its first job goes to an idle truck. A second truck that stops once near the depot buys two more
/// sorties. No single insertion shows that gain; nor that of a larger truck, or of a route for optional jobs.
constexpr double newRouteChance = 0.04;
/// The chance that routes move to smaller trucks before their jobs are put back.
constexpr double shrinkFirstChance = 0.5;
/// The chance that a job which is late already goes first, and may fly. Its quickest way often shapes the whole route.
constexpr double urgentFirstChance = 0.5;
/// The chance that it tries every order of a halt's steps, where a halt has few of them.
constexpr double anyOrderChance = 0.3;
/// The highest shadow prices of a drone's and a driver's time; see InsertionPolicy.
constexpr double mostForDroneTime = 0.25;
constexpr double mostForDriverTime = 0.3;
/// The chance that its estimates are noisy is this over the number of jobs.
constexpr double noisyJobs = 3;

void refitChanged(Solution& solution, const Penalties& penalties) {
    // A refit adds to the changed trucks.
    for (auto index = std::ssize(solution.changed()) - 1; index >= 0; --index)
        refit(solution, penalties, solution.changed()[index]);
}

/// Jobs that lie together can pay for a way that none of them pays for alone.
double drawEagerness(const Solution& solution, Money limit, Random& random) {
    if (!limit.isLimited())
        return solution.busy().empty() ? 10 : 1;
    return random.chance(0.7) ? 1 : random.uniform(1, 3);
}

/// No single insertion lets a truck fetch a parcel while a drone is out on every leg. Says whether the job was placed.
bool placeByForce(Solution& solution, const Penalties& penalties, JobIndex job) {
    const Problem& problem = solution.context().problem;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const Placement placement{problem, problem.trucks[truck], penalties};
        if (placement.truck.isUnderway() && !placement.truck.isStation && solution.admits(job, truck)) {
            Route route = placement.withTruckStop(solution[truck].route, job);
            solution.edit(truck) = std::move(route);
            solution.retime(truck);
            return true;
        }
    }
    return false;
}

} // namespace

Rebuilder::Rebuilder(const Context& context)
    : context_(&context), order_(context), legs_(context.problem.trucks.size()) {}

bool Rebuilder::rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random) {
    const Context& context = *context_;
    std::vector<JobIndex>& waiting = solution.waiting();
    order_.shuffle(solution, random);
    if (context.refits && random.chance(shrinkFirstChance))
        refitChanged(solution, penalties);

    Approach approach{.policy = drawPolicy(solution, random)};
    if (context.hasDrones && random.chance(truckFirstChance))
        approach.byTruck = order_.chooseTruckStops(solution, random);
    const bool mayWantRoute =
        context.hasDrones || context.isMixed || context.hasOptionalJobs || context.problem.balances;
    approach.opensRoute =
        mayWantRoute && !waiting.empty() && !solution.spare().empty() && random.chance(newRouteChance);
    if (approach.opensRoute && context.hasDrones) {
        const auto fromDepot = [&](JobIndex job) { return context.fromDepot(job); };
        std::iter_swap(waiting.begin(), std::ranges::min_element(waiting, {}, fromDepot));
    }
    InsertionOrder::leadWith(solution, [&](JobIndex job) { return job == solution.leader(); });
    if (context.hasOverdueJobs && random.chance(urgentFirstChance))
        approach.firstFlies =
            InsertionOrder::leadWith(solution, [&](JobIndex job) { return context.job(job).wantedBy.isLimited(); });
    if (context.hasOptionalJobs)
        approach.eagerness = drawEagerness(solution, limit, random);
    return placeAll(solution, penalties, limit, approach, random);
}

bool Rebuilder::reinsert(Solution& solution, const Penalties& penalties, Money limit, Random& random) {
    return placeAll(solution, penalties, limit, {.policy = {.triesAnyOrder = context_->problem.choosesOrder}}, random);
}

InsertionPolicy Rebuilder::drawPolicy(const Solution& solution, Random& random) const {
    const Context& context = *context_;
    InsertionPolicy policy{.blink = 0.01};
    if (!context.hasDrones)
        return policy;
    policy.triesAnyOrder = context.problem.choosesOrder && (context.overlapsSorties || random.chance(anyOrderChance));
    policy.droneTime = mostForDroneTime * random.unit();
    policy.driverTime = mostForDriverTime * random.unit();
    // Chance finds more among a few jobs than among many.
    if (random.chance(std::min(0.5, noisyJobs / static_cast<double>(context.jobs.size())))) {
        const Totals totals = solution.totals();
        policy.noise = totals.cost.total() / std::max(1, totals.stops) * std::pow(random.unit(), 2);
        // Noise cannot outbid a penalty that was estimated in error, but overlooking most rivals can.
        policy.blink += 0.7 * std::pow(random.unit(), 3);
    }
    return policy;
}

bool Rebuilder::placeAll(Solution& solution, const Penalties& penalties, Money limit, const Approach& approach,
                         Random& random) {
    // A micro-depot takes no job until it has its supply.
    for (const JobIndex supply : context_->supplies)
        InsertionOrder::leadWith(solution, [supply](JobIndex job) { return job == supply; });
    if (!placeWaiting(solution, penalties, limit, approach, random))
        return false;
    if (context_->refits)
        refitChanged(solution, penalties);

    do { // NOLINT(*-avoid-do-while)
        if (!placeWaiting(solution, penalties, limit, {}, random))
            return false;
        solution.dropUnusedSupplies();
        solution.tuneDepartures(penalties);
        solution.settleSupplies();
    } while (!solution.waiting().empty());
    return solution.rise(penalties) + solution.riseForShortDays() < limit;
}

bool Rebuilder::placeWaiting(Solution& solution, const Penalties& penalties, Money limit, const Approach& approach,
                             Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    // Each optional job that still waits may earn its value yet, and a short day may grow.
    Money hoped = solution.workloadBand().costOfShort(Seconds());
    for (const JobIndex job : waiting)
        hoped += context_->job(job).earns() * penalties.keenness;

    for (int turn = 0; turn < std::ssize(waiting); ++turn) { // A supply that finds no place makes more jobs wait.
        const Job& job = context_->job(waiting[turn]);
        Request request{.job = waiting[turn],
                        .room = limit + hoped - solution.rise(penalties),
                        .mayFly = turn >= approach.byTruck + (approach.firstFlies ? 1 : 0) ||
                                  (turn == 0 && approach.firstFlies),
                        .opensRoute = turn == 0 && approach.opensRoute,
                        .price = solution.pool().priceOf(waiting[turn])};
        if (job.supplies || (job.isOptional() && request.opensRoute))
            request.price = Money::unlimited();
        else if (job.isOptional())
            request.price = job.value * approach.eagerness * penalties.keenness;
        if (request.room <= Money() || !place(solution, penalties, request, approach.policy, random))
            return false;
        hoped -= job.earns() * penalties.keenness;
        if (job.supplies)
            solution.settleSupplies();
    }
    waiting.clear();
    return true;
}

bool Rebuilder::place(Solution& solution, const Penalties& penalties, const Request& request,
                      const InsertionPolicy& policy, Random& random) {
    const JobIndex index = request.job;
    const Job& job = context_->job(index);
    Money bar = request.price;
    if (context_->shortlist == 1)
        bar = std::min(bar, (request.room * overestimate) + policy.noise +
                                context_->shadowAllowance * (policy.droneTime + policy.driverTime));
    const auto cheapest = [&](bool mayFly) {
        InsertionFinder finder(solution, penalties, index, random, policy, bar);
        for (const int truck : candidates_)
            if (solution.admits(index, truck))
                finder.tryRoute(truck, mayFly, legs_[truck]);
        return finder.best();
    };
    const bool mayStayOut = job.isOptional() && request.price <= job.value * penalties.keenness;
    const bool nearbyOnly = context_->isLarge() && (request.room.isLimited() || mayStayOut);

    forgetCandidates();
    if (!request.opensRoute)
        listCandidates(solution, index, nearbyOnly);
    if (request.opensRoute && (context_->isMixed || context_->hasStations))
        legsOf(random.pick(solution.spare())) = LegSet::all();
    else
        listSpareTrucks(solution);
    Insertion insertion = cheapest(request.mayFly);
    if (!insertion.exists() && (request.opensRoute || (!request.mayFly && request.price < request.room))) {
        listCandidates(solution, index, nearbyOnly);
        listSpareTrucks(solution);
        insertion = cheapest(true);
    }

    if (insertion.exists() && insertion.cost < request.room * overestimate) {
        insertion.apply(index, solution);
        if (context_->refits && solution[insertion.truck].totals().excess.truckLoad > Kilograms())
            refit(solution, penalties, insertion.truck);
        return true;
    }
    const bool isDispensable = job.isOptional() || job.supplies;
    if (!isDispensable && request.price >= request.room)
        return false;
    if (isDispensable || request.room.isLimited() || !placeByForce(solution, penalties, index))
        solution.leaveOut(index);
    return true;
}

void Rebuilder::forgetCandidates() {
    for (const int truck : candidates_)
        legs_[truck] = {};
    candidates_.clear();
}

LegSet& Rebuilder::legsOf(int truck) {
    if (legs_[truck].isEmpty())
        candidates_.push_back(truck);
    return legs_[truck];
}

void Rebuilder::listCandidates(const Solution& solution, JobIndex job, bool nearbyOnly) {
    // The neighbours' routes come first: a good early price lets the bounds dismiss the rest.
    constexpr int firstLook = 4;
    const int nearby = context_->hasDrones ? nearbyWithDrones : nearbyJobs;
    for (const JobIndex neighbour : context_->neighbours[job] | std::views::take(nearbyOnly ? nearby : firstLook)) {
        if (const Assignment& assignment = solution.assignmentOf(neighbour); assignment.isPlaced()) {
            LegSet& legs = legsOf(assignment.truck);
            legs.add(assignment.halt);
            if (!assignment.flown)
                legs.add(assignment.halt - 1);
        }
    }
    for (const int truck : nearbyOnly ? solution.changed() : solution.busy())
        if (!solution[truck].isIdle())
            legsOf(truck) = LegSet::all();
    if (const Job& wanted = context_->job(job); wanted.isAboard() || wanted.truck)
        legsOf(wanted.isAboard() ? wanted.origin.index : *wanted.truck) = LegSet::all();
}

void Rebuilder::listSpareTrucks(const Solution& solution) {
    for (const int truck : solution.spare())
        legsOf(truck) = LegSet::all();
}

} // namespace tandem::search
