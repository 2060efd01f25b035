#include "app/compare/ComparisonJob.h"
#include "app/compare/ComparisonText.h"
#include "support/Days.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ComparisonTest : public QObject {
    Q_OBJECT

    static Comparison compared(const Day& day, ComparisonRequest request, const ComparisonObserver& observer = {}) {
        request.search = iterations(1200);
        request.search.threads = 2;
        return compare({day}, {shippedModel()}, request, {}, observer);
    }

    static Money costOf(const Comparison& comparison, int variant) {
        return comparison.variants[variant].plan->totals.cost.total();
    }

private Q_SLOTS:
    void findsThatDawnBeatsTheRushHour() {
        int updates = 0;
        const Comparison result = compared(smallDay(12), {.departures = parseDepartures("5:00, 08:00-09:00/60")},
                                           [&](const Comparison&, double) { ++updates; });
        QCOMPARE(result.best(), 0);
        QCOMPARE(result.reference(), 1); // The day's own departure.
        QCOMPARE(result.variants[2].plan->span().opens, hours(9));
        QVERIFY(updates >= 3);
        const QString saving = Formats().money(costOf(result, 1) - costOf(result, 0));
        CHECK_HOLDS(ComparisonText(result, {}).finding(), "Leaving at 05:00 saves " + saving);
        CHECK_HOLDS(ComparisonText(result, {}).csv(), "\r\n05:00,yes,yes,");
    }

    void neverLosesToThePlanThatTheDayHas() {
        const Day day = smallDay(30);
        const auto present = std::make_shared<DayPlan>(planOf(day));
        const Comparison result =
            compare({day, present}, {shippedModel()}, {.departures = {hours(8), hours(8.5)}, .search = iterations(10)});
        QVERIFY(costOf(result, 0) <= present->totals.cost.total() + Money(0.01));
    }

    void measuresAgainstTheDaysOwnDepartureEvenIfItIsNotListed() {
        Day day = smallDay(12);
        day.stops[0].window.opens = hours(12);
        const Comparison result = compared(day, {.departures = {hours(6), hours(11.5)}});
        QCOMPARE(result.variants.size(), 2);
        const QString finding = ComparisonText(result, {}).finding();
        CHECK_HOLDS(finding, "against 08:00. Driving costs ");
        CHECK_HOLDS(finding, "waiting " +
                                 Formats().money(result.own->totals.cost.standingWage -
                                                 result.variants[1].plan->totals.cost.standingWage) +
                                 " less");
    }

    void claimsNoSavingAgainstABrokenPlanOrWithinTheNoise() {
        Day day = smallDay(3);
        CHECK_HOLDS(ComparisonText(compared(day, {.departures = {hours(8) - minutes(1)}}), {}).finding(),
                    "within the search's noise");
        day.stops[0].window.opens = hours(17);
        const Comparison result = compared(day, {.departures = {hours(8), hours(12)}});
        QCOMPARE(ComparisonText(result, {}).finding(), "12:00 keeps every limit, and 08:00 does not (shift).");
        QCOMPARE(ComparisonText(result, {}).row(0).back(), "shift");
    }

    void comparesDronesAndWeather() {
        const Comparison drones = compared(smallDay(12), {.kind = Comparison::Kind::Drones});
        QCOMPARE(drones.variants[1].plan->sortieCount(), 0);
        QVERIFY(costOf(drones, 0) < costOf(drones, 1));
        const Comparison weather = compared(smallDay(12), {.kind = Comparison::Kind::Weather});
        QVERIFY(weather.variants[1].plan->day.settings.weather[0].snow > 0);
        QVERIFY(costOf(weather, 0) != costOf(weather, 1));
    }

    void aBlindPlanBreaksItsPromises() {
        Day day = smallDay(12);
        for (DayStop& stop : day.stops)
            stop.window.closes = hours(8.7);
        const Comparison result = compared(day, {.kind = Comparison::Kind::TrafficBlind});
        QVERIFY(result.variants[1].promised->feasible());
        QVERIFY(result.variants[1].promised->cost.total() < 0.7 * costOf(result, 1));
        QVERIFY(result.variants[1].plan->lateCount() > 0);
        QCOMPARE(result.variants[0].plan->lateCount(), 0);

        const Comparison margin = compared(day, {.kind = Comparison::Kind::SafetyMargin, .safetyMargin = 0.4});
        QVERIFY(expectedLateStops(*margin.variants[1].plan) < expectedLateStops(*margin.variants[0].plan));
        QCOMPARE(margin.variants[1].adopted()->day.settings.safetyMargin, 0.4);
    }

    void windGroundsDronesInEitherWeather() {
        Day day = smallDay(8);
        day.fleet.droneTypes[0].windLimit = Speed(5);
        day.settings.weather[0].windSpeed = 6;
        const Comparison result = compared(day, {.kind = Comparison::Kind::Weather});
        for (const Variant& variant : result.variants)
            QCOMPARE(variant.plan->sortieCount(), 0);
    }

    void refusesBadDepartures() {
        CHECK_REFUSED(parseDepartures("06:00,dawn"), "\"dawn\"");
        CHECK_REFUSED(compared(smallDay(2), {.departures = parseDepartures("0:00-23:00/5")}), "48");
    }
};

TANDEM_TEST(ComparisonTest)
#include "ComparisonTest.moc"
