#include "app/export/RouteSheet.h"
#include "app/files/DayFile.h"
#include "app/plan/Tracking.h"
#include "app/text/PlanText.h"
#include "support/Audit.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

/// Days that mix every feature are planned, and then driven by drivers who skip, fail, run late and break down.
class MixedDaysTest : public QObject {
    Q_OBJECT

    using Shared = std::shared_ptr<const DayPlan>;

    static void mixStops(Day& day, Random& random) {
        for (DayStop& stop : day.stops) {
            stop.weight = Kilograms(random.pick(std::array{0.0, 0.4, 0.7, 1.0, 2.0, 8.0, 15.0}));
            stop.volume = CubicMeters(random.pick(std::array{0.0, 0.0, 0.01, 0.4}));
            stop.isPickup = random.chance(0.12);
            stop.priority = random.pick(std::array{Priority::Normal, Priority::Normal, Priority::Normal,
                                                   Priority::Normal, Priority::High, Priority::Optional});
            if (random.chance(0.08))
                stop.skills = {"lift"};
            if (random.chance(0.1))
                stop.ready = hours(random.uniform(8, 8.7));
            if (random.chance(0.08))
                stop.truck = day.fleet.trucks[0].id;
            if (const Seconds opens = hours(random.uniform(8, 8.8)); random.chance(0.3))
                stop.window = {opens, opens + minutes(random.between(15, 60))};
            if (stop.window != Window() && random.chance(0.3))
                stop.secondWindow = Window{hours(10), hours(11)};
        }
        day.stops[1].place = day.stops[0].place;
    }

    static void mixFleet(Day& day, Random& random) {
        day.fleet.droneTypes << DroneType{.name = "Lifter", .capacity = Kilograms(10), .costFactor = 0.2};
        for (DroneType& type : day.fleet.droneTypes) {
            type.parcels = random.between(1, 3);
            type.truckWaits = random.chance(0.15);
            type.byPhase = random.chance(0.7);
            type.swap = minutes(random.below(2));
            if (random.chance(0.4))
                type.climbSpeed = type.descentSpeed = Speed(4);
        }
        const QString second = day.addDepot(midtownAt(1500, 1700));
        for (TruckSpec& truck : day.fleet.trucks) {
            truck.drones.resize(random.below(mostDrones + 1));
            for (int& type : truck.drones)
                type = random.chance(0.25) ? 1 : 0;
            truck.capacity = Kilograms(random.between(20, 70));
            truck.reloads = random.chance(0.8);
            truck.loading = minutes(random.between(1, 8));
            truck.returns = random.chance(0.85);
            if (random.chance(0.25))
                truck.start = second;
            if (random.chance(0.3))
                truck.range = kilometers(random.between(6, 15));
            if (random.chance(0.2))
                truck.mostStops = random.between(5, 12);
            if (random.chance(0.2))
                truck.overtimeAfter = minutes(40);
        }
        day.fleet.trucks[0].skills = {"lift"};
        if (random.chance(0.5))
            day.fleet.addStation(random.chance(0.6) ? TruckSpec::Role::MicroDepot : TruckSpec::Role::Station,
                                 day.addDepot(midtownAt(900, 900)));
    }

    static Day mixedDay(int seed) {
        Random random(seed);
        Day day = smallDay(18, seed);
        day.setTruckCount(random.between(2, 3));
        mixStops(day, random);
        mixFleet(day, random);
        day.settings.balances = random.chance(0.15);
        day.settings.leaveAtCheapest = random.chance(0.15);
        day.settings.weather[0].windSpeed = static_cast<float>(random.uniform(0, 8));
        if (random.chance(0.3))
            day.settings.breaks = {minutes(10), Window{hours(8.3), hours(8.7)}};
        if (random.chance(0.3))
            day.zones = {{.corners = {midtownAt(500, 1100)}, .radius = Meters(200)}};
        return day;
    }

    /// Most of the stops that were due by now are marked, and a few others.
    static void markSome(const DayPlan& plan, Seconds since, Seconds now, QList<Actual>& marks, Random& random) {
        const auto visits = plan.visits();
        for (int row = 0; row < plan.day.stops.size(); ++row) {
            const QString& id = plan.day.stops[row].id;
            const Actual* known = actualOf(marks, id);
            const auto& visit = visits[row];
            if (visit && (known == nullptr || (known->isRetried && !visit->isDone)) &&
                random.chance(visit->start < now ? 0.8 : 0.03))
                record(marks, {id, since + (now - since) * random.uniform(0.1, 1), random.chance(0.15)});
        }
        for (Actual& mark : marks)
            mark.isRetried = mark.isRetried || (mark.hasFailed && random.chance(0.2));
    }

