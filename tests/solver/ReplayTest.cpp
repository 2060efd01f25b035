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
            replay(problem, {{routeOf(problem, {1})}}, {.legSpreads = {{0.3, 0.3}}, .sharedSpread = 0.1}, 8000, 1)[0];
        CHECK_NEAR(risk.earlyArrival, 65.1, 1.5);
        CHECK_NEAR(risk.lateArrival, 140.4, 2.5);
        CHECK_NEAR(risk.onTime, 0.5, 0.02);
    }

    void aSharedSpreadDoesNotAverageOut() {
        const Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}, {300, 0}, {400, 0}});
        const auto width = [&](double shared) {
            const StopRisk last =
                replay(problem, {{routeOf(problem, {1, 2, 3, 4})}}, {{std::vector(5, 0.1)}, shared}, 4000, 1)[3];
            return last.lateArrival - last.earlyArrival;
        };
        CHECK_NEAR(width(0.1) / width(0), 2, 0.15); // Four legs: 4 against the square root of 4.
    }

    void aSlowTruckFlattensTheBattery() {
        // The sortie of ScheduleTest takes 68 s, of which the truck drives 50. It has just that, so it fails half the
        // time.
        Problem problem = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}});
        problem.trucks[0].drone->endurance = Seconds(68);
        CHECK_NEAR(replay(problem, {{routeOf(problem, {1, 3}, {{1, 2, 2}})}}, {{std::vector(3, 0.05)}}, 4000, 1)[1]
                       .flatBattery,
                   0.49, 0.03);
    }
};

TANDEM_TEST(ReplayTest)
#include "ReplayTest.moc"
