#include "solver/problem/Sky.h"

#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class SkyTest : public QObject {
    Q_OBJECT

    /// Calm, then an hour of a west wind of 6, a closed hour, and calm again.
    Sky sky_{.positions = {{0, 0}, {1600, 0}, {0, 1600}}, .hourly = {{}, {.drift = {6, 0}}, {.isClosed = true}, {}}};

    Seconds timeOf(int from, int to, double length, double hour = 1.5) const {
        return sky_.timeOf(from, to, Meters(length), Speed(10), hours(hour));
    }

private Q_SLOTS:
    void followsTheWindTriangleOfItsHour() {
        // Against an airspeed of 10: 16 eastwards, 4 westwards, and 8 across.
        CHECK_SAME(timeOf(0, 1, 1600), 100);
        CHECK_SAME(timeOf(1, 0, 1600), 400);
        CHECK_SAME(timeOf(0, 2, 1600), 200);
        CHECK_SAME(timeOf(1, 0, 1600, 0.9), 160);
        CHECK_SAME(timeOf(1, 0, 1600, 50), 160);
        QVERIFY(!sky_.timeOf(1, 0, Meters(1600), Speed(6), hours(1)).isLimited());
    }

    void neverFlattersAWayThatBends() {
        // From 1 to 2 by way of 0 takes 400 + 200.
        QVERIFY(timeOf(1, 2, 3200) >= Seconds(600));
        QVERIFY(timeOf(1, 2, 3200) < Seconds(630));
    }

    void forbidsASortieThatTouchesAClosedHour() {
        Problem problem = pencilProblem({{0, 0}, {100, 0}, {100, 50}});
        problem.trucks[0].drones[0].sky = std::make_shared<Sky>(
            Sky{.positions = {{0, 0}, {100, 0}, {100, 50}}, .hourly = {{}, {.isClosed = true}, {}}});
        const auto leaving = [&](Seconds departure) {
            problem.departure = departure;
            return scheduleOf(problem, {1}, {{.launch = 0, .customer = 2, .land = 1}});
        };
        // It lasts 3 + 100 + 5.
        QVERIFY(leaving(Seconds(3490)).totals.feasible());
        QCOMPARE(violationsOf(leaving(Seconds(3495))), std::vector{Violation::Kind::ClosedAirspace});
        CHECK_SAME(eventsOf(leaving(hours(2.1)), Event::Kind::Launch).at(0).notBefore, hours(2));
    }
};

TANDEM_TEST(SkyTest)
#include "SkyTest.moc"
