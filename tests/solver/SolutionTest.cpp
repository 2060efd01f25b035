#include "solver/search/Rebuilder.h"
#include "solver/search/shakes/Shakes.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class SolutionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyShakeKeepsEachCustomerServedOnceAtTheSchedulesCost() {
        using namespace search;
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            Problem problem = randomProblem(random, 24, 5);
            problem.departureLeeway = Seconds(seed % 2 == 0 ? 0 : 200);
            problem.trucks[1].drone.reset();
            problem.trucks[2].drone->truckWaits = true;
            problem.trucks[3].commitment = {.route = Route::through({}, {1, 2}, {{1, 3, 2}}), .fixedLegs = 2};
            problem.stops[4].truck = 2;
            problem.stops[5].truckOnly = true;
            if (seed % 3 == 0)
                problem.driverBreak = Break{.window = {Seconds(150), Seconds(250)}, .length = Seconds(30)};
            if (seed % 4 == 0)
                std::ranges::for_each(problem.stops, [](Stop& stop) { stop.window = {}; });

            const Context context(problem);
            Solution solution(context, Plan::idle(problem));
            Rebuilder rebuilder(context);
            rebuilder.rebuild(solution, context.strict, Money::unlimited(), random);
            solution.commit();
            Plan plan;
            for (int step = 0; step < 600; ++step) {
                Plan before;
                solution.copyTo(before);
                const std::array shakes = {removeStrings, removeCluster,  removeRoute,
                                           exchangeTails, reverseStretch, moveStretch};
                if (!shakes[step % shakes.size()](solution, random))
                    continue;
                solution.settle();
                rebuilder.rebuild(solution, context.strict, Money::unlimited(), random);
                solution.copyTo(plan);
                const Schedule timed = schedule(problem, plan);
                QVERIFY(timed.unserved.empty());
                QCOMPARE(timed.totals.excess.forbiddenSorties, 0);
                QCOMPARE(solution.placeOf(4).truck, 2);
                QCOMPARE(plan.routes[3].stopAt(2), 2);
                QCOMPARE(plan.routes[3].sorties().at(0), (Sortie{1, 3, 2}));
                CHECK_NEAR(solution.rise(context.strict),
                           context.strict.costOf(timed.totals) -
                               context.strict.costOf(schedule(problem, before).totals),
                           1e-4);
                if (random.chance(0.5)) {
                    solution.rollBack();
                    solution.copyTo(plan);
                    QCOMPARE(plan, before);
                }
                solution.commit();
            }
        }
    }

    void insertionPricesAreExactWhenTimesAreFixed() {
        using namespace search;
        int sorties = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<Xy> places(9);
            for (Xy& place : places)
                place = {random.uniform(0, 100), random.uniform(0, 100)};
            Problem problem = pencilProblem(places);
            problem.stops[3].window.opens = Seconds(random.uniform(0, 400));
            problem.stops[6].window.opens = Seconds(random.uniform(0, 400));
            problem.stops[8].truckOnly = seed % 2 == 0;
            const Context context(problem);
            Solution solution(context, {{Route::through({}, {1, 2, 3, 4, 5}, {{1, 6, 2}, {4, 7, 5}})}});
            solution.commit();
            InsertionFinder finder(solution, context.strict, 8, random, 0);
            finder.trySorties(0);
            finder.tryTruckStops(0);
            finder.best().apply(8, solution);
            CHECK_SAME(finder.best().cost, solution.rise(context.strict));
            sorties += finder.best().land > 0 ? 1 : 0;
        }
        QVERIFY(sorties > 30);
    }
};

TANDEM_TEST(SolutionTest)
#include "SolutionTest.moc"
