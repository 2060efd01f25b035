#include "solver/paper/Construction.h"

#include "solver/timing/Breaks.h"
#include "solver/timing/Placement.h"

#include <algorithm>

namespace tandem::paper {
namespace {

/// Takes customers from `waiting` until none fits.
Route nearestNeighbourRoute(const Problem& problem, const Truck& truck, std::vector<JobIndex>& waiting) {
    Route route{.departure = problem.departure};
    for (Timer timer(problem, truck, route.departure);;) {
        JobIndex nearest = noJob;
        Money nearestCost = Money::unlimited();
        for (const JobIndex job : waiting) {
            const PlaceIndex to = problem.jobs[job].place;
            const Money cost = truck.legCost(problem.travelOf(truck).time(timer.place(), to, timer.clock()),
                                             problem.travelOf(truck).distance(timer.place(), to));
            if (cost >= nearestCost)
                continue;
            Timer ahead = timer;
            ahead.advance(std::array{problem.serving(job)});
            const Totals totals = ahead.finish();
            if (totals.load > truck.capacity || totals.duration > std::min(truck.shift, truck.backBy - route.departure))
                continue;
            nearest = job;
            nearestCost = cost;
        }
        if (nearest == noJob)
            return route;
        std::erase(waiting, nearest);
        timer.advance({&route.steps.emplace_back(problem.serving(nearest)), 1});
    }
}

/// Replaces `route` with `variant` if that lowers its penalised cost, which `cost` holds.
bool adoptIfCheaper(const Problem& problem, const Truck& truck, const Penalties& penalties, const Route& variant,
                    Route& route, Money& cost) {
    const Money its = penalties.costOf(totalsOf(problem, truck, variant));
    if (its >= cost * (1 - 1e-12))
        return false;
    cost = its;
    route = variant;
    return true;
}

} // namespace

Plan nearestNeighbour(const Problem& problem) {
    Plan plan;
    std::vector<JobIndex> waiting = problem.openJobs();
    std::vector<Kilograms> loads;
    for (const Truck& truck : problem.trucks) {
        plan.routes.push_back(nearestNeighbourRoute(problem, truck, waiting));
        loads.push_back(totalsOf(problem, truck, plan.routes.back()).load);
    }
    for (const JobIndex job : waiting) {
        const auto lightest = std::ranges::min_element(loads);
        *lightest += problem.jobs[job].weight;
        plan.routes[lightest - loads.begin()].steps.push_back(problem.serving(job));
    }
    return plan;
}

void twoOpt(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget,
            Route& route) {
    Money cost = penalties.costOf(totalsOf(problem, truck, route));
    Route variant;
    for (bool improved = true; improved;) {
        improved = false;
        for (int from = 0; from < std::ssize(route.steps) && budget.spent(0) < 1; ++from) {
            for (int to = from + 1; to < std::ssize(route.steps); ++to) {
                variant = route;
                std::reverse(variant.steps.begin() + from, variant.steps.begin() + to + 1);
                improved = adoptIfCheaper(problem, truck, penalties, variant, route, cost) || improved;
            }
        }
    }
}

void findSorties(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget,
                 Route& route) {
    Money cost = penalties.costOf(totalsOf(problem, truck, route));
    const Placement placement{problem, truck, penalties};
    for (const JobIndex job : route.jobs(Step::Kind::Serve)) {
        Route without = route;
        const bool holdsSortie = !placement.takeOut(without, job).empty();
        if (holdsSortie || budget.spent(0) >= 1)
            continue;
        if (const auto flown = placement.withSortie(without, job))
            adoptIfCheaper(problem, truck, penalties, *flown, route, cost);
    }
}

} // namespace tandem::paper
