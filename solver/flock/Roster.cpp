#include "solver/flock/Roster.h"

#include "solver/timing/Supply.h"

namespace tandem::flock {

Roster::Roster(const Problem& problem, const Plan& plan)
    : problem_(&problem), penalties_(Penalties::strict(problem)), jobs_(problem.openJobs()),
      neighbours_(problem.jobs.size()), assignments_(problem.jobs.size()) {
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        tours_.emplace_back(problem, truck, plan.routes[truck]);
        seat(truck);
    }
    saved_ = tours_;
    for (const Job& job : problem.jobs)
        offered_ += job.earns();
    review();
}

const std::vector<JobIndex>& Roster::neighboursOf(JobIndex job) {
    constexpr std::ptrdiff_t kept = 40;
    std::vector<JobIndex>& nearest = neighbours_[job];
    if (!nearest.empty())
        return nearest;
    const TravelTable& travel = *problem_->travel;
    const PlaceIndex here = problem_->jobs[job].place;
    std::vector<std::pair<Meters, JobIndex>> all;
    for (const JobIndex other : jobs_)
        if (const PlaceIndex there = problem_->jobs[other].place; other != job)
            all.emplace_back(travel.distance(here, there) + travel.distance(there, here), other);
    const auto last = all.begin() + std::min(kept, std::ssize(all));
    std::ranges::partial_sort(all, last);
    nearest = {job};
    std::transform(all.begin(), last, std::back_inserter(nearest), [](const auto& entry) { return entry.second; });
    return nearest;
}

Route& Roster::edit(int truck) {
    if (std::ranges::count(changed_, truck) == 0) {
        changed_.push_back(truck);
        saved_[truck] = tours_[truck];
    }
    return tours_[truck].route;
}

void Roster::retime(int truck) {
    tours_[truck].retime();
    seat(truck);
}

void Roster::seat(int truck) {
    for (const Step& step : tours_[truck].route.steps)
        if (step.handlesJob())
            assignments_[step.job] = {.truck = truck, .isFlown = step.kind != Step::Kind::Serve};
}

void Roster::remove(JobIndex job) {
    const int truck = truckOf(job);
    const auto isIn = [job](const auto& items, auto... projection) {
        return std::ranges::count(items, job, projection...) > 0;
    };
    if (truck == nowhere ? isIn(waiting_) : isIn(problem_->trucks[truck].commitment.steps, &Step::job))
        return;
    if (truck != nowhere && std::ranges::count(marked_, truck) == 0)
        marked_.push_back(truck);
    wereMissing_ += truck == nowhere && !problem_->jobs[job].isOptional() && !problem_->jobs[job].supplies ? 1 : 0;
    assignments_[job].truck = nowhere;
    waiting_.push_back(job);
    touched_.push_back(job);
}

void Roster::settle() {
    for (const int truck : marked_) {
        takeOutJobs(
            problem_->trucks[truck], tours_[truck].halts(), edit(truck),
            [this](JobIndex job) { return truckOf(job) == nowhere; }, [this](JobIndex job) { remove(job); });
        retime(truck);
    }
    marked_.clear();
}

void Roster::settleSupplies(bool dropsUnused) {
    for (int index = 0; index < problem_->truckCount(); ++index) {
        const Truck& station = problem_->trucks[index];
        const int truck = station.awaitsSupply() ? truckOf(station.supply) : nowhere;
        if (truck == nowhere)
            continue;
        if (dropsUnused && tours_[index].isIdle()) {
            remove(station.supply);
            std::erase(waiting_, station.supply);
            settle();
            continue;
        }
        const Seconds start =
            later(problem_->departureRange(station).opens,
                  suppliedAt(*problem_, problem_->trucks[truck], tours_[truck].route, station.supply));
        if (start != tours_[index].route.departure) {
            edit(index).departure = start;
            retime(index);
        }
    }
}

Money Roster::costOf(const Totals& totals, const Truck& truck) const {
    return penalties_.costOf(totals) +
           (truck.sharesHours() ? workloadBand_.costOfLong(totals.duration) + workloadBand_.costOfShort(totals.duration)
                                : Money());
}

void Roster::review() {
    const Totals all = totals();
    costOfAJob_ = all.cost.total() / std::max(1, all.stops);
    // Without a toll, a walk would stay just beyond a limit, and pass no plan that keeps it.
    penalties_.toll = all.duration * (0.05 / std::max(1, all.stops));
    Seconds shared;
    double drivers = 0;
    for (const Tour& tour : tours_) {
        shared += tour.truck().sharesHours() ? tour.totals().duration : Seconds();
        drivers += tour.truck().sharesHours() ? 1 : 0;
    }
    if (problem_->balances)
        workloadBand_ = search::WorkloadBand::around(shared / std::max(1.0, drivers), penalties_.unevenness);
}

Money Roster::rise() const {
    Money rise;
    for (const int truck : changed_)
        rise += costOf(tours_[truck].totals(), tours_[truck].truck()) -
                costOf(saved_[truck].totals(), tours_[truck].truck());
    return rise;
}

void Roster::commit() {
    changed_.clear();
    touched_.clear();
    waiting_.clear();
    wereMissing_ = 0;
}

void Roster::rollBack() {
    for (const JobIndex job : touched_)
        assignments_[job].truck = nowhere;
    for (const int truck : changed_) {
        std::swap(tours_[truck], saved_[truck]);
        seat(truck);
    }
    commit();
}

int Roster::missing() const {
    return static_cast<int>(std::ranges::count_if(
        jobs_, [this](JobIndex job) { return truckOf(job) == nowhere && !problem_->jobs[job].isOptional(); }));
}

Totals Roster::totals() const {
    Totals totals;
    HoursRange hours;
    for (const Tour& tour : tours_) {
        totals += tour.totals();
        hours.add(tour.truck(), tour.totals().duration);
    }
    totals.unevenness = problem_->balances ? hours.unevenness() : Seconds();
    totals.offered = offered_;
    return totals;
}

Plan Roster::plan() const {
    Plan plan;
    for (const Tour& tour : tours_)
        plan.routes.push_back(tour.route);
    return plan;
}

} // namespace tandem::flock
