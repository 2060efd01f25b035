#include "solver/search/Squeeze.h"

#include "solver/timing/Triage.h"

#include <algorithm>
#include <utility>

namespace tandem::search {
namespace {

/// The least price of a job in the backlog, in mean costs of a job.
constexpr double leastPrice = 3;

// The share of the jobs that the backlog should hold, between two heats.
constexpr double wantedShare = 0.04;
constexpr double widest = 2.2; ///< Times as many are too many.
constexpr double fullAbove = 0.8;
constexpr double emptyBelow = 0.3;

/// Until this heat, one truck after another may be sent home. After it, only the last one's curfew moves, and slowly.
constexpr double sizedAt = 0.85;
constexpr double patience = 0.04; ///< For a backlog that is too large, in heat.
constexpr Seconds timePerHeat = hours(20);
constexpr Seconds timePerJob = minutes(3);

/// Of all hours. Beyond it, the backlog is small only because its jobs have been forced in.
constexpr double overloadShare = 0.06;

constexpr double longShare = 0.8; ///< Of the time until the last window opens.

/// Below this heat, a run that has passed no sound plan gets more room.
constexpr double soundBelow = 0.16;
constexpr double givesUpAt = 0.1; ///< Or as soon as it needs room, and the fleet has none.

bool mayStayHome(const Solution& solution, int truck) {
    const Problem& problem = solution.context().problem;
    const Commitment& commitment = problem.trucks[truck].commitment;
    return !commitment.underway && commitment.steps.empty() && !commitment.isClosed &&
           std::ranges::find(problem.jobs, truck, &Job::truck) == problem.jobs.end();
}

bool staysHome(const Solution& solution, int truck) {
    return solution.curfewOf(truck) <= solution[truck].route.departure;
}

/// A large fleet whose every shift is full can move nothing, and gains little by one truck less. A small one gains
/// much.
bool haveTimeLeft(const Solution& solution, std::optional<int> except) {
    constexpr double keptShare = 0.08;
    constexpr Seconds grace = hours(3);
    Seconds left = grace;
    for (const int truck : solution.busy())
        if (truck != except)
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

Squeeze::Squeeze(Solution& solution, Seconds slack) : slack_(slack) {
    const Problem& problem = solution.context().problem;
    Seconds lastOpening = problem.departure;
    for (const JobIndex job : solution.context().jobs) {
        lastOpening = later(lastOpening, problem.jobs[job].window.opens);
        // One that is late whatever happens must not be left out to save that.
        if (const Seconds wantedBy = problem.jobs[job].wantedBy; wantedBy.isLimited())
            solution.backlog().setSunkCost(job, (earliestArrival(problem, job) + hours(1) - wantedBy) *
                                                    solution.context().strict.overdue);
    }
    longDay_ = problem.departure + (lastOpening - problem.departure) * longShare;
    for (int truck = 0; truck < solution.truckCount(); ++truck)
        if (solution[truck].isIdle() && mayStayHome(solution, truck))
            solution.setCurfew(truck, solution[truck].route.departure);
}

bool Squeeze::steer(Solution& solution, double heat, bool isSafe) {
    const bool isFirst = !heat_;
    const double cooled = std::exchange(heat_, heat).value_or(heat) - heat;
    const auto jobs = static_cast<double>(solution.context().jobs.size());
    Backlog& backlog = solution.backlog();
    backlog.reprice(leastPrice * solution.totals().cost.total() / std::max(1.0, jobs - backlog.size()));

    const bool isSizing = heat > sizedAt;
    if (!victim_ && (isSizing || isFirst))
        victim_ = shortestRoute(solution);
    if (victim_ && isFirst && !isSizing)
        solution.setCurfew(*victim_, solution[*victim_].end());
    if (!isSizing && victim_)
        solution.setCurfew(*victim_, solution.curfewOf(*victim_) + std::exchange(slack_, {}));
    if (!isSizing && victim_ && solution.curfewOf(*victim_) > longDay_)
        solution.setCurfew(*std::exchange(victim_, std::nullopt), Seconds::unlimited());

    const double wanted = jobs * wantedShare * std::clamp((heat - emptyBelow) / (fullAbove - emptyBelow), 0.0, 1.0);
    const double surplus = backlog.size() - (widest * wanted) - (heat > emptyBelow ? jobs / 200 : 0);
    const bool isCold = heat < soundBelow;
    const Totals totals = solution.totals();
    const bool isOverloaded = totals.excess.duration + totals.excess.exposure > totals.duration * overloadShare;
    if (surplus <= 0 && !isOverloaded && (!isCold || isSafe))
        lastAtEase_ = heat;
    lastAtEase_ = std::max(lastAtEase_, heat);

    bool hasRoom = true;
    if (isSizing && backlog.size() < wanted && haveTimeLeft(solution, victim_))
        tighten(solution, wanted);
    else if (isSizing && surplus > 0)
        loosen(solution, timePerJob * surplus);
    else if (lastAtEase_ - heat > (victim_ ? 0 : patience) && (!isSafe || heat >= emptyBelow))
        hasRoom =
            loosen(solution, timePerHeat * cooled * std::max(1.0, static_cast<double>(solution.busy().size()) / 3));
    return isSafe || (hasRoom && heat > givesUpAt);
}

void Squeeze::tighten(Solution& solution, double wanted) {
    if (!victim_ || (solution.busy().size() == 1 && !solution[*victim_].isIdle()))
        return;
    const TimedRoute& timed = solution[*victim_];
    while (!timed.isIdle() && solution.backlog().size() < wanted) {
        solution.remove(timed.waypoints()[timed.last() - 1].job);
        solution.groundLeg(*victim_, timed.last() - 1);
        solution.settle();
        if (solution.waiting().empty())
            break;
        for (const JobIndex job : std::exchange(solution.waiting(), {}))
            solution.context().job(job).isOptional() ? solution.leaveOut(job) : solution.backlog().add(job);
    }
    solution.commit();
    solution.setCurfew(*victim_, std::min(solution.curfewOf(*victim_), timed.end()));
    if (timed.isIdle())
        victim_.reset();
}

bool Squeeze::loosen(Solution& solution, Seconds time) {
    if (victim_ && !solution.curfewOf(*victim_).isLimited())
        victim_.reset();
    const auto& backlog = solution.backlog().jobs();
    for (int truck = 0; !victim_ && truck < solution.truckCount(); ++truck)
        if (staysHome(solution, truck) &&
            (backlog.empty() || solution.context().problem.allows(backlog.front(), truck)))
            victim_ = truck;
    if (!victim_)
        return false;
    const Seconds curfew = solution.curfewOf(*victim_) + time;
    const bool isVoid = curfew > longDay_ + hours(1) && curfew > solution[*victim_].end() + hours(1);
    solution.setCurfew(*victim_, isVoid ? Seconds::unlimited() : curfew);
    return true;
}

} // namespace tandem::search
