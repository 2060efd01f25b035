#include "solver/search/Solution.h"

#include "solver/problem/RouteEdits.h"
#include "solver/timing/Breaks.h"
#include "solver/timing/Schedule.h"
#include "solver/timing/Supply.h"

#include <algorithm>
#include <utility>

namespace tandem::search {

Solution::Solution(const Context& context, const Plan& plan)
    : context_(&context), pool_(context.problem.jobCount(), 1e4 * context.strict.forbiddenSortie), jobs_(context.jobs),
      cutoffs_(plan.routes.size(), Seconds::unlimited()), isAside_(plan.routes.size()), isChanged_(plan.routes.size()),
      isBusy_(plan.routes.size()), assignments_(context.problem.jobs.size()), isMovable_(context.problem.jobs.size()),
      isLeftOut_(context.problem.jobs.size()) {
    for (const auto* jobs : {&context.jobs, &context.supplies})
        for (const JobIndex job : *jobs)
            isMovable_[job] = 1;
    for (const Truck& truck : context.problem.trucks)
        for (const Step& step : truck.commitment.steps)
            if (step.handlesJob())
                isMovable_[step.job] = 0;
    const Plan idle = Plan::idle(context.problem);
    for (int truck = 0; truck < context.problem.truckCount(); ++truck)
        routes_.emplace_back(context, truck, idle.routes[truck]);
    saved_ = routes_;
    for (int truck = 0; truck < truckCount(); ++truck) {
        edit(truck) = plan.routes[truck];
        const std::vector<Step>& steps = plan.routes[truck].steps;
        const std::size_t committed = context.problem.trucks[truck].commitment.steps.size();
        // Any other job is none of this problem's, and leaves when the routes are settled.
        for (std::size_t position = 0; position < steps.size(); ++position)
            if (steps[position].handlesJob() && (position < committed || isMovable_[steps[position].job] != 0))
                assignments_[steps[position].job].truck = truck;
    }
    for (const JobIndex job : context.jobs)
        if (!assignments_[job].isPlaced())
            waiting_.push_back(job);
    for (const JobIndex supply : context.supplies)
        if (!assignments_[supply].isPlaced())
            isLeftOut_[supply] = 1;
    listTrucks();
    settle();
    checksAll_ = false;
    settleSupplies();
}

Route& Solution::edit(int truck) {
    assert(!isAside(truck));
    if (isChanged_[truck] == 0) {
        isChanged_[truck] = 1;
        changed_.push_back(truck);
        saved_[truck] = routes_[truck];
    }
    return routes_[truck].route;
}

void Solution::retime(int truck) {
    assert(isChanged_[truck] != 0);
    routes_[truck].retime();
    index(truck);
}

void Solution::tuneDepartures(const Penalties& penalties) {
    for (const int truck : changed_)
        routes_[truck].tuneDeparture(penalties);
}

void Solution::index(int truck) {
    const Halts& halts = routes_[truck].halts();
    for (int halt = 1; halt < halts.last(); ++halt)
        if (halts[halt].job != noJob)
            assignments_[halts[halt].job] = {.truck = truck, .halt = halt};
    for (const Sortie& sortie : halts.sorties())
        for (const Step& parcel : sortie.parcelsIn(routes_[truck].route))
            assignments_[parcel.job] = {.truck = truck, .halt = sortie.from, .flown = true};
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
    const Halts& halts = routes_[assignment.truck].halts();
    for (const int direction : {-1, 1}) {
        for (int distance = 1; distance < mostAtOneHalt; ++distance) {
            const HaltSteps& other = halts[assignment.halt + (direction * distance)];
            if (other.place != halts[assignment.halt].place || !mark(other.job))
                break;
        }
    }
}

void Solution::groundLeg(int truck, int halt) {
    const Route& route = edit(truck);
    for (const Sortie& sortie : routes_[truck].halts().sorties())
        if (sortie.spans(halt))
            for (const Step& parcel : sortie.parcelsIn(route))
                mark(parcel.job);
}

void Solution::leaveOut(JobIndex job) {
    assert(!assignments_[job].isPlaced() && !isLeftOut(job));
    if (context_->job(job).isOptional() || context_->job(job).supplies)
        toggle(job);
    else
        pool_.add(job);
}

/// Whether the truck may handle the job of a step as it stands, which a shake may have brought from anywhere.
bool Solution::mayStay(int truck, int position) const {
    const TimedRoute& timed = routes_[truck];
    const Step& step = timed.route.steps[position];
    const Job& job = context_->job(step.job);
    if (job.window.opens >= cutoffs_[truck] ||
        !timed.truck().mayBoard(job, std::span(timed.route.steps).first(position)))
        return false;
    if (assignments_[step.job].truck == truck && !checksAll_) // It was allowed here before.
        return true;
    const std::vector<Drone>& drones = timed.truck().drones;
    if (step.kind != Step::Kind::Serve && (step.drone >= std::ssize(drones) || !drones[step.drone].mayFly(job)))
        return false;
    return bool(context_->problem.allows(step.job, truck));
}

void Solution::takeOutMarked(int truck) {
    Route& route = routes_[truck].route;
    if (!context_->hasTrips && routes_[truck].truck().reloads) // A start may have reloads that this day has no use for.
        route.steps.erase(std::remove(route.steps.begin() + routes_[truck].halts()[0].first, route.steps.end(),
                                      routes_[truck].truck().reloading()),
                          route.steps.end());
    const auto leaves = [&](int position) {
        const JobIndex job = route.steps[position].job;
        if (assignments_[job].isPlaced() && !mayStay(truck, position))
            mark(job);
        return !assignments_[job].isPlaced();
    };
    takeOutJobs(routes_[truck].truck(), route, leaves, [this](JobIndex job) { mark(job); });
}

void Solution::settleSupplies() {
    for (const JobIndex supply : context_->supplies) {
        const int station = *context_->job(supply).supplies;
        const int supplier = assignments_[supply].truck;
        if (isAside_[station] != 0)
            continue;
        if (isLeftOut(supply) && !routes_[station].isIdle()) {
            for (const Step& step : edit(station).steps)
                mark(step.job);
            takeOutMarked(station);
            retime(station);
        } else if (supplier >= 0 && isChanged_[supplier] != 0) {
            const Seconds supplied =
                suppliedAt(context_->problem, routes_[supplier].truck(), routes_[supplier].route, supply);
            if (supplied != routes_[station].suppliedAt) {
                edit(station);
                routes_[station].suppliedAt = supplied;
                retime(station);
            }
        }
    }
}

void Solution::dropUnusedSupplies() {
    for (const JobIndex supply : context_->supplies) {
        const int supplier = assignments_[supply].truck;
        if (routes_[*context_->job(supply).supplies].isIdle() && mark(supply)) {
            waiting_.pop_back();
            leaveOut(supply);
            takeOutMarked(supplier);
            retime(supplier);
        }
    }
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
        rise += costOf(routes_[truck].truck(), routes_[truck].totals(), penalties) -
                costOf(routes_[truck].truck(), saved_[truck].totals(), penalties);
    return rise;
}

Money Solution::riseForShortDays() const {
    Money rise;
    for (const int truck : changed_)
        if (routes_[truck].truck().sharesHours())
            rise += workloadBand_.costOfShort(routes_[truck].totals().duration) -
                    workloadBand_.costOfShort(saved_[truck].totals().duration);
    return rise;
}

void Solution::centreWorkloadBand(MoneyPerSecond rate) {
    Seconds hours;
    int drivers = 0;
    for (const TimedRoute& timed : routes_) {
        if (timed.truck().sharesHours()) {
            hours += timed.totals().duration;
            ++drivers;
        }
    }
    workloadBand_ = WorkloadBand::around(hours / std::max(1, drivers), rate);
}

bool Solution::isExact(int truck) const {
    const TimedRoute& timed = routes_[truck];
    const auto isHere = [&](const Step& step) { return !step.handlesJob() || assignments_[step.job].truck == truck; };
    return isSound(timed.truck(), timed.route) && std::ranges::all_of(timed.route.steps, isHere) &&
           timed.totals().excess.missingParcels == 0 &&
           timed.totals() == totalsOf(context_->problem, timed.truck(), timed.route);
}

void Solution::commit() {
    assert(std::ranges::all_of(changed_, [this](int truck) { return isExact(truck); }));
    forgetChanges();
}

void Solution::forgetChanges() {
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
    forgetChanges();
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
    for (const JobIndex supply : context_->supplies)
        if (isAside_[*context_->job(supply).supplies] == 0 && !assignments_[supply].isPlaced())
            isLeftOut_[supply] = 1;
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
    for (const JobIndex supply : context_->supplies) {
        const int station = *context_->job(supply).supplies;
        const Solution* part =
            *std::ranges::find(parts, 0, [&](const Solution* one) { return one->isAside_[station]; });
        isLeftOut_[supply] = part->isLeftOut_[supply];
        assignments_[supply] = part->assignments_[supply];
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
    totals.unserved = pool_.size();
    return totals;
}

void Solution::copyTo(Plan& plan) const {
    plan.routes.resize(routes_.size());
    std::ranges::transform(routes_, plan.routes.begin(), &TimedRoute::route);
}

} // namespace tandem::search
