#include "solver/search/Population.h"

#include "solver/problem/RouteEdits.h"

#include <algorithm>
#include <ranges>

namespace tandem::search {
namespace {

/// Plans that differ at a smaller share of their truck stops are twins.
constexpr double twinDifference = 0.15;

std::vector<int> trucksByJob(const Plan& plan, int jobCount) {
    std::vector<int> trucks(jobCount, -1);
    for (int truck = 0; truck < std::ssize(plan.routes); ++truck)
        for (const Step& step : plan.routes[truck].steps)
            if (step.job != noJob)
                trucks[step.job] = truck;
    return trucks;
}

/// The truck's own jobs, with noJob at both ends.
std::vector<JobIndex> stopsOf(const Route& route) {
    std::vector<JobIndex> stops = route.jobs(Step::Kind::Serve);
    stops.insert(stops.begin(), noJob);
    stops.push_back(noJob);
    return stops;
}

} // namespace

double Population::difference(const Plan& one, const Plan& other) const {
    constexpr JobIndex flown = noJob - 1;
    std::vector<std::pair<JobIndex, JobIndex>> beside(context_->problem.jobs.size(), {flown, flown});
    for (const Route& route : one.routes) {
        const std::vector<JobIndex> stops = stopsOf(route);
        for (std::size_t position = 1; position + 1 < stops.size(); ++position)
            beside[stops[position]] = {stops[position - 1], stops[position + 1]};
    }
    double legs = 0;
    double unshared = 0;
    for (const Route& route : other.routes) {
        const std::vector<JobIndex> stops = stopsOf(route);
        for (std::size_t position = 1; position + 1 < stops.size(); ++position, ++legs) {
            const auto [before, after] = beside[stops[position]];
            unshared += stops[position + 1] != before && stops[position + 1] != after ? 1 : 0;
        }
    }
    return unshared / std::max(1.0, legs);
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
    const std::vector<int> inDonor = trucksByJob(donor, problem.jobCount());
    const std::vector<int> inChild = trucksByJob(child, problem.jobCount());

    const auto busy = static_cast<int>(std::ranges::count(donor.routes, false, &Route::isEmpty));
    const int wanted = random.between(1, std::max(1, busy / 2));
    std::vector<int> patch;
    for (const JobIndex job : context_->neighbours[random.pick(context_->jobs)])
        if (std::ssize(patch) < wanted && inDonor[job] >= 0 && std::ranges::find(patch, inDonor[job]) == patch.end())
            patch.push_back(inDonor[job]);

    std::vector<bool> donated(problem.jobs.size());
    for (JobIndex job = 0; job < problem.jobCount(); ++job)
        donated[job] = std::ranges::count(patch, inDonor[job]) > 0;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        Route& route = child.routes[truck];
        const auto isDonated = [&](int position) { return donated[route.steps[position].job]; };
        takeOutJobs(problem.trucks[truck], route, isDonated, [](JobIndex /*stranded*/) {});
    }

    // Each donated route replaces the one of its kind that shared the most jobs with it.
    std::vector<bool> replaced(child.routes.size());
    for (const int source : patch) {
        std::vector<int> shared(child.routes.size());
        for (const JobIndex job : context_->jobs)
            if (inDonor[job] == source && inChild[job] >= 0)
                ++shared[inChild[job]];
        const auto fit = [&](int truck) {
            const bool isFree = !replaced[truck] && context_->truckKind[truck] == context_->truckKind[source];
            const auto stops = std::ranges::count(child.routes[truck].steps, Step::Kind::Serve, &Step::kind);
            return std::pair(isFree, shared[truck] - ((stops + 1) / 2));
        };
        const int target = std::ranges::max(std::views::iota(0, problem.truckCount()), {}, fit);
        child.routes[target] = donor.routes[source];
        replaced[target] = true;
    }
    return child;
}

} // namespace tandem::search
