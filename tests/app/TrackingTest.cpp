#include "app/plan/Tracking.h"

#include "app/day/NextDay.h"
#include "app/day/Review.h"
#include "app/draw/Marker.h"
#include "app/files/PastDays.h"
#include "app/import/ActualsFile.h"
#include "app/plan/PlanEdit.h"
#include "app/text/ProgressText.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Program.h"
#include "support/Test.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

using namespace tandem;
using namespace tandem::test;

/// Following a day by its marks, and planning it again from them.
class TrackingTest : public QObject {
    Q_OBJECT

    using Shared = std::shared_ptr<const DayPlan>;

    static Shared morning(int drones = 0, int stops = 8) {
        Day day = smallDay(stops);
        day.setTruckCount(1);
        day.fleet.setDroneCount(drones);
        return std::make_shared<DayPlan>(planOf(day));
    }

    static QStringList orderOf(const DayPlan& plan) {
        QStringList ids;
        for (const DayEvent& event : plan.routes.at(0).events)
            if (event.isTruckDelivery())
                ids << event.stop;
        return ids;
    }

    static Actual markOf(const DayPlan& plan, int number, double late, bool hasFailed = false) {
        const QString id = orderOf(plan).at(number - 1);
        return {id, visitTo(plan, id).start + minutes(late), hasFailed};
    }

    static Shared followed(const Shared& plan, const QList<Actual>& actuals) {
        TableBuilder tables;
        const Shared result = follow(plan, actuals, {shippedModel()}, tables).plan;
        requireConsistent(*result);
        return result;
    }

    static DayPlan plannedFrom(const Shared& plan, const QList<Actual>& actuals, Seconds now) {
        Day day = plan->day;
        day.actuals = actuals;
        TableBuilder tables;
        return *planned(briefOn(day, plan, Disruption{.now = now}, {shippedModel()}, tables)).plan;
    }

    /// One van of 100 kg takes S1 with 80 kg, and comes back at 09:30 for S2 and S3 with 95 kg.
    static Day twoTrips() {
        Day day = smallDay(3);
        day.setTruckCount(1);
        day.fleet.setDroneCount(0);
        day.fleet.trucks[0].capacity = Kilograms(100);
        day.stops[0].weight = Kilograms(80);
        day.stops[0].window.closes = hours(9);
        for (DayStop& stop : std::span(day.stops).subspan(1)) {
            stop.weight = Kilograms(47.5);
            stop.ready = hours(9.5);
        }
        return day;
    }

    static QString notesOf(const DayPlan& plan) { return PlanText(plan, {}).caveats().join(' '); }

    static QList<Actual> read(const QString& rows, const DayPlan& plan) {
        return readActuals(RawTable::fromText(("stop_id,status,time\n" + rows).toStdString(), "marks"), plan);
    }

private Q_SLOTS:
    void aMarkThatLeavesNoTimeToReloadIsQuestioned() {
        Day day = smallDay(2);
        day.setTruckCount(1);
        day.fleet.trucks[0].capacity = day.stops[0].weight = day.stops[1].weight = Kilograms(50);
        const Shared plan = std::make_shared<DayPlan>(planOf(day));
        const Actual first = markOf(*plan, 1, 0);
        const auto notesWith = [&](const Actual& second) {
            return progressCaveats(*followed(plan, {first, second}), {}, std::nullopt).join(' ');
        };
        QVERIFY(!notesWith(markOf(*plan, 2, 0)).contains("Marked sooner"));
        // Loading alone takes 15 minutes.
        CHECK_HOLDS(notesWith({orderOf(*plan).at(1), first.time + minutes(10), false}), "Marked sooner");
    }

    void laterArrivalsFollowAMark() {
        const Shared before = morning();
        const Shared after = followed(before, {markOf(*before, 1, 0), markOf(*before, 2, 25)});
        const QStringList order = orderOf(*before);
        QCOMPARE(orderOf(*after), order);
        QVERIFY(visitTo(*after, order[1]).isDone && !visitTo(*after, order[2]).isDone && after->changes.isEmpty());
        CHECK_SAME(visitTo(*after, order[1]).start, visitTo(*before, order[1]).start + minutes(25));
        CHECK_NEAR(visitTo(*after, order[2]).start, visitTo(*before, order[2]).start + minutes(25), 60);
        QCOMPARE(flawIn(*after), "");
        QVERIFY(followed(after, {})->routes == before->routes);
    }

