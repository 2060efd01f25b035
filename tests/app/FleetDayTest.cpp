#include "app/compare/ComparisonJob.h"
#include "app/compare/ComparisonText.h"
#include "app/day/NextDay.h"
#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "app/plan/PlanEdit.h"
#include "app/text/FleetText.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Test.h"

#include <QJsonArray>

using namespace tandem;
using namespace tandem::test;

/// Days with several depots, reloads, pickups, skills, priorities and trucks that have their own hours.
class FleetDayTest : public QObject {
    Q_OBJECT
    using enum DayEvent::Kind;

    static Day byTruck(int stops, int trucks = 1) {
        Day day = smallDay(stops);
        day.settings.useDrones = false;
        day.setTruckCount(trucks);
        return day;
    }

    static DayPlan sound(const DayPlan& plan) {
        if (const QString flaw = flawIn(plan); !flaw.isEmpty())
            throw std::runtime_error(flaw.toStdString());
        return plan;
    }
    static DayPlan solved(const Day& day) { return sound(planOf(day)); }

    static QString saidOf(const DayPlan& plan) {
        const PlanText words(plan, {});
        QStringList said = words.caveats();
        for (const PlanProblem& problem : words.problems() + words.leftOvers())
            said << problem.subject + ": " + problem.text;
        return said.join('\n');
    }

    static DayPlan moved(const DayPlan& plan, const QString& id, const StopMove& move) {
        TableBuilder tables;
        return sound(withStopsMoved(PreparedDay::prepare(briefOf(plan), {shippedModel()}, tables), plan, {id}, move));
    }

    static Day heavyDay() {
        Day day = byTruck(4);
        for (DayStop& stop : day.stops)
            stop.weight = Kilograms(600); // Two to a truck of 1,300 kg.
        return day;
    }

private Q_SLOTS:
    void aFullTruckComesBackForMore() {
        Day day = heavyDay();
        const DayPlan plan = solved(day);
        QVERIFY(plan.totals.feasible());
        QCOMPARE(eventsOf(plan, Reload).size(), 1);
        const DayEvent reload = eventsOf(plan, Reload).front();
        QCOMPARE(reload.end - reload.start, minutes(15));
        QCOMPARE(reload.load, Kilograms(1200));
        QCOMPARE(plan.routes[0].events.front().load, Kilograms(1200));
        CHECK_HOLDS(saidOf(plan), "taken to last 15 min");
        CHECK_HOLDS(routeSheetCsv(plan), ",reload,,depot,");

        day.fleet.trucks[0].reloads = false;
        CHECK_HOLDS(saidOf(solved(day)), "Overloaded by 1,100 kg. Add a truck, or let this one reload.");
    }

    void aLockedRouteKeepsItsReload() {
        Day day = heavyDay();
        const DayPlan before = solved(day);
        day.setTruckCount(2);
        day.fleet.trucks[0].routeLocked = true;
        QCOMPARE(sound(replanned(day, before)).routes, before.routes);
    }

    void aStopMovesToEitherSideOfAReload() {
        const DayPlan plan = solved(heavyDay());
        const QList<DayEvent> stops = eventsOf(plan, Delivery);
        const DayPlan early = moved(plan, stops[3].stop, {.after = stops[1].stop});
        QVERIFY(deliveryTo(early, stops[3].stop).end < eventsOf(early, Reload).at(0).start);
        CHECK_HOLDS(saidOf(early), "Overloaded by 500 kg");
        const DayPlan late = moved(plan, stops[3].stop, {.after = stops[1].stop, .afterReload = true});
        QCOMPARE(eventsOf(late, Delivery)[2].stop, stops[3].stop);
        QVERIFY(late.totals.feasible());
    }

