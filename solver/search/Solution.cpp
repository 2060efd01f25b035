#include "solver/search/Solution.h"

#include <algorithm>
#include <utility>

namespace tandem::search {

Solution::Solution(const Context& context, const Plan& plan, int mostRoutes)
    : context_(&context), mostRoutes_(mostRoutes), isChanged_(plan.routes.size()), isBusy_(plan.routes.size()),
      places_(context.problem.stops.size()), isMovable_(context.problem.stops.size()) {
    for (const StopIndex customer : context.customers)
        isMovable_[customer] = 1;
    const Plan idle = Plan::idle(context.problem);
    for (int truck = 0; truck < context.problem.truckCount(); ++truck)
        routes_.emplace_back(context, truck, idle.routes[truck]);
    saved_ = routes_;
    for (int truck = 0; truck < truckCount(); ++truck) {
        edit(truck) = plan.routes[truck];
        index(truck);
    }
    for (const StopIndex customer : context.customers)
        if (!places_[customer].isPlaced())
            waiting_.push_back(customer);
    settle();
    listTrucks();
}

Route& Solution::edit(int truck) {
    if (isChanged_[truck] == 0) {
        isChanged_[truck] = 1;
        changed_.push_back(truck);
        saved_[truck] = routes_[truck];
    }
    return routes_[truck].route;
}

void Solution::retime(int truck) {
    routes_[truck].retime();
    index(truck);
}

void Solution::tuneDepartures(const Penalties& penalties) {
    for (const int truck : changed_)
        routes_[truck].tuneDeparture(penalties);
}

void Solution::index(int truck) {
    const Route& route = routes_[truck].route;
    // Backwards, so that a sortie over several legs ends up at its launch. The depot's place is never read.
    for (int position = route.last() - 1; position >= 0; --position) {
        places_[route.stopAt(position)] = {.truck = truck, .position = position};
        places_[route.airborneAfter(position)] = {.truck = truck, .position = position, .flown = true};
    }
    if ((isBusy_[truck] != 0) == route.isEmpty())
        listTrucks();
}

void Solution::listTrucks() {
    busy_.clear();
    spare_.clear();
    const auto kindOf = [this](int truck) { return context_->truckKind[truck]; };
    for (int truck = 0; truck < truckCount(); ++truck) {
        isBusy_[truck] = routes_[truck].route.isEmpty() ? 0 : 1;
        if (isBusy_[truck] != 0)
            busy_.push_back(truck);
        else if (std::ranges::find(spare_, kindOf(truck), kindOf) == spare_.end())
            spare_.push_back(truck);
    }
    if (std::ssize(busy_) >= mostRoutes_)
        spare_.clear();
}

void Solution::remove(StopIndex customer) {
    Place& place = places_[customer];
    if (isMovable_[customer] == 0 || !place.isPlaced())
        return;
    edit(place.truck);
    place.truck = -1;
    waiting_.push_back(customer);
}

void Solution::groundLeg(int truck, int position) {
    Route& route = edit(truck);
    if (route.airborneAfter(position) == nobody)
        return;
    Sortie sortie = route.sortieOver(position);
    remove(std::exchange(sortie.customer, nobody));
    route.fly(sortie);
}

void Solution::takeOutMarked(int truck) {
    const Problem& problem = context_->problem;
    Route& route = routes_[truck].route;
    const auto isLeaving = [&](StopIndex stop) { return stop != depot && !places_[stop].isPlaced(); };
    const auto belongsElsewhere = [&](StopIndex stop) {
        const std::optional<int>& lock = problem.stops[stop].truck;
        return lock ? *lock != truck : !problem.trucks[truck].takesFreeStops();
    };
    const bool truckWaits = problem.trucks[truck].waitsForDrone();

    for (int position = 1; position < route.last(); ++position)
        if (belongsElsewhere(route.stopAt(position)))
            remove(route.stopAt(position));
    for (int position = routes_[truck].firstOpen(); position < route.last(); ++position) {
        if (!route.launchesAt(position))
            continue;
        const auto [launch, customer, land] = route.sortieOver(position);
        const bool lacksEnd = truckWaits ? launch == 0 || land > launch + 1 : isLeaving(route.stopAt(land));
        if (isLeaving(customer) || isLeaving(route.stopAt(launch)) || lacksEnd || belongsElsewhere(customer) ||
            !problem.trucks[truck].mayFly(problem.stops[customer]))
            groundLeg(truck, position);
    }
    std::erase_if(route.waypoints, [&](const Waypoint& waypoint) { return isLeaving(waypoint.stop); });
}

void Solution::settle() {
    for (const int truck : changed_) {
        takeOutMarked(truck);
        retime(truck);
    }
}

Money Solution::rise(const Penalties& penalties) const {
    Money rise;
    for (const int truck : changed_)
        rise += penalties.costOf(routes_[truck].totals()) - penalties.costOf(saved_[truck].totals());
    return rise;
}

void Solution::commit() {
    for (const int truck : changed_)
        isChanged_[truck] = 0;
    changed_.clear();
}

void Solution::rollBack() {
    for (const int truck : changed_) {
        std::swap(routes_[truck], saved_[truck]);
        index(truck);
    }
    waiting_.clear();
    commit();
}

Totals Solution::totals() const {
    Totals totals;
    for (const int truck : busy_)
        totals += routes_[truck].totals();
    return totals;
}

void Solution::copyTo(Plan& plan) const {
    plan.routes.resize(routes_.size());
    std::ranges::transform(routes_, plan.routes.begin(), &TimedRoute::route);
}

} // namespace tandem::search
