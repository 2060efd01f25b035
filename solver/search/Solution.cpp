#include "solver/search/Solution.h"

#include <algorithm>
#include <utility>

namespace tandem::search {

Solution::Solution(const Context& context, const Plan& plan)
    : context_(&context), pool_(context.problem.jobCount()), jobs_(context.jobs),
      cutoffs_(plan.routes.size(), Seconds::unlimited()), isAside_(plan.routes.size()), isChanged_(plan.routes.size()),
      isBusy_(plan.routes.size()), assignments_(context.problem.jobs.size()), isMovable_(context.problem.jobs.size()),
      isLeftOut_(context.problem.jobs.size()) {
    for (const JobIndex job : context.jobs)
        isMovable_[job] = 1;
    const Plan idle = Plan::idle(context.problem);
    for (int truck = 0; truck < context.problem.truckCount(); ++truck)
        routes_.emplace_back(context, truck, idle.routes[truck]);
    saved_ = routes_;
    for (int truck = 0; truck < truckCount(); ++truck) {
        edit(truck) = plan.routes[truck];
        for (const Step& step : plan.routes[truck].steps)
            if (step.job != noJob)
                assignments_[step.job].truck = truck;
    }
    for (const JobIndex job : context.jobs)
        if (!assignments_[job].isPlaced())
            waiting_.push_back(job);
    listTrucks();
    settle();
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
    const Waypoints& waypoints = routes_[truck].waypoints();
    // Backwards, so that a sortie over several legs ends up at its launch.
    for (int position = waypoints.last() - 1; position >= 0; --position) {
        const Waypoint& waypoint = waypoints[position];
        if (waypoint.job != noJob)
            assignments_[waypoint.job] = {.truck = truck, .position = position};
        if (waypoint.airborne != noJob)
            assignments_[waypoint.airborne] = {.truck = truck, .position = position, .flown = true};
    }
    if ((isBusy_[truck] != 0) == routes_[truck].isIdle()) {
        isBusy_[truck] ^= 1;
        listTrucks();
    }
}

void Solution::listTrucks() {
    busy_.clear();
    spare_.clear();
    const auto kindOf = [this](int truck) { return std::pair(context_->truckKind[truck], cutoffs_[truck]); };
    for (int truck = 0; truck < truckCount(); ++truck) {

        if (isAside_[truck] != 0)
            continue;
        if (isBusy_[truck] != 0)
            busy_.push_back(truck);
        else if ((spare_.empty() || kindOf(spare_.back()) != kindOf(truck)) &&
                 std::ranges::find(spare_, kindOf(truck), kindOf) == spare_.end() &&
                 cutoffs_[truck] > routes_[truck].end())
            spare_.push_back(truck);
    }
}

void Solution::setCutoff(int truck, Seconds cutoff) {
    cutoffs_[truck] = cutoff;
    listTrucks();
}

JobIndex Solution::drawSeed(Random& random) {
    const double chance = std::min(0.3, 0.1 * pool_.size());
    return chance > 0 && random.chance(chance) ? recall(random) : random.pick(jobs_);
}

bool Solution::mark(JobIndex job) {
    if (job == noJob || isMovable_[job] == 0 || !assignments_[job].isPlaced())
        return false;
    edit(std::exchange(assignments_[job].truck, -1));
    waiting_.push_back(job);
    return true;
}

void Solution::remove(JobIndex job) {
    constexpr int mostAtOneHalt = 40;
    const Assignment assignment = job == noJob ? Assignment() : assignments_[job];
    if (!mark(job) || assignment.flown)
        return;
    const Waypoints& waypoints = routes_[assignment.truck].waypoints();
    for (const int direction : {-1, 1})
        for (int other = assignment.position + direction;
             waypoints[other].place == waypoints[assignment.position].place &&
             std::abs(other - assignment.position) < mostAtOneHalt && mark(waypoints[other].job);)
            other += direction;
}

void Solution::groundLeg(int truck, int position) {
    edit(truck);
    mark(routes_[truck].waypoints()[position].airborne);
}

/// Whether the sortie whose launch is that step still starts and ends where the truck halts, in the way of its drone.
bool Solution::hasBothEnds(const TimedRoute& timed, int launch) const {
    using enum Step::Kind;
    const Truck& truck = timed.truck();
    const std::vector<Step>& steps = timed.route.steps;
    const auto size = static_cast<int>(steps.size());
    const auto servesAt = [&](int index, PlaceIndex place) {
        return index < size && steps[index].kind == Serve && steps[index].place == place &&
               assignments_[steps[index].job].isPlaced();
    };
    const Step& start = steps[launch];
    const bool startsAtStop = servesAt(launch + 1, start.place);
    if (truck.waitsForDrone())
        return startsAtStop && launch + 2 < size && steps[launch + 2] == Step{Land, start.job, start.place};

    const Waypoint& origin = timed.waypoints()[0];
    const bool startsAtOrigin = launch == origin.workStep && start.place == origin.place;
    int land = launch + 1;
    while (land < size && steps[land].kind == Serve)
        ++land;
    if (land == size || steps[land].kind == Reload || steps[land].job != start.job ||
        (!startsAtStop && !startsAtOrigin))
        return false;
    if (land + 1 == size)
        return steps[land].place == truck.home();
    return servesAt(steps[land + 1].kind == Launch ? land + 2 : land + 1, steps[land].place);
}

void Solution::takeOutMarked(int truck) {
    const Problem& problem = context_->problem;
    const TimedRoute& timed = routes_[truck];
    std::vector<Step>& steps = routes_[truck].route.steps;
    const int open = timed.waypoints()[0].workStep;
    for (int index = static_cast<int>(steps.size()) - 1; index >= open; --index) {
        const Step& step = steps[index];
        if (step.kind == Step::Kind::Reload)
            continue;
        const Job& job = problem.jobs[step.job];
        const bool isOnWrongTrip = job.needsLoading() && timed.truck().hasLeftFor(std::span(steps).first(index));
        const bool cannotFly =
            step.kind == Step::Kind::Launch && !(timed.truck().mayFly(job) && hasBothEnds(timed, index));
        if (cannotFly || isOnWrongTrip || !problem.allows(step.job, truck) || job.window.opens >= cutoffs_[truck])
            mark(step.job);
    }
    const auto isLeaving = [&](const Step& step) {
        return step.job != noJob ? !assignments_[step.job].isPlaced() : !context_->hasTrips;
    };
    steps.erase(std::remove_if(steps.begin() + open, steps.end(), isLeaving), steps.end());
    if (context_->hasTrips)
        dropEmptyTrips(timed.truck(), routes_[truck].route);
}

void Solution::settle() {
    for (const int truck : changed_) {
        takeOutMarked(truck);
        retime(truck);
    }
}

Money Solution::rise(const Penalties& penalties) const {
    Money rise = pool_.rise();
    for (const int truck : changed_)
        rise += costOf(routes_[truck].totals(), penalties) - costOf(saved_[truck].totals(), penalties);
    return rise;
}

Money Solution::riseForShortDays() const {
    Money rise;
    for (const int truck : changed_)
        rise += workloadBand_.costOfShort(routes_[truck].totals().duration) -
                workloadBand_.costOfShort(saved_[truck].totals().duration);
    return rise;
}

void Solution::commit() {
    for (const int truck : changed_)
        isChanged_[truck] = 0;
    changed_.clear();
    toggled_.clear();
    pool_.commit();
    leader_ = noJob;
}

void Solution::rollBack() {
    for (const int truck : changed_) {
        std::swap(routes_[truck], saved_[truck]);
        index(truck);
    }
    waiting_.clear();
    pool_.rollBack();
    for (const JobIndex job : pool_.jobs())
        assignments_[job] = {};
    for (const JobIndex job : toggled_)
        isLeftOut_[job] ^= 1;
    for (const JobIndex job : toggled_)
        if (isLeftOut(job))
            assignments_[job] = {};
    commit();
}

void Solution::confineTo(const Part& part) {
    std::ranges::fill(isAside_, 1);
    for (const int truck : part.trucks)
        isAside_[truck] = 0;
    for (Assignment& assignment : assignments_)
        if (assignment.isPlaced() && isAside_[assignment.truck] != 0)
            assignment = {};
    std::erase_if(jobs_, [&](JobIndex job) { return !assignments_[job].isPlaced(); });
    jobs_.insert(jobs_.end(), part.pool.begin(), part.pool.end());
    pool_.assign(part.pool);
    jobs_.insert(jobs_.end(), part.leftOut.begin(), part.leftOut.end());
    std::ranges::fill(isLeftOut_, 0);
    for (const JobIndex job : part.leftOut)
        isLeftOut_[job] = 1;
    listTrucks();
}

void Solution::merge(std::span<const Solution* const> parts) {
    std::vector<JobIndex> pool;
    for (const Solution* part : parts) {
        for (int truck = 0; truck < truckCount(); ++truck)
            if (part->isAside_[truck] == 0) {
                routes_[truck] = part->routes_[truck];
                index(truck);
            }
        std::ranges::copy(part->pool_.jobs(), std::back_inserter(pool));
        for (const JobIndex job : part->jobs_) {
            isLeftOut_[job] = part->isLeftOut_[job];
            if (isLeftOut(job))
                assignments_[job] = {};
        }
    }
    for (const JobIndex job : pool)
        assignments_[job] = {};
    pool_.assign(std::move(pool));
}

Totals Solution::totals() const {
    Totals totals;
    for (const int truck : busy_)
        totals += routes_[truck].totals();
    HoursRange hours;
    for (int truck = 0; truck < truckCount() && context_->problem.balances; ++truck)
        hours.add(routes_[truck].truck(), routes_[truck].totals().duration);
    totals.unevenness = hours.unevenness();
    totals.offered = context_->offered;
    return totals;
}

void Solution::copyTo(Plan& plan) const {
    plan.routes.resize(routes_.size());
    std::ranges::transform(routes_, plan.routes.begin(), &TimedRoute::route);
}

} // namespace tandem::search