    void marksThatKeepToThePlanChangeNoFlight() {
        const Shared before = morning(3, 20);
        QList<Actual> actuals;
        for (int number = 1; number <= orderOf(*before).size(); ++number) {
            const Shared after = followed(before, actuals << markOf(*before, number, 0));
            QCOMPARE(changeLines(*after) + PlanText(*after, {}).alarms(), QStringList());
            QCOMPARE(after->sortieCount(), before->sortieCount());
        }
    }

    void aStopThatWasPassedIsStillToBeServed() {
        const Shared before = morning();
        const QStringList order = orderOf(*before);
        const Shared after = followed(before, {markOf(*before, 3, 0), markOf(*before, 1, 30)});
        QCOMPARE(orderOf(*after).first(2), QStringList({order[2], order[0]}));
        QVERIFY(!visitTo(*after, order[1]).isDone && after->log->trucks[0].aboard.contains(order[1]));
        CHECK_HOLDS(notesOf(*after), "still to be served: " + order[1]);
    }

    void aTruckWithSkippedStopsHasNotComeHome() {
        const Shared before = morning();
        const DayPlan after = plannedFrom(before, {markOf(*before, 8, 0)}, hours(11));
        QCOMPARE(after.log->trucks[0].aboard.size(), 7);
        QCOMPARE(after.routes[0].totals.load, before->routes[0].totals.load);
    }

    void aDroneWhoseLandingStopIsSkippedHasStillFlown() {
        const Shared before = morning(1, 20);
        const DayRoute& route = before->routes[0];
        const DaySortie sortie = route.sorties().at(1);
        const QStringList order = orderOf(*before);
        const int landing = static_cast<int>(order.indexOf(route.events[sortie.landing].at)) + 1;
        QList<Actual> actuals;
        for (int number = 1; number < landing; ++number)
            actuals << markOf(*before, number, 0);
        const DayPlan silent = plannedFrom(before, actuals, route.events[sortie.landing].end + hours(1));
        QVERIFY(
            PlanText(silent, {}).alarms().join(' ').contains(QRegularExpression("Check that the drone|in the air")));
        const Visit flown =
            visitTo(*followed(before, actuals << markOf(*before, landing + 1, 0)), route.events[sortie.launch].stop);
        QVERIFY(flown.isFlown && flown.isDone);
    }

    void marksThatNoTruckCouldMakeAreDoubted() {
        const Shared before = morning();
        const LatLon first = *before->day.find(orderOf(*before)[0])->place;
        const QString farthest = std::ranges::max(before->day.stops, {}, [&](const DayStop& stop) {
                                     return straightDistance(first, *stop.place);
                                 }).id;
        const QList<Actual> actuals = {{orderOf(*before)[0], hours(8.2)}, {farthest, hours(8.2)}};
        CHECK_HOLDS(notesOf(*followed(before, actuals)), "Check the times of: " + actuals[1].stop);
    }

    void noStopIsDeliveredByTheClockAlone() {
        const Shared before = morning();
        const DayPlan after = plannedFrom(before, {markOf(*before, 1, 0)}, hours(10));
        for (const QString& id : orderOf(*before).mid(1))
            QVERIFY(visitTo(after, id).start >= hours(10));
        CHECK_HOLDS(notesOf(after), "should have marked its next stop");
        CHECK_REFUSED(plannedFrom(before, {markOf(*before, 1, 180)}, hours(10)), "after the time now");
    }

    void aFailedStopIsTriedAgainOrCarriedOver() {
        const Shared before = morning();
        Actual failure = markOf(*before, 1, 0, true);
        const Shared failed = followed(before, {failure});
        QCOMPARE(failed->findings.at(0).cause, Finding::Cause::Failed);
        QVERIFY(nextDay({failed->day, failed}, Carried::LeftOvers).find(failure.stop) != nullptr);

        failure.isRetried = true;
        const Shared retried = followed(failed, {failure});
        QCOMPARE(retried->changes.at(0).added, {failure.stop});
        QVERIFY(eventsOf(*retried, DayEvent::Kind::Reload).isEmpty());
        QList actuals = {failure};
        record(actuals, {failure.stop, hours(9)});
        const Shared done = followed(retried, actuals);
        QVERIFY(visitTo(*done, failure.stop).isDone && eventsOf(*done, DayEvent::Kind::Attempt).size() == 1);
    }

