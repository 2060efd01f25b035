#include "solver/timing/Placement.h"
#include "solver/timing/Replay.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class FleetTest : public QObject {
    Q_OBJECT

    using Kind = Violation::Kind;
    static constexpr int reload = 0;

    /// Customers 100, 200 and 300 m east of the depot.
    static Problem line(int trucks = 1) {
        return withoutDrones(pencilProblem({{0, 0}, {100, 0}, {200, 0}, {300, 0}}, trucks));
    }

    static Schedule timed(const Problem& problem, const std::vector<int>& calls) {
        Route route;
        for (const int call : calls)
            route.steps.push_back(call == reload ? problem.trucks[0].reloading() : problem.serving(call - 1));
        return schedule(problem, {{route}});
    }

    static Schedule solved(const Problem& problem, int count = 2000) {
        return schedule(problem, solve(problem, iterations(count)));
    }

    static Job& asPickup(Job& job, double kilograms) {
        job.weight = {};
        job.pickup.weight = Kilograms(kilograms);
        job.origin = Whereabouts::atStop();
        return job;
    }

private Q_SLOTS:
    void aPickupTakesRoomFromWhereItIsCollected() {
        Problem problem = line();
        problem.trucks[0].capacity = Kilograms(3);
        asPickup(customer(problem, 1), 3);
        CHECK_SAME(timed(problem, {1, 2, 3}).totals.excess.truckLoad, 2);
        CHECK_SAME(timed(problem, {2, 1, 3}).totals.excess.truckLoad, 1);
        QVERIFY(timed(problem, {2, 3, 1}).totals.feasible());
        QCOMPARE(customersOf(solve(problem, iterations(200)).routes[0]).back(), 1);
    }

    void volumeAndStopsAreLimits() {
        Problem problem = line(3);
        for (Job& job : problem.jobs)
            job.volume = CubicMeters(2);
        for (Truck& truck : problem.trucks)
            truck.volume = CubicMeters(5);
        QCOMPARE(solved(problem).routes.size(), 2U);
        for (Truck& truck : problem.trucks)
            truck.mostStops = 1;
        QCOMPARE(solved(problem).routes.size(), 3U);
        problem.trucks.resize(1);
        const Schedule alone = timed(problem, {1, 2, 3});
        QCOMPARE(violationsOf(alone), (std::vector{Kind::TruckVolume, Kind::TooManyStops}));
        CHECK_SAME(alone.totals.excess.truckVolume, 1);
        QCOMPARE(alone.totals.excess.stops, 2);
    }

    void aDroneTakesNoPickupAndNothingBulky() {
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {100, 100}});
        problem.trucks[0].drones[0].volume = CubicMeters(0.03);
        QCOMPARE(solved(problem).sortieCount(), 1);
        customer(problem, 1).volume = CubicMeters(0.04);
        asPickup(customer(problem, 2), 1);
        QCOMPARE(solved(problem).sortieCount(), 0);
        QCOMPARE(violationsOf(scheduleOf(problem, {1}, {{0, 2, 1}})), std::vector{Kind::TruckOnly});
    }

    void aTripWaitsForItsParcelsAndItsLoading() {
        Problem problem = line();
        problem.trucks[0].reloads = true;
        problem.trucks[0].loading = Seconds(30);
        problem.trucks[0].capacity = Kilograms(2);
        customer(problem, 1).ready = Seconds(20);
        customer(problem, 3).ready = Seconds(400);
        const Schedule day = timed(problem, {1, reload, 2, 3});
        QVERIFY(day.totals.feasible());
        CHECK_SAME(eventsOf(day, Event::Kind::Departure).at(0).start, 50);
        CHECK_SAME(eventsOf(day, Event::Kind::Reload).at(0).wait, 140); // Back at 50 + 100 + 10 + 100.
        CHECK_SAME(endOf(day), 1050);                                   // 400 + 30 + 600 + 2 x 10
        CHECK_SAME(day.totals.duration, 1000);
        const Schedule best = solved(problem);
        QVERIFY(best.totals.feasible());
        QCOMPARE(eventsOf(best, Event::Kind::Reload).size(), 1U);
    }

    void aTruckUnderWayComesBackForANewOrder() {
        Problem problem = line();
        Truck& truck = problem.trucks[0];
        truck.commitment.underway = {.place = 1, .arrived = Seconds(100), .free = Seconds(110)};
        customer(problem, 1).reachable = false;
        customer(problem, 3).origin = Whereabouts::onTruck(0);
        QCOMPARE(solved(problem).unserved, (std::vector{0, 1}));
        truck.reloads = true;
        customer(problem, 2).window.closes = Seconds(450);
        const std::vector<Step> expected = {truck.reloading(), problem.serving(1), problem.serving(2)};
        QCOMPARE(solve(problem, iterations(200)).routes[0].steps, expected);
        const Penalties penalties = Penalties::strict(problem);
        QCOMPARE((Placement{problem, truck, penalties}.withTruckStop({.steps = {problem.serving(2)}}, 1).steps),
                 expected);
    }

    void aParcelThatStaysAboardTakesRoomOnEveryTrip() {
        Problem problem = line();
        Truck& truck = problem.trucks[0];
        truck.commitment.underway = {
            .place = 1, .arrived = Seconds(100), .free = Seconds(110), .aboard = {Kilograms(1)}};
        truck.reloads = true;
        truck.capacity = Kilograms(1.5);
        customer(problem, 3).origin = Whereabouts::onTruck(0);
        CHECK_SAME(timed(problem, {reload, 1, reload, 2, reload, 3}).totals.excess.truckLoad, Kilograms(1));
        QVERIFY(timed(problem, {reload, 3, reload, 1, reload, 2}).totals.feasible());
    }

    void handingOverAParcelThatIsNotAboardIsAViolation() {
        Problem problem = line();
        problem.trucks[0].commitment.underway = {.aboard = {Kilograms(1)}};
        problem.trucks[0].reloads = true;
        customer(problem, 1).origin = Whereabouts::onTruck(0);
        QCOMPARE(violationsOf(timed(problem, {1, 2})), std::vector{Kind::NotAboard});
        QVERIFY(timed(problem, {1, reload, 2}).totals.feasible());
        customer(problem, 2).origin = Whereabouts::atDepot(3); // Not the one at which it reloads.
        QCOMPARE(violationsOf(timed(problem, {1, reload, 2})), std::vector{Kind::NotAboard});
    }

    void aReloadListsWhatItKeepsUnloadsAndLoads() {
        Problem problem = line();
        // 1 kg each for customers 1 and 3, and 4 kg that it has collected.
        problem.trucks[0].commitment.underway = {.place = 2, .aboard = {Kilograms(6)}};
        problem.trucks[0].reloads = true;
        customer(problem, 1).origin = customer(problem, 3).origin = Whereabouts::onTruck(0);
        const Schedule day = timed(problem, {reload, 2, 3});
        const Event loading = eventsOf(day, Event::Kind::Reload).at(0);
        QCOMPARE(loading.unloaded, std::vector{0});
        QCOMPARE(loading.parcels, std::vector{1});
        QCOMPARE(loading.kept, std::vector{2});
        CHECK_SAME(day.routes[0].events.front().load, 6);
        CHECK_SAME(loading.load, 2);
        CHECK_SAME(deliveryTo(day, 2).load, 1);
    }

    void allowsSaysWhyNot() {
        using enum Eligibility::Reason;
        const std::vector<std::pair<Eligibility::Reason, std::function<void(Job&, Truck&)>>> cases = {
            {Allowed, [](Job&, Truck&) {}},
            {TooHeavy, [](Job&, Truck& truck) { truck.capacity = Kilograms(0.5); }},
            {LacksSkill, [](Job& job, Truck& truck) { job.needs = truck.lacks = 2; }},
            {LockedToAnother, [](Job& job, Truck&) { job.truck = 1; }},
            {OnAnotherTruck, [](Job& job, Truck&) { job.origin = Whereabouts::onTruck(1); }},
            {NoRoad, [](Job& job, Truck& truck) { job.barredRoads = truck.roads = 1; }},
            {ReadyTooLate, [](Job& job, Truck& truck) { truck.loadsBy = (job.ready = Seconds(10)) / 2; }},
            {AtAnotherDepot, [](Job& job, Truck&) { job.origin = Whereabouts::atDepot(2); }},
            {LeftWithoutIt, [](Job&, Truck& truck) { truck.commitment.underway = Underway(); }},
            {Closed, [](Job&, Truck& truck) { truck.commitment.isClosed = true; }}};
        for (const auto& [reason, change] : cases) {
            Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}}, 2);
            change(problem.jobs[0], problem.trucks[0]);
            QCOMPARE(problem.allows(0, 0).reason, reason);
        }
    }

    void aStopWithPriorityComesFirstAlsoOnceItMustBeLate() {
        Problem problem = withoutDrones(pencilProblem({{0, 0}, {-300, 0}, {100, 0}}));
        customer(problem, 1).window.closes = Seconds(200);
        customer(problem, 2).window.closes = Seconds(150);
        // Without priority it waits, so that the other is on time: 100 + 10 + 400.
        CHECK_SAME(deliveryTo(solved(problem), 1).start, 510);
        customer(problem, 1).hasPriority = true;
        CHECK_SAME(deliveryTo(solved(problem), 1).start, 300);
    }

    void aRangeLimitsWhatEachTruckDrives() {
        Problem problem = withoutDrones(pencilProblem({{0, 0}, {100, 0}, {0, 100}}, 2));
        QCOMPARE(solved(problem).routes.size(), 1U);
        problem.trucks[0].range = problem.trucks[1].range = Meters(300);
        const Schedule together = schedule(problem, {{routeOf(problem, {1, 2}), {}}});
        QCOMPARE(violationsOf(together), std::vector{Kind::Range});
        CHECK_NEAR(together.totals.excess.range, 41.42, 0.01); // 100 + 141.42 + 100 m
        QVERIFY(solved(problem).totals.feasible());
        QCOMPARE(solved(problem).routes.size(), 2U);
    }

    void aSecondWindowIsWaitedFor() {
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {200, 0}});
        customer(problem, 2).window = {.closes = Seconds(900)};
        customer(problem, 2).pause = {.opens = Seconds(205), .closes = Seconds(800)};
        CHECK_SAME(deliveryTo(scheduleOf(problem, {2, 1}), 2).start, 200);
        CHECK_SAME(deliveryTo(scheduleOf(problem, {1, 2}), 2).start, 800);
        // The drone waits on the truck, and not over the door.
        customer(problem, 2).pause.opens = Seconds(120);
        const Event flown = deliveryTo(scheduleOf(problem, {1}, {{1, 2, 2}}), 2);
        CHECK_SAME(flown.start, 800);
        CHECK_SAME(flown.wait, 0);
    }

    void overtimeIsPaidOnTop() {
        Problem problem = line();
        problem.trucks[0].overtimeAfter = Seconds(600);
        problem.trucks[0].overtimePay = MoneyPerSecond(0.5);
        const CostLines cost = timed(problem, {1, 2, 3}).totals.cost;
        CHECK_SAME(cost.overtime, 15);
        CHECK_SAME(cost.total(), 630 + 1200 + 15);
    }

    void anOptionalJobIsServedIfItPaysAndMakesNoOtherLate() {
        Problem problem = line();
        // The way to it and its service cost 200 x 3 + 10.
        customer(problem, 3).value = Money(600);
        QCOMPARE(solved(problem).unserved, std::vector{2});
        customer(problem, 3).value = Money(620);
        QVERIFY(solved(problem).unserved.empty());
        customer(problem, 3).value = Money(1e5);
        customer(problem, 3).window.closes = Seconds(300);
        customer(problem, 1).window.closes = Seconds(400);
        QCOMPARE(solved(problem).unserved, std::vector{2});
    }

    void priorityDecidesWhoIsLate() {
        for (const int first : {1, 2}) {
            Problem problem = withoutDrones(pencilProblem({{0, 0}, {100, 0}, {-150, 0}}));
            for (Job& job : problem.jobs)
                job.window.closes = Seconds(150);
            customer(problem, first).hasPriority = true;
            QCOMPARE(customersOf(solve(problem, iterations(200)).routes[0]).front(), first);
        }
    }

    void trucksKeepTheirOwnDepotsEndsAndHours() {
        Problem problem = line(2);
        problem.jobs.pop_back();
        problem.trucks[1].start = 3;
        problem.trucks[1].end.reset();
        problem.trucks[1].from = Seconds(50);
        const Schedule best = solved(problem);
        QCOMPARE(best.routes.at(0).truck, 1);
        CHECK_SAME(best.totals.mileage.driven, 200);
        CHECK_SAME(deliveryTo(best, 1).start, 260);
    }

    void aRouteGrowsIntoALargerTruck() {
        Problem problem = line(4);
        for (Truck& truck : problem.trucks)
            truck.capacity = Kilograms(1);
        problem.trucks[3].capacity = Kilograms(3);
        problem.trucks[3].fixedCost = Money(1000); // It saves 1,800, but no one job pays for it.
        QCOMPARE(solved(problem).routes.at(0).truck, 3);
    }

    void balanceUsesEveryTruckForAboutAsLong() {
        for (const int seed : {1, 2, 3}) {
            Random random(seed);
            std::vector<Xy> places(31);
            std::ranges::generate(places, [&] { return Xy(random.uniform(0, 100), random.uniform(0, 100)); });
            Problem problem = pencilProblem(places, 4);
            QVERIFY(solved(problem).routes.size() < 4);
            problem.balances = true;
            const Schedule even = solved(problem, 8000);
            QCOMPARE(even.routes.size(), 4U);
            const auto [shortest, longest] =
                std::ranges::minmax(even.routes, {}, [](const RouteSchedule& route) { return route.totals.duration; });
            QVERIFY(longest.totals.duration <= 1.15 * shortest.totals.duration);
        }
    }

    void theReplayCoversEveryTrip() {
        Problem problem = withSpread(line(), 0.2);
        problem.trucks[0].reloads = true;
        customer(problem, 2).ready = Seconds(1000);
        const Route route{.steps = {problem.serving(0), problem.trucks[0].reloading(), problem.serving(1)}};
        const StopRisk risk = replay(problem, {{route}}, {.days = 1000})[1];
        // The wait for the parcel absorbs the first trip: 1,000 + 200 x exp(-0.02 ± 1.28 x 0.2).
        CHECK_NEAR(risk.earlyArrival, 1152, 2);
        CHECK_NEAR(risk.lateArrival, 1253, 2);
    }

    void thePapersSearchRefusesWhatThePaperLacks() {
        Problem problem = line();
        asPickup(customer(problem, 1), 1);
        CHECK_REFUSED(solve(problem, iterations(1, Method::Paper)), "cannot plan pickups");
    }
};

TANDEM_TEST(FleetTest)
#include "FleetTest.moc"