    static Disruption disrupt(Day& day, Seconds now, Random& random) {
        Disruption disruption{
            .now = now, .delay = minutes(10 * random.below(3)), .hasFetchedParcels = random.chance(0.5)};
        if (random.chance(0.5))
            disruption.truck = random.pick(day.fleet.trucks).id;
        if (random.chance(0.25))
            day.fleet.trucks[random.below(day.fleet.truckCount())].outOfService = true;
        if (random.chance(0.3))
            day.stops << DayStop{
                .id = day.takeId(), .place = midtownAt(random.uniform(0, 1600), 700), .weight = Kilograms(1)};
        if (random.chance(0.2))
            std::ranges::reverse(day.fleet.trucks);
        return disruption;
    }

    /// With the sheets, if there are any.
    static QString flawsOf(const DayPlan& plan, const QList<Actual>& marks) {
        QString flaws = checked(plan, marks);
        if (!flaws.isEmpty())
            qWarning("%s\n%s", qPrintable(flaws), routeSheetCsv(plan).constData());
        return flaws;
    }

    static QString checked(const DayPlan& plan, const QList<Actual>& marks) {
        requireConsistent(plan);
        QString flaws = audit(plan) + flawInFlights(plan);
        if (marks.isEmpty()) // Marks may put a truck in two places at once.
            return flaws + flawIn(plan);
        const auto visits = plan.visits();
        for (int row = 0; row < plan.day.stops.size(); ++row)
            if (!visits[row] && std::ranges::count(plan.findings, row, &Finding::row) == 0)
                flaws += plan.day.stops[row].id + " is unserved with no reason";
        return flaws + flawInMarks(plan, marks, PlanText(plan, {}).caveats().join(' '));
    }

    static void drive(int seed) {
        Random random(seed);
        const City city{shippedModel()};
        TableBuilder tables;
        const Scratch folder;
        Shared plan = planDay(DayBrief::of(mixedDay(seed)), city, iterations(500), tables).plan;
        QList<Actual> marks;
        QCOMPARE(flawsOf(*plan, marks), "");

        const bool driversMark = seed % 4 != 0;
        for (Seconds since = hours(8), now = hours(8.15); now < hours(9.6);
             since = std::exchange(now, now + minutes(random.between(4, 18)))) {
            if (driversMark)
                markSome(*plan, since, now, marks, random);
            if (!marks.isEmpty()) {
                plan = follow(plan, marks, city, tables).plan;
                QCOMPARE(flawsOf(*plan, marks), "");
            }
            if (driversMark && (marks.isEmpty() || random.chance(0.5)))
                continue;
            Day day = plan->day;
            const Disruption disruption = disrupt(day, now, random);
            plan = planDay(briefOn(day, plan, disruption, city, tables), city, iterations(150), tables).plan;
            QCOMPARE(flawsOf(*plan, marks), "");
            writeDayFile(folder.filePath("day.tandem"), {plan->day, plan});
            plan = readDayFile(folder.filePath("day.tandem")).plan;
        }
    }

private Q_SLOTS:
    void everyResultPassesTheAudit_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(40, qEnvironmentVariableIntValue("TANDEM_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void everyResultPassesTheAudit() {
        QFETCH(int, seed);
        QCOMPARE(refusalOf([=] { drive(seed); }), "");
    }

    void theAuditSeesWhatIsWrong() {
        Day day = smallDay(6);
        day.settings.useDrones = false;
        const DayPlan plan = planOf(day);
        QCOMPARE(audit(plan), "");
        DayPlan forgetful = plan;
        forgetful.routes[0].events[0].parcels.removeLast();
        CHECK_HOLDS(audit(forgetful), "it carries");
        DayPlan limited = plan;
        limited.day.fleet.trucks[0].range = Meters(500);
        CHECK_HOLDS(audit(limited), "against its range");
        limited.day.fleet.trucks[0].capacity = Kilograms(1);
        CHECK_HOLDS(audit(limited), "overloaded in silence");
    }
};

TANDEM_TEST(MixedDaysTest)
#include "MixedDaysTest.moc"
