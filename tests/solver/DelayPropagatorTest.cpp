#include "solver/timing/Replay.h"
#include "solver/timing/Triage.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class DelayPropagatorTest : public QObject {
    Q_OBJECT

    /// Every drive's standard deviation is a tenth of its time.
    static Problem cautious(const Problem& given, double deviations) {
        Problem problem = withSpread(given, std::sqrt(std::log1p(0.01)));
        problem.caution = {.deviations = deviations};
        return problem;
    }

private Q_SLOTS:
    void variancesAddUpAndAWaitAbsorbsThem() {
        // Drives of 300 and 400 s deviate by 30 and 40, and together by 50. The second stop is reached at 710.
        Problem problem = cautious(pencilProblem({{0, 0}, {300, 0}, {700, 0}}), 2);
        customer(problem, 2).window.closes = Seconds(750);
        CHECK_NEAR(scheduleOf(problem, {1, 2}).totals.excess.exposure, 60, 0.01); // 710 + 2 x 50 - 750
        QVERIFY(scheduleOf(problem, {1, 2}).totals.feasible());
        customer(problem, 1).window.opens = Seconds(1300);
        customer(problem, 2).window.closes = Seconds(1750);
        CHECK_NEAR(scheduleOf(problem, {1, 2}).totals.excess.exposure, 40, 0.01); // 1,710 + 2 x 40 - 1,750
    }

    void oneDelayIsChargedOnce() {
        // The stops are reached at 300 and 710, with cushions of 60 and 100: 30 and 50 s past their windows.
        Problem problem = cautious(pencilProblem({{0, 0}, {300, 0}, {700, 0}}), 2);
        customer(problem, 1).window.closes = Seconds(330);
        customer(problem, 2).window.closes = Seconds(760);
        CHECK_NEAR(scheduleOf(problem, {1, 2}).totals.excess.exposure, 50, 0.01);
    }

    void aSortieThatOnlyJustLastsGoesByTruck() {
        Problem problem = pencilProblem({{0, 0}, {1000, 0}, {1250, 10}, {1500, 0}, {2000, 0}});
        problem.trucks[0].drones[0].endurance = Seconds(530); // Over a leg of 500 s, a sortie takes 518.
        for (const int number : {1, 3, 4})
            customer(problem, number).truckOnly = true;
        customer(problem, 2).service = Seconds(500);
        QCOMPARE(schedule(problem, solve(problem, iterations(500))).sortieCount(), 1);
        problem = cautious(problem, 0);
        QCOMPARE(schedule(problem, solve(problem, iterations(500))).sortieCount(), 0);
    }

    void aStopThatCannotBeMadeSureKeepsItsWindow() {
        Problem problem = withoutDrones(cautious(pencilProblem({{0, 0}, {300, 0}, {0, 300}}), 2));
        customer(problem, 1).window.closes = Seconds(330);
        customer(problem, 2).window.closes = Seconds(900);
        QVERIFY(triaged(problem).jobs[0].isExposed && !triaged(problem).jobs[1].isExposed);
        QCOMPARE(customersOf(solve(problem, iterations(200)).routes[0]), (std::vector{1, 2}));
    }

    void theReplayBearsItOut_data() {
        QTest::addColumn<double>("chance");
        for (const double chance : {0.7, 0.9, 0.98})
            QTest::addRow("%g", chance) << chance;
    }

    void theReplayBearsItOut() {
        QFETCH(double, chance);
        double least = 1;
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            Problem problem = withSpread(randomProblem(random, 24, 12), 0.3);
            for (Job& job : problem.jobs)
                job.window.closes = job.window.opens + Seconds(job.window.opens > Seconds() ? 60 : 350);
            for (Truck& truck : problem.trucks)
                truck.capacity = Kilograms::unlimited();
            problem.caution = {.deviations = Caution::deviationsFor(chance), .sharedSpread = 0.05};
            const Plan plan = solve(problem, iterations(1000));
            const std::vector<StopRisk> risks = replay(problem, plan, {.days = 2000, .sharedSpread = 0.05});
            const Problem sorted = triaged(problem);
            for (JobIndex job = 0; job < problem.jobCount(); ++job) {
                QVERIFY(risks[job].flatBattery <= 0.005);
                least = sorted.jobs[job].isExposed ? least : std::min(least, risks[job].onTime);
            }
        }
        QVERIFY2(least >= chance && least < 1 - ((1 - chance) / 3), qPrintable(QString::number(least)));
    }
};

TANDEM_TEST(DelayPropagatorTest)
#include "DelayPropagatorTest.moc"
