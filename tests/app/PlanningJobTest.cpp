#include "app/day/Motion.h"
#include "app/plan/problem/DayBrief.h"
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
        const DayEvent leg = *std::ranges::find_if(plan.routes[0].events, &DayEvent::isDrive);
        QVERIFY(!leg.streets.isEmpty());
        // In mid-leg the truck is on the grid, where one coordinate is a multiple of 200.
        const Point truck =
            LocalPlane(midtownAt(0, 0)).project(positionsAt(plan, 0.5 * (leg.start + leg.end))[0].place);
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
        QCOMPARE(visitTo(plan, "S2").number, visitTo(plan, "S1").number);
        QVERIFY(visitTo(plan, "S1").lateness + visitTo(plan, "S3").lateness == Seconds());
        CHECK_SAME(deliveryTo(plan, "S2").end - visitTo(plan, "S1").start, minutes(3));
    }

    void eachParcelAtAnAddressKeepsItsOwnWindow() {
        // The first cannot be met, and the truck is needed elsewhere until the afternoon.
        Day day = smallDay(8);
        day.setTruckCount(1);
        day.stops[0].place = day.stops[1].place = midtownAt(1500, 3000);
        day.stops[0].window.closes = hours(8) + minutes(2);
        day.stops[1].window.closes = hours(9);
        day.stops[3].window = {hours(13), hours(14)};
        const DayPlan plan = planOf(day);
        QCOMPARE(plan.lateCount(), 1);
        CHECK_SAME(visitTo(plan, "S1").start, plan.findings.at(0).amount);
        QVERIFY(!problemsOf(plan).contains("Leave -"));
    }

    void flatsInOneBuildingAreOneHalt() {
        for (const double apart : {0, 2}) { // Geocoders seldom agree to the metre.
            Day day = smallDay(20);
            for (int flat = 0; flat < 20; ++flat)
                day.stops[flat] = {.id = day.stops[flat].id,
                                   .address = QString("Flat %1").arg(flat),
                                   .place = midtownAt(900 + (apart * flat), 900),
                                   .weight = Kilograms(1)};
            const DayPlan plan = planOf(day);
            QCOMPARE(plan.sortieCount(), 0);
            QCOMPARE(plan.routes.size(), 1);
            QVERIFY(apart > 0 || std::ranges::count_if(plan.routes[0].events, &DayEvent::isDrive) == 2);
        }
    }

    void advisesAnotherTruckOnlyWhenNoneStandsIdle() {
        Day day = smallDay(4);
        day.stops[3].service = hours(10);
        CHECK_HOLDS(problemsOf(planOf(day)), "S4 alone takes 10 h");
        day.stops[3].service = minutes(3);
        day.stops[3].window = {hours(18), hours(19)};
        CHECK_HOLDS(problemsOf(planOf(day)), "Let the truck leave later");
        for (DayStop& stop : day.stops)
            stop = {.id = stop.id, .place = stop.place, .weight = Kilograms(400), .truck = TruckId(0)};
        day.fleet.trucks[0].reloads = false;
        CHECK_HOLDS(problemsOf(planOf(day)), "Move stops to Truck 2, which stands idle");
        day.setTruckCount(1);
        CHECK_HOLDS(problemsOf(planOf(day)), "Overloaded by 300 kg. Add a truck");
    }

    void everyLongShiftGetsItsBreak_data() {
        QTest::addColumn<double>("departure");
        QTest::addColumn<double>("opens");
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("by");
        QTest::newRow("by day") << 8.0 << 11.5 << 11.5 << 12.5;
        QTest::newRow("after midnight") << 22.0 << 2.0 << 26.0 << 27.0;
        QTest::newRow("across midnight") << 20.0 << 23.5 << 23.5 << 24.5;
        QTest::newRow("leaving after the window") << 14.0 << 11.5 << 17.0 << 18.0;
    }

    void everyLongShiftGetsItsBreak() {
        QFETCH(double, departure);
        QFETCH(double, opens);
        QFETCH(double, from);
        QFETCH(double, by);
        Day day = smallDay(12);
        day.setTruckCount(1);
        day.settings = {.date = day.settings.date, .departure = hours(departure), .useDrones = false};
        day.settings.breaks.window = Window{hours(opens), hours(opens + 1)};
        std::ranges::for_each(day.stops, [](DayStop& stop) { stop.service = minutes(25); });
        const DayPlan plan = planOf(day);
        const QList<DayEvent> breaks = eventsOf(plan, DayEvent::Kind::Break);
        QCOMPARE(breaks.size(), 1);
        QVERIFY(breaks[0].start >= hours(from) && breaks[0].start <= hours(by) && plan.totals.feasible());
        QCOMPARE(PlanText(plan, {}).caveats().join(' ').contains("leaves after the time for the break"),
                 departure == 14);
    }

    void keepsLocks() {
        Day day = smallDay(12);
        const DayPlan free = planOf(day);
        const QString flown = eventsOf(free, DayEvent::Kind::Launch).at(0).stop;
        day.find(flown)->truckOnly = true;
        day.find("S4")->truck = TruckId(3);
        const DayPlan locked = planOf(day);
        QVERIFY(!visitTo(locked, flown).isFlown);
        QCOMPARE(visitTo(locked, "S4").truck, 3);

        day.fleet.trucks[3].routeLocked = true;
        day.stops << DayStop{.id = "new", .place = day.find("S4")->place};
        const DayPlan again = *planned(briefFor(day, &locked)).plan;
        QVERIFY(visitTo(again, "new").truck != 3);
        CHECK_NEAR(again.routes.back().totals.cost.total(), locked.routes.back().totals.cost.total(), 1e-3);
    }

    void aParcelOfUnknownWeightNeverFlies() {
        Day day = smallDay(8);
        for (DayStop& stop : day.stops)
            stop.weight = Kilograms();
        const DayPlan plan = planOf(day);
        QCOMPARE(plan.sortieCount(), 0);
        CHECK_HOLDS(PlanText(plan, {}).caveats().join(' '), "S1, S2, S3, S4, S5 and 3 more");
    }

    void oneStormyHourGroundsOnlyItsOwnSorties() {
        Day day = smallDay(60);
        day.setTruckCount(1);
        day.fleet.droneTypes[0].windLimit = Speed(10);
        day.settings.weather = QList<Weather>(24);
        day.settings.weather[9] = {.windSpeed = 6, .gust = 15};
        const DayPlan plan = planOf(day);
        QSet<bool> sides;
        for (const DaySortie& sortie : plan.routes[0].sorties()) {
            const Window aloft{plan.routes[0].events[sortie.launch].start, plan.routes[0].events[sortie.landing].end};
            QVERIFY(aloft.closes < hours(9) || aloft.opens >= hours(10));
            sides << (aloft.closes < hours(9));
        }
        QCOMPARE(sides.size(), 2);
        CHECK_HOLDS(PlanText(plan, {}).caveats().join(' '), "from 09:00 to 10:00: a wind of 54 km/h");
    }

    void groundsDronesAndSaysWhy() {
        Day day = smallDay(8);
        day.settings.weather = {{.rain = 1, .windSpeed = 10}};
        QVERIFY(planOf(day).sortieCount() > 0);
        day.fleet.droneTypes[0].windLimit = Speed(9);
        QCOMPARE(planOf(day).sortieCount(), 0);
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "a wind of 36 km/h is above its limit");
        day.settings.flightBans.rain = true;
        CHECK_HOLDS(PlanText(planOf(day), {}).caveats().join(' '), "may not fly in rain");
    }

    void noSortieTouchesAZone() {
        Day day = smallDay(20);
        day.zones = {{.corners = {midtownAt(800, 800)}, .radius = Meters(450)}};
        const DayPlan plan = planOf(day);
        QVERIFY(plan.totals.feasible() && plan.sortieCount() > 0);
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

    void aLargeDayIsSketchedBeforeItsTableFills() {
        Day day = smallDay(560);
        day.setTruckCount(20);
        TableBuilder tables;
        std::vector<std::shared_ptr<const DayPlan>> sketches;
        const JobObserver observer{.sketch = [&](const auto& plan) {
            QCOMPARE(tables.computedArcs(), 0);
            sketches.push_back(plan);
        }};
        const auto plan = [&] {
            return planDay(DayBrief::of(day), {shippedModel()}, iterations(1), tables, {}, observer).plan;
        };
        const Mileage real = plan()->totals.mileage;
        plan();
        QCOMPARE(sketches.size(), 1);
        QCOMPARE(std::ranges::count(sketches.front()->visits(), false, &std::optional<Visit>::has_value), 0);
        const Mileage rough = sketches.front()->totals.mileage;
        CHECK_NEAR((rough.driving / real.driving) / (rough.driven / real.driven), 1, 0.6);
    }

    void aNightShiftsWindowsMeanTheNextMorning() {
        Day day = smallDay(3);
        day.settings.departure = hours(22);
        day.stops[0].window = {hours(1), hours(1.5)};
        day.stops[1].window = {.closes = hours(2)};
        day.stops[2].window = {hours(9), hours(10)}; // No shift reaches that.
        const DayPlan plan = planOf(day);
        CHECK_SAME(visitTo(plan, "S1").start, hours(25));
        QVERIFY(plan.lateCount() == 1 && visitTo(plan, "S3").lateness > hours(12));
        CHECK_HOLDS(PlanText(plan, {}).caveats().join(' '), "mean the next morning");
    }
};

TANDEM_TEST(PlanningJobTest)
#include "PlanningJobTest.moc"