    void aFailedParcelIsUnloadedAtTheNextReload() {
        const auto before = std::make_shared<DayPlan>(planOf(twoTrips()));
        Actual failure = markOf(*before, 1, 0, true);
        const Shared failed = followed(before, {failure});
        CHECK_HOLDS(QString::fromUtf8(routeSheetCsv(*failed)), "First unload the parcels for: S1");

        const Actual second = markOf(*before, 2, 0);
        const Shared reloaded = followed(failed, {failure, second});
        QCOMPARE(reloaded->log->trucks[0].aboard, {orderOf(*before)[2]});
        failure.isRetried = true;
        const DayPlan retried = plannedFrom(reloaded, {failure, second}, second.time);
        QCOMPARE(eventsOf(retried, DayEvent::Kind::Reload).size(), 2);
        QCOMPARE(flawIn(retried), "");
    }

    void aParcelIsLoadedAgainOnlyWhereItWasLeft() {
        Day day = twoTrips();
        day.setTruckCount(2);
        day.fleet.trucks[1].start = day.addDepot(*day.stops[0].place);
        day.fleet.trucks[1].available.opens = hours(9.5);
        day.stops[1].truck = day.stops[2].truck = TruckId(0);
        const auto before = std::make_shared<DayPlan>(planOf(day));
        Actual failure = markOf(*before, 1, 0, true);
        const Actual second = markOf(*before, 2, 0);
        const Shared reloaded = followed(before, {failure, second});
        failure.isRetried = true;
        QCOMPARE(visitTo(plannedFrom(reloaded, {failure, second}, second.time), "S1").truck, 0);
    }

    void aMarkBeforeItsParcelWasReadyIsDoubted() {
        const auto before = std::make_shared<DayPlan>(planOf(twoTrips()));
        const Actual first = markOf(*before, 1, 0);
        QVERIFY(!notesOf(*followed(before, {first, markOf(*before, 2, 0)})).contains("before they were ready"));
        CHECK_HOLDS(notesOf(*followed(before, {first, markOf(*before, 2, -55)})),
                    "before they were ready. Check that they are aboard: " + orderOf(*before).mid(1).join(", "));
    }

    void changesAreToldAgainstTheDriversSheet() {
        const Shared before = morning(1, 20);
        const DayRoute& route = before->routes[0];
        const DayEvent launch = route.events[route.sorties().at(1).launch];
        const int skipped = static_cast<int>(orderOf(*before).indexOf(launch.at)) + 1;
        QList<Actual> actuals = {markOf(*before, skipped + 1, 0)};
        for (int number = 1; number < skipped; ++number)
            actuals << markOf(*before, number, 0);
        for (const DayPlan& after : {*followed(before, actuals), plannedFrom(before, actuals, actuals[0].time)})
            QCOMPARE(after.changes.value(0).rerouted.contains(launch.stop), !visitTo(after, launch.stop).isFlown);
    }

    void stopsKeepTheNumbersOfTheirSheet() {
        const Shared before = morning();
        const QStringList order = orderOf(*before);
        Actual failure = markOf(*before, 1, 0, true);
        const Actual early = markOf(*before, 4, 0);
        const Shared marked = followed(before, {failure, early});
        const auto markers = markersOf(marked->day, marked.get(), Look::light());
        QCOMPARE(markers.at(marked->day.rowOf(failure.stop)).label, "1");

        failure.isRetried = true;
        const Shared retried = followed(marked, {failure, early});
        Day day = retried->day;
        day.stops.removeAt(day.rowOf(order.back()));
        day.stops << DayStop{.id = "new", .place = midtownAt(100, 100), .isPickup = true};
        const auto again =
            std::make_shared<DayPlan>(replanned(day, *retried, Disruption{.now = early.time + minutes(1)}));
        const Scratch folder;
        writeDayFile(folder.filePath("day.tandem"), {again->day, again});
        const Shared opened = readDayFile(folder.filePath("day.tandem")).plan;
        for (const Shared& plan : {marked, retried, opened})
            for (int number = plan == marked ? 2 : 1; number < 8; ++number)
                QCOMPARE(visitTo(*plan, order[number - 1]).number, number);
        QCOMPARE(visitTo(*opened, "new").number, 9); // The cancelled stop's 8 is still on the sheet.
    }

    void aMarkAfterTheWindowIsLate() {
        Day day = morning()->day;
        for (DayStop& stop : day.stops)
            stop.window.closes = hours(10);
        const auto before = std::make_shared<DayPlan>(planOf(day));
        const Shared after = followed(before, {{orderOf(*before)[0], hours(10.5)}});
        CHECK_SAME(visitTo(*after, orderOf(*before)[0]).lateness, minutes(30));
        QCOMPARE(after->lateCount(), 8);
        QVERIFY(reviewOf(*after).at(0).isLate);
    }

