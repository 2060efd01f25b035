#include "solver/paper/Construction.h"
#include "solver/paper/Moves.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class PaperTest : public QObject {
    Q_OBJECT

    static paper::TwoVectors moved(paper::Move move, int from, int to) {
        paper::TwoVectors vectors{{0, 1, 2, 3, 4, 0}, {0, 1, 1, 0, 0, 0}};
        paper::apply(move, from, to, vectors);
        return vectors;
    }

private Q_SLOTS:
    void decodesTheRouteOfSection52() {
        // The paper: the truck drives 3, 6, 7, 12, 19. The drone serves 14 from 6 to 7, and 9 from 19 to the depot.
        // The second route is ours, with a truck stop under its sortie.
        const Problem problem = pencilProblem(std::vector<Xy>(20), 2);
        const paper::TwoVectors vectors{{0, 3, 6, 14, 7, 12, 19, 9, 0, 1, 2, 4, 5, 0},
                                        {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0}};
        Plan plan;
        vectors.decode(problem, plan);
        QCOMPARE(customersOf(plan.routes[0]), std::vector({3, 6, 7, 12, 19}));
        QCOMPARE(plan.routes[0], routeOf(problem, {3, 6, 7, 12, 19}, {{2, 14, 3}, {5, 9, 6}}));
        QCOMPARE(customersOf(plan.routes[1]), std::vector({1, 4, 5}));
        QCOMPARE(plan.routes[1], routeOf(problem, {1, 4, 5}, {{1, 2, 3}}));
        QCOMPARE(paper::TwoVectors::encode(plan), vectors);
    }

    void leavesADepotToDepotSortieToTheTruck() {
        Plan plan;
        paper::TwoVectors{{0, 1, 2, 0}, {0, 1, 1, 0}}.decode(pencilProblem(std::vector<Xy>(3)), plan);
        QCOMPARE(customersOf(plan.routes[0]), std::vector({1, 2}));
    }

    void makesAllEightMoves() {
        using enum paper::Move;
        using Vectors = paper::TwoVectors;
        QCOMPARE(moved(SwapNode, 1, 4), (Vectors{{0, 4, 2, 3, 1, 0}, {0, 1, 1, 0, 0, 0}}));
        QCOMPARE(moved(SwapWhole, 1, 4), (Vectors{{0, 4, 2, 3, 1, 0}, {0, 0, 1, 0, 1, 0}}));
        QCOMPARE(moved(InsertNode, 1, 3), (Vectors{{0, 2, 3, 1, 4, 0}, {0, 1, 1, 0, 0, 0}}));
        QCOMPARE(moved(InsertWhole, 4, 1), (Vectors{{0, 4, 1, 2, 3, 0}, {0, 0, 1, 1, 0, 0}}));
        QCOMPARE(moved(ReverseNode, 1, 4), (Vectors{{0, 4, 3, 2, 1, 0}, {0, 1, 1, 0, 0, 0}}));
        QCOMPARE(moved(ReverseWhole, 4, 1), (Vectors{{0, 4, 3, 2, 1, 0}, {0, 0, 0, 1, 1, 0}}));
        QCOMPARE(moved(RemoveSortieNode, 2, 0), (Vectors{{0, 1, 2, 3, 4, 0}, {0, 1, 0, 0, 0, 0}}));
        QCOMPARE(moved(AddSortieNode, 1, 0), (Vectors{{0, 1, 2, 3, 4, 0}, {0, 1, 1, 1, 0, 0}}));
    }

    void everyMoveKeepsEachCustomerServedOnce() {
        Random random(2);
        const Problem problem = randomProblem(random, 12, 3);
        Plan plan = paper::nearestNeighbour(problem);
        auto vectors = paper::TwoVectors::encode(plan);
        for (int step = 0; step < 3000; ++step) {
            paper::shake(random.pick(paper::allMoves), random, vectors);
            vectors.decode(problem, plan);
            QVERIFY(schedule(problem, plan).unserved.empty()); // It throws for a customer served twice.
        }
    }

    void nearestNeighbourFillsOneTruckAfterAnother() {
        // From the depot 2 is nearest, and from there 3. The truck is then full.
        Problem problem = pencilProblem({{0, 0}, {-30, 0}, {10, 0}, {40, 0}}, 2);
        problem.trucks[0].capacity = Kilograms(2);
        const Plan plan = paper::nearestNeighbour(problem);
        QCOMPARE(customersOf(plan.routes[0]), std::vector({2, 3}));
        QCOMPARE(customersOf(plan.routes[1]), std::vector({1}));
    }

    void twoOptUncrossesAndFindSortieFlies() {
        Problem problem = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}});
        customer(problem, 1).weight = customer(problem, 3).weight = Kilograms(9);
        const Penalties penalties = Penalties::strict(problem);
        const Budget budget({.time = Seconds::unlimited()}, {});
        Route route = routeOf(problem, {2, 1, 3});
        paper::twoOpt(problem, problem.trucks[0], penalties, budget, route);
        QCOMPARE(customersOf(route), std::vector({1, 2, 3}));
        paper::findSorties(problem, problem.trucks[0], penalties, budget, route);
        QCOMPARE(customersOf(route), std::vector({1, 3}));
        QCOMPARE(customersOf(route, Step::Kind::Launch), std::vector{2});
    }

    void searchImprovesOnItsFirstPlan() {
        Random random(3);
        const Problem problem = randomProblem(random, 14, 4);
        const Totals first = schedule(problem, solve(problem, iterations(0, Method::Paper))).totals;
        const Totals later = schedule(problem, solve(problem, iterations(150, Method::Paper))).totals;
        QVERIFY(later.feasible());
        QVERIFY(Penalties::strict(problem).prefers(later, first));
    }
};

TANDEM_TEST(PaperTest)
#include "PaperTest.moc"
