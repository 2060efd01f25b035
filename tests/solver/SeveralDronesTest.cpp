#include "solver/timing/HaltOrder.h"
#include "solver/timing/Placement.h"
#include "solver/timing/Safety.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

/// The rules for several drones, several parcels, phases and stations, with a pencil.
class SeveralDronesTest : public QObject {
    Q_OBJECT

    using enum Step::Kind;

    /// Customers 1 and 2 lie along the road, 3 and 4 beside it, and 5 beyond 3.
    static Problem street(int drones) {
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {160, 0}, {100, 80}, {100, -80}, {160, 80}});
        problem.trucks[0].drones.resize(drones, Drone(problem.trucks[0].drones[0]));
        problem.choosesOrder = true;
        return problem;
    }

    static Step serve(int number) { return {Serve, number - 1, number}; }
    static Step launch(int number, int at, int drone = 0) { return {Launch, number - 1, at, drone}; }
    static Step drop(int number) { return {Drop, number - 1, number}; }
    static Step land(int number, int at, int drone = 0) { return {Land, number - 1, at, drone}; }
    static Schedule timed(const Problem& problem, std::vector<Step> steps) {
        return schedule(problem, {.routes = {{.steps = std::move(steps)}}});
    }

    /// Place 2 becomes a station with one drone, and loses its job to the supply.
    static Problem withMicroDepot() {
        Problem problem = street(1);
        Truck station = problem.trucks[0];
        station.start = 2;
        station.end = 2;
        station.isStation = station.landsByHand = true;
        station.supply = 1;
        problem.trucks.push_back(station);
        problem.trucks[0].drones.clear();
        customer(problem, 2).supplies = 1;
        return problem;
    }

