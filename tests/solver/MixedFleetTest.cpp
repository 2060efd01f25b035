#include "solver/timing/Breaks.h"
#include "solver/timing/Penalties.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

/// Random days with every feature of a fleet at once.
class MixedFleetTest : public QObject {
    Q_OBJECT

    /// The last place is a second depot.
    static Problem randomDay(Random& random, int jobs, int trucks) {
        Problem problem = randomProblem(random, jobs + 1, trucks);
        problem.jobs.pop_back();
        for (Job& job : problem.jobs) {
            job.volume = CubicMeters(random.between(0, 2));
            job.needs = random.chance(0.15) ? 1 : 0;
            if (random.chance(0.25))
                job = {.place = job.place,
                       .service = job.service,
                       .origin = Whereabouts::atStop(),
                       .pickup = job.parcel()};
            else if (random.chance(0.25))
                job.ready = Seconds(random.uniform(0, 200));
            if (job.window.closes.isLimited() && random.chance(0.5)) {
                job.pause = {.opens = job.window.closes, .closes = job.window.closes + Seconds(150)};
                job.window.closes += Seconds(300);
            }
            job.value = random.chance(0.25) ? Money(random.uniform(50, 300)) : Money::unlimited();
        }
        for (Truck& truck : problem.trucks) {
            truck.start = random.chance(0.5) ? 0 : jobs + 1;
            truck.end = random.chance(0.3) ? std::nullopt : std::optional(random.chance(0.8) ? truck.start : 0);
            truck.from = Seconds(random.uniform(0, 60));
            truck.capacity = Kilograms(random.between(3, 7));
            truck.volume = CubicMeters(random.between(2, 6));
            truck.reloads = random.chance(0.7);
            truck.loading = Seconds(15);
            truck.mostStops = random.between(jobs / trucks + 1, jobs);
            truck.overtimeAfter = Seconds(300);
            truck.overtimePay = MoneyPerSecond(0.5);
            truck.fixedCost = Money(random.uniform(0, 60));
            truck.drones[0].volume = CubicMeters(1);
        }
        problem.trucks[0].lacks = 1;
        return problem;
    }

    /// The least cost of a route without violations through just these jobs, in any order and with any reloads.
    static Money cheapestRoute(const Problem& problem, int index, std::vector<JobIndex> jobs) {
        const Truck& truck = problem.trucks[index];
        Money least = jobs.empty() ? Money() : Money::unlimited();
        if (jobs.empty() || !std::ranges::all_of(jobs, [&](JobIndex job) { return bool(problem.allows(job, index)); }))
            return least;
        do {
            for (unsigned reloads = 0; reloads < (truck.reloads ? 1U << jobs.size() : 1U); reloads += 2) {
                Route route{.departure = truck.from};
                for (std::size_t at = 0; at < jobs.size(); ++at) {
                    if ((reloads >> at & 1U) != 0)
                        route.steps.push_back(truck.reloading());
                    route.steps.push_back(problem.serving(jobs[at]));
                }
                if (const Totals totals = totalsOf(problem, truck, route); totals.feasible())
                    least = std::min(least, totals.cost.total());
            }
        } while (std::ranges::next_permutation(jobs).found);
        return least;
    }

    /// With the value of what is left out. For two trucks and no sorties.
    static Money bruteForce(const Problem& problem) {
        const unsigned sets = 1U << problem.jobs.size();
        const auto jobsIn = [&](unsigned set) {
            std::vector<JobIndex> jobs;
            for (JobIndex job = 0; job < problem.jobCount(); ++job)
                if ((set >> job & 1U) != 0)
                    jobs.push_back(job);
            return jobs;
        };
        std::vector<Money> second(sets);
        for (unsigned set = 0; set < sets; ++set)
            second[set] = cheapestRoute(problem, 1, jobsIn(set));
        Money least = Money::unlimited();
        for (unsigned one = 0; one < sets; ++one) {
            const Money first = cheapestRoute(problem, 0, jobsIn(one));
            for (unsigned other = 0; other < sets; ++other) {
                Money cost = (one & other) == 0 ? first + second[other] : Money::unlimited();
                for (const JobIndex job : jobsIn(~(one | other)))
                    cost += problem.jobs[job].value;
                least = std::min(least, cost);
            }
        }
        return least;
    }

    static Money costOf(const Problem& problem, int count) {
        const Schedule timed = schedule(problem, solve(problem, iterations(count)));
        Money cost = timed.totals.feasible() ? timed.totals.cost.total() : Money::unlimited();
        for (const JobIndex job : timed.unserved)
            cost += problem.jobs[job].value;
        return cost;
    }

private Q_SLOTS:
    void smallDaysMatchBruteForce() {
        int possible = 0;
        QStringList misses;
        for (int seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            const Problem problem = randomDay(random, 5, 2);
            const Money best = bruteForce(problem);
            if (!best.isLimited())
                continue;
            ++possible;
            const Money byTrucks = costOf(withoutDrones(problem), 20'000);
            const Money withDrones = costOf(problem, 4000);
            if (std::abs((byTrucks - best).value()) > 1e-6 || withDrones > best + Money(1e-6))
                misses << QString("seed %1: %2 and %3, not %4")
                              .arg(seed)
                              .arg(byTrucks.value())
                              .arg(withDrones.value())
                              .arg(best.value());
        }
        QVERIFY2(misses.isEmpty(), qPrintable(misses.join('\n')));
        QVERIFY(possible >= 30);
    }

    void largerDaysWithBreaksAndCautionServeEveryJobThatTheyMust() {
        for (int seed = 1; seed <= 24; ++seed) {
            Random random(seed);
            Problem problem = withSpread(randomDay(random, seed % 8 == 0 ? 130 : 25, seed % 8 == 0 ? 14 : 4), 0.1);
            problem.trucks[1].drones[0].truckWaits = seed % 2 == 0;
            problem.balances = seed % 3 == 0;
            problem.departureLeeway = Seconds(seed % 4 == 1 ? 200 : 0);
            problem.breaks = {.length = Seconds(20), .afterWork = seed % 5 < 2 ? Seconds(250) : Seconds::unlimited()};
            if (seed % 2 == 0)
                problem.caution = {.deviations = 1.28};
            const Plan plan = solve(problem, iterations(1500));
            const Schedule timed = schedule(problem, plan); // It throws if the plan is malformed.
            QCOMPARE(timed.totals.excess.forbiddenSorties, 0);
            CHECK_SAME(timed.totals.excess.endurance, 0);
            const std::vector<JobIndex> open = problem.openJobs();
            for (const JobIndex job : timed.unserved)
                QVERIFY(problem.jobs[job].isOptional() || std::ranges::count(open, job) == 0);
            for (int truck = 0; truck < problem.truckCount(); ++truck)
                for (const Step& step : plan.routes[truck].steps)
                    QVERIFY(!step.handlesJob() || problem.allows(step.job, truck));
        }
    }
};

TANDEM_TEST(MixedFleetTest)
#include "MixedFleetTest.moc"
