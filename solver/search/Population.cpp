#include "solver/search/Population.h"

#include <algorithm>
#include <ranges>

namespace tandem::search {
namespace {

/// Plans that differ at a smaller share of their truck stops are twins.
constexpr double twinDifference = 0.15;

std::vector<int> trucksByCustomer(const Plan& plan, int stopCount) {
    std::vector<int> trucks(stopCount, -1);
    for (int truck = 0; truck < std::ssize(plan.routes); ++truck)
        for (const Waypoint& waypoint : plan.routes[truck].waypoints)
            trucks[waypoint.stop] = trucks[waypoint.airborne] = truck;
    trucks[depot] = -1;
    return trucks;
}

/// Takes the marked customers out of a route, with any sortie that loses an end.
void strip(Route& route, const std::vector<bool>& marked) {
    for (Sortie sortie : route.sorties()) {
        if (marked[sortie.customer] || marked[route.stopAt(sortie.launch)] || marked[route.stopAt(sortie.land)]) {
            sortie.customer = nobody;
            route.fly(sortie);
        }
    }
    std::erase_if(route.waypoints, [&](const Waypoint& waypoint) { return marked[waypoint.stop]; });
}

} // namespace

double Population::difference(const Plan& one, const Plan& other) const {
    std::vector<std::pair<StopIndex, StopIndex>> beside(context_->problem.stops.size(), {-1, -1});
    for (const Route& route : one.routes)
        for (int position = 1; position < route.last(); ++position)
            beside[route.stopAt(position)] = {route.stopAt(position - 1), route.stopAt(position + 1)};
    double legs = 0;
    double unshared = 0;
    for (const Route& route : other.routes) {
        for (int position = 1; position < route.last(); ++position, ++legs) {
            const auto [before, after] = beside[route.stopAt(position)];
            unshared += route.stopAt(position + 1) != before && route.stopAt(position + 1) != after ? 1 : 0;
        }
    }
    return unshared / legs;
}

void Population::add(const ScoredPlan& plan, int capacity) {
    const auto isTwin = [&](const ScoredPlan& member) { return difference(member.plan, plan.plan) < twinDifference; };
    const auto isBeaten = [&](const ScoredPlan& member) {
        return context_->strict.prefers(plan.totals, member.totals);
    };
    if (std::ranges::any_of(members_, [&](const ScoredPlan& member) { return !isBeaten(member) && isTwin(member); }))
        return;
    std::erase_if(members_, isTwin);
    members_.insert(std::ranges::find_if(members_, isBeaten), plan);
    members_.resize(std::min(size(), capacity));
}

Plan Population::breed(Random& random) const {
    const Problem& problem = context_->problem;
    const int mother = std::min(random.below(size()), random.below(size()));
    Plan child = members_[mother].plan;
    if (size() == 1)
        return child;
    const Plan& donor = members_[(mother + 1 + random.below(size() - 1)) % size()].plan;
    const std::vector<int> inDonor = trucksByCustomer(donor, problem.stopCount());
    const std::vector<int> inChild = trucksByCustomer(child, problem.stopCount());

    const auto busy = static_cast<int>(std::ranges::count(donor.routes, false, &Route::isEmpty));
    const int wanted = random.between(1, std::max(1, busy / 2));
    std::vector<int> patch;
    for (const StopIndex customer : context_->neighbours[random.pick(context_->customers)])
        if (std::ssize(patch) < wanted && std::ranges::find(patch, inDonor[customer]) == patch.end())
            patch.push_back(inDonor[customer]);

    std::vector<bool> donated(problem.stops.size());
    for (const StopIndex customer : context_->customers)
        donated[customer] = std::ranges::find(patch, inDonor[customer]) != patch.end();
    for (Route& route : child.routes)
        strip(route, donated);

    // Each donated route replaces the one of its kind that shared the most customers with it.
    std::vector<bool> replaced(child.routes.size());
    for (const int source : patch) {
        std::vector<int> shared(child.routes.size());
        for (const StopIndex customer : context_->customers)
            shared[inChild[customer]] += inDonor[customer] == source ? 1 : 0;
        const auto fit = [&](int truck) {
            const bool isFree = !replaced[truck] && context_->truckKind[truck] == context_->truckKind[source];
            return std::pair(isFree, shared[truck] - (child.routes[truck].last() / 2));
        };
        const int target = std::ranges::max(std::views::iota(0, problem.truckCount()), {}, fit);
        child.routes[target] = donor.routes[source];
        replaced[target] = true;
    }
    return child;
}

} // namespace tandem::search
