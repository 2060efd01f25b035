#include "app/document/Planner.h"

#include "app/files/DayFile.h"
#include "app/import/StopsImport.h"
#include "support/Days.h"
#include "support/Test.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class PlannerTest : public QObject {
    Q_OBJECT

    CityLoader city_;

private Q_SLOTS:
    void initTestCase() {
        city_.loadModel({});
        QTRY_VERIFY_WITH_TIMEOUT(!city_.isLoading(), 120'000);
    }

    void aGestureUndoesAsOneStep() {
        DayDocument document(smallDay(1));
        const Day before = document.day();
        for (const double x : {10, 20, 30})
            document.edit("drag", [&](Day& day) { day.stops[0].place = midtownAt(x, 0); }, "drag");
        document.edit("nothing", [](Day&) {});
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.day(), before);
    }

    void aPlanGoesStaleWithItsInputsButNotItsWording() {
        DayDocument document(smallDay(5));
        Planner planner(document, city_);
        planner.plan(iterations(100));
        QTRY_VERIFY_WITH_TIMEOUT(!planner.isPlanning(), 60'000);
        document.edit("", [](Day& day) { day.stops[0].notes = "Side door"; });
        QVERIFY(!planner.isStale());
        QCOMPARE(document.plan()->day.stops[0].notes, "Side door");
        document.edit("", [](Day& day) { day.settings.departure = hours(9); });
        QVERIFY(planner.isStale());
        document.undoStack().undo();
        QVERIFY(!planner.isStale());
    }

    void editingInMidRunAndStoppingKeepsAStalePlan() {
        DayDocument document(smallDay(15));
        Planner planner(document, city_);
        planner.plan({.limits = {.time = hours(1)}, .threads = 2});
        QTRY_VERIFY_WITH_TIMEOUT(planner.shownPlan(), 60'000);
        document.edit("", [](Day& day) { day.stops.removeLast(); });
        planner.stop();
        QTRY_VERIFY_WITH_TIMEOUT(!planner.isPlanning(), 60'000);
        QCOMPARE(document.plan()->day.stops.size(), 15);
        QVERIFY(planner.isStale());
    }

    void improvingGoesOnFromThePlanAndKeepsItsPast() {
        const Day day = smallDay(30);
        const DayPlan morning = planOf(day);
        for (const DayPlan& before : {morning, replanned(day, morning, Disruption{hours(8.3)})}) {
            DayDocument document(day);
            Planner planner(document, city_);
            document.reset({day, std::make_shared<DayPlan>(before)});
            planner.improve(iterations(10));
            QTRY_VERIFY_WITH_TIMEOUT(!planner.isPlanning(), 60'000);
            QVERIFY(document.isModified() && document.plan()->log == before.log);
            QVERIFY(document.plan()->totals.cost.total() <= before.totals.cost.total() + Money(0.01));
        }
    }

    void planningAnUnchangedDayAgainNeverCostsMore() {
        const Day day = smallDay(60);
        const DayPlan before = planOf(day);
        DayDocument document(day);
        Planner planner(document, city_);
        document.reset({day, std::make_shared<DayPlan>(before)});
        planner.plan(iterations(1));
        QTRY_VERIFY_WITH_TIMEOUT(!planner.isPlanning(), 60'000);
        QVERIFY(document.isModified());
        QVERIFY(document.plan()->totals.cost.total() <= before.totals.cost.total() + Money(0.01));
    }

    void aReopenedPlanCanBeEditedByHand() {
        const Day day = smallDay(6);
        DayDocument document(day);
        Planner planner(document, city_);
        document.reset({day, std::make_shared<DayPlan>(planOf(day))});
        planner.moveStop("S4", {.truck = 2});
        QTRY_COMPARE_WITH_TIMEOUT(visitTo(*document.plan(), "S4").truck, 2, 60'000);
        document.undoStack().undo();
        QCOMPARE(visitTo(*document.plan(), "S4").truck, 0);
    }

    void aQuickSecondMoveKeepsTheFirst() {
        const Day day = smallDay(8);
        DayDocument document(day);
        Planner planner(document, city_);
        document.reset({day, std::make_shared<DayPlan>(planOf(day))});
        planner.moveStop("S4", {.truck = 2});
        planner.moveStop("S8", {.truck = 3});
        QTRY_VERIFY_WITH_TIMEOUT(!planner.isMoving(), 60'000);
        QCOMPARE(visitTo(*document.plan(), "S4").truck, 2);
        QCOMPARE(visitTo(*document.plan(), "S8").truck, 3);
    }

    void marksAreSavedWhileThePlanIsStillFollowingThem() {
        const Day day = smallDay(8);
        DayDocument document(day);
        Planner planner(document, city_);
        document.reset({day, std::make_shared<DayPlan>(planOf(day))});
        const QList<Actual> marks = {{"S4", hours(8.2)}, {"S8", hours(8.4)}};
        for (const Actual& mark : marks)
            planner.mark("Mark", [&](QList<Actual>& actuals) { record(actuals, mark); });
        QVERIFY(planner.isMoving() && document.isModified());
        const Scratch folder;
        writeDayFile(folder.filePath("day.tandem"), document.state());
        QCOMPARE(readDayFile(folder.filePath("day.tandem")).day.actuals, marks);

        QTRY_VERIFY_WITH_TIMEOUT(!planner.isMoving(), 60'000);
        QVERIFY(!planner.isStale() && visitTo(*document.plan(), "S4").isDone && visitTo(*document.plan(), "S8").isDone);
        document.undoStack().undo();
        QVERIFY(document.day().actuals.isEmpty() && !planner.isStale());
    }

    void anAddressMakesAPlanStaleOnlyIfItChangesWhoSharesADoor() {
        Day day = smallDay(3);
        day.stops[1].place = day.stops[0].place;
        day.stops[0].address = day.stops[1].address = "1 Main St";
        DayDocument document(day);
        document.reset({day, std::make_shared<DayPlan>(planOf(day))});
        document.edit("", [](Day& edited) { edited.stops[2].address = "1 Main St"; }); // It lies elsewhere.
        document.edit("", [](Day& edited) { edited.stops[1].address = "1  MAIN st"; });
        QVERIFY(!document.isPlanStale());
        document.edit("", [](Day& edited) { edited.stops[1].address = "1 Main St, flat 2"; });
        QVERIFY(document.isPlanStale());
    }

    void aDeletedStopsIdIsNeverGivenOutAgain() {
        const Scratch folder;
        DayDocument document(smallDay(40));
        document.edit("", [](Day& day) { day.stops.removeLast(); });
        document.save(folder.filePath("day.tandem"));
        Day reopened = readDayFile(folder.filePath("day.tandem")).day;
        QCOMPARE(Day(reopened).takeId(), "S41");
        StopsImport{.stops = {{.id = "S40"}}, .inventedIds = {"S40"}}.addStopsTo(reopened);
        QCOMPARE(reopened.stops.back().id, "S41");
    }
};

TANDEM_TEST(PlannerTest)
#include "PlannerTest.moc"
