#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

/// The truck reaches stop 1 at 30 s, and stop 3 after 50 m more. The drone flies 20 s from stop 1 to stop 2.
class HoldTest : public QObject {
    Q_OBJECT

    Problem problem_;

    Event launch(const std::vector<int>& stops = {1, 3}) const {
        return eventsOf(scheduleOf(problem_, stops, {{1, 2, static_cast<int>(stops.size())}}), Event::Kind::Launch)
            .at(0);
    }

private Q_SLOTS:
    void init() { problem_ = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}, {0, 50}}); }

    void aLaunchWaitsForItsCustomersWindow() {
        CHECK_SAME(launch().start, 30);
        customer(problem_, 2).window.opens = Seconds(500);
        CHECK_SAME(launch().start, 477); // 500 - 20 - 3
        CHECK_SAME(launch().notBefore, 477);
        CHECK_SAME(deliveryTo(scheduleOf(problem_, {1, 3}, {{1, 2, 2}}), 2).wait, 0);
    }

    void aLaunchWaitsWhileItsTruckWould() {
        customer(problem_, 1).window.opens = Seconds(500);
        CHECK_SAME(launch().start, 497);
        customer(problem_, 3).window.opens = Seconds(900);
        CHECK_SAME(launch().start, 497);          // The drone lands before that wait.
        CHECK_SAME(launch({1, 3, 4}).start, 837); // It flies on past it: 900 - 50 - 10 - 3.
    }

    void noStopIsMadeLateForAnothersWindow() {
        customer(problem_, 1).window.opens = Seconds(500);
        customer(problem_, 2).window = {Seconds(100), Seconds(300)};
        CHECK_SAME(launch().start, 177); // For a drop in the middle of its window.
    }
};

TANDEM_TEST(HoldTest)
#include "HoldTest.moc"
