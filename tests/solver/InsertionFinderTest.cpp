#include "solver/search/InsertionFinder.h"

#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class InsertionFinderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pricesAreExactWhenTimesAreFixed_data() {
        QTest::addColumn<bool>("hasDeadlines");
        QTest::addColumn<bool>("hasBreak");
        QTest::addColumn<bool>("isParked");
        for (const bool deadlines : {false, true})
            for (const bool rests : {false, true})
                for (const bool parked : {false, true})
                    QTest::addRow("deadlines %d, break %d, parked %d", int(deadlines), int(rests), int(parked))
                        << deadlines << rests << parked;
    }

    void pricesAreExactWhenTimesAreFixed() {
        using namespace search;
        QFETCH(bool, hasDeadlines);
        QFETCH(bool, hasBreak);
        QFETCH(bool, isParked);
        int sorties = 0;
        int late = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<Xy> places(9);
            for (Xy& place : places)
                place = {random.uniform(0, 100), random.uniform(0, 100)};
            Problem problem = pencilProblem(places);
            problem.trucks[0].drones[0].truckWaits = isParked;
            customer(problem, 3).window.opens = Seconds(random.uniform(0, 400));
            customer(problem, 6).window.opens = Seconds(random.uniform(0, 400));
            customer(problem, 8).truckOnly = seed % 2 == 0;
            if (hasBreak)
                problem.breaks = {.length = Seconds(30),
                                  .window = Window{Seconds(150), Seconds(random.uniform(200, 400))}};
            const Route route = routeOf(problem, {1, 2, 3, 4, 5}, {{1, 6, 2}, {4, 7, 5}});
            if (hasDeadlines) {
                const Schedule timed = schedule(problem, {{route}});
                for (const int number : {2, 4, 5, 7})
                    customer(problem, number).window.closes =
                        deliveryTo(timed, number).start + Seconds(random.uniform(0, 80));
                customer(problem, 8).window.closes = Seconds(random.uniform(100, 700));
            }
            const Context context(problem);
            Solution solution(context, {{route}});
            solution.commit();
            InsertionFinder finder(solution, context.strict, 7, random);
            finder.tryRoute(0, true);
            const Insertion best = finder.best();
            best.apply(7, solution);
            sorties += best.kind == Insertion::Kind::Sortie ? 1 : 0;
            if (solution.totals().feasible() || hasBreak) {
                CHECK_NEAR(best.cost, solution.rise(context.strict), 1e-4); // ArcCache are single precision.
            } else { // The estimate counts the worst lateness, and not the sum. It must see it, and never overstate it.
                ++late;
                QVERIFY(best.cost <= solution.rise(context.strict) + Money(1e-4));
                QVERIFY(best.cost >
                        solution.rise(context.strict) - context.strict.priceOf(solution.totals().excess) + Money(1e-6));
            }
        }
        QVERIFY(sorties > 10);
        QCOMPARE(late > 0, hasDeadlines && !hasBreak);
    }
};

TANDEM_TEST(InsertionFinderTest)
#include "InsertionFinderTest.moc"