    void aParcelLeavesOnlyWhenItIsReady() {
        Day day = byTruck(3);
        day.depot.service = minutes(10);
        day.stops[0].window.closes = hours(8.6);
        day.stops[1].ready = hours(10);
        const DayPlan plan = solved(day);
        QVERIFY(plan.totals.feasible());
        QCOMPARE(eventsOf(plan, Reload).at(0).end, hours(10) + minutes(10));

        day.stops[1].window.closes = hours(10.1);
        CHECK_HOLDS(saidOf(solved(day)), "its parcel is ready at 10:00, and cannot be there before");
        day.fleet.trucks[0].available.closes = hours(9.5);
        CHECK_HOLDS(saidOf(solved(day)), "S2: Unserved: its parcel is ready at 10:00, after the hours");
    }

    void aNewOrderGoesToATruckThatComesBackForIt_data() {
        QTest::addColumn<double>("now");
        QTest::addRow("on the road") << 8.3;
        QTest::addRow("back already") << 11.0;
    }

    void aNewOrderGoesToATruckThatComesBackForIt() {
        QFETCH(double, now);
        Day day = smallDay(6);
        day.setTruckCount(1);
        day.settings.breaks.window = Window{hours(10), hours(10.2)};
        const DayPlan before = solved(day);
        const DayPlan same = sound(replanned(day, before, Disruption{.now = hours(11)}));
        QCOMPARE(same.routes[0].events, before.routes[0].events);
        QCOMPARE(same.totals.duration, before.totals.duration);

        day.stops << DayStop{.id = day.takeId(), .place = midtownAt(900, 900), .weight = Kilograms(20)};
        const DayPlan after = sound(replanned(day, before, Disruption{.now = hours(now)}));
        QCOMPARE(flawInThePast(before, after), "");
        QVERIFY2(after.totals.feasible() && after.unservedCount() == 0, qPrintable(saidOf(after)));
        const DayEvent reload = eventsOf(after, Reload).at(0);
        QVERIFY(reload.start >= hours(now) && deliveryTo(after, "S7").start > reload.end);

        // Once it is loaded, it is aboard.
        const DayPlan later = sound(replanned(day, after, Disruption{.now = reload.end + Seconds(1)}));
        QVERIFY(later.log->trucks[0].aboard.contains("S7"));
        QCOMPARE(eventsOf(later, Reload).size(), 1);

        day.fleet.trucks[0].reloads = false;
        CHECK_HOLDS(saidOf(replanned(day, before, Disruption{.now = hours(now)})), "may not come back for more");
    }

    void aPickupTakesRoomFromWhereItIsCollected() {
        Day day = smallDay(3);
        day.setTruckCount(1);
        day.fleet.trucks[0].reloads = false;
        day.stops[0].weight = day.stops[1].weight = Kilograms(1000);
        day.stops[0].isPickup = day.stops[2].isPickup = true;
        const DayPlan plan = solved(day);
        QVERIFY(plan.totals.feasible() && plan.sortieCount() == 0);
        QVERIFY(deliveryTo(plan, "S2").start < deliveryTo(plan, "S1").start);
        QCOMPARE(plan.routes[0].events.front().load, Kilograms(1000));
        QCOMPARE(plan.routes[0].events.back().load, Kilograms(1001));
        QCOMPARE(QJsonDocument(planJson(plan)).toJson().count("\"kind\": \"pickup\""), 2);
        CHECK_REFUSED(moved(plan, "S3", {.byDrone = true}), "go by truck");

        // What it has collected still fills it when the day is planned again.
        day.stops << DayStop{.id = "more", .place = midtownAt(50, 50), .weight = Kilograms(400), .isPickup = true};
        CHECK_HOLDS(saidOf(sound(replanned(day, plan, Disruption{.now = deliveryTo(plan, "S1").end}))),
                    "Overloaded by 101 kg");
    }

    void volumeLimitsTrucksAndDrones() {
        Day day = smallDay(8);
        QVERIFY(solved(day).sortieCount() > 0);
        for (DayStop& stop : day.stops)
            stop.volume = CubicMeters(0.04);
        day.stops[0].volume = day.stops[1].volume = CubicMeters(10);
        day.stops[2].volume = CubicMeters(19);
        const DayPlan plan = solved(day);
        QVERIFY(plan.totals.feasible() && plan.sortieCount() == 0);
        QCOMPARE(plan.routes.size() + eventsOf(plan, Reload).size(), 2);
        CHECK_HOLDS(saidOf(plan), "S3: Unserved: its volume of 19 m³ is more than a truck holds");
        CHECK_HOLDS(saidOf(plan), "taken to hold 18 m³");
    }