    void planningAgainLeavesAloneWhatGainsLittle() {
        Day day = smallDay(24);
        day.settings.useDrones = false;
        for (TruckSpec& truck : day.fleet.trucks)
            truck.mostStops = 9;
        const DayPlan before = planOf(day);
        QCOMPARE(replanned(day, before, Disruption{.now = hours(8.2), .delay = minutes(7)}).changes, {});
        day.stops << DayStop{.id = "new", .place = midtownAt(800, 800), .isPickup = true};
        const QList<Change> changes = replanned(day, before, Disruption{.now = hours(8.2)}).changes;
        QVERIFY(changes.size() == 1 && changes[0].added == QStringList("new") && changes[0].removed.isEmpty());
    }

    void aNewOrderIsFittedInWithTheRestUndisturbed() {
        const Shared before = morning(1);
        Day day = before->day;
        day.setTruckCount(3);
        day.stops << DayStop{.id = "new", .place = midtownAt(800, 800), .weight = Kilograms(9)};
        TableBuilder tables;
        const auto ways = waysToFit(PreparedDay::prepare(briefFor(day, before.get()), {shippedModel()}, tables), "new");
        QCOMPARE(ways.size(), 2); // The two idle trucks are alike.
        QVERIFY(ways[0].totals.cost.total() < ways[1].totals.cost.total());
        for (const DayPlan& way : ways)
            QCOMPARE(lacking(orderOf(way), {"new"}) + QStringList(flawIn(way)), orderOf(*before) + QStringList(""));
    }

    void aNewOrderIsNotFittedIntoThePast() {
        const Shared before = morning();
        Day day = before->day;
        day.stops << DayStop{.id = "new", .place = midtownAt(100, 100), .isPickup = true};
        DayLog log = *followed(before, {markOf(*before, 1, 0)})->log;
        log.now = hours(8.6);
        TableBuilder tables;
        const auto ways =
            waysToFit(PreparedDay::prepare(briefAfter(day, *before, log), {shippedModel()}, tables), "new");
        QVERIFY(visitTo(ways.at(0), "new").start >= hours(8.6));
    }

    void namesEachBadRowOfAnActualsFile() {
        const Shared plan = morning();
        QCOMPARE(read("S2,Failed,8:40 AM\nS3,,\nS1,delivered,2026-03-10 08:30\n", *plan),
                 QList<Actual>({{"S1", hours(8.5)}, {"S2", hours(8) + minutes(40), true}}));
        CHECK_REFUSED(read("S99,delivered,08:30\n", *plan), "marks, row 2: the plan has no stop \"S99\"");
        CHECK_REFUSED(read("S1,maybe,08:30\n", *plan), "neither delivered nor failed");
        CHECK_REFUSED(read("S1,delivered,\n", *plan), "is not a time");
        CHECK_REFUSED(read("S1,delivered,2026-03-09 08:30\n", *plan), "it is of 2026-03-09");
        CHECK_REFUSED(read("S1,delivered,2:30\n", *plan), "far outside the hours");
        CHECK_REFUSED(read("S1,delivered,08:30\nS1,failed,08:40\n", *plan), "another row");
    }

    void refusesAnotherDaysMarksHoweverTheDateIsWritten() {
        const Shared plan = morning();
        const auto dated = [&](const std::string& date) {
            return readActuals(RawTable::fromText("stop_id,status,time,date\nS1,delivered,08:30," + date, "marks"),
                               *plan);
        };
        for (const char* own : {"", "2026-03-10", "3/10/2026", "10/03/26", "10.03.2026", "10 Mar 2026"})
            QCOMPARE(dated(own), QList<Actual>({{"S1", hours(8.5)}}));
        for (const char* other : {"3/9/2026", "09.03.2026", "9 Mar 2026", "2026/3/9", "2026-02-30"})
            CHECK_REFUSED(dated(other), "and the day is 2026-03-10");
        CHECK_REFUSED(dated("yesterday"), "is not a date");
        CHECK_REFUSED(read("S1,delivered,3/9/2026 8:30\n", *plan), "it is of 3/9/2026");
        QCOMPARE(read("S1,delivered,10 Mar 2026 8:30\n", *plan).at(0).time, hours(8.5));
    }