private Q_SLOTS:
    void theDriverHandlesOneDroneAtATime() {
        const Schedule day =
            timed(street(2), {launch(3, 1), launch(4, 1, 1), serve(1), land(3, 2), land(4, 2, 1), serve(2)});
        // The launches take 100 to 106. Each drone flies 40 s, drops for 4 and flies 50, so they are back at 197 and
        // 200.
        const auto landings = eventsOf(day, Event::Kind::Landing);
        CHECK_SAME(landings[0].start, Seconds(197));
        CHECK_SAME(landings[1].start, Seconds(202));
        CHECK_SAME(landings[1].wait, Seconds(2));
        CHECK_SAME(deliveryTo(day, 2).start, Seconds(207));
    }

    void eachDroneFliesAtItsOwnCost() {
        Problem problem = street(2);
        problem.trucks[0].drones[1].costFactor = 0.3;
        // Each flies 180 m in 90 s, for which a truck would cost 450.
        const Schedule day =
            timed(problem, {launch(3, 1), launch(4, 1, 1), serve(1), land(3, 2), land(4, 2, 1), serve(2)});
        CHECK_SAME(day.totals.cost.drone, Money(45 + 135));
    }

    void theDriverServesWhileTheDroneIsOut() {
        Problem problem = street(1);
        const Penalties penalties = Penalties::strict(problem);
        Route route{.steps = {launch(3, 1), serve(1), land(3, 2), serve(2)}};
        orderHalts(problem, problem.trucks[0], penalties, route);
        // The truck is there at 173 and the drone at 197. Its landing ends at 202, and the way home takes 160.
        QVERIFY(route.steps == std::vector({launch(3, 1), serve(1), serve(2), land(3, 2)}));
        CHECK_SAME(endOf(timed(problem, route.steps)), Seconds(362));
    }

    void nobodyWaitsWhereThatSavesNothing() {
        Problem problem = street(1);
        customer(problem, 3).window.opens = Seconds(500);
        const Route given{.steps = {launch(3, 1), serve(1), serve(2), land(3, 2)}};
        Route route = given;
        orderHalts(problem, problem.trucks[0], Penalties::strict(problem), route);
        // The launch is held until 457, and the truck has been at the door since 100.
        CHECK_SAME(deliveryTo(timed(problem, route.steps), 1).start, Seconds(100));
        CHECK_SAME(timed(problem, route.steps).totals.cost.total(), timed(problem, given.steps).totals.cost.total());
    }

    void aSortieCarriesWhatItMay() {
        Problem problem = street(1);
        const std::vector steps = {launch(3, 1), drop(5), serve(1), serve(2), land(3, 2)};
        QVERIFY(violationsOf(timed(problem, steps)) == std::vector{Violation::Kind::TruckOnly});
        problem.trucks[0].drones[0].parcels = 2;
        QVERIFY(violationsOf(timed(problem, steps)).empty());
        CHECK_SAME(deliveryTo(timed(problem, steps), 5).start, Seconds(103 + 40 + 4 + 30));
        customer(problem, 5).weight = Kilograms(1.5);
        QVERIFY(violationsOf(timed(problem, steps)) == std::vector{Violation::Kind::DroneLoad});
    }

    void aLaunchIsHeldForAnyParcelsSecondWindow() {
        Problem problem = street(1);
        problem.trucks[0].drones[0].parcels = 2;
        customer(problem, 5).pause = {.opens = Seconds(150), .closes = Seconds(600)};
        const Schedule day = timed(problem, {launch(3, 1), drop(5), serve(1), land(3, 2), serve(2)});
        CHECK_SAME(eventsOf(day, Event::Kind::Launch).at(0).notBefore, Seconds(523)); // 600 - 30 - 4 - 40 - 3
        CHECK_SAME(deliveryTo(day, 5).wait, Seconds(0));
    }

    void aDroneThatHasGoneHomeIsGivenNoSortie() {
        Problem problem = street(1);
        Truck& truck = problem.trucks[0];
        truck.commitment.steps = {launch(3, 1), serve(1), land(3, 0)};
        Route route{.steps = truck.commitment.steps};
        route.steps.push_back(serve(2));
        QVERIFY(!(Placement{problem, truck, Penalties::strict(problem)}.withSortie(route, 4)));
    }

    void eachPhaseDrawsItsOwnPower() {
        Problem problem = street(1);
        problem.trucks[0].drones[0].phases = Phases{.climb = Seconds(6),
                                                    .descent = Seconds(10),
                                                    .byLoad = {{4e-3, 1e-3, 2e-3, 3e-3}, {12e-3, 3e-3, 6e-3, 9e-3}}};
        const Event landing =
            eventsOf(timed(problem, {launch(3, 1), serve(1), land(3, 2), serve(2)}), Event::Kind::Landing)[0];
        // Half loaded, the rates are doubled: 3 + 4 s of handling, then the climb, 40 s of flight and the descent.
        const double out = 2 * ((7 * 3) + (6 * 4) + 40 + (10 * 2));
        const double back = (6 * 4) + 50 + (10 * 2) + (5 * 3);
        CHECK_SAME(landing.batteryUsed, (out + back) / 1000);
        CHECK_SAME(landing.start, Seconds(197 + 32));
    }

    void aBatteryIsSwappedBetweenSorties() {
        Problem problem = street(1);
        problem.trucks[0].drones[0].swap = Seconds(30);
        const auto launches =
            eventsOf(timed(problem, {launch(3, 1), serve(1), land(3, 2), launch(5, 2), serve(2), land(5, 0)}),
                     Event::Kind::Launch);
        CHECK_SAME(launches[0].start, Seconds(100));
        CHECK_SAME(launches[1].start, Seconds(202 + 30));
    }

    void aMicroDepotWaitsForItsTruck() {
        const Problem problem = withMicroDepot();
        const Schedule day =
            schedule(problem, {.routes = {{.steps = {serve(2)}}, {.steps = {launch(5, 2), land(5, 2)}}}});
        QCOMPARE(eventsOf(day, Event::Kind::Supply).size(), 1);
        CHECK_SAME(deliveryTo(day, 5).start, Seconds(160 + 10 + 3 + 40));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 schedule(problem, {.routes = {{}, {.steps = {launch(5, 2), land(5, 2)}}}}));
    }

    void aMicroDepotIsSuppliedIfItFliesAndOnlyThen() {
        const Problem problem = withMicroDepot();
        Plan plan{.routes = {{.steps = {serve(1)}}, {.steps = {launch(5, 2), land(5, 2)}}}};
        makeSafe(problem, Penalties::strict(problem), plan);
        QCOMPARE(plan.routes[0].steps.size(), 2);
        plan.routes[1].steps.clear();
        makeSafe(problem, Penalties::strict(problem), plan);
        QVERIFY(plan.routes[0].steps == std::vector{serve(1)});
    }
};

TANDEM_TEST(SeveralDronesTest)

#include "SeveralDronesTest.moc"
