#include "solver/timing/Penalties.h"

#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class PenaltiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addsFiveTermsToTheCost() {
        const Penalties rates{MoneyPerSecond(1), MoneyPerKilogram(10), MoneyPerKilogram(100), MoneyPerSecond(1000),
                              MoneyPerSecond(10000)};
        const Totals totals{.cost = {.vehicle = Money(0.5)},
                            .excess = {Seconds(1), Kilograms(2), Kilograms(3), Seconds(4), Seconds(5)}};
        CHECK_SAME(rates.costOf(totals), 54321.5);
    }

    void noViolationBeatsAnyViolation() {
        const Totals dear{.cost = {.vehicle = Money(1e9)}};
        const Totals late{.excess = {.lateness = Seconds(0.001)}};
        QVERIFY(Penalties().prefers(dear, late));
        QVERIFY(!Penalties().prefers(late, dear));
    }

    void aSafeFlightIsNotTradedForPunctuality() {
        const Penalties rates{.endurance = MoneyPerSecond(1), .lateness = MoneyPerSecond(1)};
        QVERIFY(rates.prefers({.excess = {.lateness = hours(1)}}, {.excess = {.endurance = Seconds(1)}}));
    }
};

TANDEM_TEST(PenaltiesTest)
#include "PenaltiesTest.moc"
