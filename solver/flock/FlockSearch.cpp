#include "solver/flock/FlockSearch.h"

#include "solver/base/Parallel.h"
#include "solver/flock/Builder.h"
#include "solver/flock/Ruin.h"
#include "solver/problem/Waypoints.h"
#include "solver/timing/Safety.h"
#include "solver/timing/Supply.h"

namespace tandem::flock {
namespace {

/// How a kind of problem is searched. Temperatures are shares of what a job costs.
struct Regime {
    double share = 0; ///< Of the budget.
    double hottest = 0;
    double coldest = 0;
};

/// The plain search's routes suit one drone. A lone truck's must change most, and a fleet's windows bear least heat.
constexpr Regime loneTruck{.share = 0.8, .hottest = 0.25, .coldest = 0.03};
constexpr Regime wholeFleet{.share = 0.6, .hottest = 0.15, .coldest = 0.02};
constexpr Regime orderOnly{.share = 0.25, .hottest = 0.1, .coldest = 0.02};

bool canFly(const Truck& truck) {
    return !truck.commitment.isClosed && !std::ranges::all_of(truck.drones, &Drone::isGrounded);
}

/// Whether it offers more than the order at a halt.
bool isRich(const Problem& problem) {
    return std::ranges::any_of(problem.trucks, [](const Truck& truck) {
        return canFly(truck) && (truck.droneCount() > 1 || truck.landsByHand || truck.drones[0].parcels > 1);
    });
}

Regime regimeFor(const Problem& problem) {
    if (isRich(problem))
        return std::ranges::count(problem.trucks, false, &Truck::isStation) <= 1 ? loneTruck : wholeFleet;
    return problem.choosesOrder && std::ranges::any_of(problem.trucks, canFly) ? orderOnly : Regime();
}

struct Found {
    ScoredPlan scored;
    int missing = 0;

    bool isBeatenBy(const Totals& totals, int itsMissing, const Penalties& strict) const {
        return scored.plan.routes.empty() ||
               (itsMissing != missing ? itsMissing < missing : strict.prefers(totals, scored.totals));
    }
};

/// One thread's walk: it ruins, rebuilds, and accepts as simulated annealing does.
class Walk {
public:
    Walk(const Problem& problem, const Plan& start, std::uint64_t seed)
        : roster_(problem, start), strict_(Penalties::strict(problem)), random_(seed) {
        accept();
    }

    const Found& best() const { return best_; }
    const Roster& roster() const { return roster_; }

    /// Serves the jobs that the start leaves out, and can be.
    void complete() {
        for (const JobIndex job : roster_.jobs())
            if (roster_.truckOf(job) == Roster::nowhere && !roster_.problem().jobs[job].isOptional())
                roster_.remove(job);
        builder_.rebuild(roster_, Money::unlimited(), random_);
        accept();
    }

    /// Forgets where it is, and builds a plan afresh.
    void scatter() {
        for (const JobIndex job : roster_.jobs())
            roster_.remove(job);
        roster_.settle();
        if (builder_.rebuild(roster_, Money::unlimited(), random_))
            accept();
        else
            roster_.rollBack();
    }

    void step(Money temperature) {
        ruin(roster_, random_);
        if (builder_.rebuild(roster_, -temperature * std::log(1 - random_.unit()), random_))
            accept();
        else
            roster_.rollBack();
    }

    void goTo(const Roster& other) { roster_ = other; }
    void review() { roster_.review(); }

private:
    void accept() {
        roster_.commit();
        const Totals totals = roster_.totals();
        if (best_.missing > 0 || best_.isBeatenBy(totals, 0, strict_))
            if (const int missing = roster_.missing(); best_.isBeatenBy(totals, missing, strict_))
                best_ = {.scored = {.plan = roster_.plan(), .totals = totals}, .missing = missing};
    }

    Roster roster_;
    Penalties strict_;
    Builder builder_;
    Random random_;
    Found best_;
};

class Search {
public:
    Search(const Problem& problem, const SearchOptions& options, const Budget& budget, Reporter& reporter)
        : problem_(problem), options_(options), budget_(budget), reporter_(reporter),
          strict_(Penalties::strict(problem)), random_(options.seed) {}

    Plan run(const std::vector<Plan>& starts) && {
        for (const Plan& start : starts) {
            Walk walk(problem_, suited(start), random_.next());
            walk.complete();
            gather(walk);
        }
        const auto jobs = static_cast<double>(problem_.openJobs().size());
        // Where there is time for many runs, most start afresh: one from the best plan seldom finds another tour.
        for (double lastRun = 1; jobs > 0 && budget_.spent(iterations_) < 1;) {
            const double before = budget_.spent(iterations_);
            anneal(15 * std::max(100.0, jobs * jobs), 1 - before > 1.5 * lastRun && random_.chance(0.7));
            lastRun = budget_.spent(iterations_) - before;
        }
        useFirstTrucks(best_.scored.plan);
        reporter_.report(1, best_.scored.totals, strict_, best_.scored);
        return std::move(best_.scored.plan);
    }

private:
    /// With only what its trucks can do, and nothing at a micro-depot that nobody supplies.
    Plan suited(Plan plan) const {
        for (int truck = 0; truck < problem_.truckCount(); ++truck)
            Placement{problem_, problem_.trucks[truck], strict_}.mend(plan.routes[truck], truck);
        makeSafe(problem_, strict_, plan);
        return plan;
    }

