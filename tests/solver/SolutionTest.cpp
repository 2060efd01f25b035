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
        for (int seed = 0; seed < 24; ++seed) {
            Random random(seed);
            Problem problem = randomProblem(random, 24, 5);
            problem.departureLeeway = Seconds(seed % 2 == 0 ? 0 : 200);
            problem.trucks[0].drones[0].parcels = 1 + (seed % 3);
            problem.trucks[0].drones.resize(1 + (seed % mostDrones), problem.trucks[0].drones[0]);
            problem.choosesOrder = seed % 5 > 0;
            problem.trucks[1].drones.clear();
            problem.trucks[2].drones[0].truckWaits = true;
            const std::vector<Step> fixed = routeOf(problem, {1, 2}, {{1, 3, 2}}).steps;
            problem.trucks[3].commitment.steps = fixed;
            problem.trucks[4].commitment.underway = {.place = 6, .free = Seconds(40)};
            for (const int aboard : {6, 7, 8})
                customer(problem, aboard).origin = Whereabouts::onTruck(4);
            for (const int neighbour : {10, 11, 12}) {
                customer(problem, neighbour).place = 9;
                customer(problem, neighbour).door = neighbour / 12;
            }
            customer(problem, 4).truck = 2;
            customer(problem, 5).truckOnly = true;
            if (seed % 3 == 0)
                problem.breaks = {
                    .length = Seconds(30), .window = Window{Seconds(150), Seconds(250)}, .afterWork = Seconds(300)};
            if (seed % 4 == 0)
                std::ranges::for_each(problem.jobs, [](Job& stop) { stop.window = {}; });

            const Context context(problem);
            Solution solution(context, Plan::idle(problem));
            Rebuilder rebuilder(context);
            rebuilder.rebuild(solution, context.strict, Money::unlimited(), random);
            solution.commit();
            Plan plan;
            for (int step = 0; step < 600; ++step) {
                Plan before;
                solution.copyTo(before);
                const std::array shakes = {removeSorties, removeStrings, removeCluster,  removeRoute,
                                           removeTail,    exchangeTails, reverseStretch, moveStretch};
                if (!shakes[step % shakes.size()](solution, random))
                    continue;
                solution.settle();
                rebuilder.rebuild(solution, context.strict, Money::unlimited(), random);
                solution.copyTo(plan);
                const Schedule timed = schedule(problem, plan);
                QVERIFY(timed.unserved.empty());
                QCOMPARE(timed.totals.excess.forbiddenSorties, 0);
                QCOMPARE(solution.assignmentOf(3).truck, 2);
                QCOMPARE(solution.assignmentOf(6).truck, 4);
                QVERIFY(std::ranges::mismatch(fixed, plan.routes[3].steps).in1 == fixed.end());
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
};

TANDEM_TEST(SolutionTest)
#include "SolutionTest.moc"
