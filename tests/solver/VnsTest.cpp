#include "solver/search/Vns.h"

#include "support/Problems.h"
#include "support/Test.h"

#include <set>

using namespace tandem;
using namespace tandem::search;
using namespace tandem::test;

class VnsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void widensWhileItFailsAndNarrowsAfterAGain() {
        Random random(1);
        const Problem problem = withoutDrones(randomProblem(random, 30, 4));
        const Context context(problem);
        Vns vns(context, 1);
        vns.complete(vns.solution, context.strict);
        vns.solution.commit();

        std::set<Neighbourhood> visited;
        int gains = 0;
        for (int step = 0; step < 2000; ++step) {
            const Neighbourhood before = vns.neighbourhood();
            const Money cost = context.strict.costOf(vns.solution.totals());
            visited.insert(before);
            vns.step(context.strict, Money());
            if (const auto gain = vns.takeGain()) {
                ++gains;
                QCOMPARE(gain->neighbourhood, before);
                CHECK_NEAR(gain->saving, cost - context.strict.costOf(vns.solution.totals()), 1e-4);
                QCOMPARE(vns.neighbourhood(), Neighbourhood::Cluster); // The narrowest of a day with no drones.
            } else {
                QVERIFY(vns.neighbourhood() >= before || before == Neighbourhood::Route);
            }
        }
        QVERIFY(gains > 3);
        QVERIFY(visited.contains(Neighbourhood::Route) && !visited.contains(Neighbourhood::Sorties));
    }

    void aDescentEndsWhereNoJobHasABetterPlace() {
        const Problem problem = withoutDrones(pencilProblem({{0, 0}, {100, 0}, {200, 0}, {300, 0}, {400, 0}}));
        const Context context(problem);
        Solution solution(context, {{routeOf(problem, {3, 1, 4, 2})}});
        solution.commit();
        Rebuilder rebuilder(context);
        Random random(1);
        Descent descent;
        descent.focusOn({0, 1, 2, 3});
        // From 300 + 200 + 300 + 200 + 200 m to 800 m, at 1 a second and 2 a metre.
        CHECK_NEAR(descent.run(solution, rebuilder, context.strict, random), 3 * 400, 1e-6);
        CHECK_SAME(descent.run(solution, rebuilder, context.strict, random), 0);
    }

    void whatMayFlyDoesNotDependOnTheFirstTruck() {
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}}, 2);
        problem.trucks[0].drones.clear();
        customer(problem, 2).weight = Kilograms(3);
        QCOMPARE(Context(problem).isFlyable, (std::vector<char>{1, 0}));
    }

    void progressNamesTheNeighbourhoodOfAGain() {
        Random random(2);
        std::optional<Neighbourhood> last;
        solve(randomProblem(random, 40, 4), iterations(3000), {}, [&](const Progress& progress) {
            QVERIFY(progress.best || !progress.foundBy);
            last = progress.best ? progress.foundBy : last;
        });
        QVERIFY(last.has_value());
    }
};

TANDEM_TEST(VnsTest)
#include "VnsTest.moc"
