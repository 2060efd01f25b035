#include "solver/instances/Instances.h"
#include "solver/paper/TwoVectors.h"
#include "solver/timing/Penalties.h"
#include "support/Problems.h"
#include "support/Test.h"

#include <numeric>

using namespace tandem;
using namespace tandem::test;

class SolveTest : public QObject {
    Q_OBJECT

    /// The least cost of a feasible plan, from every order of the customers and depots with every choice of flags.
    static Money bruteForce(const Problem& problem) {
        paper::TwoVectors vectors{.upper = std::vector<int>(problem.jobCount() + 1 + problem.truckCount())};
        std::iota(vectors.upper.begin() + problem.truckCount(), vectors.upper.end() - 1, 1);
        vectors.lower.resize(vectors.upper.size());
        Money best = Money::unlimited();
        Plan plan;
        do {
            for (unsigned flags = 0; flags < 1U << (vectors.size() - 2U); ++flags) {
                for (int index = 1; index + 1 < vectors.size(); ++index)
                    vectors.lower[index] = (flags >> (index - 1U)) & 1U;
                vectors.decode(problem, plan);
                if (const Totals totals = schedule(problem, plan).totals; totals.feasible())
                    best = std::min(best, totals.cost.total());
            }
        } while (std::next_permutation(vectors.upper.begin() + 1, vectors.upper.end() - 1));
        return best;
    }

    static Schedule solved(const Problem& problem) { return schedule(problem, solve(problem, iterations(3000))); }

private Q_SLOTS:
    void matchesBruteForceOnTinyDays() {
        for (int seed = 0; seed < 25; ++seed) {
            Random random(seed);
            const Problem problem = randomProblem(random, 5, 2);
            const Totals totals = schedule(problem, solve(problem, iterations(8000))).totals;
            QVERIFY(totals.feasible());
            CHECK_SAME(totals.cost.total(), bruteForce(problem));
        }
    }

    void sendsASecondTruckForTheSakeOfItsDrone() {
        // Two stops by the depot give one truck three legs to fly from, and two trucks four: one for each far stop.
        const Problem problem =
            instances::readSacramento("Customers 6\nx y kg\n.5 0 1\n.5 .1 1\n6 0 1\n-6 0 1\n0 6 1\n0 -6 1\n");
        QCOMPARE(solved(problem).sortieCount(), 4);
    }

    void aSeedFixesThePlan() {
        Random random(4);
        const Problem problem = randomProblem(random, 40, 8);
        SearchOptions options = iterations(2500);
        options.threads = 2;
        const Plan plan = solve(problem, options);
        QCOMPARE(solve(problem, options), plan);
        options.seed = 2;
        QVERIFY(solve(problem, options) != plan);
    }

    void plansNoStopsAndOneStop() {
        for (const Method method : {Method::Tandem, Method::Paper}) {
            QCOMPARE(solve(pencilProblem({{0, 0}}), iterations(50, method)).routes[0].isEmpty(), true);
            QCOMPARE(customersOf(solve(pencilProblem({{0, 0}, {5, 0}}), iterations(50, method)).routes[0]),
                     std::vector({1}));
        }
    }

    void plansAllAtOneAddress() {
        const Schedule timed = solved(pencilProblem(std::vector<Xy>(9), 2));
        QVERIFY(timed.unserved.empty() && timed.totals.feasible());
        CHECK_SAME(timed.totals.mileage.driven, 0);
    }

