#include "app/underway/Steadiness.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Safety.h"
#include "solver/timing/Schedule.h"
#include "solver/timing/Supply.h"
#include "solver/timing/Triage.h"

#include <algorithm>
#include <numeric>

namespace tandem {
namespace {

/// For each truck, the first of those that it trades jobs or supplies with, directly or not.
std::vector<int> groupsOf(const Problem& problem, const Plan& one, const Plan& other) {
    std::vector<int> groups(problem.trucks.size());
    std::iota(groups.begin(), groups.end(), 0);
    std::vector<int> owners(problem.jobs.size(), -1);
    for (JobIndex job = 0; job < problem.jobCount(); ++job)
        owners[job] = problem.jobs[job].supplies.value_or(-1);
    for (const Plan* plan : {&one, &other}) {
        for (int truck = 0; truck < problem.truckCount(); ++truck) {
            for (const Step& step : plan->routes[truck].steps) {
                if (const int owner = step.handlesJob() ? std::exchange(owners[step.job], truck) : -1; owner >= 0) {
                    const auto [first, second] = std::minmax({groups[owner], groups[truck]});
                    std::ranges::replace(groups, second, first);
                }
            }
        }
    }
    return groups;
}

Money bother(const Truck& truck, const Route& before, const Route& after) {
    if (before.steps == after.steps)
        return {};
    Seconds time = minutes(5);
    for (std::size_t index = 1; index < after.steps.size(); ++index)
        if (std::ranges::search(before.steps, std::span(after.steps).subspan(index - 1, 2)).empty())
            time += minutes(1);
    return time * truck.wage;
}

/// Those that the driver's sheet has as flown, or as the truck's own.
QStringList stopsOf(const Outline& outline, bool flown) {
    QStringList ids;
    for (const DayStep& step : outline.steps) {
        const bool isDrop = step.kind != Step::Kind::Serve || outline.unflown.contains(step.stop);
        if (!step.stop.isEmpty() && isDrop == flown)
            ids << step.stop;
    }
    return ids;
}

/// Each task, with the stops that it concerns, in the driver's order. A landing at the depot is none.
QStringList tasksOf(const Outline& outline, const QStringList& ignored) {
    using enum Step::Kind;
    QStringList tasks;
    std::array<QString, mostDrones> flying;
    for (qsizetype position = 0; position < outline.steps.size(); ++position) {
        const DayStep& step = outline.steps[position];
        if (ignored.contains(step.stop) || outline.isAloft(position))
            continue;
        if (step.kind == Launch || step.kind == Drop)
            flying[step.drone] += step.stop + '\n';
        if (step.kind != Land)
            tasks << (step.kind == Reload ? Day::depotId : step.stop);
        else if (const QString landed = std::exchange(flying[step.drone], {}); !landed.isEmpty() && !step.isAtEnd)
            tasks << landed;
    }
    return tasks;
}

} // namespace

Plan completed(const Problem& problem, Plan plan) {
    const Problem solvable = triaged(problem);
    const Penalties penalties = Penalties::strict(solvable);
    const std::vector<JobIndex> open = problem.openJobs();
    for (const JobIndex job : schedule(problem, plan).unserved)
        if (std::ranges::binary_search(open, job) && (!problem.jobs[job].isOptional() || problem.jobs[job].isAboard()))
            giveToATruck(solvable, penalties, plan, job);
    makeSafe(solvable, penalties, plan);
    return plan;
}

Plan steadied(const Problem& problem, const Plan& kept, Plan found) {
    Problem solvable = triaged(problem);
    solvable.balances = false; // Hours that traffic has made uneven are no reason for a detour.
    const Penalties penalties = Penalties::strict(solvable);
    const std::vector<int> groups = groupsOf(problem, kept, found);
    const auto missingIn = [&](const Schedule& timed) {
        return std::ranges::count_if(timed.unserved, [&](JobIndex job) { return !problem.jobs[job].isOptional(); });
    };
    Schedule best = schedule(solvable, found);
    for (int group = 0; group < problem.truckCount(); ++group) {
        Plan reverted = found;
        Money spared;
        for (int truck = group; truck < problem.truckCount(); ++truck) {
            if (groups[truck] == group) {
                spared += bother(problem.trucks[truck], kept.routes[truck], found.routes[truck]);
                reverted.routes[truck] = kept.routes[truck];
            }
        }
        if (reverted.routes == found.routes)
            continue;
        const Schedule timed = schedule(solvable, reverted);
        Totals eased = timed.totals;
        eased.cost.fixed -= spared;
        if (missingIn(timed) <= missingIn(best) && !penalties.prefers(best.totals, eased)) {
            found = reverted;
            best = timed;
        }
    }
    makeSafe(solvable, penalties, found);
    return found;
}

QList<Change> changesOf(const DayPlan& plan, const QMap<int, Outline>& before) {
    QList<Change> changes;
    for (int truck = 0; truck < plan.day.fleet.trucks.size(); ++truck) {
        const DayRoute* route = plan.routeOf(truck);
        const Outline old = before.value(truck);
        const Outline now = route != nullptr ? Outline::of(*route) : Outline();
        const QStringList had = stopsOf(old, false) + stopsOf(old, true);
        const QStringList has = stopsOf(now, false) + stopsOf(now, true);
        Change change{.truck = truck, .added = lacking(has, had), .removed = lacking(had, has)};
        change.rerouted =
            lacking(lacking(stopsOf(now, true), stopsOf(old, true)) + lacking(stopsOf(now, false), stopsOf(old, false)),
                    change.added);
        const QStringList told = change.added + change.removed + change.rerouted;
        change.isReordered = tasksOf(old, told) != tasksOf(now, told);
        if (change != Change{.truck = truck})
            changes << change;
    }
    return changes;
}

} // namespace tandem
