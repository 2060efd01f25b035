#include "app/plan/Replanning.h"
#include "app/plan/PlanAssembler.h"
#include "app/plan/PlanEdit.h"
#include "support/Days.h"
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

private Q_SLOTS:
    void whatIsDoneStaysAndLoadedParcelsKeepTheirTruck() {
        for (int seed = 1; seed <= 6; ++seed) {
            Day day = busyDay(seed);
            const DayPlan before = planOf(day);
            const Seconds now = hours(8) + minutes(4 + (5 * seed));
            day.settings.weather = {Weather::of(Weather::Preset::Snow)};
            day.settings.flightBans.snow = seed % 2 == 0;
            day.stops << DayStop{.id = "new", .place = midtownAt(900, 100)};
            const DayPlan after = *planned(briefFor(day, &before, Disruption{now, minutes(10)})).plan;

            QCOMPARE(after.unservedCount(), 0);
            QVERIFY(after.schedule.routes[visitTo(after, "new").route].departure() >= now);
            for (const DayStop& stop : before.day.stops) {
                const Visit was = visitTo(before, stop.id);
                const Visit is = visitTo(after, stop.id);
                QCOMPARE(is.truck, was.truck);
                if (was.start <= now)
                    CHECK_SAME(is.start, was.start);
                else
                    QVERIFY(is.start >= now);
            }
        }
    }

    void aDelayHoldsTheTruckBack() {
        Day day = smallDay(1);
        const DayPlan before = planOf(day);
        const DayPlan after = *planned(briefFor(day, &before, Disruption{hours(8) + Seconds(30), minutes(20)})).plan;
        CHECK_SAME(visitTo(after, "S1").start, visitTo(before, "S1").start + minutes(20));
    }

    void aStopCanBeCancelledUntilSomebodyHasSetOutForIt() {
        Day planned = busyDay(1);
        planned.settings.driverBreak = Break{{hours(8.2), hours(8.4)}, minutes(5)};
        const DayPlan before = planOf(planned);
        for (int trial = 0; trial < 4 * planned.stops.size(); ++trial) {
            Day day = planned;
            const Visit cancelled = visitTo(before, day.stops.takeAt(trial / 4).id);
            const Seconds now = cancelled.arrive + minutes((3 * (trial % 4)) - 8.5);
            const bool isTooLate =
                (cancelled.isFlown()
                     ? before.schedule.routes[cancelled.route].flights[cancelled.flight].times.launchStart
                     : cancelled.arrive) <= now;
            if (isTooLate) {
                CHECK_REFUSED(briefFor(day, &before, Disruption{now}), "too late to cancel");
                continue;
            }
            const DayPlan after = *test::planned(briefFor(day, &before, Disruption{now, minutes(7)})).plan;
            QCOMPARE(after.unservedCount(), 0);
            for (const DayStop& stop : day.stops)
                if (visitTo(before, stop.id).start <= now)
                    CHECK_SAME(visitTo(after, stop.id).start, visitTo(before, stop.id).start);
        }
    }

    void aLockedRouteKeepsItsOtherStopsWhenOneIsCancelled() {
        const DayPlan before = planOf(smallDay(10));
        for (int row = 0; row < before.day.stops.size(); ++row) {
            Day day = before.day;
            day.stops.removeAt(row);
            day.fleet.trucks[0].routeLocked = day.fleet.trucks[1].routeLocked = true;
            day.stops << DayStop{.id = "new", .place = midtownAt(900, 100)};
            const DayPlan after = *planned(briefFor(day, &before)).plan;
            for (const DayStop& stop : day.stops)
                QCOMPARE(visitTo(after, stop.id).truck, stop.id == "new" ? 2 : 0); // Truck 1 is locked while idle.
        }
    }

    void aStopMovesWhereItIsPut() {
        const auto [prepared, before] = planned(DayBrief::of(busyDay(2)));
        const Problem& problem = prepared->problem;
        for (StopIndex stop = 1; stop < problem.stopCount(); ++stop) {
            const Plan driven = withStopMoved(problem, before->plan, stop, {.truck = 3, .after = depot});
            QCOMPARE(driven.routes[3].stopAt(1), stop);
            QVERIFY(schedule(problem, driven).unserved.empty());

            const int truck = before->schedule.routes[0].truck;
            const DayPlan flown = PlanAssembler(*prepared).finish(
                withStopMoved(problem, before->plan, stop, {.truck = truck, .byDrone = true}));
            QVERIFY(visitTo(flown, flown.stopAt(stop).id).isFlown());
            QCOMPARE(flown.unservedCount(), 0);
            QCOMPARE(flown.schedule.totals.excess.droneLoad > Kilograms(), problem.stops[stop].weight > Kilograms(2.3));
        }
    }

    void aMoveByHandKeepsOutOfZones() {
        Day day = smallDay(5);
        day.zones = {{.corners = {*day.stops[0].place}, .radius = Meters(50)}};
        const JobResult job = planned(DayBrief::of(day));
        CHECK_REFUSED(withStopMoved(job.prepared->problem, job.plan->plan, 1,
                                    {.truck = job.plan->schedule.routes[0].truck, .byDrone = true}),
                      "no-fly");
    }
};

TANDEM_TEST(ReplanningTest)
#include "ReplanningTest.moc"