    void aStopGoesToATruckWithItsSkills() {
        Day day = smallDay(6);
        day.fleet.trucks[2].skills = skillsIn("Fridge");
        day.fleet.trucks[3].skills = skillsIn("lift");
        day.fleet.trucks[3].capacity = Kilograms(5);
        day.stops[0].skills = {"fridge"};
        day.stops[1].skills = {"crane"};
        day.stops[2].skills = {"fridge", "lift"};
        day.stops[3].skills = {"lift"};
        day.stops[4].skills = {"fridge"};
        day.stops[4].truck = TruckId(0);
        const DayPlan plan = solved(day);
        QVERIFY(visitTo(plan, "S1").truck == 2 && !visitTo(plan, "S1").isFlown);
        CHECK_HOLDS(saidOf(plan), "S2: Unserved: no truck has the skill: crane.");
        CHECK_HOLDS(saidOf(plan), "S3: Unserved: no one truck has all of its skills: fridge, lift.");
        CHECK_HOLDS(saidOf(plan), "S4: Unserved: the trucks with its skills (lift) are too small");
        CHECK_HOLDS(saidOf(plan), "S5: Unserved: it is locked to Truck 1, which lacks the skill: fridge.");
        CHECK_REFUSED(moved(plan, "S1", {.truck = 0}), "That truck lacks: fridge.");
    }

    void aStopThatMissesOneWindowWaitsForTheOther() {
        Day day = byTruck(1);
        day.stops[0].window = {hours(9), hours(10)};
        day.stops[0].secondWindow = Window{hours(6), hours(7.5)};
        QCOMPARE(deliveryTo(solved(day), "S1").start, hours(9));
        day.stops[0].secondWindow->closes = hours(8.8);
        QVERIFY(deliveryTo(solved(day), "S1").start < hours(8.8));
    }

    void highPriorityIsProtectedAndOptionalStopsWait() {
        Day day = byTruck(2);
        for (DayStop& stop : day.stops) {
            stop.window.closes = hours(8.6);
            stop.service = hours(1);
        }
        for (const int favoured : {0, 1}) {
            day.stops[favoured].priority = Priority::High;
            day.stops[1 - favoured].priority = Priority::Normal;
            const DayPlan plan = solved(day);
            QVERIFY(plan.lateCount() == 1 && plan.visits()[favoured]->lateness == Seconds());
        }
        day.stops[0].priority = Priority::Optional;
        day.stops[0].ready = hours(7);
        const DayPlan plan = solved(day);
        QCOMPARE(plan.leftOvers(), {"S1"});
        QVERIFY(PlanText(plan, {}).problems().isEmpty());
        CHECK_HOLDS(saidOf(plan), "S1: Left for another day: it is optional, and no route has room");

        const Day next = nextDay({.day = day, .plan = std::make_shared<DayPlan>(plan)}, Carried::LeftOvers);
        QVERIFY(next.stops.size() == 1 && next.stops[0].id == "S1" && next.stops[0].ready == Seconds());
        QCOMPARE(next.settings.date, QDate(2026, 3, 11));
    }

    void anOptionalStopIsServedIfItPays() {
        Day day = byTruck(3);
        day.stops[0].priority = Priority::Optional;
        day.stops[0].place = midtownAt(0, 5000);
        day.stops[0].window.opens = hours(13);
        QCOMPARE(solved(day).unservedCount(), 0);
        day.stops[0].value = Money(500);
        const DayPlan served = solved(day);
        QCOMPARE(served.unservedCount(), 0);
        CHECK_HOLDS(saidOf(moved(served, "S1", {.leavesOut = true})), "though it fits on Truck 1");
        day.stops[0].value = Money(5);
        const DayPlan left = solved(day);
        QCOMPARE(left.forgoneValue(), Money(5));
        CHECK_HOLDS(saidOf(left), "and is worth $5.00");
        QCOMPARE(moved(left, "S1", {}).unservedCount(), 0);
    }

