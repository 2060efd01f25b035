#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class BreaksTest : public QObject {
    Q_OBJECT

    /// The rectangle of ScheduleTest. With no break, a truck arrives at 30, 80 and 120, and is home at 170.
    Problem box_;

    static std::vector<double> breakStarts(const Schedule& timed) {
        std::vector<double> starts;
        for (const Event& event : eventsOf(timed, Event::Kind::Break))
            starts.push_back(event.start.value());
        return starts;
    }

private Q_SLOTS:
    void init() {
        box_ = pencilProblem({{0, 0}, {30, 0}, {30, 40}, {0, 40}});
        box_.breaks = {.length = Seconds(20), .window = Window{Seconds(90), Seconds(100)}};
    }

    void comesAtTheLastHaltThatIsInTime() {
        // It must start by 100, so it is taken at 2, once its window opens at 90.
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        QCOMPARE(breakStarts(timed), std::vector{90.0});
        CHECK_SAME(endOf(timed), 200);
        CHECK_SAME(endOf(scheduleOf(box_, {1})), 70); // Home before it is due.
    }

    void comesAfterAServiceThatItWouldMakeLate() {
        // The truck serves 2 from 80 to 90, and rests from 90 to 110.
        customer(box_, 2).window.closes = Seconds(85);
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        QVERIFY(timed.totals.feasible());
        CHECK_SAME(deliveryTo(timed, 3).arrive, 140);
    }

    void fillsAWaitForFree() {
        box_.breaks.window = {Seconds(40), Seconds(150)};
        customer(box_, 1).window.opens = Seconds(70);
        CHECK_SAME(endOf(scheduleOf(box_, {1, 2, 3})), 210); // 170 and the wait of 40
    }

    void aLateLeaverRestsByTheMiddleOfItsShift() {
        // Leaving at 1,000 with a shift of 250, it is due from 1,115 to 1,125. The truck reaches 3 at 1,120.
        box_.departure = Seconds(1000);
        box_.trucks[0].shift = Seconds(250);
        QCOMPARE(breakStarts(scheduleOf(box_, {1, 2, 3})), std::vector{1120.0});
    }

    void comesAgainAfterEachStretchOfWork() {
        // 2 would be reached after 80 of work, so the driver rests at 1 from 30 to 50. 2 is then reached after 50 and 3
        // would be after 90, so again from 100 to 120. 3 is reached after 40, and home would be after 90: from 160.
        box_.breaks = {.length = Seconds(20), .afterWork = Seconds(70)};
        const Schedule timed = scheduleOf(box_, {1, 2, 3});
        QCOMPARE(breakStarts(timed), (std::vector{30.0, 100.0, 160.0}));
        QVERIFY(timed.totals.feasible());
    }

    void waitingIsNotWork() {
        box_.breaks = {.length = Seconds(20), .afterWork = Seconds(80)};
        customer(box_, 1).window.opens = Seconds(45); // 70 of work, and 15 of waiting.
        QVERIFY(breakStarts(scheduleOf(box_, {1})).empty());
    }

    void aTaskTooLongForTheRuleIsAViolation() {
        // Resting from 30 to 50, the driver is due again at 120, but serves until 150.
        box_.breaks = {.length = Seconds(20), .afterWork = Seconds(70)};
        customer(box_, 1).service = Seconds(100);
        const Schedule timed = scheduleOf(box_, {1});
        QCOMPARE(violationsOf(timed), std::vector{Violation::Kind::LateBreak});
        CHECK_SAME(timed.totals.excess.duration, 30);
    }

    void noDriverOutworksTheRulesUnnoticed() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            Problem problem = randomProblem(random, 12, 1);
            const Window window{Seconds(random.uniform(100, 200)), Seconds(random.uniform(250, 400))};
            problem.breaks = {.length = Seconds(15), .window = window, .afterWork = Seconds(random.uniform(220, 400))};
            problem.trucks[0].drones[0].truckWaits = seed % 3 == 0;
            const Schedule timed = schedule(problem, solve(problem, iterations(200)));
            Seconds since;
            bool hasRested = false;
            for (const Event& event : timed.routes[0].events) {
                since += (event.byDrone ? event.kind == Event::Kind::Launch : event.kind == Event::Kind::Delivery)
                             ? event.wait
                             : Seconds();
                if (event.kind != Event::Kind::Break && event.kind != Event::Kind::Return)
                    continue;
                const Seconds due =
                    std::min(since + problem.breaks.afterWork, hasRested ? Seconds::unlimited() : window.closes);
                QCOMPARE(std::ranges::count(event.violations, Violation::Kind::LateBreak, &Violation::kind),
                         event.start > due + Seconds(1e-6) ? 1 : 0);
                hasRested = hasRested || event.start >= window.opens;
                since = event.end;
            }
            QCOMPARE(std::ranges::count(violationsOf(timed), Violation::Kind::LateBreak), 0);
        }
    }
};

TANDEM_TEST(BreaksTest)
#include "BreaksTest.moc"
