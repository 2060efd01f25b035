#include "app/plan/PlanEdit.h"
#include "app/plan/problem/DayBrief.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ReplanningTest : public QObject {
    Q_OBJECT

    static Day busyDay(int seed) {
        Day day = smallDay(18, seed);
        for (TruckSpec& truck : day.fleet.trucks)
            truck.shift = hours(1);
        return day;
    }

    static QString notesOf(const DayPlan& plan) {
        const PlanText words(plan, {});
        return (words.alarms() + words.caveats()).join('\n');
    }

    static Day lockedDay(Day day) {
        for (TruckSpec& truck : day.fleet.trucks)
            truck.routeLocked = true;
        return day;
    }

private Q_SLOTS:
    void whatIsDoneStaysAndLoadedParcelsKeepTheirTruck() {
        for (int seed = 1; seed <= 6; ++seed) {
            Day day = busyDay(seed);
            const DayPlan before = planOf(day);
            const Seconds now = hours(8) + minutes(4 + (5 * seed));
            day.settings.weather = {Weather::of(Weather::Preset::Snow)};
            day.settings.flightBans.snow = seed % 2 == 0;
            day.stops << DayStop{.id = "new", .place = midtownAt(900, 100)};
            const DayPlan after = replanned(day, before, Disruption{now, minutes(2)});

            QCOMPARE(flawIn(after) + flawInThePast(before, after), "");
            QVERIFY(after.routes[visitTo(after, "new").route].departure() >= now);
            for (const DayStop& stop : before.day.stops)
                QCOMPARE(visitTo(after, stop.id).truck, visitTo(before, stop.id).truck);
        }
    }

    void planningAgainWithNothingChangedCostsNoMore() {
        const Day day = lockedDay(busyDay(3));
        const DayPlan before = planOf(day);
        for (Seconds now = hours(8); now < before.span().closes + minutes(5); now += Seconds(170)) {
            const DayPlan after = replanned(day, before, Disruption{now});
            CHECK_NEAR(after.totals.cost.total(), before.totals.cost.total(), 0.01);
            QCOMPARE(after.sortieCount(), before.sortieCount());
        }
    }

    void aDelayHoldsTheTruckBack() {
        Day day = smallDay(1);
        const DayPlan before = planOf(day);
        const DayPlan after = replanned(day, before, Disruption{hours(8) + Seconds(30), minutes(20)});
        CHECK_SAME(visitTo(after, "S1").start, visitTo(before, "S1").start + minutes(20));
    }

    void waitingAbsorbsADelay() {
        Day day = smallDay(1);
        day.stops[0].window.opens = hours(10);
        const DayPlan before = planOf(day);
        for (const Seconds now : {hours(7.9), hours(8) + Seconds(30), hours(9)}) // At the depot, driving and waiting.
            CHECK_NEAR(replanned(day, before, Disruption{now, minutes(30)}).span().closes, before.span().closes, 0.01);
        CHECK_SAME(visitTo(replanned(day, before, Disruption{hours(9.75), minutes(30)}), "S1").start, hours(10.25));
    }

    void aStopCanBeCancelledOrMovedUntilItIsDelivered() {
        Day planned = busyDay(1);
        planned.settings.breaks = {minutes(5), Window{hours(8.2), hours(8.4)}};
        const DayPlan before = planOf(planned);
        for (int trial = 0; trial < 4 * planned.stops.size(); ++trial) {
            Day day = planned;
            const Visit changed = visitTo(before, day.stops[trial / 4].id);
            trial % 3 == 0 ? void(day.stops[trial / 4].place = midtownAt(50, 700)) : day.stops.removeAt(trial / 4);
            const Seconds now = changed.start + minutes((3 * (trial % 4)) - 6.5);
            if (changed.start < now) {
                CHECK_REFUSED(briefFor(day, &before, Disruption{now}), "too late to cancel or move");
                continue;
            }
            const DayPlan after = replanned(day, before, Disruption{now, minutes(3)});
            QCOMPARE(after.unservedCount(), 0);
            QCOMPARE(flawIn(after) + flawInThePast(before, after), "");
        }
    }

    void aLockedRouteKeepsItsOtherStopsWhenOneIsCancelled() {
        const DayPlan before = planOf(smallDay(10));
        for (int row = 0; row < before.day.stops.size(); ++row) {
            Day day = before.day;
            day.stops.removeAt(row);
            day.fleet.trucks[0].routeLocked = day.fleet.trucks[1].routeLocked = true;
            day.stops << DayStop{.id = "new", .place = midtownAt(900, 100)};
            const DayPlan after = replanned(day, before);
            for (const DayStop& stop : day.stops)
                QCOMPARE(visitTo(after, stop.id).truck, stop.id == "new" ? 2 : 0); // Truck 1 is locked while idle.
        }
    }

    void oneOfTwoParcelsOnALockedRouteGoesToItsNewPlace() {
        Day day = smallDay(5);
        day.stops[1].place = day.stops[0].place;
        const DayPlan before = planOf(day);
        day = lockedDay(day);
        day.stops[1].place = midtownAt(50, 700);
        const DayPlan after = replanned(day, before);
        QCOMPARE(deliveryTo(after, "S1").place, *before.day.stops[0].place);
        QCOMPARE(deliveryTo(after, "S2").place, midtownAt(50, 700));
    }

    void noLockKeepsAForbiddenSortie() {
        const DayPlan before = planOf(smallDay(12));
        const QString id = eventsOf(before, DayEvent::Kind::Launch).at(0).stop;
        const QList<std::pair<std::function<void(Day&)>, QString>> bans = {
            {[](Day& day) { day.settings.flightBans.thunder = day.settings.weather[0].thunder = true; },
             "weather or a no-fly zone"},
            {[](Day& day) { day.settings.weather[0].windSpeed = 30; }, "weather or a no-fly zone"},
            {[&](Day& day) { day.zones = {{.corners = {*day.find(id)->place}, .radius = Meters(60)}}; },
             "weather or a no-fly zone"},
            {[](Day& day) { day.fleet.droneTypes[0].endurance = minutes(3); }, "outlast the battery"},
            {[](Day& day) { day.fleet.droneTypes[0].sight = Meters(40); }, "out of sight"},
            {[&](Day& day) { day.find(id)->weight = Kilograms(9); }, "too heavy"},
            {[&](Day& day) { day.find(id)->truckOnly = true; }, "no longer be flown"},
            {[](Day& day) { day.settings.useDrones = false; }, "no longer be flown"}};
        for (const auto& [ban, reason] : bans) {
            Day day = lockedDay(before.day);
            ban(day);
            const DayPlan after = replanned(day, before);
            QCOMPARE(flawIn(after), "");
            QVERIFY(!visitTo(after, id).isFlown && after.totals.feasible() && after.unservedCount() == 0);
            CHECK_HOLDS(notesOf(after), reason);
        }
    }

    void aDroneInTheAirComesDownInTimeAfterAnyDelay() {
        int rescues = 0;
        for (int seed = 1; seed <= 3; ++seed) {
            const DayPlan before = planOf(smallDay(12, seed));
            for (const DayEvent& launch : eventsOf(before, DayEvent::Kind::Launch)) {
                // The depot is never more than two minutes' flight away.
                const DayPlan after = replanned(before.day, before, Disruption{launch.end + Seconds(20), minutes(30)});
                QCOMPARE(flawIn(after), "");
                CHECK_SAME(after.totals.excess.endurance, 0);
                QCOMPARE(after.unservedCount(), 0);
                rescues += notesOf(after).contains("is in the air, and lands at") ? 1 : 0;
            }
        }
        QVERIFY(rescues >= 10);
    }

    void aDroneThatCannotComeDownInTimeIsTheFirstThingSaid() {
        Day day = smallDay(8);
        day.depot.place = midtownAt(-9000, 0);
        day.stops[3].window.closes = hours(7); // Another problem, which must come second.
        const DayPlan before = planOf(day);
        const DayEvent drop = deliveryTo(before, eventsOf(before, DayEvent::Kind::Launch).at(0).stop);
        day.fleet.droneTypes[0].endurance = minutes(2);
        const DayPlan after = replanned(day, before, Disruption{drop.end});
        const PlanProblem first = PlanText(after, {}).problems().at(0);
        QVERIFY(first.isAlarm);
        CHECK_HOLDS(first.text, "The drone is in the air, and no halt can take it in safely");
        CHECK_HOLDS(routeSheetCsv(after).split('\n').at(1), "The drone is in the air");
    }

    void aTruckThatIsHeldUpLandsItsDroneWhereItStands() {
        Day day = smallDay(8);
        day.depot.place = midtownAt(-25000, 0);
        day.fleet.droneTypes[0].endurance = minutes(34);
        const DayPlan before = planOf(day);
        const DayRoute& route = before.routes[0];
        const DaySortie sortie = route.sorties().at(1);
        for (Seconds now = route.events[sortie.launch].end; now < route.events[sortie.landing].start;
             now += Seconds(50)) {
            const DayPlan after = replanned(day, before, Disruption{now, minutes(30)});
            const DayEvent landing = eventsOf(after, DayEvent::Kind::Landing).at(1);
            QVERIFY(landing.needsDriver() && landing.start < now + minutes(5) && after.totals.feasible());
            CHECK_HOLDS(PlanText(after, {}).alarms().value(0), "Redirect the drone now");
            const DayPlan again = replanned(day, after, Disruption{now});
            QCOMPARE(again.log->trucks[0].free, after.log->trucks[0].free);
            QCOMPARE(PlanText(again, {}).alarms(), PlanText(after, {}).alarms());
        }
    }

    void aWaitThatHasBegunIsToldWhole() {
        Day day = smallDay(1);
        day.stops[0].window.opens = hours(10);
        const DayPlan before = planOf(day);
        CHECK_SAME(deliveryTo(replanned(day, before, Disruption{hours(9), minutes(10)}), "S1").wait,
                   deliveryTo(before, "S1").wait);
    }

    void aFlightInTheAirIsTimedAndCheckedAgain() {
        const DayPlan before = planOf(smallDay(12));
        const DayEvent launch = eventsOf(before, DayEvent::Kind::Launch).at(1);
        const Disruption soonAfter{launch.end + Seconds(2)};
        Day windy = before.day;
        windy.settings.weather[0].windSpeed = 12;
        QVERIFY(std::abs((visitTo(replanned(windy, before, soonAfter), launch.stop).arrive -
                          visitTo(before, launch.stop).arrive)
                             .value()) > 1);

        Day zoned = before.day;
        zoned.zones = {{.corners = {*zoned.find(launch.stop)->place}, .radius = Meters(20)}};
        Day stormy = before.day;
        stormy.settings.flightBans.thunder = stormy.settings.weather[0].thunder = true;
        for (const Day& day : {zoned, stormy}) {
            const DayPlan after = replanned(day, before, soonAfter);
            QCOMPARE(flawIn(after), "");
            QVERIFY(!visitTo(after, launch.stop).isFlown && after.totals.feasible());
            CHECK_HOLDS(notesOf(after), "brings back the parcels for");
            QCOMPARE(notesOf(after).contains("in weather that it may not fly in"), day == stormy);
            QCOMPARE(flawIn(replanned(lockedDay(before.day), after)),
                     ""); // From the morning, with that sortie in its past.
        }
    }

    void aBrokenDownTruckKeepsItsDeliveriesAndStrandsTheRest() {
        Day planned = smallDay(8);
        planned.settings.useDrones = false;
        for (DayStop& stop : planned.stops)
            stop.truck = TruckId(3);
        const DayPlan before = planOf(planned);
        const Seconds now = eventsOf(before, DayEvent::Kind::Delivery).at(2).end + Seconds(20);
        for (const bool isRemoved : {false, true}) {
            Day day = planned;
            std::ranges::for_each(day.stops, [](DayStop& stop) { stop.truck.reset(); });
            isRemoved ? day.setTruckCount(3) : void(day.fleet.trucks[3].outOfService = true);
            const DayPlan stranded = replanned(day, before, Disruption{now});
            QCOMPARE(flawIn(stranded) + flawInThePast(before, stranded), "");
            QCOMPARE(stranded.unservedCount(), 5);
            QCOMPARE(stranded.span().closes, now);
            CHECK_HOLDS(PlanText(stranded, {}).problems().at(0).text, "is on Truck 4, which is out of service");

            const DayPlan fetched =
                replanned(stranded.day, stranded, Disruption{.now = hours(10), .hasFetchedParcels = true});
            QCOMPARE(fetched.unservedCount(), 0);
            QCOMPARE(fetched.routeOf(3)->events, stranded.routeOf(3)->events);
        }
    }

    void aSmallHourIsTheNightAfter() {
        Day day = smallDay(6);
        day.settings.departure = hours(23.5);
        const DayPlan before = planOf(day);
        for (const double hour : {0.0, 0.1, 3.0}) { // The last is after the plan has ended.
            QCOMPARE(momentIn(before, hours(hour)), hours(24 + hour));
            const DayPlan after = replanned(day, before, Disruption{momentIn(before, hours(hour))});
            QCOMPARE(flawInThePast(before, after), "");
            QCOMPARE(after.span().opens, hours(23.5));
        }
        QCOMPARE(momentIn(before, hours(21)), hours(21));
        QCOMPARE(momentIn(planOf(smallDay(2)), hours(1)), hours(1));
        day.settings.date = day.settings.date.addDays(1);
        CHECK_REFUSED(briefFor(day, &before, Disruption{hours(24.1)}), "another date");
    }

    void aStopMovesWhereItIsPut() {
        const JobResult job = planned(DayBrief::of(busyDay(2)));
        const auto& [prepared, before] = job;
        for (const DayStop& stop : before->day.stops) {
            const DayPlan driven = withStopsMoved(*prepared, *before, {stop.id}, {.truck = 3, .after = Day::depotId});
            QCOMPARE(visitTo(driven, stop.id).truck, 3);
            QCOMPARE(flawIn(driven), "");
            QCOMPARE(driven.unservedCount(), 0);

            const StopMove byDrone{.truck = before->routes[0].truck, .byDrone = true};
            if (stop.weight > Kilograms(2.3)) {
                CHECK_REFUSED(withStopsMoved(*job.prepared, *job.plan, {stop.id}, byDrone),
                              "more than the drone carries");
                continue;
            }
            const DayPlan flown = withStopsMoved(*prepared, *before, {stop.id}, byDrone);
            QVERIFY(visitTo(flown, stop.id).isFlown);
            QCOMPARE(flawIn(flown), "");
        }
    }

    void parcelsThatAreHandedOverTogetherMoveTogether() {
        Day day = smallDay(5);
        day.settings.useDrones = false;
        day.stops[1].place = day.stops[0].place;
        const JobResult job = planned(DayBrief::of(day));
        const DayPlan after = withStopsMoved(*job.prepared, *job.plan, {"S2"}, {.truck = 2});
        QCOMPARE(visitTo(after, "S1").start, visitTo(after, "S2").start);
        QCOMPARE(visitTo(after, "S1").truck, 2);
    }

    void aMoveByHandKeepsOutOfZones() {
        Day day = smallDay(5);
        day.zones = {{.corners = {*day.stops[0].place}, .radius = Meters(50)}};
        const JobResult job = planned(DayBrief::of(day));
        CHECK_REFUSED(
            withStopsMoved(*job.prepared, *job.plan, {"S1"}, {.truck = job.plan->routes[0].truck, .byDrone = true}),
            "no-fly");
    }
};

TANDEM_TEST(ReplanningTest)
#include "ReplanningTest.moc"
