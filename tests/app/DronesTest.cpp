#include "app/compare/ComparisonJob.h"
#include "app/compare/ComparisonText.h"
#include "app/day/Emissions.h"
#include "app/day/Motion.h"
#include "app/export/PlanJson.h"
#include "app/export/RouteSheet.h"
#include "app/import/Demo.h"
#include "app/import/FleetFile.h"
#include "app/plan/PlanEdit.h"
#include "app/plan/Tracking.h"
#include "app/text/ProgressText.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Test.h"

#include <QJsonArray>

using namespace tandem;
using namespace tandem::test;

/// Days with several drones, several parcels and stations, from the fleet to the sheet.
class DronesTest : public QObject {
    Q_OBJECT

    static Day withDrones(int count, int stops = 14) {
        Day day = smallDay(stops);
        day.setTruckCount(1);
        day.fleet.setDroneCount(count);
        return day;
    }

    /// Two heavy parcels lead the truck past a micro-depot, and the light ones lie far beyond it.
    static Day withMicroDepot() {
        Day day = withDrones(0, 0);
        for (const double x : {-300, 0, 300, 600})
            day.stops << DayStop{.id = day.takeId(), .place = midtownAt(x + 2500, 6500), .weight = Kilograms(1)};
        for (const double y : {1200, 2400})
            day.stops << DayStop{.id = day.takeId(), .place = midtownAt(900, y), .weight = Kilograms(9)};
        day.fleet.addStation(TruckSpec::Role::MicroDepot, day.addDepot(midtownAt(1300, 3000)));
        return day;
    }

    static Seconds whenTwoAreAloft(const DayPlan& plan) {
        for (const DayEvent& launch : eventsOf(plan, DayEvent::Kind::Launch))
            if (const auto all = positionsAt(plan, launch.end + Seconds(5));
                std::ranges::count_if(all, [](const VehiclePosition& one) { return one.isDrone && one.isOut; }) > 1)
                return launch.end + Seconds(5);
        throw std::runtime_error("no two drones are ever out together");
    }

private Q_SLOTS:
    void eachDroneIsNamedInTheJsonAndOnTheSheet() {
        const DayPlan plan = planOf(withDrones(3));
        QCOMPARE(flawIn(plan), "");
        QSet<int> named;
        for (const QJsonValue event : QJsonValue(planJson(plan))["routes"][0]["events"].toArray())
            named << event["drone"].toInt();
        QVERIFY(named.contains({1, 2}));
        CHECK_HOLDS(routeSheetCsv(plan), ",2\r\n");
    }

    void aSortieSharesItsParcelsWithinThePayload() {
        Day day = withDrones(1);
        day.fleet.droneTypes[0].parcels = 3;
        const DayPlan plan = planOf(day);
        QCOMPARE(flawIn(plan), "");
        const DayEvent fullest = std::ranges::max(eventsOf(plan, DayEvent::Kind::Launch), {}, &DayEvent::load);
        QCOMPARE(fullest.parcels.size(), 2);
        QCOMPARE(fullest.load, Kilograms(2));
    }

    void aCancelledParcelRidesOnWithItsDrone() {
        Day day = withDrones(1);
        day.fleet.droneTypes[0].parcels = 2;
        const DayPlan before = planOf(day);
        const DayEvent launch = std::ranges::max(eventsOf(before, DayEvent::Kind::Launch), {}, &DayEvent::load);
        day.stops.removeAt(day.rowOf(launch.parcels.at(0)));
        const DayPlan after = replanned(day, before, Disruption{.now = launch.end + Seconds(1)});
        QCOMPARE(deliveryTo(after, launch.parcels.at(1)).load, Kilograms(1));
        CHECK_HOLDS(PlanText(after, {}).caveats().join(' '), "brings back the parcels for " + launch.parcels[0]);
    }

    void planningAgainKeepsEveryDroneInTheAirOnItsWay() {
        Day day = withDrones(3);
        day.fleet.droneTypes[0].loadedEndurance = minutes(18);
        day.fleet.droneTypes[0].climbSpeed = day.fleet.droneTypes[0].descentSpeed = Speed(30);
        const DayPlan before = planOf(day);
        const Seconds now = whenTwoAreAloft(before);
        const DayPlan after = replanned(day, before, Disruption{.now = now});
        QCOMPARE(flawIn(after) + flawInThePast(before, after), "");
        QCOMPARE(PlanText(after, {}).alarms(), QStringList());
        for (const DayEvent& launch : eventsOf(before, DayEvent::Kind::Launch))
            if (launch.start < now)
                CHECK_NEAR(visitTo(after, launch.stop).batteryUsed, visitTo(before, launch.stop).batteryUsed, 0.03);
    }

    void energyByPhaseChargesTheWayBackEmpty() {
        Day day = withDrones(1, 0);
        day.stops << DayStop{.id = "near", .place = midtownAt(0, 300), .weight = Kilograms(9)}
                  << DayStop{.id = "far", .place = midtownAt(1500, 3000), .weight = Kilograms(2.3)};
        day.fleet.droneTypes[0].loadedEndurance = minutes(12.5);
        const auto usedBy = [&](bool byPhase) {
            day.fleet.droneTypes[0].byPhase = byPhase;
            return visitTo(planOf(day), "far").batteryUsed;
        };
        // Loaded, it draws twice the power. By phase that holds for a little over half of the sortie.
        CHECK_NEAR(usedBy(true) / usedBy(false), 0.78, 0.04);
    }

