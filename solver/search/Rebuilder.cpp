#include "solver/search/Rebuilder.h"

#include <algorithm>
#include <utility>

namespace tandem::search {
namespace {

/// The chance of overlooking a place, so that the same customers do not always fall back into the same plan.
constexpr double blink = 0.01;

/// In a large problem, only the routes of this many neighbours are tried at first.
constexpr int nearbyCustomers = 40;
constexpr int largeProblem = 250;

// The chances that a rebuild puts truck stops before sorties, and starts with the customers nearest to a truck.
constexpr double truckFirstChance = 0.7;
constexpr double nearFirstChance = 0.6;

/// The chance that its first customer goes to an idle truck.
constexpr double newRouteChance = 0.04;

/// How far the customer is from the nearest stop of a truck.
Meters distanceToTrucks(const Solution& solution, StopIndex customer) {
    for (const StopIndex neighbour : solution.context().neighbours[customer])
        if (const Place& place = solution.placeOf(neighbour); place.isPlaced() && !place.flown)
            return solution.context().problem.travel->distance(customer, neighbour);
    return solution.context().problem.travel->distance(customer, depot);
}

} // namespace

Rebuilder::Rebuilder(const Context& context)
    : context_(&context), sortKeys_(context.problem.stops.size()), listedIn_(context.problem.trucks.size()) {}

bool Rebuilder::rebuild(Solution& solution, const Penalties& penalties, Money limit, Random& random) {
    std::vector<StopIndex>& waiting = solution.waiting();
    order(waiting, solution, random);

    int byTruck = context_->hasDrones && random.chance(truckFirstChance) ? chooseTruckStops(solution, random) : 0;

    // A second truck that stops once near the depot buys two more sorties. No single insertion shows that gain.
    bool opensRoute = context_->hasDrones && !waiting.empty() && random.chance(newRouteChance);
    if (opensRoute) {
        const auto fromDepot = [&](StopIndex customer) { return context_->problem.travel->distance(depot, customer); };
        std::iter_swap(waiting.begin(), std::ranges::min_element(waiting, {}, fromDepot));
    }

    for (const StopIndex customer : waiting) {
        const Money room = limit - solution.rise(penalties);
        if (room <= Money())
            return false;
        const bool mayFly = --byTruck < 0;
        const bool nearbyOnly = std::ssize(context_->customers) > largeProblem && limit.isLimited();
        listCandidates(solution, customer, nearbyOnly);
        if (std::exchange(opensRoute, false))
            std::erase_if(candidates_, [&](int truck) { return !solution[truck].route.isEmpty(); });

        Insertion insertion = cheapest(solution, penalties, customer, mayFly, random);
        if (!insertion.exists()) {
            listCandidates(solution, customer, false);
            insertion = cheapest(solution, penalties, customer, mayFly, random);
        }
        insertion.apply(customer, solution);
    }
    waiting.clear();
    solution.tuneDepartures(penalties);
    return solution.rise(penalties) < limit;
}

/// A sortie is nearly always the cheaper choice for the customer at hand, but it needs a leg, and only truck stops make
/// legs. Returns how many of the first waiting customers are to be kept to the truck.
int Rebuilder::chooseTruckStops(Solution& solution, Random& random) {
    std::vector<StopIndex>& waiting = solution.waiting();
    if (random.chance(nearFirstChance)) {
        for (const StopIndex customer : waiting) {
            const bool light = context_->problem.trucks.front().mayFly(context_->problem.stops[customer]);
            sortKeys_[customer] = light ? distanceToTrucks(solution, customer).value() * random.uniform(1, 2) : 0;
        }
        std::ranges::sort(waiting, {}, [&](StopIndex customer) { return std::pair(sortKeys_[customer], customer); });
    }
    return random.between(0, (static_cast<int>(waiting.size()) + 1) / 2);
}

/// The orders of Christiaens and Vanden Berghe (2020), "Slack induction by string removals".
void Rebuilder::order(std::vector<StopIndex>& customers, const Solution& solution, Random& random) {
    const Problem& problem = solution.context().problem;
    const int rule = random.below(context_->hasDeadlines ? 17 : 11);
    for (const StopIndex customer : customers) {
        const Stop& stop = problem.stops[customer];
        const double fromDepot = problem.travel->distance(depot, customer).value();
        double& key = sortKeys_[customer];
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
    std::ranges::sort(customers, {}, [&](StopIndex customer) { return std::pair(sortKeys_[customer], customer); });
}

void Rebuilder::listCandidates(const Solution& solution, StopIndex customer, bool nearbyOnly) {
    const Stop& stop = context_->problem.stops[customer];
    candidates_.clear();
    if (stop.truck) {
        candidates_.push_back(*stop.truck);
        return;
    }
    ++listing_;
    const auto list = [&](int truck) {
        if (listedIn_[truck] == listing_ || !solution[truck].truck().takesFreeStops() ||
            stop.weight > solution[truck].truck().capacity)
            return;
        listedIn_[truck] = listing_;
        candidates_.push_back(truck);
    };
    // The neighbours' routes come first: a good early price lets the bounds dismiss the rest.
    const auto& neighbours = context_->neighbours[customer];
    const auto nearest = std::min<std::size_t>(nearbyOnly ? nearbyCustomers : 4, neighbours.size());
    for (const StopIndex neighbour : std::span(neighbours).first(nearest))
        if (const Place& place = solution.placeOf(neighbour); place.isPlaced())
            list(place.truck);
    if (nearbyOnly)
        for (const int truck : solution.changed())
            if (!solution[truck].route.isEmpty())
                list(truck);
    if (!nearbyOnly)
        for (const int truck : solution.busy())
            list(truck);
    for (const int truck : solution.spare())
        list(truck);
}

Insertion Rebuilder::cheapest(const Solution& solution, const Penalties& penalties, StopIndex customer, bool mayFly,
                              Random& random) const {
    InsertionFinder finder(solution, penalties, customer, random, blink);
    for (const int truck : candidates_) {
        if (mayFly)
            finder.trySorties(truck);
        finder.tryTruckStops(truck);
    }
    return finder.best();
}

} // namespace tandem::search
