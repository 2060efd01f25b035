#include "solver/problem/Halts.h"

#include "solver/problem/Waypoints.h"

#include <array>
#include <utility>

namespace tandem {
namespace {

/// Where the steps between two services part: those that follow belong to the later one, at `work`. If both are at one
/// place that is all of them, but for the landing of a drone that the truck has waited for.
int partingBefore(const Truck& truck, const std::vector<Step>& steps, int from, int work) {
    int parting = from;
    unsigned launched = 0;
    for (int index = from; index < work; ++index) {
        const Step& step = steps[index];
        launched |= step.kind == Step::Kind::Launch ? 1U << step.drone : 0;
        const bool endsWait =
            step.kind == Step::Kind::Land && truck.drones[step.drone].truckWaits && (launched >> step.drone & 1U) == 0;
        if (step.kind == Step::Kind::Drop
                ? parting == index
                : endsWait || step.place != steps[work].place || steps[work].kind == Step::Kind::Reload)
            parting = index + 1;
    }
    return parting;
}

} // namespace

void Halts::read(const Truck& truck, const Route& route) {
    const std::vector<Step>& steps = route.steps;
    const auto size = static_cast<int>(steps.size());
    int from = static_cast<int>(truck.commitment.steps.size());
    halts_.assign(1, {.place = truck.origin(), .first = from});
    jobs_.assign(1, noJob);
    for (int index = from; index < size; ++index) {
        if (steps[index].kind != Step::Kind::Serve && steps[index].kind != Step::Kind::Reload)
            continue;
        const int parting = halts_.back().end = partingBefore(truck, steps, from, index);
        halts_.push_back({.place = steps[index].place, .first = parting, .work = index});
        jobs_.push_back(steps[index].job);
        from = index + 1;
    }
    int parting = size;
    while (!truck.isStation && parting > from && steps[parting - 1].kind == Step::Kind::Land &&
           steps[parting - 1].place == truck.home())
        --parting;
    halts_.back().end = parting;
    halts_.push_back({.place = truck.home(), .first = parting, .end = size});
    jobs_.push_back(noJob);
    readHops(route);
}

void Halts::readHops(const Route& route) {
    hops_.clear();
    std::array<std::size_t, mostDrones> latest = {};
    for (int halt = 0; halt <= last(); ++halt) {
        for (int index = halts_[halt].first; index < halts_[halt].end; ++index) {
            const Step& step = route.steps[index];
            if (step.kind == Step::Kind::Launch) {
                latest[step.drone] = hops_.size();
                hops_.push_back({.drone = step.drone, .launch = index, .from = halt});
            } else if (step.kind == Step::Kind::Drop) {
                ++hops_.back().parcels;
            } else if (step.kind == Step::Kind::Land) {
                hops_[latest[step.drone]].land = index;
                hops_[latest[step.drone]].to = halt;
            }
        }
    }
}

int Halts::haltOf(JobIndex job) const {
    const auto found = std::ranges::find(jobs_, job);
    return found == jobs_.end() ? 0 : static_cast<int>(found - jobs_.begin());
}

bool Halts::isFree(int drone, int from, int to) const {
    return std::ranges::none_of(
        hops_, [&](const Hop& hop) { return hop.drone == drone && hop.land >= from && hop.launch < to; });
}

bool Halts::isFlownOver(int halt) const {
    return std::ranges::any_of(hops_, [&](const Hop& hop) { return hop.from <= halt && hop.to > halt; });
}

void addSortie(Route& route, const Step& launch, int launchAt, PlaceIndex landing, int landAt) {
    route.steps.insert(route.steps.begin() + landAt, {Step::Kind::Land, launch.job, landing, launch.drone});
    route.steps.insert(route.steps.begin() + launchAt, launch);
}

void addParcel(const Problem& problem, Route& route, const Hop& hop, int before, JobIndex job) {
    std::vector<Step>& steps = route.steps;
    if (before == 0)
        job = std::exchange(steps[hop.launch].job, steps[hop.land].job = job);
    steps.insert(steps.begin() + hop.launch + std::max(1, before),
                 {Step::Kind::Drop, job, problem.jobs[job].place, hop.drone});
}

void takeOutJobs(const Truck& truck, const Halts& halts, Route& route, const std::function<bool(JobIndex)>& leaves,
                 const std::function<void(JobIndex)>& stranded) {
    constexpr auto gone = Step::Kind::Break; // A route holds none of its own.
    std::vector<Step>& steps = route.steps;
    for (int halt = 1; halt < halts.last(); ++halt)
        if (halts.jobAt(halt) != noJob && leaves(halts.jobAt(halt)))
            steps[halts[halt].work].kind = gone;
    const auto isGone = [&](int halt) { return halts[halt].work >= 0 && steps[halts[halt].work].kind == gone; };
    for (const Hop& hop : halts.hops()) {
        const PlaceIndex start = steps[hop.launch].place;
        JobIndex first = noJob;
        for (Step& step : std::span(steps).subspan(hop.launch, hop.parcels)) {
            if (leaves(step.job)) {
                step.kind = gone;
            } else if (isGone(hop.from) || isGone(hop.to)) {
                step.kind = gone;
                stranded(step.job);
            } else if (first == noJob) {
                step = {Step::Kind::Launch, first = step.job, start, hop.drone};
            }
        }
        steps[hop.land].job = first;
        steps[hop.land].kind = first == noJob ? gone : Step::Kind::Land;
    }
    std::erase_if(steps, [](const Step& step) { return step.kind == gone; });
    dropEmptyTrips(truck, route);
}

} // namespace tandem