    void eachTruckKeepsItsOwnDepotsAndHours() {
        Day day = smallDay(9);
        day.setTruckCount(3);
        day.depotAlias = "W";
        const QString east = day.addDepot(midtownAt(1700, 1700));
        day.otherDepots[0].window.opens = hours(8.5);
        day.otherDepots[0].service = minutes(10);
        day.fleet.trucks[0].end = east;
        day.fleet.trucks[1].start = east;
        day.fleet.trucks[1].loading = minutes(30);
        day.fleet.trucks[2].returns = false;
        day.fleet.trucks[2].available = {hours(10), hours(10.05)};
        for (int row = 0; row < 9; ++row)
            day.stops[row].truck = TruckId(row % 3);
        const DayPlan plan = solved(day);
        QCOMPARE(plan.routes[1].departure(), hours(9)); // It opens at 08:30, and this truck loads for 30 minutes.
        QCOMPARE(plan.routes[2].departure(), hours(10));
        QCOMPARE(plan.lateCount(), 0);
        CHECK_HOLDS(saidOf(plan), "after the truck's hours end");

        const QJsonArray routes = planJson(plan)["routes"].toArray();
        QCOMPARE(routes[0]["events"][0]["at"].toString(), "W");
        QCOMPARE(routes[0]["events"].toArray().last()["at"].toString(), east);
        QVERIFY(!QJsonDocument(routes[2]["events"].toArray()).toJson().contains("return"));

        const DayPlan after = sound(replanned(day, plan, Disruption{.now = hours(9.1), .delay = minutes(5)}));
        QCOMPARE(flawInThePast(plan, after), "");
        QCOMPARE(after.unservedCount(), 0);
    }

    void aTruckThatStartsLateIsNamed() {
        Day day = byTruck(1);
        day.fleet.trucks[0].available.opens = hours(12);
        day.stops[0].window.closes = hours(10);
        CHECK_HOLDS(saidOf(solved(day)), "Truck 1 is the first truck that may take it, and cannot leave before 12:00");
    }

    void overtimeAndMostStopsShareOutTheWork() {
        Day day = byTruck(8);
        day.fleet.trucks[0].overtimeAfter = minutes(30);
        const DayPlan plan = solved(day);
        // Half as much again as $26 an hour.
        QCOMPARE(plan.totals.cost.overtime.value(), 13 * ((plan.totals.duration - minutes(30)) / hours(1)));
        CHECK_HOLDS(saidOf(plan), "of overtime");
        day.fleet.trucks[0].mostStops = 3;
        CHECK_HOLDS(saidOf(solved(day)), "5 stop");
        day.setTruckCount(3);
        QVERIFY(solved(day).totals.feasible());
    }

    void evenHoursUseEveryDriverAndSayWhatTheyCost() {
        Day day = smallDay(24);
        day.settings.balances = true;
        const DayPlan plan = solved(day);
        QCOMPARE(plan.routes.size(), 4);
        const auto [shortest, longest] =
            std::ranges::minmax(plan.routes, {}, [](const DayRoute& route) { return route.totals.duration; });
        QVERIFY(longest.totals.duration <= 1.15 * shortest.totals.duration);
        QVERIFY(costOfBalance(plan).value() > Money(1));
        CHECK_HOLDS(saidOf(plan), "Even hours for every driver cost about $");

        const Comparison both =
            compare({.day = day}, {shippedModel()}, {.kind = Comparison::Kind::Balance, .search = iterations(1000)});
        QVERIFY(both.variants[0].plan->routes.size() > both.variants[1].plan->routes.size());
        CHECK_HOLDS(ComparisonText(both, {}).finding(), "take the longest day from");

        day.stops.resize(2);
        CHECK_HOLDS(saidOf(solved(day)), "No work could be given to");
    }

