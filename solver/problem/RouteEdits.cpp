#include "solver/problem/RouteEdits.h"

#include <algorithm>
#include <array>
#include <utility>

namespace tandem {
namespace {

using edits::gone;

/// Goes through a route once, and marks as gone every sortie that is not sound.
class SortieCheck {
public:
    SortieCheck(const Truck& truck, std::span<Step> open, const JobHandler& stranded)
        : truck_(truck), steps_(open), stranded_(stranded) {
        landings_.fill(none);
    }

    void run() {
        int loading = none; // The drone whose launch the drops at hand follow.
        int loaded = 0;
        for (int index = 0; index < std::ssize(steps_); ++index) {
            Step& step = steps_[index];
            if (step.kind == Drop) {
                if (step.drone != loading || ++loaded > truck_.drones[loading].parcels)
                    strand(step);
            } else if (step.kind == Launch) {
                loading = keepsSortie(index) ? step.drone : none;
                loaded = 1;
            } else if (step.kind != gone) {
                loading = none;
                if (step.kind == Land && landings_[step.drone] != index)
                    step.kind = gone;
            }
        }
    }

private:
    using enum Step::Kind;
    static constexpr int none = -1;

    void strand(Step& step) const {
        step.kind = gone;
        stranded_(step.job);
    }

    bool keepsSortie(int launch) {
        const int drone = steps_[launch].drone;
        const bool isOnTruck = drone < truck_.droneCount() && landings_[drone] < launch;
        const int landing = isOnTruck ? landingAfter(launch) : none;
        if (landing == none || !hasHalt(launch) || !hasHalt(landing) ||
            !truck_.mayFlyBetween(steps_[launch].place, steps_[landing].place)) {
            strand(steps_[launch]);
            return false;
        }
        landings_[drone] = landing;
        return true;
    }

    /// None if the truck reloads first, or drives off though it must wait.
    int landingAfter(int launch) const {
        const Step& start = steps_[launch];
        const bool waits = truck_.drones[start.drone].truckWaits;
        for (int index = launch + 1; index < std::ssize(steps_); ++index) {
            const Step& step = steps_[index];
            if (step.kind == Reload || (waits && leadsAway(step, start.place)))
                return none;
            if (step.kind == Land && step.job == start.job)
                return step.drone == start.drone ? index : none;
        }
        return none;
    }

    static bool leadsAway(const Step& step, PlaceIndex place) {
        return step.kind == Reload || (step.kind != gone && step.kind != Drop && step.place != place);
    }

    /// Whether the truck is at the place of a launch or a landing anyway.
    bool hasHalt(int task) const {
        const PlaceIndex place = steps_[task].place;
        int after = task + 1;
        for (; after < std::ssize(steps_) && !leadsAway(steps_[after], place); ++after)
            if (steps_[after].kind == Serve)
                return true;
        int before = task - 1;
        for (; before >= 0 && !leadsAway(steps_[before], place); --before)
            if (steps_[before].kind == Serve)
                return true;
        const bool isAtOrigin = before < 0 && place == truck_.origin();
        const bool isAtEnd = after == std::ssize(steps_) && place == truck_.home();
        return isAtOrigin || (isAtEnd && steps_[task].kind == Land);
    }

    const Truck& truck_;
    std::span<Step> steps_;
    const JobHandler& stranded_;
    std::array<int, mostDrones> landings_ = {}; ///< Of each drone's latest sound sortie.
};

} // namespace

void addSortie(Route& route, const Step& launch, int launchAt, PlaceIndex landing, int landAt) {
    assert(launch.kind == Step::Kind::Launch && launchAt <= landAt);
    route.steps.insert(route.steps.begin() + landAt, {Step::Kind::Land, launch.job, landing, launch.drone});
    route.steps.insert(route.steps.begin() + launchAt, launch);
}

void addParcel(const Problem& problem, Route& route, const Sortie& sortie, int before, JobIndex job) {
    assert(before <= sortie.parcels);
    std::vector<Step>& steps = route.steps;
    JobIndex dropped = job;
    if (before == 0) { // The launch and the landing name the first parcel, so the one that they named becomes a drop.
        dropped = std::exchange(steps[sortie.launch].job, job);
        steps[sortie.land].job = job;
    }
    steps.insert(steps.begin() + sortie.launch + std::max(1, before),
                 {Step::Kind::Drop, dropped, problem.jobs[dropped].place, sortie.drone});
}

void reverseHalts(const Truck& truck, const Halts& halts, Route& route, int first, int last) {
    using enum Step::Kind;
    const auto begin = route.steps.begin() + halts[first].first;
    const auto end = route.steps.begin() + halts[last].end;
    std::reverse(begin, end);
    for (auto step = begin; step != end; ++step) {
        if (step->kind != Launch && step->kind != Land)
            continue;
        step->kind = step->kind == Launch ? Land : Launch;
        // A service that followed its halt's landings and launches stands before them now, and must follow them again.
        const bool followsService = step != begin && step[-1].kind == Serve && step[-1].place == step->place;
        if (followsService && !truck.drones[step->drone].truckWaits)
            std::iter_swap(step - 1, step);
    }
}

void edits::takeOutParcel(std::span<Step> fromItsStep) {
    Step& launch = fromItsStep.front();
    const auto rest = fromItsStep.subspan(1);
    const auto next = std::ranges::find_if(rest, [](const Step& step) { return step.kind != gone; });
    if (next == rest.end() || next->kind != Step::Kind::Drop || next->drone != launch.drone) {
        launch.kind = gone; // Its landing is then left without a launch, and goes too.
        return;
    }
    for (Step& step : rest)
        if (step.kind == Step::Kind::Land && step.job == launch.job)
            step.job = next->job;
    launch.job = next->job;
    next->kind = gone;
}

void edits::closeUp(const Truck& truck, Route& route, const JobHandler& stranded) {
    using enum Step::Kind;
    std::vector<Step>& steps = route.steps;
    const std::size_t open = truck.commitment.steps.size();
    SortieCheck(truck, std::span(steps).subspan(open), stranded).run();

    std::size_t kept = open;
    for (std::size_t index = open; index < steps.size(); ++index) {
        if (steps[index].kind == Reload) {
            const bool endsTrip = kept > 0 ? steps[kept - 1].kind != Reload : truck.isUnderway();
            if (truck.reloads && endsTrip)
                steps[kept++] = truck.reloading();
        } else if (steps[index].kind != gone) {
            steps[kept++] = steps[index];
        }
    }
    if (kept > open && steps[kept - 1].kind == Reload)
        --kept;
    steps.resize(kept);
}

std::vector<JobIndex> takeOutJobs(const Truck& truck, Route& route, std::span<const JobIndex> jobs) {
    std::vector<JobIndex> stranded;
    const auto leaves = [&](int position) { return std::ranges::count(jobs, route.steps[position].job) > 0; };
    takeOutJobs(truck, route, leaves, [&](JobIndex job) { stranded.push_back(job); });
    return stranded;
}

} // namespace tandem