    /// Of trucks that are alike, the last ones stay idle.
    void useFirstTrucks(Plan& plan) const {
        for (int used = 0; used < problem_.truckCount(); ++used)
            for (int idle = 0; idle < used && !plan.routes[used].isEmpty(); ++idle)
                if (plan.routes[idle].isEmpty() && problem_.trucks[idle] == problem_.trucks[used] &&
                    std::ranges::count(problem_.jobs, used, &Job::truck) == 0)
                    std::swap(plan.routes[idle], plan.routes[used]);
    }

    void gather(const Walk& walk) {
        if (best_.isBeatenBy(walk.best().scored.totals, walk.best().missing, strict_))
            best_ = walk.best();
    }

    /// One run on every thread for so many iterations or the rest of the budget.
    void anneal(double length, bool startsAfresh) {
        constexpr int stride = 8;
        constexpr Seconds slice(0.03);
        const std::int64_t sliceIterations = budget_.isTimed() ? INT32_MAX : 512;
        std::vector<Walk> walks;
        walks.reserve(options_.threads);
        for (int thread = 0; thread < options_.threads; ++thread)
            walks.emplace_back(problem_, best_.scored.plan, random_.next());
        if (startsAfresh)
            std::ranges::for_each(walks, &Walk::scatter);
        const Money perJob = best_.scored.totals.cost.total() / std::max(1, best_.scored.totals.stops);
        const Regime regime = regimeFor(problem_);
        const double hottest = startsAfresh       ? 2 * loneTruck.hottest
                               : options_.refines ? orderOnly.hottest
                                                  : regime.hottest;
        const double began = budget_.spent(iterations_);
        const std::int64_t first = iterations_;
        const auto progressAt = [&](std::int64_t iterations) {
            return std::max(static_cast<double>(iterations - first) / length,
                            (budget_.spent(iterations) - began) / (1 - began));
        };
        std::vector<std::int64_t> done(walks.size());
        for (double nextMeeting = 0.4; progressAt(iterations_) < 1;) {
            const Seconds sliceEnd = budget_.isTimed() ? budget_.elapsed() + slice : Seconds::unlimited();
            const auto walkOn = [&](int thread) {
                std::int64_t& count = done[thread] = 0;
                walks[thread].review();
                for (double progress = 0; count < sliceIterations && budget_.elapsed() < sliceEnd &&
                                          (progress = progressAt(iterations_ + count)) < 1;
                     count += stride)
                    for (int step = 0; step < stride; ++step)
                        walks[thread].step(perJob * hottest * std::pow(regime.coldest / hottest, progress));
            };
            forEachInParallel(options_.threads, walkOn, {}, options_.threads);
            iterations_ += std::ranges::max(done);
            std::ranges::for_each(walks, [this](const Walk& walk) { gather(walk); });
            if (progressAt(iterations_) > nextMeeting) {
                followTheLeader(walks);
                nextMeeting += 0.1;
            }
            if (reporter_.isDue())
                reporter_.report(budget_.spent(iterations_), walks.front().roster().totals(), strict_, best_.scored);
        }
    }

    void followTheLeader(std::vector<Walk>& walks) const {
        const auto costOf = [this](const Walk& walk) {
            return std::pair(walk.roster().missing(), strict_.costOf(walk.roster().totals()));
        };
        const auto [leader, last] = std::ranges::minmax_element(walks, {}, costOf);
        if (leader != last)
            last->goTo(leader->roster());
    }

    const Problem& problem_;
    const SearchOptions& options_;
    const Budget& budget_;
    Reporter& reporter_;
    Penalties strict_;
    Random random_;
    Found best_;
    std::int64_t iterations_ = 0; ///< Of each thread.
};

} // namespace

double shareOf(const Problem& problem) { return regimeFor(problem).share; }

Problem plainProblem(Problem problem) {
    problem.choosesOrder = false;
    for (Truck& truck : problem.trucks) {
        truck.commitment.isClosed |= truck.isStation;
        if (truck.commitment.steps.empty() && !truck.isUnderway())
            truck.drones.resize(std::min(1, truck.droneCount()));
    }
    return problem;
}

Plan plainPlan(const Problem& problem, Plan plan) {
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& truck = problem.trucks[index];
        Route& route = plan.routes[index];
        takeOutJobs(
            truck, Halts(truck, route), route,
            [&](JobIndex job) { return truck.isStation || problem.jobs[job].supplies; }, [](JobIndex /*job*/) {});
        const Halts halts(truck, route);
        std::vector<JobIndex> stops;
        for (int halt = 1; halt < halts.last(); ++halt)
            stops.push_back(halts.jobAt(halt));
        std::vector<Sortie> sorties;
        for (const Hop& hop : halts.hops()) {
            const Sortie sortie{.launch = hop.from,
                                .job = route.steps[hop.launch].job,
                                .land = hop.to + (truck.waitsForDrone() ? 1 : 0)};
            const bool hasEnds = truck.waitsForDrone() ? hop.from == hop.to && hop.from > 0
                                                       : hop.to > hop.from && (hop.from > 0 || hop.to < halts.last());
            if (hop.drone == 0 && hasEnds && (sorties.empty() || sorties.back().land <= sortie.launch))
                sorties.push_back(sortie);
        }
        route.steps = routeThrough(problem, truck, stops, sorties).steps;
    }
    return plan;
}

Plan run(const Problem& problem, const std::vector<Plan>& starts, const SearchOptions& options, const Budget& budget,
         Reporter& reporter) {
    return Search(problem, options, budget, reporter).run(starts);
}

} // namespace tandem::flock