    void aSavedDayKeepsItsMarksAndTeachesItsDrives() {
        const Shared before = morning();
        const Shared after = followed(before, {markOf(*before, 1, 0), markOf(*before, 2, 4), markOf(*before, 3, 4)});
        const Scratch folder;
        writeDayFile(folder.filePath("day.tandem"), {after->day, after});
        const DayState opened = readDayFile(folder.filePath("day.tandem"));
        QVERIFY(opened.day == after->day && opened.plan->basis && !opened.isPlanStale());
        const std::vector<Trip> trips = readPastDay(folder.filePath("day.tandem").toStdString())->trips;
        const DayEvent drive = eventsOf(*before, DayEvent::Kind::Travel).at(1);
        QCOMPARE(trips.size(), 2);
        CHECK_SAME(trips[0].duration, drive.end - drive.start + minutes(4));
    }

    void aStopThatIsTriedAgainTeachesEachDriveByItsOwnMark() {
        const Shared before = morning();
        Actual failure = markOf(*before, 2, 0, true);
        failure.isRetried = true;
        QList<Actual> actuals = {markOf(*before, 1, 0), failure};
        const Shared retried = followed(before, actuals);
        record(actuals, {failure.stop, failure.time + minutes(30)});
        const DayEvent drive = eventsOf(*before, DayEvent::Kind::Travel).at(1);
        CHECK_SAME(tripsIn(*followed(retried, actuals)).at(0).duration, drive.end - drive.start);
    }

    void aDropThatIsMarkedAfterItsLandingStopKeepsItsTime() {
        const Shared before = morning(1, 20);
        const DayRoute& route = before->routes[0];
        const DaySortie sortie = route.sorties().at(1);
        const int landing = static_cast<int>(orderOf(*before).indexOf(route.events[sortie.landing].at)) + 1;
        QList<Actual> actuals;
        for (int number = 1; number <= landing; ++number)
            actuals << markOf(*before, number, 0);
        const Actual drop{route.events[sortie.launch].stop, actuals.back().time + minutes(5)};
        const Shared after = followed(before, actuals << drop);
        QVERIFY(visitTo(*after, drop.stop).isFlown && visitTo(*after, drop.stop).isDone);
        CHECK_SAME(visitTo(*after, drop.stop).start, drop.time);
        QVERIFY(!notesOf(*after).contains("do not fit"));
        actuals.back().time = hours(7.5); // Before its launch, which the driver's marks have fixed.
        CHECK_HOLDS(notesOf(*followed(before, actuals)), "Check the times of: " + drop.stop + " (07:30)");
    }

    void aFlightThatLateMarksStretchIsRemarkedOn() {
        const Shared before = morning(1, 20);
        const DayRoute& route = before->routes[0];
        const DaySortie sortie = route.sorties().at(1);
        const int landing = static_cast<int>(orderOf(*before).indexOf(route.events[sortie.landing].at)) + 1;
        QList<Actual> actuals;
        for (int number = 1; number <= landing + 1; ++number)
            actuals << markOf(*before, number, number < landing ? 0 : 60);
        const Shared after = followed(before, actuals);
        const DaySortie flown = after->routes[0].sorties().at(1);
        const Seconds lasted = after->routes[0].events[flown.landing].end - after->routes[0].events[flown.launch].start;
        CHECK_NEAR(after->routes[0].events[flown.landing].batteryUsed, lasted / minutes(25), 1e-6);
        QVERIFY(lasted > minutes(25));
        CHECK_HOLDS(notesOf(*after), "of a battery. Check the times, and the drone.");
    }

    void marksAndLocksSurviveSortingAndDeletingTrucks() {
        Day day = smallDay(8);
        day.settings.useDrones = false;
        for (int row = 0; row < 8; ++row)
            day.stops[row].truck = day.fleet.trucks[row < 4 ? 1 : 3].id;
        const auto before = std::make_shared<DayPlan>(planOf(day));
        const Actual mark = markOf(*before, 1, 0);
        day.actuals = {mark};
        day.setTrucks({day.fleet.trucks[3], day.fleet.trucks[2], day.fleet.trucks[1]});
        day.fleet.trucks[2].name = "Renamed";
        TableBuilder tables;
        const DayPlan after = *planned(briefOn(day, before, Disruption{mark.time}, {shippedModel()}, tables)).plan;
        QCOMPARE(after.day.fleet.trucks.size(), 3);
        QVERIFY(visitTo(after, mark.stop).isDone && after.changes.isEmpty());
        for (int row = 0; row < 8; ++row)
            QCOMPARE(visitTo(after, day.stops[row].id).truck, row < 4 ? 2 : 0);
    }

