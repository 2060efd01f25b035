#include "solver/timing/Replay.h"

#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ReplayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void matchesTheLogNormal() {
        // A leg of mean 100 and spread 0.3 has the median 100 exp(-0.045) = 95.6, and deciles at exp(1.2816 x 0.3)
        // = 1.469 times that and its inverse.
        Problem problem = pencilProblem({{0, 0}, {100, 0}});
        customer(problem, 1).window.closes = Seconds(95.6);
        const StopRisk risk =
            replay(withSpread(problem, 0.3), {{routeOf(problem, {1})}}, {.days = 8000, .sharedSpread = 0.1})[0];
        CHECK_NEAR(risk.earlyArrival, 65.1, 1.5);
        CHECK_NEAR(risk.lateArrival, 140.4, 2.5);
        CHECK_NEAR(risk.onTime, 0.5, 0.02);
    }

    void aSharedSpreadDoesNotAverageOut() {
        const Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}, {300, 0}, {400, 0}});
        const auto width = [&](double shared) {
            const StopRisk last = replay(withSpread(problem, 0.1), {{routeOf(problem, {1, 2, 3, 4})}},
                                         {.days = 4000, .sharedSpread = shared})[3];
            return last.lateArrival - last.earlyArrival;
        };
        CHECK_NEAR(width(0.1) / width(0), 2, 0.15); // Four legs: 4 against the square root of 4.
    }

    void aSlowTruckFlattensTheBattery() {
        // The sortie of ScheduleTest takes 68 s, of which the truck drives 50. It has just that, so it fails half the
        // time.
        Problem problem = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}});
        problem.trucks[0].drones[0].endurance = Seconds(68);
        CHECK_NEAR(
            replay(withSpread(problem, 0.05), {{routeOf(problem, {1, 3}, {{1, 2, 2}})}}, {.days = 4000})[1].flatBattery,
            0.49, 0.03);
    }

    void anEarlyTruckDoesNotLaunchEarly() {
        // With a margin the truck is early on most days. The sortie takes 68 s if it is launched when it is needed.
        Problem problem = pencilProblem({{0, 0}, {3000, 0}, {3000, 40}, {2970, 40}});
        problem.trucks[0].drones[0].endurance = Seconds(100);
        customer(problem, 2).window.opens = Seconds(3020);
        const Plan plan{{routeOf(problem, {1, 3}, {{1, 2, 2}})}};
        QCOMPARE(replay(withSpread(problem, 0.1), plan, {.days = 500, .meanPace = 0.7})[1].flatBattery, 0);
    }

    void theDriverDoesNotSeeTheFutureWhenChoosingABreak() {
        // On the plan, the second stop is reached at 210 s, in time for the break, which follows its service. A driver
        // who knew of a slow second leg would rest before it, and arrive 1,000 s later.
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}});
        problem.breaks = {.length = Seconds(1000), .window = Window{Seconds(), Seconds(221)}};
        const StopRisk risk = replay(withSpread(problem, 0.3), {{routeOf(problem, {1, 2})}}, {.days = 500})[1];
        QVERIFY(risk.lateArrival > Seconds(221) && risk.lateArrival < Seconds(300));
    }
};

TANDEM_TEST(ReplayTest)
#include "ReplayTest.moc"
