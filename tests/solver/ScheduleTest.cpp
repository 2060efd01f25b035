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
        CHECK_SAME(deliveryTo(timed, 2).arrive, 80); // 30 + 10 + 40
        CHECK_SAME(endOf(timed), 170);
        CHECK_SAME(timed.totals.cost.drivingWage, 140);
        CHECK_SAME(timed.totals.cost.vehicle, 280);
        CHECK_SAME(timed.totals.cost.standingWage, 30);
        CHECK_SAME(timed.totals.load, 3);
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
        const Event landing = eventsOf(timed, Event::Kind::Landing).at(0);
        CHECK_SAME(deliveryTo(timed, 2).start, 53);
        CHECK_SAME(landing.arrive, 72);
        CHECK_SAME(landing.batteryUsed, 0.068); // 98 - 30 of 1,000 s, hovering included
        CHECK_SAME(endOf(timed), 148);
        CHECK_SAME(timed.totals.cost.drone, 17.5); // 0.1 x (35 s + 2 x 70 m)
    }

    void truckWaitsForTheDrone() {
        // A drone that is not held hovers until 200, drops until 204 and is back at 219, long after the truck's 93.
        box_.trucks[0].drones[0].isHeld = false;
        customer(box_, 2).window.opens = Seconds(200);
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(deliveryTo(timed, 3).start, 224);
        CHECK_SAME(timed.totals.mileage.flying, 35);
    }

    void landsThenLaunchesThenServes() {
        // Depot to 3 to 1: 3 + 20 + 4 + 25 = 52, recovered at 57. The next launch ends at 60, when service starts.
        const Schedule timed = scheduleOf(box_, {1}, {{0, 3, 1}, {1, 2, 2}});
        CHECK_SAME(eventsOf(timed, Event::Kind::Launch).at(1).start, 57);
        CHECK_SAME(deliveryTo(timed, 1).start, 60);
    }

    void droneDoesNotWaitAtTheFinalDepot() {
        // Launched at 30, it is home at 57 + 25 = 82 and recovered at 87. The truck gets there at 93 + 10 + 40.
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 3}});
        CHECK_SAME(eventsOf(timed, Event::Kind::Landing).at(0).end, 87);
        CHECK_SAME(endOf(timed), 143);
    }

    void timesEachLegForTheMomentItStarts() {
        // Both ways take 10 at time 0 and 110 at time 100. The truck leaves the customer at 20, when the way takes 30.
        Problem problem = pencilProblem({{0, 0}, {10, 0}});
        const auto travel = std::make_shared<TravelTable>(2, Knots{.step = Seconds(100)});
        for (const int from : {0, 1})
            travel->setArc(from, 1 - from, Meters(10), std::array{10.0F, 110.0F});
        problem.travel = travel;
        CHECK_SAME(endOf(scheduleOf(problem, {1})), 50);
    }

    void measuresAllFiveExcesses() {
        // The route of droneWaitsForTheTruck: endurance 68, service at 3 from 98, back at 148; it carries 1 + 2.5 + 1.
        box_.trucks[0].drones[0].endurance = Seconds(60);
        box_.trucks[0].capacity = Kilograms(3);
        box_.trucks[0].shift = Seconds(140);
        customer(box_, 2).weight = Kilograms(2.5);
        customer(box_, 3).window.closes = Seconds(95);
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(timed.totals.excess.endurance, 8);
        CHECK_SAME(timed.totals.excess.truckLoad, 1.5);
        CHECK_SAME(timed.totals.excess.droneLoad, 0.5);
        CHECK_SAME(timed.totals.excess.duration, 8);
        CHECK_SAME(timed.totals.excess.lateness, 3);
        QCOMPARE(violationsOf(timed).size(), 5U);
    }

    void windowBoundsTheStartOfService() {
        customer(box_, 1).window.closes = Seconds(30);
        QVERIFY(scheduleOf(box_, {1}).totals.feasible());
        QCOMPARE(scheduleOf(box_, {1}).unserved, std::vector({1, 2}));
    }

    void batteryFallsWithWeightAndKeepsItsReserve() {
        // 100 s empty and 50 s with 2 kg, so 1 kg drains it 1.5 times as fast: 66.7 s. A reserve of 10% leaves 60.
        Drone& drone = box_.trucks[0].drones[0];
        drone.endurance = Seconds(100);
        drone.fullLoadDrain = 2;
        drone.reserve = 0.1;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        CHECK_SAME(timed.totals.excess.endurance, 8);
        CHECK_SAME(eventsOf(timed, Event::Kind::Landing).at(0).batteryUsed, 1.02); // 68 / 66.7
    }

    void parkedTruckWaitsWhereItLaunched() {
        // The drop ends at 57, the drone is back over 1 at 77, and the truck leaves at 82.
        box_.trucks[0].drones[0].truckWaits = true;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        QCOMPARE(eventsOf(timed, Event::Kind::Landing).at(0).place, 1);
        CHECK_SAME(eventsOf(timed, Event::Kind::Landing).at(0).end, 82);
    }

    void sightBoundsTheCustomerAndTheLanding() {
        // From 1, the customer is 40 away and the landing place 50.
        box_.trucks[0].drones[0].sight = Meters(45);
        QCOMPARE(violationsOf(scheduleOf(box_, {1, 3}, {{1, 2, 2}})).at(0), Violation::Kind::OutOfSight);
        box_.trucks[0].drones[0].sight = Meters(50);
        QVERIFY(scheduleOf(box_, {1, 3}, {{1, 2, 2}}).totals.feasible());
    }

    void eventsComeInTheOrderOfTimeAndOfTheDriver() {
        using enum Event::Kind;
        std::vector<std::pair<Event::Kind, bool>> order;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        for (const Event& event : timed.routes[0].events)
            order.emplace_back(event.kind, event.byDrone);
        // At 0, 0, 30, 33, 33, 43, 53, 57, 93, 98, 108 and 148.
        QCOMPARE(order, (decltype(order){{Departure, false},
                                         {Travel, false},
                                         {Launch, true},
                                         {Travel, true},
                                         {Delivery, false},
                                         {Travel, false},
                                         {Delivery, true},
                                         {Travel, true},
                                         {Landing, true},
                                         {Delivery, false},
                                         {Travel, false},
                                         {Return, false}}));
    }

    void theDriverMayServeBeforeTheDroneLands() {
        // Launched at 30 and over 3 at 72, it hovers until the service there ends at 93 + 10.
        using enum Step::Kind;
        const Schedule timed =
            schedule(box_, {{{.steps = {{Launch, 1, 1}, {Serve, 0, 1}, {Serve, 2, 3}, {Land, 1, 3}}}}});
        CHECK_SAME(eventsOf(timed, Event::Kind::Landing).at(0).start, 103);
    }

    void jobsAtOneDoorAreHandedOverTogetherOnceTheirWindowsAreOpen() {
        // All three are at place 1, reached at 30. The second takes longer, and the third opens at 60.
        for (Job& job : box_.jobs)
            job = {.place = 1, .door = 7, .service = Seconds(10)};
        customer(box_, 2).service = Seconds(15);
        customer(box_, 3).window.opens = Seconds(60);
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        CHECK_SAME(deliveryTo(timed, 2).start, 30);
        CHECK_SAME(deliveryTo(timed, 3).wait, 15);
        CHECK_SAME(endOf(timed), 100);
    }

    void aClosedLegTakesTheTimeOfItsStraightLine() {
        auto flights = std::make_shared<FlightTable>(*box_.trucks[0].drones[0].flights);
        (*flights)(1, 2) = FlightLeg::closed(Meters(40));
        box_.trucks[0].drones[0].flights = flights;
        const Schedule timed = scheduleOf(box_, {1, 3}, {{1, 2, 2}});
        QCOMPARE(violationsOf(timed), std::vector{Violation::Kind::ClosedAirspace});
        CHECK_SAME(deliveryTo(timed, 2).start, 53);
    }

    void aCustomerWithinAWalkIsTheDrivers() {
        // The customer is 40 from the launch and 30 from the landing.
        box_.trucks[0].drones[0].walk = Meters(35);
        QCOMPARE(violationsOf(scheduleOf(box_, {1, 3}, {{1, 2, 2}})), std::vector{Violation::Kind::TruckOnly});
    }

    void aTruckUnderWayGoesOnFromItsState() {
        // It left at 5, has driven for 30 s, and is free at 1 from 50: 40 to 2, 10 there, and 50 home.
        box_.trucks[0].commitment.underway = {
            .departure = Seconds(5), .place = 1, .free = Seconds(50), .done = {.driving = Seconds(30)}};
        const Schedule timed = scheduleOf(box_, {2});
        CHECK_SAME(timed.totals.duration, 145);
        CHECK_SAME(timed.totals.cost.drivingWage, 120);
        box_.trucks[0].end.reset();
        CHECK_SAME(scheduleOf(box_, {2}).totals.duration, 95);
    }

    void refusesMalformedPlans() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(box_, {1, 1}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(box_, {1}, {{0, 2, 2}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scheduleOf(withoutDrones(box_), {1}, {{0, 2, 1}}));
    }
};

TANDEM_TEST(ScheduleTest)
#include "ScheduleTest.moc"
