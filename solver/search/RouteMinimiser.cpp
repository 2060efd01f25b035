#include "solver/search/RouteMinimiser.h"

#include "solver/timing/Triage.h"

#include <algorithm>
#include <utility>

namespace tandem::search {
namespace {

/// The least price of a job in the pool, in mean costs of a job.
constexpr double leastPrice = 3;

// The share of the jobs that the pool should hold, between two heats.
constexpr double wantedShare = 0.04;
constexpr double widest = 2.2; ///< Times as many are too many.
constexpr double fullAbove = 0.8;
constexpr double emptyBelow = 0.3;

/// Until this heat, one truck after another may be sent home. After it, only the last one's cutoff moves, and slowly.
constexpr double sizedAt = 0.85;
constexpr double patience = 0.04; ///< For a pool that is too large, in heat.
constexpr Seconds timePerHeat = hours(20);
constexpr Seconds timePerJob = minutes(3);

/// Of all hours. Beyond it, the pool is small only because its jobs have been forced in.
constexpr double overloadShare = 0.06;

constexpr double longShare = 0.8; ///< Of the time until the last window opens.

/// Below this heat, a run that has passed no sound plan gets more room.
constexpr double soundBelow = 0.16;
constexpr double givesUpAt = 0.1; ///< Or as soon as it needs room, and the fleet has none.

bool mayStayHome(const Solution& solution, int truck) {
    const Problem& problem = solution.context().problem;
    const Commitment& commitment = problem.trucks[truck].commitment;
    return !problem.trucks[truck].isStation && !commitment.underway && commitment.steps.empty() &&
           !commitment.isClosed && std::ranges::find(problem.jobs, truck, &Job::truck) == problem.jobs.end();
}

bool staysHome(const Solution& solution, int truck) {
    return solution.cutoffOf(truck) <= solution[truck].route.departure;
}

/// A large fleet whose every shift is full can move nothing, and gains little by one truck less. A small one gains
/// much.
bool haveTimeLeft(const Solution& solution, std::optional<int> except) {
    constexpr double keptShare = 0.08;
    constexpr Seconds grace = hours(3);
    Seconds left = grace;
    for (const int truck : solution.busy())
        if (truck != except && solution[truck].truck().sharesHours())
            left += solution[truck].truck().shift * (1 - keptShare) - solution[truck].totals().duration;
    return left > Seconds();
}

std::optional<int> shortestRoute(const Solution& solution) {
    std::optional<int> shortest;
    for (int truck = 0; truck < solution.truckCount(); ++truck)
        if (!staysHome(solution, truck) && (!shortest || solution[truck].last() < solution[*shortest].last()) &&
            mayStayHome(solution, truck))
            shortest = truck;
    return shortest;
}

} // namespace

RouteMinimiser::RouteMinimiser(Solution& solution, Seconds slack) : slack_(slack) {
    const Problem& problem = solution.context().problem;
    Seconds lastOpening = problem.departure;
    for (const JobIndex job : solution.context().jobs) {
        lastOpening = later(lastOpening, problem.jobs[job].window.opens);
        // One that is late whatever happens must not be left out to save that.
        if (const Seconds wantedBy = problem.jobs[job].wantedBy; wantedBy.isLimited())
            solution.pool().setSunkCost(job, (earliestArrival(problem, job) + hours(1) - wantedBy) *
                                                 solution.context().strict.overdue);
    }
    longDay_ = problem.departure + (lastOpening - problem.departure) * longShare;
    for (int truck = 0; truck < solution.truckCount(); ++truck)
        if (solution[truck].isIdle() && mayStayHome(solution, truck))
            solution.setCutoff(truck, solution[truck].route.departure);
}

bool RouteMinimiser::steer(Solution& solution, double heat, bool isSafe) {
    const bool isFirst = !heat_;
    const double cooled = std::exchange(heat_, heat).value_or(heat) - heat;
    const auto jobs = static_cast<double>(solution.context().jobs.size());
    EjectionPool& pool = solution.pool();
    pool.reprice(leastPrice * solution.totals().cost.total() / std::max(1.0, jobs - pool.size()));

    const bool isSizing = heat > sizedAt;
    if (!target_ && (isSizing || isFirst))
        target_ = shortestRoute(solution);
    if (target_ && isFirst && !isSizing)
        solution.setCutoff(*target_, solution[*target_].end());
    if (!isSizing && target_)
        solution.setCutoff(*target_, solution.cutoffOf(*target_) + std::exchange(slack_, {}));
    if (!isSizing && target_ && solution.cutoffOf(*target_) > longDay_)
        solution.setCutoff(*std::exchange(target_, std::nullopt), Seconds::unlimited());

    const double wanted = jobs * wantedShare * std::clamp((heat - emptyBelow) / (fullAbove - emptyBelow), 0.0, 1.0);
    const double surplus = pool.size() - (widest * wanted) - (heat > emptyBelow ? jobs / 200 : 0);
    const bool isCold = heat < soundBelow;
    const Totals totals = solution.totals();
    const bool isOverloaded = totals.excess.duration + totals.excess.exposure > totals.duration * overloadShare;
    if (surplus <= 0 && !isOverloaded && (!isCold || isSafe))
        lastAtEase_ = heat;
    lastAtEase_ = std::max(lastAtEase_, heat);

    bool hasRoom = true;
    if (isSizing && pool.size() < wanted && haveTimeLeft(solution, target_))
        tighten(solution, wanted);
    else if (isSizing && surplus > 0)
        loosen(solution, timePerJob * surplus);
    else if (lastAtEase_ - heat > (target_ ? 0 : patience) && (!isSafe || heat >= emptyBelow))
        hasRoom =
            loosen(solution, timePerHeat * cooled * std::max(1.0, static_cast<double>(solution.busy().size()) / 3));
    return isSafe || (hasRoom && heat > givesUpAt);
}

void RouteMinimiser::tighten(Solution& solution, double wanted) {
    if (!target_ || (solution.busy().size() == 1 && !solution[*target_].isIdle()))
        return;
    const TimedRoute& timed = solution[*target_];
    while (!timed.isIdle() && solution.pool().size() < wanted) {
        solution.remove(timed.halts()[timed.last() - 1].job);
        solution.groundLeg(*target_, timed.last() - 1);
        solution.settle();
        if (solution.waiting().empty())
            break;
        while (!solution.waiting().empty()) {
            for (const JobIndex job : std::exchange(solution.waiting(), {}))
                solution.leaveOut(job);
            solution.settleSupplies();
        }
    }
    solution.commit();
    solution.setCutoff(*target_, std::min(solution.cutoffOf(*target_), timed.end()));
    if (timed.isIdle())
        target_.reset();
}

bool RouteMinimiser::loosen(Solution& solution, Seconds time) {
    if (target_ && !solution.cutoffOf(*target_).isLimited())
        target_.reset();
    const auto& pool = solution.pool().jobs();
    for (int truck = 0; !target_ && truck < solution.truckCount(); ++truck)
        if (staysHome(solution, truck) && (pool.empty() || solution.context().problem.allows(pool.front(), truck)))
            target_ = truck;
    if (!target_)
        return false;
    const Seconds cutoff = solution.cutoffOf(*target_) + time;
    const bool isVoid = cutoff > longDay_ + hours(1) && cutoff > solution[*target_].end() + hours(1);
    solution.setCutoff(*target_, isVoid ? Seconds::unlimited() : cutoff);
    return true;
}

} // namespace tandem::search
