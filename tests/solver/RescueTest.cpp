#include "solver/timing/Rescue.h"

#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class RescueTest : public QObject {
    Q_OBJECT

    /// Along a line: the depot at -400, the truck at 0 (place 1), its stops at 100 and 300, and the drone's at 200.
    /// The drone took off at 0 and is at its customer (place 4), free to drop from 100.
    Problem problem_;
    const Intention intention_{.parcels = {3}, .landing = 3, .landAfter = 1};

    std::vector<Step> rescued(double truckFree, double endurance) {
        Truck& truck = problem_.trucks[0];
        truck.drones[0].endurance = Seconds(endurance);
        truck.commitment.underway = {
            .place = 1, .free = Seconds(truckFree), .aloft = {{.launchedAt = 1, .place = 4, .free = Seconds(100)}}};
        return rescueSteps(problem_, 0, {1, 2}, {intention_});
    }

private Q_SLOTS:
    void init() {
        problem_ = pencilProblem({{-400, 0}, {0, 0}, {100, 0}, {300, 0}, {200, 0}});
        for (Job& job : std::span(problem_.jobs).subspan(1))
            job.origin = Whereabouts::onTruck(0);
    }

    void keepsALandingThatIsStillInTime() {
        // The truck is at 300 after 10 + 100 + 10 + 200, and recovery ends at 325.
        using enum Step::Kind;
        QCOMPARE(rescued(10, 325), (std::vector<Step>{{Drop, 3, 4}, {Serve, 1, 2}, {Land, noJob, 3}}));
    }

    void meetsTheDroneAtAnEarlierHalt() {
        // Free at 200, the truck could recover it at 100 by 305, or where it stands by 104 + 100 + 5.
        QCOMPARE(rescued(200, 305).back().place, 2);
        QCOMPARE(rescued(200, 304).back().place, 1);
    }

    void sendsItToTheDepotWhenTheTruckIsStuck() {
        // The depot is 600 from the customer: 104 + 300 + 5.
        QCOMPARE(rescued(2000, 409).size(), 2U);
        QCOMPARE(rescued(2000, 409).back().place, 0);
    }

    void givesUpTheDropToLandInTime() { QCOMPARE(rescued(0, 156), (std::vector<Step>{{Step::Kind::Land, noJob, 2}})); }

    void landsAsSoonAsItCanWhenNothingIsInTime() {
        QCOMPARE(rescued(2000, 300), (std::vector<Step>{{Step::Kind::Land, noJob, 0}}));
    }

    void aGroundedDroneComesDownAtOnce() {
        problem_.trucks[0].drones[0].isGrounded = true;
        QCOMPARE(rescued(0, 1000), (std::vector<Step>{{Step::Kind::Land, noJob, 2}}));
    }
};

TANDEM_TEST(RescueTest)
#include "RescueTest.moc"