    void aStopMovesToTheDroneThatIsAskedFor() {
        const JobResult result = planned(DayBrief::of(withDrones(3)));
        const QString id = eventsOf(*result.plan, DayEvent::Kind::Launch).front().stop;
        const DayPlan moved = withStopsMoved(*result.prepared, *result.plan, {id}, {.byDrone = true, .drone = 2});
        QCOMPARE(visitTo(moved, id).drone, 2);
        QCOMPARE(flawIn(moved), "");
    }

    void stationsAloneServeWhatTheyCanAndSayWhyNotTheRest() {
        Day day = smallDay(8);
        importFleet(RawTable::fromText("name,role,drones\nRoof,station,2\n", "fleet"), day);
        const DayPlan plan = planOf(day);
        QCOMPARE(flawIn(plan), "");
        QCOMPARE(plan.sortieCount(), 6);
        QCOMPARE(plan.totals.cost.total(), plan.totals.cost.drone);
        CHECK_HOLDS(PlanText(plan, {}).problems().at(0).text, "no drone there can carry it");
    }

    void aTruckSuppliesAMicroDepotOnItsWay() {
        const DayPlan plan = planOf(withMicroDepot());
        QCOMPARE(flawIn(plan), "");
        QCOMPARE(eventsOf(plan, DayEvent::Kind::Supply).at(0).parcels.size(), 4);
        QCOMPARE(plan.routes[0].totals.load, Kilograms(22));
        CHECK_HOLDS(routeSheetCsv(plan), ",supply,");
    }

    void parcelsStayAtAMicroDepotThatCannotFlyThem() {
        Day day = withMicroDepot();
        const DayPlan before = planOf(day);
        day.settings.useDrones = false;
        const DayPlan after = replanned(
            day, before, Disruption{.now = eventsOf(before, DayEvent::Kind::Supply).at(0).start + Seconds(1)});
        QCOMPARE(flawIn(after), "");
        QCOMPARE(std::ranges::count(after.findings, Finding::Cause::StuckAtStation, &Finding::cause), 4);
    }

    void parcelsThatWereFetchedFromAMicroDepotGoByTruck() {
        Day day = withMicroDepot();
        const DayPlan before = planOf(day);
        const Seconds supplied = eventsOf(before, DayEvent::Kind::Supply).at(0).start + Seconds(1);
        day.fleet.trucks[1].outOfService = true;
        QCOMPARE(replanned(day, before, Disruption{.now = supplied}).unservedCount(), 4);
        QCOMPARE(replanned(day, before, Disruption{.now = supplied, .hasFetchedParcels = true}).unservedCount(), 0);
    }

    void aDropThatIsMarkedBeforeItsMicroDepotWasSuppliedIsQuestioned() {
        const auto plan = std::make_shared<const DayPlan>(planOf(withMicroDepot()));
        const QString id = eventsOf(*plan, DayEvent::Kind::Launch).at(0).parcels.at(0);
        const auto notesAt = [&](Seconds time) {
            TableBuilder tables;
            const auto followed = follow(plan, {{id, time, false}}, {shippedModel()}, tables).plan;
            return progressCaveats(*followed, {}, std::nullopt).join(' ');
        };
        QVERIFY(!notesAt(visitTo(*plan, id).start).contains("before they had reached"));
        CHECK_HOLDS(notesAt(hours(8.15)), "before they had reached their micro-depot");
    }

    void parcelsForAMicroDepotGoByTruckIfItClosesInTime() {
        Day day = withMicroDepot();
        const DayPlan before = planOf(day);
        QCOMPARE(replanned(day, before, Disruption{.now = hours(8.1)}).sortieCount(), 4);
        day.fleet.trucks[1].outOfService = true;
        const DayPlan after = replanned(day, before, Disruption{.now = hours(8.1)});
        QCOMPARE(after.unservedCount() + after.sortieCount(), 0);
    }

    void emissionsFollowTheFactorsWithoutSpoilingThePlan() {
        DayPlan plan = planOf(withDrones(1));
        double charges = 0;
        for (const DayEvent& landing : eventsOf(plan, DayEvent::Kind::Landing))
            charges += landing.batteryUsed;
        CHECK_SAME(Emissions::of(plan).drones, Kilograms(charges * 0.25 * 0.39));
        const Day before = plan.day;
        plan.day.fleet.trucks[0].co2 = 2;
        QVERIFY(plan.day.plansLike(before) && !Emissions::haveSameFactors(plan.day, before));
        CHECK_SAME(QJsonValue(planJson(plan))["co2_kg"]["trucks"].toDouble(), plan.totals.mileage.driven.value() / 500);
    }

    void moreDronesOrTrucksNeverCostMoreInAComparison() {
        for (const auto kind : {Comparison::Kind::DroneCounts, Comparison::Kind::TruckCounts}) {
            const Comparison result = compare({.day = withMicroDepot()}, {shippedModel()},
                                              {.kind = kind, .search = iterations(600), .counts = {1, 2, 4}});
            QCOMPARE(result.countIn(result.variants.back().plan->day), 4);
            for (int index = 1; index < 3; ++index)
                QVERIFY(result.variants[index].plan->totals.cost.total() <=
                        result.variants[index - 1].plan->totals.cost.total() + Money(1e-6));
            CHECK_HOLDS(ComparisonText(result, {}).finding(), "What each step saves");
        }
    }

    void theDemoKeepsThreeDronesBusy() {
        const DayPlan plan = planOf(demoDay(Demo::ThreeDrones, QDate(2026, 3, 10)));
        QVERIFY(plan.totals.feasible() && plan.routes.size() == 1);
        QCOMPARE(plan.routes[0].droneCount(), 3);
    }
};

TANDEM_TEST(DronesTest)

#include "DronesTest.moc"
