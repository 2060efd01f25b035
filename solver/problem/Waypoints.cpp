#include "solver/problem/Waypoints.h"

#include <algorithm>

namespace tandem {
using enum Step::Kind;

void Waypoints::read(const Truck& truck, const Route& route) {
    const std::vector<Step>& steps = route.steps;
    const auto size = static_cast<int>(steps.size());
    int next = static_cast<int>(truck.commitment.steps.size());
    const auto is = [&](int index, Step::Kind kind) { return index < size && steps[index].kind == kind; };

    truckWaits_ = truck.waitsForDrone();
    waypoints_.resize(std::max<std::size_t>(waypoints_.size(), size - next + 2));
    Waypoint* waypoint = waypoints_.data();
    *waypoint = {.place = truck.origin(), .workStep = next};
    JobIndex airborne = noJob;
    if (is(next, Launch) && (!is(next + 1, Serve) || steps[next + 1].place != steps[next].place))
        waypoint->airborne = airborne = steps[next++].job;
    int first = next;
    int work = next;
    for (; next < size; ++next) {
        const Step& step = steps[next];
        if (step.kind == Serve || step.kind == Reload) {
            *++waypoint = {step.place, step.job, airborne, first, work};
            first = work = next + 1;
        } else if (step.kind == Launch) {
            airborne = step.job;
        } else {
            airborne = noJob;
            work = next + 1;
            first = truckWaits_ ? work : first;
        }
    }
    *++waypoint = {.place = truck.home(), .firstStep = first, .workStep = size};
    last_ = static_cast<int>(waypoint - waypoints_.data());
}

Sortie Waypoints::sortieOver(int position) const {
    Sortie sortie{.launch = position, .job = waypoints_[position].airborne, .land = position + 1};
    while (airborneBefore(sortie.launch) == sortie.job)
        --sortie.launch;
    while (waypoints_[sortie.land].airborne == sortie.job)
        ++sortie.land;
    return sortie;
}

std::vector<Sortie> Waypoints::sorties() const {
    std::vector<Sortie> sorties;
    for (int position = 0; position < last(); ++position)
        if (launchesAt(position))
            sorties.push_back(sortieOver(position));
    return sorties;
}

void Waypoints::addStop(Route& route, int after, Step service) const {
    route.steps.insert(route.steps.begin() + stepAfter(after), service);
}

void Waypoints::addSortie(Route& route, const Sortie& sortie) const {
    std::vector<Step>& steps = route.steps;
    const Waypoint& from = waypoints_[sortie.launch];
    const Waypoint& to = waypoints_[sortie.land];
    if (from.airborne == noJob) {
        steps.insert(steps.begin() + to.firstStep, {Land, sortie.job, truckWaits_ ? from.place : to.place});
        steps.insert(steps.begin() + from.workStep, {Launch, sortie.job, from.place});
    } else if (launchesAt(sortie.launch)) {
        steps[from.workStep].job = sortie.job;
        steps.insert(steps.begin() + to.firstStep, {{Land, sortie.job, to.place}, {Launch, from.airborne, to.place}});
    } else {
        steps[to.firstStep].job = sortie.job;
        steps.insert(steps.begin() + from.firstStep,
                     {{Land, from.airborne, from.place}, {Launch, sortie.job, from.place}});
    }
}

void Waypoints::reverse(Route& route, int first, int last) const {
    const auto begin = route.steps.begin() + waypoints_[first].firstStep;
    const auto end = last == this->last() ? route.steps.end() : route.steps.begin() + stepAfter(last);
    std::reverse(begin, end);
    for (auto step = begin; step != end; ++step) {
        if (step->kind == Serve || step->kind == Reload)
            continue;
        step->kind = step->kind == Launch ? Land : Launch;
        // Each service now stands before its landing and launch, and must follow them again.
        if (!truckWaits_ && step != begin && step[-1].kind == Serve && step[-1].place == step->place)
            std::iter_swap(step - 1, step);
    }
}

void dropEmptyTrips(const Truck& truck, Route& route) {
    std::vector<Step>& steps = route.steps;
    const std::size_t open = truck.commitment.steps.size();
    std::size_t kept = open;
    for (std::size_t index = open; index < steps.size(); ++index) {
        if (steps[index].kind != Reload)
            steps[kept++] = steps[index];
        else if (truck.reloads && (kept > 0 ? steps[kept - 1].kind != Reload : truck.isUnderway()))
            steps[kept++] = truck.reloading();
    }
    steps.resize(kept > open && steps[kept - 1].kind == Reload ? kept - 1 : kept);
}

Route routeThrough(const Problem& problem, const Truck& truck, const std::vector<JobIndex>& stops,
                   const std::vector<Sortie>& sorties) {
    Route route{.departure = problem.departureRange(truck).opens, .steps = truck.commitment.steps};
    for (const JobIndex job : stops)
        route.steps.push_back(job == noJob ? truck.reloading() : problem.serving(job));
    for (const Sortie& sortie : sorties)
        Waypoints(truck, route).addSortie(route, sortie);
    return route;
}

} // namespace tandem
