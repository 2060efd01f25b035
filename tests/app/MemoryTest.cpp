#include "support/Days.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class MemoryTest : public QObject {
    Q_OBJECT

    static TableBudget budgetOf(std::size_t places, double shift, int droneSpeeds = 1) {
        return TableBudget({.places = places, .hours = {hours(8), hours(10 + shift)}, .droneSpeeds = droneSpeeds});
    }

private Q_SLOTS:
    void aLongShiftOnALargeDayGetsCoarserTraffic() {
        QCOMPARE(budgetOf(2501, 8).knots().step, minutes(30));
        QCOMPARE(budgetOf(1000, 24).knots().step, minutes(30));
        // 2,501 squared arcs of 52 bytes and 53 knots of 4 are 1.7 GB; with 27 knots, 1.
        QCOMPARE(budgetOf(2501, 24).knots(), (Knots{hours(8), hours(1), 27}));
        CHECK_REFUSED(TableBudget({.places = 2501, .hours = {hours(0), hours(34)}, .comparedPlans = 48}),
                      "fewer departures");
        QVERIFY(!budgetOf(2501, 24).holdsAnotherTravelTable() && budgetOf(1000, 8).holdsAnotherTravelTable());
    }

    void aDayThatCannotFitIsRefusedBeforeAnyTableIsFilled() {
        Day day = smallDay(2500);
        day.setTruckCount(12);
        for (int truck = 0; truck < 12; ++truck) {
            day.fleet.droneTypes << DroneType{.name = QString::number(truck), .speed = Speed(10 + truck)};
            day.fleet.trucks[truck].drones = {truck + 1};
        }
        TableBuilder tables;
        CHECK_REFUSED(PreparedDay::prepare(DayBrief::of(day), {shippedModel()}, tables),
                      "12 speeds of drone would need more than 2 GB");
        QCOMPARE(tables.computedArcs(), 0);
    }

    void oneFlightTableServesEveryWind() {
        Day day = smallDay(5);
        day.settings.weather = QList<Weather>(24);
        day.settings.weather[20].windSpeed = 5;
        TableBuilder tables;
        const auto morning = PreparedDay::prepare(DayBrief::of(day), {shippedModel()}, tables);
        const auto flightsAt = [&](Seconds departure) {
            day.settings.departure = departure;
            return morning.with(day).problem.trucks[3].drones[0].flights;
        };
        QCOMPARE(flightsAt(hours(9)), morning.problem.trucks[0].drones[0].flights);
        QCOMPARE(flightsAt(hours(20)), flightsAt(hours(9)));
    }
};

TANDEM_TEST(MemoryTest)
#include "MemoryTest.moc"
