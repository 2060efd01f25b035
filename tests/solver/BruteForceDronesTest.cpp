#include "solver/timing/Penalties.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

/// The search for several drones, several parcels and stations, against brute force.
class BruteForceDronesTest : public QObject {
    Q_OBJECT

    /// Lists every route of one truck or station that serves just some jobs.
    struct Lister {
        const Problem& problem;
        const Truck& truck;
        std::vector<Route> routes;
        Route route = {};
        std::array<std::optional<Step>, mostDrones> aloft = {};

        // NOLINTBEGIN(misc-no-recursion)
        void goOn(unsigned left, PlaceIndex place, JobIndex unserved) {
            if (unserved != noJob)
                with(problem.serving(unserved), [&] { goOn(left, place, noJob); });
            for (int drone = 0; drone < truck.droneCount(); ++drone) {
                const auto sortie = aloft[drone];
                if (!sortie) {
                    load(left, place, unserved, drone, 0);
                } else if (sortie->place != place || truck.isStation) {
                    aloft[drone].reset();
                    with({Step::Kind::Land, sortie->job, place, drone}, [&] { goOn(left, place, unserved); });
                    aloft[drone] = sortie;
                }
            }
            for (JobIndex job = 0; job < problem.jobCount() && unserved == noJob && !truck.isStation; ++job)
                if ((left >> job & 1U) != 0)
                    goOn(left & ~(1U << job), problem.jobs[job].place, job);
            if (left == 0 && unserved == noJob)
                finish();
        }

        void load(unsigned left, PlaceIndex place, JobIndex unserved, int drone, int loaded) {
            for (JobIndex job = 0; job < problem.jobCount() && loaded < truck.drones[drone].parcels; ++job) {
                if ((left >> job & 1U) == 0 || !truck.drones[drone].mayFly(problem.jobs[job]))
                    continue;
                const Step step = loaded == 0 ? Step{Step::Kind::Launch, job, place, drone}
                                              : Step{Step::Kind::Drop, job, problem.jobs[job].place, drone};
                const auto before = std::exchange(aloft[drone], aloft[drone].value_or(step));
                with(step, [&] {
                    goOn(left & ~(1U << job), place, unserved);
                    load(left & ~(1U << job), place, unserved, drone, loaded + 1);
                });
                aloft[drone] = before;
            }
        }

        void with(const Step& step, const auto& rest) {
            route.steps.push_back(step);
            rest();
            route.steps.pop_back();
        }
        // NOLINTEND(misc-no-recursion)

        void finish() {
            Route whole = route;
            for (const auto& sortie : aloft) {
                if (sortie && sortie->place == truck.start)
                    return;
                if (sortie)
                    whole.steps.push_back({Step::Kind::Land, sortie->job, truck.start, sortie->drone});
            }
            routes.push_back(whole);
        }
    };

    static std::vector<Route> routesOf(const Problem& problem, int truck, unsigned jobs) {
        Lister lister{problem, problem.trucks[truck]};
        lister.goOn(jobs, problem.trucks[truck].start, noJob);
        return lister.routes;
    }

    /// Of the plans without violations.
    static Money cheapest(const Problem& problem) {
        const Truck& station = problem.trucks[1];
        const unsigned all = (1U << problem.openJobs().size()) - 1;
        Money least = Money::unlimited();
        for (unsigned flown = 0; flown <= all; ++flown) {
            const unsigned supply = flown != 0 && station.awaitsSupply() ? 1U << station.supply : 0;
            const std::vector<Route> flights = routesOf(problem, 1, flown);
            for (const Route& driven : flights.empty() ? flights : routesOf(problem, 0, (all & ~flown) | supply))
                for (const Route& flight : flights)
                    if (const Totals totals = schedule(problem, {.routes = {driven, flight}}).totals; totals.feasible())
                        least = std::min(least, totals.cost.total());
        }
        return least;
    }

    /// A truck with two drones that differ, and a station or a micro-depot at the last place.
    static Problem randomDay(Random& random, int jobs) {
        Problem problem = randomProblem(random, jobs + 1, 2);
        problem.choosesOrder = true;
        for (Truck& truck : problem.trucks) {
            truck.capacity = Kilograms(100);
            Drone& drone = truck.drones[0];
            drone.parcels = random.between(1, 2);
            drone.swap = Seconds(random.between(0, 1) * 8);
            if (random.chance(0.5))
                drone.phases = Phases{.climb = Seconds(2),
                                      .descent = Seconds(3),
                                      .byLoad = {{0.01, 0.006, 0.005, 0.005}, {0.02, 0.01, 0.01, 0.01}}};
        }
        Drone second = problem.trucks[0].drones[0];
        second.capacity = Kilograms(random.between(2, 3));
        second.costFactor = random.chance(0.5) ? 0.1 : 0.2;
        problem.trucks[0].drones.push_back(second);

        Truck& station = problem.trucks[1];
        station.start = jobs + 1;
        station.end = station.start;
        station.isStation = station.landsByHand = true;
        station.fixedCost = Money(random.uniform(0, 150));
        problem.jobs.back() = {.place = station.start, .service = Seconds(10), .truckOnly = true, .supplies = 1};
        if (random.chance(0.5))
            station.supply = jobs;
        else
            problem.jobs.pop_back();
        return problem;
    }

private Q_SLOTS:
    void matchesBruteForce() {
        Random random(18);
        int solvable = 0;
        for (int day = 0; day < std::max(40, qEnvironmentVariableIntValue("TANDEM_SEEDS")); ++day) {
            const Problem problem = randomDay(random, 4);
            const Money least = cheapest(problem);
            const Schedule found = schedule(problem, solve(problem, iterations(30000)));
            QVERIFY(found.unserved.empty());
            if (!least.isLimited())
                continue;
            ++solvable;
            QVERIFY2(
                found.totals.feasible() && std::abs((found.totals.cost.total() - least).value()) < 1e-6,
                qPrintable(
                    QString("day %1: %2, not %3").arg(day).arg(found.totals.cost.total().value()).arg(least.value())));
        }
        QVERIFY(solvable > 30);
    }

    void aSeedFixesThePlan() {
        Random random(3);
        const Problem problem = randomDay(random, 12);
        SearchOptions options = iterations(800);
        options.threads = 2;
        QVERIFY(solve(problem, options).routes == solve(problem, options).routes);
    }
};

TANDEM_TEST(BruteForceDronesTest)

#include "BruteForceDronesTest.moc"