    void fliesNothingWhenNoParcelIsLight() {
        Problem problem = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}});
        QVERIFY(solved(problem).sortieCount() > 0);
        problem.trucks[0].drones[0].capacity = Kilograms(0.5);
        QCOMPARE(solved(problem).sortieCount(), 0);
    }

    void overloadsAsLittleAsItCanWithTooFewTrucks() {
        Problem problem = pencilProblem({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}}, 2);
        problem.trucks[0].capacity = problem.trucks[1].capacity = Kilograms(2);
        const Schedule timed = solved(problem);
        QVERIFY(timed.unserved.empty());
        CHECK_SAME(timed.totals.excess.truckLoad, 1);
    }

    void oneImpossibleStopDoesNotSpoilTheRest() {
        // Going to 1 first would make it less late, but would make 2 late as well. Nothing carries 3.
        Problem problem = withoutDrones(pencilProblem({{0, 0}, {-50, 0}, {50, 0}, {0, 9}}));
        problem.departure = Seconds(1000);
        customer(problem, 1).window.closes = Seconds(900);
        customer(problem, 2).window.closes = Seconds(1140);
        customer(problem, 3).weight = Kilograms(2000);
        problem.trucks[0].capacity = Kilograms(1300);
        const Schedule timed = solved(problem);
        QCOMPARE(violationsOf(timed).size(), 1U);
        QCOMPARE(deliveryTo(timed, 1).violations.size(), 1U);
        QCOMPARE(timed.unserved, std::vector({2}));
    }

    void aStopThatCannotBeOnTimeIsAsLittleLateAsTheOthersAllow() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Problem problem = withoutDrones(randomProblem(random, 6, 1));
            for (Job& job : problem.jobs)
                job.window = {.closes = job.window.closes + Seconds(300)};
            const Seconds direct = problem.travel->time(0, 1, {});
            customer(problem, 1).window.closes = direct / 2;
            customer(problem, 2).window.closes = problem.travel->time(0, 2, {}) + Seconds(seed % 2 == 0 ? 1 : 1000);

            Seconds soonest = Seconds::unlimited();
            std::vector<int> order = {1, 2, 3, 4, 5, 6};
            do {
                if (const Schedule tried = scheduleOf(problem, order); violationsOf(tried).size() == 1)
                    soonest = std::min(soonest, deliveryTo(tried, 1).start);
            } while (std::ranges::next_permutation(order).found);
            const Schedule timed = solved(problem);
            QCOMPARE(violationsOf(timed).size(), 1U);
            CHECK_SAME(deliveryTo(timed, 1).start, soonest);
        }
    }

    void fliesHomeFromALongRouteForAStopThatIsLateAlready() {
        // The truck has no time to spare for 2, and the battery reaches it only between 1 and the depot.
        std::vector<Xy> places = {{0, 0}, {200, 0}, {100, 30}};
        for (int stop = 0; stop < 14; ++stop)
            places.emplace_back(400 + (10 * stop), 0);
        Problem problem = pencilProblem(places);
        problem.trucks[0].drones[0].endurance = Seconds(150);
        for (Job& job : problem.jobs)
            job.truckOnly = job.place != 2;
        customer(problem, 1).window.closes = Seconds(205);
        customer(problem, 2).window.closes = Seconds(1);
        customer(problem, 3).window.closes = Seconds(420);
        const Schedule timed = schedule(problem, solve(problem, iterations(20'000)));
        QCOMPARE(violationsOf(timed).size(), 1U);
        CHECK_NEAR(deliveryTo(timed, 2).start, 200 + 3 + 52.2, 0.1);
    }

    void launchesNothingUnsafeEvenWhenThatWouldBeOnTime() {
        // Only the drone could reach 2 in time, and it would then run out.
        Problem problem = pencilProblem({{0, 0}, {-40, 0}, {100, 0}});
        customer(problem, 2).window.closes = Seconds(60);
        problem.trucks[0].drones[0].endurance = Seconds(125);
        for (const Method method : {Method::Tandem, Method::Paper})
            QCOMPARE(violationsOf(schedule(problem, solve(problem, iterations(500, method)))),
                     std::vector{Violation::Kind::Lateness});
    }

    void eachTruckLeavesAtItsCheapestTime() {
        // Leaving at 470 meets the window as it opens, with no paid waiting.
        Problem problem = pencilProblem({{0, 0}, {30, 0}});
        customer(problem, 1).window = {Seconds(500), Seconds(500)};
        problem.departureLeeway = Seconds(1000);
        CHECK_NEAR(solved(problem).routes[0].events.front().start, 470, 1e-3);
    }

    void choosesTheCheaperTruckOfAMixedFleet() {
        Problem problem = pencilProblem({{0, 0}, {30, 0}, {40, 0}}, 3);
        problem.trucks[1].vehicleCost = MoneyPerMeter(1);
        QCOMPARE(solved(problem).routes.at(0).truck, 1);
    }

    void stopKeepsTheBestPlanSoFar() {
        Random random(5);
        const Problem problem = randomProblem(random, 30, 6);
        for (const Method method : {Method::Tandem, Method::Paper}) {
            std::stop_source stop;
            Money reported;
            const Plan plan = solve(problem, {.method = method, .limits = {.time = hours(1)}}, stop.get_token(),
                                    [&](const Progress& progress) {
                                        reported = progress.bestCost;
                                        stop.request_stop();
                                    });
            QVERIFY(schedule(problem, plan).unserved.empty());
            CHECK_SAME(schedule(problem, plan).totals.cost.total(), reported);
        }
    }

    void thePapersSearchRefusesLocks() {
        Problem problem = pencilProblem({{0, 0}, {30, 0}});
        customer(problem, 1).truck = 0;
        CHECK_REFUSED(solve(problem, iterations(1, Method::Paper)), "locks");
    }

    void aLargeDayInPartsIsServedWholeAndASeedFixesItsPlan() {
        Random random(3);
        Problem problem = withSpread(randomProblem(random, 420, 80), 0.1);
        problem.paysStanding = true;
        problem.caution = {.deviations = 1};
        customer(problem, 7).truck = 5;
        SearchOptions options = iterations(2500);
        options.threads = 3;
        const Plan plan = solve(problem, options);
        const Schedule timed = schedule(problem, plan);
        QVERIFY(timed.unserved.empty());
        QCOMPARE(timed.totals.load, std::transform_reduce(problem.jobs.begin(), problem.jobs.end(), Kilograms(),
                                                          std::plus(), std::mem_fn(&Job::weight)));
        QVERIFY(std::ranges::count(plan.routes[5].steps, 6, &Step::job) > 0);
        QCOMPARE(solve(problem, options), plan);
    }
};

TANDEM_TEST(SolveTest)
#include "SolveTest.moc"
