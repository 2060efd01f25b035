#include "solver/search/Context.h"

#include "solver/search/Gathering.h"

#include <algorithm>

namespace tandem::search {
namespace {

std::vector<JobIndex> neighboursOf(const Context& context, JobIndex job) {
    constexpr std::ptrdiff_t kept = 200;
    const auto out = context.problem.travel->arcs().row(context.job(job).place);
    const auto in = context.arcsInto.row(context.job(job).place);
    const auto nearness = [&](JobIndex other) {
        const PlaceIndex place = context.job(other).place;
        return std::pair(other == job ? Meters(-1) : out[place].distance + in[place].distance, other);
    };
    std::vector<JobIndex> nearest(std::min(kept, std::ssize(context.jobs)));
    std::ranges::partial_sort_copy(context.jobs, nearest, {}, nearness, nearness);
    return nearest;
}

std::vector<int> truckKindsOf(const Problem& problem) {
    std::vector<bool> hasOwnJobs(problem.trucks.size());
    for (const Job& job : problem.jobs)
        if (job.truck)
            hasOwnJobs[*job.truck] = true;
    std::vector<int> kinds;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        int first = 0;
        while (first < truck &&
               (hasOwnJobs[first] || hasOwnJobs[truck] || problem.trucks[first] != problem.trucks[truck]))
            ++first;
        kinds.push_back(first);
    }
    return kinds;
}

} // namespace

Context::Context(const Problem& toSolve)
    : problem(toSolve), strict(Penalties::strict(toSolve)), jobs(toSolve.openJobs()), neighbours(toSolve.jobs.size()),
      arcsInto(Matrix<TravelTable::Arc>::of(toSolve.travel->size(),
                                            [&](int to, int from) { return toSolve.travel->arcs()(from, to); })),
      truckKind(truckKindsOf(toSolve)), padded_(1) {
    padded_.insert(padded_.end(), problem.jobs.begin(), problem.jobs.end());
    bool hasUrgentJobs = false;
    for (const JobIndex index : jobs) {
        neighbours[index] = neighboursOf(*this, index);
        hasDeadlines = hasDeadlines || job(index).window.closes.isLimited();
        hasUrgentJobs = hasUrgentJobs || job(index).wantedBy.isLimited() || job(index).isExposed;
    }
    for (const Truck& truck : problem.trucks) {
        hasDeadlines = hasDeadlines || truck.backBy.isLimited();
        countsDuration = countsDuration || truck.shift.isLimited() || problem.standingWage(truck) > MoneyPerSecond();
        paysWaiting = paysWaiting || (hasDeadlines && problem.standingWage(truck) > MoneyPerSecond() &&
                                      problem.departureLeeway == Seconds());
        hasDrones = hasDrones || truck.drone;
    }
    for (const Job& each : problem.jobs)
        pulls.push_back(paysWaiting ? Gathering::pullOf(excess(each.window.opens, problem.departure)) : 0);
    constexpr std::size_t smallDay = 15;
    const bool isTrafficPredicted = problem.travel->knots().step > Seconds();
    if (isTrafficPredicted && jobs.size() <= smallDay)
        shortlist = longestShortlist;
    else if (hasUrgentJobs || problem.breaks.any())
        shortlist = usualShortlist;
    shakeSize = hasDrones ? 7 : 10;
}

} // namespace tandem::search
