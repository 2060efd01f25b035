#include "solver/search/Annealer.h"
#include "solver/search/Decomposition.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::search;
using namespace tandem::test;

namespace {

/// Sixty stops along a road, 20 s apart. Each takes `service`, and every third opens after four hours.
Problem road(Seconds service, int trucks) {
    std::vector<Xy> places;
    for (int place = 0; place <= 60; ++place)
        places.emplace_back(20 * place, 0);
    Problem problem = withoutDrones(pencilProblem(places, trucks));
    for (int number = 1; number <= 60; ++number) {
        customer(problem, number).service = service;
        if (number % 3 == 0)
            customer(problem, number).window = {.opens = hours(4), .closes = hours(8)};
    }
    for (Truck& truck : problem.trucks) {
        truck.shift = hours(8);
        truck.vehicleCost = MoneyPerMeter(0.1);
    }
    return problem;
}

/// Three trucks share the stops, and each has late ones.
Plan inThirds(const Problem& problem) {
    Plan plan = Plan::idle(problem);
    for (const bool late : {false, true})
        for (JobIndex job = 0; job < 60; ++job)
            if ((problem.jobs[job].window.opens > Seconds()) == late)
                plan.routes[job / 20].steps.push_back(problem.serving(job));
    return plan;
}

Schedule minimised(const Problem& problem) {
    const Context context(problem);
    Annealer annealer(context, 1);
    annealer.restart(inThirds(problem));
    annealer.minimiseRoutes(minutes(30));
    for (int left = 1000; left > 0; --left)
        annealer.iterate(8, left / 1000.0);
    return schedule(problem, annealer.best().plan);
}

} // namespace

class RouteMinimiserTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneTruckDoesADayThatFitsItsShift() {
        // Five hours of service, and 40 minutes for each run down the road and back.
        const Schedule timed = minimised(road(minutes(5), 3));
        QVERIFY(timed.unserved.empty() && timed.totals.feasible());
        QCOMPARE(timed.routes.size(), 1);
    }

    void aSecondTruckIsLetOutAndNobodyWaits() {
        // Nine hours of service. Three trucks that wait for the late windows would be paid for more than fifteen.
        const Schedule timed = minimised(road(minutes(9), 3));
        QVERIFY(timed.unserved.empty() && timed.totals.feasible());
        QCOMPARE(timed.routes.size(), 2);
        QVERIFY(timed.totals.duration < hours(11));
    }

    void aDayThatCannotFitStillServesEveryStop() {
        const Schedule timed = minimised(road(minutes(30), 3));
        QVERIFY(timed.unserved.empty() && !timed.totals.feasible());
        // Thirty hours of service are six too many. The drives add at most two, and no window need be missed.
        QVERIFY(timed.totals.excess.duration < hours(8.1));
        QCOMPARE(timed.totals.excess.lateness, Seconds());
    }

    void thePoolsPricesRiseWithNeglectAndAreTakenBackWithTheChange() {
        EjectionPool pool(2, Money(1000));
        pool.assign({1});
        pool.reprice(Money(10));
        CHECK_NEAR(pool.priceOf(0), 10, 1e-9);
        CHECK_NEAR(pool.priceOf(1), 10 * 1.15 * 0.997, 1e-9);
        Random random(1);
        QCOMPARE(pool.takeAny(random), 1);
        pool.add(0);
        CHECK_NEAR(pool.rise(), 10 - (10 * 1.15 * 0.997), 1e-9);
        pool.rollBack();
        QCOMPARE(pool.jobs(), std::vector{1});
        QCOMPARE(pool.rise(), Money());
    }

    void everyJobIsInOneRouteOrThePoolWhateverThePartsDo() {
        for (int seed = 0; seed < 6; ++seed) {
            Random random(seed);
            Problem problem = withSpread(randomProblem(random, 60, 12), 0.1);
            problem.caution = {.deviations = 1};
            const Context context(problem);
            Vns whole(context, seed);
            whole.complete(whole.solution, context.strict);
            whole.solution.commit();
            whole.solution.setCutoff(0, Seconds(200));
            int mostLeftOut = 0;
            for (int round = 0; round < 10; ++round) {
                whole.solution.pool().reprice(Money(40));
                const std::vector<Part> parts = drawParts(whole.solution, 2, random);
                std::vector<Vns> helpers(parts.size(), whole);
                std::vector<const Solution*> searched;
                for (std::size_t part = 0; part < parts.size(); ++part) {
                    helpers[part].random = Random(random.next());
                    helpers[part].solution.confineTo(parts[part]);
                    for (int step = 0; step < 20; ++step)
                        helpers[part].step(context.strict, Money(20));
                    searched.push_back(&helpers[part].solution);
                }
                whole.solution.merge(searched);
                Plan plan;
                whole.solution.copyTo(plan);
                const Schedule timed = schedule(problem, plan);
                std::vector<JobIndex> leftOut = whole.solution.pool().jobs();
                std::ranges::sort(leftOut);
                QCOMPARE(timed.unserved, leftOut);
                CHECK_NEAR(whole.solution.totals().cost.total(), timed.totals.cost.total(), 1e-6);
                mostLeftOut = std::max(mostLeftOut, whole.solution.pool().size());
            }
            QVERIFY(mostLeftOut > 0);
        }
    }
};

TANDEM_TEST(RouteMinimiserTest)
#include "RouteMinimiserTest.moc"
