#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ScheduleTest : public QObject {
    Q_OBJECT

    /// A rectangle of 30 by 40, whose diagonals are 50: the depot, then 1, 2 and 3 around it.
    Problem box_;

private Q_SLOTS:
    void init() { box_ = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}}); }

    void timesAndCostsATruck() {
        // Drives 30 + 40 + 30 + 40 = 140 and serves 3 x 10.
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        CHECK_SAME(timed.routes[0].calls[2].times.arrive, 80); // 30 + 10 + 40
        CHECK_SAME(timed.routes[0].end(), 170);
        CHECK_SAME(timed.totals.cost.drivingWage, 140);
        CHECK_SAME(timed.totals.cost.vehicle, 280);
        CHECK_SAME(timed.totals.cost.standingWage, 30);
        CHECK_SAME(timed.routes[0].calls[1].load, 2);
        QVERIFY(timed.totals.feasible());
    }

    void keepsStandingAndFixedCostsOutOfZ() {
        box_.trucks[0].fixedCost = Money(7);
        CHECK_SAME(scheduleOf(box_, {1, 2, 3}).totals.cost.operating(), 420);
        CHECK_SAME(scheduleOf(box_, {1, 2, 3}).totals.cost.total(), 457);
        box_.paysStanding = false;
        CHECK_SAME(scheduleOf(box_, {1, 2, 3}).totals.cost.total(), 427);
        CHECK_SAME(scheduleOf(box_, {}).totals.cost.total(), 0);
    }

    void droneWaitsForTheTruck() {
        // Launch at 1 from 30 to 33; the drone flies 20, drops from 53 to 57, flies 15 and is over 3 at 72.
        // The truck serves until 43 and drives the diagonal, arriving at 93. Recovery ends at 98, and service at 108.
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        const FlightTimes& flight = timed.routes[0].flights[0].times;
        CHECK_SAME(flight.start, 53);
        CHECK_SAME(flight.back, 72);
        CHECK_SAME(flight.enduranceUsed(), 68); // 98 - 30, hovering included
        CHECK_SAME(timed.routes[0].end(), 148);
        CHECK_SAME(timed.totals.cost.drone, 17.5); // 0.1 x (35 s + 2 x 70 m)
    }

    void truckWaitsForTheDrone() {
        // The drone hovers until 200, drops until 204 and is back at 219, long after the truck's 93.
        box_.stops[2].window.opens = Seconds(200);
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(timed.routes[0].calls[2].times.start, 224);
        CHECK_SAME(timed.totals.flying, 35);
    }

    void landsThenLaunchesThenServes() {
        // Depot to 3 to 1: 3 + 20 + 4 + 25 = 52, recovered at 57. The next launch ends at 60, when service starts.
        const Schedule timed = scheduleOf(box_, {1}, {{0, 3, 1}, {1, 2, 2}});
        CHECK_SAME(timed.routes[0].flights[1].times.launchStart, 57);
        CHECK_SAME(timed.routes[0].calls[1].times.start, 60);
    }

    void droneDoesNotWaitAtTheFinalDepot() {
        // Launched at 30, it is home at 57 + 25 = 82 and recovered at 87. The truck gets there at 93 + 10 + 40.
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 3}});
        CHECK_SAME(timed.routes[0].flights[0].times.enduranceUsed(), 57);
        CHECK_SAME(timed.routes[0].end(), 143);
    }

    void timesEachLegForTheMomentItStarts() {
        // Both ways take 10 at time 0 and 110 at time 100. The truck leaves the customer at 20, when the way takes 30.
        Problem problem = pencilProblem({{0, 0}, {10, 0}});
        const auto travel = std::make_shared<TravelTable>(2, Knots{.step = Seconds(100)});
        for (const int from : {0, 1})
            travel->setArc(from, 1 - from, Meters(10), std::array{10.0F, 110.0F});
        problem.travel = travel;
        CHECK_SAME(scheduleOf(problem, {1}).routes[0].end(), 50);
    }

    void measuresAllFiveExcesses() {
        // The route of droneWaitsForTheTruck: endurance 68, service at 3 from 98, back at 148; it carries 1 + 2.5 + 1.
        box_.trucks[0].drone->endurance = Seconds(60);
        box_.trucks[0].capacity = Kilograms(3);
        box_.trucks[0].shift = Seconds(140);
        box_.stops[2].weight = Kilograms(2.5);
        box_.stops[3].window.closes = Seconds(95);
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(timed.totals.excess.endurance, 8);
        CHECK_SAME(timed.totals.excess.truckLoad, 1.5);
        CHECK_SAME(timed.totals.excess.droneLoad, 0.5);
        CHECK_SAME(timed.totals.excess.duration, 8);
        CHECK_SAME(timed.totals.excess.lateness, 3);
        QCOMPARE(timed.violations.size(), 5U);
    }

    void windowBoundsTheStartOfService() {
        box_.stops[1].window.closes = Seconds(30);
        QVERIFY(scheduleOf(box_, {1}).totals.feasible());
        QCOMPARE(scheduleOf(box_, {1}).unserved, std::vector({2, 3}));
    }

    void batteryFallsWithWeightAndKeepsItsReserve() {
        // 100 s empty and 50 s with 2 kg, so 1 kg drains it 1.5 times as fast: 66.7 s. A reserve of 10% leaves 60.
        Drone& drone = *box_.trucks[0].drone;
        drone.endurance = Seconds(100);
        drone.fullLoadDrain = 2;
        drone.reserve = 0.1;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(timed.totals.excess.endurance, 8);
        CHECK_SAME(timed.routes[0].flights[0].batteryUsed, 1.02); // 68 / 66.7
    }

    void parkedTruckWaitsWhereItLaunched() {
        // The drop ends at 57, the drone is back over 1 at 77, and the truck leaves at 82.
        box_.trucks[0].drone->truckWaits = true;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        QCOMPARE(timed.routes[0].flights[0].sortie, (Sortie{1, 2, 1}));
        CHECK_SAME(timed.routes[0].calls[1].times.leave, 82);
    }

    void sightBoundsTheCustomerAndTheLanding() {
        // From 1, the customer is 40 away and the landing place 50.
        box_.trucks[0].drone->sight = Meters(45);
        QCOMPARE(scheduleOf(box_, {1, 3}, {{1, 2, 2}}).violations.at(0).kind, Violation::Kind::OutOfSight);
        box_.trucks[0].drone->sight = Meters(50);
        QVERIFY(scheduleOf(box_, {1, 3}, {{1, 2, 2}}).totals.feasible());
    }

    void breakComesAtTheLastHaltThatIsInTime() {
        // Arrivals are 30, 80 and 120. The break must start by 100, so it is taken at 2, once its window opens at 90.
        box_.driverBreak = Break{.window = {Seconds(90), Seconds(100)}, .length = Seconds(20)};
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        CHECK_SAME(timed.routes[0].calls[2].times.restStart, 90);
        CHECK_SAME(timed.routes[0].end(), 200);
        CHECK_SAME(scheduleOf(box_, {1}).routes[0].end(), 70); // Home before it is due.
    }

    void breakComesAfterAServiceThatItWouldMakeLate() {
        // The truck serves 2 from 80 to 90, and rests from 90 to 110.
        box_.driverBreak = Break{.window = {Seconds(90), Seconds(100)}, .length = Seconds(20)};
        box_.stops[2].window.closes = Seconds(85);
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        QVERIFY(timed.totals.feasible());
        CHECK_SAME(timed.routes[0].calls[2].times.leave, 110);
    }

    void breakFillsAWaitForFree() {
        box_.driverBreak = Break{.window = {Seconds(40), Seconds(150)}, .length = Seconds(20)};
        box_.stops[1].window.opens = Seconds(70);
        CHECK_SAME(scheduleOf(box_, {1, 2, 3}).routes[0].end(), 210); // 170 and the wait of 40
    }

    void refusesMalformedPlans() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(box_, {1, 1}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(box_, {1}, {{0, 2, 2}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(withoutDrones(box_), {1}, {{0, 2, 1}}));
    }
};

TANDEM_TEST(ScheduleTest)
#include "ScheduleTest.moc"
