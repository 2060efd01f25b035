#include "solver/search/Rebuilder.h"

#include "solver/search/Refit.h"
#include "solver/timing/Placement.h"

#include <algorithm>
#include <utility>

namespace tandem::search {
namespace {

/// The chance of overlooking a place, so that the same jobs do not always fall back into the same plan.
constexpr double blink = 0.01;

/// An estimate is seldom more than so many times the true cost, unless it is one that needs a shortlist.
constexpr double overestimate = 1.3;

/// In a large problem, only the routes that have changed and the legs of this many neighbours are tried at first.
constexpr int nearbyJobs = 30;
constexpr int nearbyWithDrones = 16;

// The chances that a rebuild puts truck stops before sorties; that these are about the same as before; and otherwise,
// that they are the jobs nearest to a truck.
constexpr double truckFirstChance = 0.9;
constexpr double sameRolesChance = 0.7;
constexpr double nearFirstChance = 0.6;

/// The chance that its first job goes to an idle truck.
constexpr double newRouteChance = 0.04;

/// The chance that routes move to smaller trucks before their jobs are put back.
constexpr double shrinkFirstChance = 0.5;

/// The chance that a job which is late already goes first, and may fly. Its quickest way often shapes the whole route.
constexpr double urgentFirstChance = 0.5;

/// Brings the first job that is late already to the front, and says whether there was one.
bool leadWithUrgent(const Context& context, std::vector<JobIndex>& waiting) {
    const auto urgent =
        std::ranges::find_if(waiting, [&](JobIndex job) { return context.job(job).wantedBy.isLimited(); });
    if (urgent != waiting.end())
        std::rotate(waiting.begin(), urgent, urgent + 1);
    return urgent != waiting.end();
}

void refitChanged(Solution& solution, const Penalties& penalties) {
    // A refit adds to the changed trucks.
    for (auto index = std::ssize(solution.changed()) - 1; index >= 0; --index)
        refit(solution, penalties, solution.changed()[index]);
}

/// No single insertion lets a truck fetch a parcel while its drone is out on every leg. Says whether the job was
/// placed.
bool placeByForce(Solution& solution, const Penalties& penalties, JobIndex job) {
    const Problem& problem = solution.context().problem;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        if (problem.trucks[truck].isUnderway() && problem.allows(job, truck)) {
            Route route =
                Placement{problem, problem.trucks[truck], penalties}.withTruckStop(solution[truck].route, job);
            solution.edit(truck) = std::move(route);
            solution.retime(truck);
            return true;
        }
    }
    return false;
}

/// How far the job is from the nearest stop of a truck.
Meters distanceToTrucks(const Solution& solution, JobIndex job) {
    const Context& context = solution.context();
    for (const JobIndex neighbour : context.neighbours[job])
        if (const Assignment& assignment = solution.assignmentOf(neighbour); assignment.isPlaced() && !assignment.flown)
            return context.distance(context.job(job).place, context.job(neighbour).place);
    return context.fromDepot(job);
}

} // namespace

Rebuilder::Rebuilder(const Context& context)
    : context_(&context), sortKeys_(context.problem.jobs.size()), legs_(context.problem.trucks.size()) {}

