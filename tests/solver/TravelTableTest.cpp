#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class TravelTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isLinearBetweenKnotsAndLevelOutside() {
        TravelTable table(2, {.first = Seconds(100), .step = Seconds(100), .count = 3});
        table.setArc(0, 1, Meters(5), std::array{10.0F, 30.0F, 20.0F});
        CHECK_SAME(table.time(0, 1, Seconds(0)), 10);
        CHECK_SAME(table.time(0, 1, Seconds(150)), 20);
        CHECK_SAME(table.time(0, 1, Seconds(275)), 22.5);
        CHECK_SAME(table.time(0, 1, Seconds(900)), 20);
    }

    void leavingLaterNeverArrivesEarlier() {
        TravelTable table(2, {.step = Seconds(100)});
        table.setArc(0, 1, Meters(5), std::array{500.0F, 10.0F});
        QVERIFY(Seconds(100) + table.time(0, 1, Seconds(100)) > table.time(0, 1, Seconds(0)));
    }

    void latestLeaveInvertsTime() {
        Random random(1);
        const Problem problem = randomProblem(random, 6, 1);
        for (int trial = 0; trial < 2000; ++trial) {
            const int from = random.below(7);
            const int to = random.below(7);
            const Seconds leave(random.uniform(-100, 900));
            CHECK_NEAR(problem.travel->latestLeave(from, to, leave + problem.travel->time(from, to, leave)), leave,
                       1e-2);
        }
    }

    void speedChangesInTheMiddleOfALeg() {
        // From 5 to 10 at 1 m/s covers 5 m; the other 20 m at 4 m/s take 5 s.
        const SpeedProfile profile({{Seconds(10), Speed(1)}, {Seconds(12), Speed(4)}});
        CHECK_SAME(profile.arrival(Meters(25), Seconds(5)), 15);
        CHECK_SAME(profile.latestLeave(Meters(25), Seconds(15)), 5);
    }
};

TANDEM_TEST(TravelTableTest)
#include "TravelTableTest.moc"