    void aComparisonRespectsTheHoursOfEachTruck() {
        Day day = heavyDay();
        day.setTruckCount(2);
        day.fleet.trucks[0].available.closes = hours(10);
        day.fleet.trucks[1].fixedCost = Money(100);
        const Comparison both =
            compare({.day = day}, {shippedModel()}, {.departures = {hours(8), hours(11)}, .search = iterations(500)});
        for (const Variant& variant : both.variants)
            QVERIFY(sound(*variant.plan).totals.feasible() && variant.plan->unservedCount() == 0);
        QVERIFY(both.variants[1].plan->routeOf(0) == nullptr);
    }

    void aTruckThatHasLeftMayChangeItsRow() {
        Day day = byTruck(4, 2);
        day.stops[0].truck = TruckId(1);
        const DayPlan plan = solved(day);
        day.setTrucks({day.fleet.trucks[1]});
        QCOMPARE(day.lockOf(day.stops[0]), 0);
        const DayPlan after = replanned(day, plan, Disruption{.now = hours(8.1)});
        QCOMPARE(flawIn(after) + flawInThePast(plan, after), "");
        QCOMPARE(visitTo(after, "S1").truck, 0);
    }

    void allOfItIsSaved() {
        Day day = heavyDay();
        day.depotAlias = "W";
        day.fleet.trucks[0].start = day.addDepot(midtownAt(100, 100));
        day.fleet.trucks[0].returns = false;
        day.fleet.trucks[0].skills = day.stops[0].skills = {"a", "b"};
        day.fleet.trucks[0].mostStops = 9;
        day.settings.balances = day.stops[1].isPickup = true;
        day.stops[2].priority = Priority::Optional;
        day.stops[2].value = Money(80);
        day.stops[2].volume = CubicMeters(2);
        day.stops[3].ready = hours(9);
        day.stops[3].secondWindow = Window{.opens = hours(9)};
        const auto plan = std::make_shared<DayPlan>(replanned(day, solved(day), Disruption{.now = hours(8.4)}));
        const Scratch folder;
        writeDayFile(folder.filePath("day.tandem"), {.day = day, .plan = plan});
        const DayState read = readDayFile(folder.filePath("day.tandem"));
        QCOMPARE(read.day, day);
        QCOMPARE(read.plan->day, day);
        QCOMPARE(planJson(*read.plan), planJson(*plan));
        QCOMPARE(read.plan->log->trucks[0].aboard, plan->log->trucks[0].aboard);
        QVERIFY(read.plan->routes[0].steps == plan->routes[0].steps);
    }

    void aTruckIsLoadedBeforeItLeavesAlsoInADayUnderWay() {
        Day day = smallDay(4);
        day.setTruckCount(2);
        day.fleet.trucks[0].loading = minutes(45);
        day.fleet.trucks[1].loading = minutes(20);
        day.stops[0].truck = day.stops[1].truck = day.stops[2].truck = day.stops[3].truck = TruckId(0);
        const DayPlan morning = planOf(day);
        day.stops[3].truck = TruckId(1);
        const DayPlan later = replanned(day, morning, Disruption{.now = hours(8) + minutes(10), .delay = minutes(30)});
        QCOMPARE(later.routeOf(0)->departure(), hours(8) + minutes(45 + 30));
        QCOMPARE(later.routeOf(1)->departure(), hours(8) + minutes(10 + 20 + 30));
    }

    void aStopThatNoPlanServesLeavesAComparisonItsVerdict() {
        Day day = smallDay(8);
        day.stops[0].skills = {"crane"};
        const Comparison comparison =
            compare({.day = day}, {shippedModel()}, {.kind = Comparison::Kind::Balance, .search = iterations(500)});
        CHECK_HOLDS(ComparisonText(comparison, {}).finding(), "Even hours for every driver cost");
    }
};

TANDEM_TEST(FleetDayTest)
#include "FleetDayTest.moc"