bool Rebuilder::rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    order(waiting, solution, random);
    if (context_->refits && random.chance(shrinkFirstChance))
        refitChanged(solution, penalties);

    int byTruck = context_->hasDrones && random.chance(truckFirstChance) ? chooseTruckStops(solution, random) : 0;

    // A second truck that stops once near the depot buys two more sorties. No single insertion shows that gain; nor
    // that of a larger truck, or of a route for optional jobs.
    bool opensRoute =
        (context_->hasDrones || context_->isMixed || context_->hasOptionalJobs || context_->problem.balances) &&
        !waiting.empty() && !solution.spare().empty() && random.chance(newRouteChance);
    if (opensRoute && context_->hasDrones) {
        const auto fromDepot = [&](JobIndex job) { return context_->fromDepot(job); };
        std::iter_swap(waiting.begin(), std::ranges::min_element(waiting, {}, fromDepot));
    }

    if (const auto leader = std::ranges::find(waiting, solution.leader()); leader != waiting.end())
        std::rotate(waiting.begin(), leader, leader + 1);

    bool isUrgent = context_->hasOverdueJobs && random.chance(urgentFirstChance) && leadWithUrgent(*context_, waiting);

    // Each optional job that still waits may earn its value yet.
    Money hoped;
    for (const JobIndex job : waiting)
        hoped += context_->job(job).earns() * penalties.keenness;
    const double eagerness = context_->hasOptionalJobs ? drawEagerness(solution, limit, random) : 1;
    const Money grace = context_->problem.balances ? solution.workloadBand().costOfShort(Seconds()) : Money();
    for (const JobIndex job : waiting) {
        const Job& stop = context_->job(job);
        const Request request{.job = job,
                              .room = limit + hoped + grace - solution.rise(penalties),
                              .mayFly = std::exchange(isUrgent, false) || --byTruck < 0,
                              .opensRoute = opensRoute,
                              .price = !stop.isOptional() ? solution.pool().priceOf(job)
                                       : opensRoute       ? Money::unlimited()
                                                          : stop.value * eagerness * penalties.keenness};
        if (request.room <= Money() || !place(solution, penalties, request, random))
            return false;
        hoped -= stop.earns() * penalties.keenness;
        opensRoute = false;
    }
    waiting.clear();
    if (context_->refits)
        refitChanged(solution, penalties);
    solution.tuneDepartures(penalties);
    return solution.rise(penalties) + solution.riseForShortDays() < limit;
}

/// Jobs that lie together can pay for a way that none of them pays for alone.
double Rebuilder::drawEagerness(const Solution& solution, Money limit, Random& random) {
    if (!limit.isLimited())
        return solution.busy().empty() ? 10 : 1;
    return random.chance(0.7) ? 1 : random.uniform(1, 3);
}

/// A sortie is nearly always the cheaper choice for the job at hand, but it needs a leg, and only truck stops make
/// legs. Returns how many of the first waiting jobs are to be kept to the truck.
int Rebuilder::chooseTruckStops(Solution& solution, Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    if (random.chance(sameRolesChance))
        return keepRoles(solution, random);
    if (random.chance(nearFirstChance)) {
        for (const JobIndex job : waiting) {
            const bool light = context_->problem.trucks.front().mayFly(context_->problem.jobs[job]);
            sortKeys_[job] = light ? distanceToTrucks(solution, job).value() * random.uniform(1, 2) : 0;
        }
        std::ranges::sort(waiting, {}, [&](JobIndex job) { return std::pair(sortKeys_[job], job); });
    }
    return random.between(0, (static_cast<int>(waiting.size()) + 1) / 2);
}

/// Those that the truck served stay its own, and those that flew may fly, but for about one.
int Rebuilder::keepRoles(Solution& solution, Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    const auto count = static_cast<double>(waiting.size());
    int byTruck = 0;
    double rank = 0;
    for (const JobIndex job : waiting) {
        const bool flies = context_->problem.trucks.front().mayFly(context_->job(job)) &&
                           solution.assignmentOf(job).flown != random.chance(1 / count);
        sortKeys_[job] = (flies ? count : 0) + rank++;
        byTruck += flies ? 0 : 1;
    }
    std::ranges::sort(waiting, {}, [&](JobIndex job) { return sortKeys_[job]; });
    return byTruck;
}