    void theCommandLinePlansFromActuals() {
        const Shared before = morning();
        const QStringList order = orderOf(*before);
        const Scratch folder;
        writeDayFile(folder.filePath("day.tandem"), {before->day, before});
        const QString marks = folder.write(
            "marks.csv",
            QString("stop_id,status,time\n%1,delivered,08:20\n%2,failed,08:31\n").arg(order[0], order[1]).toUtf8());
        const QStringList command = {
            "solve", folder.filePath("day.tandem"), "--actuals", marks, "--now", "08:35", "--iterations", "200",
            "--json"};
        const QJsonDocument plan = runCli(command).json();
        QCOMPARE(plan["routes"][0]["visits"][0]["start"].toInt(), 30'000);
        QCOMPARE(plan["unserved"][0]["id"].toString(), order[1]);
        QCOMPARE(plan["actuals"][0]["planned"].toDouble(), visitTo(*before, order[0]).start.value());
        QCOMPARE(runCli(command + QStringList("--retry")).json()["changes"][0]["added"][0].toString(), order[1]);
        const QString more =
            folder.write("more.csv", "stop_id,status,time\n" + order[2].toUtf8() + ",delivered,08:34\n");
        QCOMPARE(runCli(command + QStringList{"--actuals", more}).json()["actuals"].toArray().size(), 3);
    }

    void anyMarksGiveAWholePlan_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(10, qEnvironmentVariableIntValue("TANDEM_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    /// Drivers who serve in any order, skip, fail and report late.
    void anyMarksGiveAWholePlan() {
        QFETCH(int, seed);
        try {
            Random random(seed);
            Day day = smallDay(14, seed);
            day.setTruckCount(2);
            day.fleet.setDroneCount(random.below(4));
            day.fleet.droneTypes[0].parcels = random.between(1, 2);
            day.fleet.trucks[0].capacity = day.fleet.trucks[1].capacity = Kilograms(random.between(14, 40));
            day.stops[1].isPickup = true;
            if (random.chance(0.4))
                day.fleet.addStation(random.chance(0.5) ? TruckSpec::Role::Station : TruckSpec::Role::MicroDepot,
                                     day.addDepot(midtownAt(900, 900)));
            Shared plan = std::make_shared<DayPlan>(planOf(day));
            QList<Actual> actuals;
            for (Seconds now = hours(8.1); now < hours(9.5); now += minutes(random.between(2, 15))) {
                for (const DayStop& stop : day.stops) {
                    const auto visit = plan->visits()[day.rowOf(stop.id)];
                    const Actual* known = actualOf(actuals, stop.id);
                    if (visit && (known == nullptr || (known->isRetried && !visit->isDone)) &&
                        random.chance(visit->start < now ? 0.7 : 0.05))
                        record(actuals, {stop.id, now - Seconds(random.below(110)), random.chance(0.2), false});
                }
                for (Actual& actual : actuals)
                    actual.isRetried = actual.isRetried || (actual.hasFailed && random.chance(0.2));
                if (actuals.isEmpty())
                    continue;
                plan = random.chance(0.7) ? followed(plan, actuals)
                                          : std::make_shared<DayPlan>(plannedFrom(plan, actuals, now));
                requireConsistent(*plan);
                QCOMPARE(flawInFlights(*plan), "");
                for (const DayRoute& route : plan->routes)
                    for (const DayEvent& event : route.events.mid(plan->pastOf(route.truck)))
                        QVERIFY(event.load <= day.roomOf(route.truck).weight + Kilograms(1e-6) ||
                                route.totals.excess.truckLoad > Kilograms() ||
                                day.fleet.trucks[route.truck].isStation());
                for (int row = 0; row < day.stops.size(); ++row) {
                    const auto visit = plan->visits()[row];
                    const Actual* actual = actualOf(actuals, day.stops[row].id);
                    const QByteArray where = day.stops[row].id.toUtf8();
                    const bool isDone = visit && visit->isDone;
                    QVERIFY2(actual != nullptr ? isDone != actual->hasFailed || (actual->isRetried && visit->isFlown)
                                               : !isDone || visit->isFlown,
                             where);
                    QVERIFY2(visit || std::ranges::count(plan->findings, row, &Finding::row) > 0, where);
                }
            }
        } catch (const std::exception& error) {
            QFAIL(error.what());
        }
    }
};

TANDEM_TEST(TrackingTest)

#include "TrackingTest.moc"
