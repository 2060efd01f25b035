#include "solver/search/Rebuilder.h"

#include <algorithm>
#include <utility>

namespace tandem::search {
namespace {

/// The chance of overlooking a place, so that the same jobs do not always fall back into the same plan.
constexpr double blink = 0.01;

/// In a large problem, only the routes of this many neighbours are tried at first.
constexpr int nearbyJobs = 40;
constexpr int largeProblem = 250;

// The chances that a rebuild puts truck stops before sorties, and starts with the jobs nearest to a truck.
constexpr double truckFirstChance = 0.7;
constexpr double nearFirstChance = 0.6;

/// The chance that its first job goes to an idle truck.
constexpr double newRouteChance = 0.04;

/// How far the job is from the nearest stop of a truck.
Meters distanceToTrucks(const Solution& solution, JobIndex job) {
    const Context& context = solution.context();
    for (const JobIndex neighbour : context.neighbours[job])
        if (const Seat& seat = solution.seatOf(neighbour); seat.isPlaced() && !seat.flown)
            return context.distance(context.job(job).place, context.job(neighbour).place);
    return context.fromDepot(job);
}

} // namespace

Rebuilder::Rebuilder(const Context& context)
    : context_(&context), sortKeys_(context.problem.jobs.size()), listedIn_(context.problem.trucks.size()) {}

bool Rebuilder::rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    order(waiting, solution, random);

    int byTruck = context_->hasDrones && random.chance(truckFirstChance) ? chooseTruckStops(solution, random) : 0;

    // A second truck that stops once near the depot buys two more sorties. No single insertion shows that gain.
    bool opensRoute = context_->hasDrones && !waiting.empty() && random.chance(newRouteChance);
    if (opensRoute) {
        const auto fromDepot = [&](JobIndex job) { return context_->fromDepot(job); };
        std::iter_swap(waiting.begin(), std::ranges::min_element(waiting, {}, fromDepot));
    }

    for (const JobIndex job : waiting) {
        const Money room = limit - solution.rise(penalties);
        if (room <= Money())
            return false;
        const bool mayFly = --byTruck < 0;
        const bool nearbyOnly = std::ssize(context_->jobs) > largeProblem && limit.isLimited();
        listCandidates(solution, job, nearbyOnly);
        if (std::exchange(opensRoute, false))
            std::erase_if(candidates_, [&](int truck) { return !solution[truck].isIdle(); });

        Insertion insertion = cheapest(solution, penalties, job, mayFly, random);
        if (!insertion.exists()) {
            listCandidates(solution, job, false);
            insertion = cheapest(solution, penalties, job, mayFly, random);
        }
        if (insertion.cost > 2 * room) // An estimate is seldom that far out.
            return false;
        insertion.apply(job, solution);
    }
    waiting.clear();
    solution.tuneDepartures(penalties);
    return solution.rise(penalties) < limit;
}

/// A sortie is nearly always the cheaper choice for the job at hand, but it needs a leg, and only truck stops make
/// legs. Returns how many of the first waiting jobs are to be kept to the truck.
int Rebuilder::chooseTruckStops(Solution& solution, Random& random) {
    std::vector<JobIndex>& waiting = solution.waiting();
    if (random.chance(nearFirstChance)) {
        for (const JobIndex job : waiting) {
            const bool light = context_->problem.trucks.front().mayFly(context_->problem.jobs[job]);
            sortKeys_[job] = light ? distanceToTrucks(solution, job).value() * random.uniform(1, 2) : 0;
        }
        std::ranges::sort(waiting, {}, [&](JobIndex job) { return std::pair(sortKeys_[job], job); });
    }
    return random.between(0, (static_cast<int>(waiting.size()) + 1) / 2);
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
        else if (rule < 8)
            key = -stop.weight.value();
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
    }
    std::ranges::sort(jobs, {}, [&](JobIndex job) { return std::pair(sortKeys_[job], job); });
}

void Rebuilder::listCandidates(const Solution& solution, JobIndex job, bool nearbyOnly) {
    candidates_.clear();
    if (const auto& lock = context_->job(job).truck) {
        candidates_.push_back(*lock);
        return;
    }
    ++listing_;
    const auto list = [&](int truck) {
        if (listedIn_[truck] == listing_ || !context_->problem.allows(job, truck))
            return;
        listedIn_[truck] = listing_;
        candidates_.push_back(truck);
    };
    // The neighbours' routes come first: a good early price lets the bounds dismiss the rest.
    const auto& neighbours = context_->neighbours[job];
    const auto nearest = std::min<std::size_t>(nearbyOnly ? nearbyJobs : 4, neighbours.size());
    for (const JobIndex neighbour : std::span(neighbours).first(nearest))
        if (const Seat& seat = solution.seatOf(neighbour); seat.isPlaced())
            list(seat.truck);
    if (nearbyOnly)
        for (const int truck : solution.changed())
            if (!solution[truck].isIdle())
                list(truck);
    if (!nearbyOnly)
        for (const int truck : solution.busy())
            list(truck);
    for (const int truck : solution.spare())
        list(truck);
}

Insertion Rebuilder::cheapest(const Solution& solution, const Penalties& penalties, JobIndex job, bool mayFly,
                              Random& random) const {
    InsertionFinder finder(solution, penalties, job, random, blink);
    for (const int truck : candidates_)
        finder.tryRoute(truck, mayFly);
    return finder.best();
}

} // namespace tandem::search
