#include "app/plan/Motion.h"
#include "app/plan/Replanning.h"
#include "app/text/PlanText.h"
#include "solver/base/Cancelled.h"
#include "support/Days.h"
#include "support/Test.h"
#include "support/Town.h"

using namespace tandem;
using namespace tandem::test;

class PlanningJobTest : public QObject {
    Q_OBJECT

    static QString problemsOf(const DayPlan& plan) {
        QString text;
        for (const PlanProblem& problem : PlanText(plan, {}).problems())
            text += problem.stopId + ": " + problem.text + '\n';
        return text;
    }

private Q_SLOTS:
    void drivesTheStreetsAndLeavesAFarStopUnserved() {
        Day day = smallDay(6);
        day.stops[2].place = midtownAt(800, -400);
        const DayPlan plan =
            planOf(day, {shippedModel(), Streets::load(Scratch().write("town.osm", Town().grid(9).xml()))});
        CHECK_HOLDS(problemsOf(plan), "S3: Unserved: it is 400 m from the nearest street");
        QCOMPARE(plan.unservedCount(), 1);
        QVERIFY(!plan.paths[0].legs[0].streets.isEmpty());
        // In mid-leg the truck is on the grid, where one coordinate is a multiple of 200.
        const auto& calls = plan.schedule.routes[0].calls;
        const Point truck =
            LocalPlane(midtownAt(0, 0))
                .project(positionsAt(plan, 0.5 * (calls[0].times.leave + calls[1].times.arrive))[0].place);
        QVERIFY(std::min(std::abs(std::remainder(truck.x, 200)), std::abs(std::remainder(truck.y, 200))) < 0.5);
    }

    void saysWhyEachStopIsLateOrUnserved() {
        Day day = smallDay(6);
        day.settings.useDrones = false;
        day.setTruckCount(1);
        day.stops[0].weight = Kilograms(2000);
        day.stops[1].place.reset();
        day.stops[2].window.closes = hours(7);
        day.stops[3] = {.id = "far", .place = midtownAt(1500, 3000), .window = {.closes = hours(8) + minutes(2)}};
        day.stops[4] = {.id = "east", .place = midtownAt(1200, 0), .window = {hours(10), hours(10)}};
        day.stops[5] = {.id = "west", .place = midtownAt(-1000, 0), .window = {hours(10), hours(10)}};
        const QString problems = problemsOf(planOf(day));
        for (const QString expected :
             {"S1: Unserved: 2,000 kg is more than a truck carries", "S2: Unserved: it has no place",
              "closes at 07:00, before the trucks leave", "even going straight there", "One more truck could be there"})
            CHECK_HOLDS(problems, expected);
    }

    void parcelsForOneAddressMakeOneStop() {
        Day day = smallDay(3);
        day.stops[1].place = day.stops[2].place = day.stops[0].place;
        day.stops[2].window = {hours(12), hours(13)};
        day.stops[0].window = {hours(8), hours(9)};
        const DayPlan plan = planOf(day);
        QCOMPARE(plan.rows, (StopRows{{}, {0, 1}, {2}}));
        CHECK_SAME(visitTo(plan, "S2").leave - visitTo(plan, "S1").start, minutes(3));
    }

    void keepsLocks() {
        Day day = smallDay(12);
        const DayPlan free = planOf(day);
        const QString flown = free.stopAt(free.schedule.routes[0].flights.at(0).sortie.customer).id;
        day.find(flown)->truckOnly = true;
        day.find("S4")->truck = 3;
        const DayPlan locked = planOf(day);
        QVERIFY(!visitTo(locked, flown).isFlown());
        QCOMPARE(visitTo(locked, "S4").truck, 3);

        day.fleet.trucks[3].routeLocked = true;
        day.stops << DayStop{.id = "new", .place = day.find("S4")->place};
        const DayPlan again = *planned(briefFor(day, &locked)).plan;
        QVERIFY(visitTo(again, "new").truck != 3);
        CHECK_NEAR(again.schedule.routes.back().totals.cost.total(), locked.schedule.routes.back().totals.cost.total(),
                   1e-3);
    }

    void groundsDronesAndSaysWhy() {
        Day day = smallDay(8);
        day.settings.weather = {{.rain = 1, .windSpeed = 10}};
        QVERIFY(planOf(day).schedule.sortieCount() > 0);
        day.fleet.droneTypes[0].windLimit = Speed(9);
        QCOMPARE(planOf(day).schedule.sortieCount(), 0);
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "a wind of 36 km/h is above its limit");
        day.settings.flightBans.rain = true;
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "may not fly in rain");
    }

    void noSortieTouchesAZone() {
        Day day = smallDay(20);
        day.zones = {{.corners = {midtownAt(800, 800)}, .radius = Meters(450)}};
        const DayPlan plan = planOf(day);
        QVERIFY(plan.schedule.totals.feasible() && plan.schedule.sortieCount() > 0);
        for (Seconds time = plan.span().opens; time < plan.span().closes; time += Seconds(2))
            for (const VehiclePosition& vehicle : positionsAt(plan, time))
                QVERIFY(!(vehicle.isDrone && vehicle.isOut && day.zones[0].contains(vehicle.place)));
    }

    void saysWhenTrafficIsEstimated() {
        Day day = smallDay(1);
        QVERIFY(!planOf(day).isEstimated);
        day.depot.place = {43.735, 7.42};
        day.stops[0].place = {43.74, 7.425};
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "estimated, not predicted");
    }

    void refusesTooManyStopsAndStopsWhileTheTableFills() {
        CHECK_REFUSED(planOf(smallDay(2501)), "2,501 stops");
        TableBuilder tables;
        std::stop_source stop;
        const JobObserver observer{.tableProgress = [&](double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, planDay(DayBrief::of(smallDay(50)), {shippedModel()}, iterations(1), tables,
                                                    stop.get_token(), observer));
    }
};

TANDEM_TEST(PlanningJobTest)
#include "PlanningJobTest.moc"