/// The orders of Christiaens and Vanden Berghe (2020), "Slack induction by string removals".
void Rebuilder::order(std::vector<JobIndex>& jobs, const Solution& solution, Random& random) {
    const Problem& problem = solution.context().problem;
    const int rule = random.below(context_->hasDeadlines ? 17 : 11);
    for (const JobIndex job : jobs) {
        const Job& stop = problem.jobs[job];
        const double fromDepot = context_->fromDepot(job).value();
        double& key = sortKeys_[job];
        if (rule < 4)
            key = 0;
        else if (rule < 8 && stop.isOptional())
            key = -stop.value.value();
        else if (rule < 8)
            key = -(stop.weight + stop.pickup.weight).value();
        else if (rule < 10)
            key = -fromDepot;
        else if (rule < 11)
            key = fromDepot;
        else if (rule < 13)
            key = std::min((stop.window.closes - stop.window.opens).value(), 1e9);
        else if (rule < 15)
            key = stop.window.opens.value();
        else
            key = -std::min(stop.window.closes.value(), 1e9);
        key += 1e-3 * random.unit();
        // Those with priority choose first, and the optional ones take what is left.
        constexpr double apart = 1e10;
        key += stop.hasPriority ? -apart : stop.isOptional() ? apart : 0;
    }
    std::ranges::sort(jobs, {}, [&](JobIndex job) { return std::pair(sortKeys_[job], job); });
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
    if (const auto& lock = context_->job(job).truck) {
        legsOf(*lock) = LegSet::all();
        return;
    }
    // The neighbours' routes come first: a good early price lets the bounds dismiss the rest.
    const auto& neighbours = context_->neighbours[job];
    const int nearby = context_->hasDrones ? nearbyWithDrones : nearbyJobs;
    const auto nearest = std::min<std::size_t>(nearbyOnly ? nearby : 4, neighbours.size());
    for (const JobIndex neighbour : std::span(neighbours).first(nearest))
        if (const Assignment& assignment = solution.assignmentOf(neighbour); assignment.isPlaced()) {
            LegSet& legs = legsOf(assignment.truck);
            legs.add(assignment.position);
            legs.add(assignment.flown ? assignment.position : assignment.position - 1);
        }
    for (const int truck : nearbyOnly ? solution.changed() : solution.busy())
        if (!solution[truck].isIdle())
            legsOf(truck) = LegSet::all();
}

void Rebuilder::listSpareTrucks(const Solution& solution) {
    for (const int truck : solution.spare())
        legsOf(truck) = LegSet::all();
}

bool Rebuilder::place(Solution& solution, const Penalties& penalties, const Request& request, Random& random) {
    const JobIndex job = request.job;
    const Money price = request.price;
    const bool isOptional = context_->job(job).isOptional();
    const Money bar = context_->shortlist > 1 ? price : std::min(price, request.room * overestimate);
    const auto cheapest = [&](bool mayFly) {
        InsertionFinder finder(solution, penalties, job, random, blink, bar);
        for (const int truck : candidates_)
            if (solution.admits(job, truck))
                finder.tryRoute(truck, mayFly, legs_[truck]);
        return finder.best();
    };
    const bool nearbyOnly =
        context_->isLarge() &&
        (request.room.isLimited() || (isOptional && price <= context_->job(job).value * penalties.keenness));
    forgetCandidates();
    if (!request.opensRoute)
        listCandidates(solution, job, nearbyOnly);
    if (request.opensRoute && context_->isMixed)
        legsOf(random.pick(solution.spare())) = LegSet::all();
    else
        listSpareTrucks(solution);
    Insertion insertion = cheapest(request.mayFly);
    if (!insertion.exists() && (request.opensRoute || (!request.mayFly && price < request.room))) {
        listCandidates(solution, job, nearbyOnly);
        listSpareTrucks(solution);
        insertion = cheapest(true);
    }
    if (insertion.exists() && (insertion.cost < request.room * overestimate || !request.room.isLimited())) {
        insertion.apply(job, solution);
        if (context_->refits && solution[insertion.truck].totals().excess.truckLoad > Kilograms())
            refit(solution, penalties, insertion.truck);
        return true;
    }
    if (isOptional)
        solution.leaveOut(job);
    else if (price < request.room)
        solution.pool().add(job);
    else
        return !request.room.isLimited() && placeByForce(solution, penalties, job);
    return true;
}

} // namespace tandem::search
