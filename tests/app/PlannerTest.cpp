#include "app/document/Planner.h"
#include "app/files/DayFile.h"
#include "app/files/PlanCheck.h"
#include "support/Days.h"
#include "support/Test.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class PlannerTest : public QObject {
    Q_OBJECT

    CityLoader city_;

    static void randomEdit(Day& day, Random& random) {
        const LatLon place = midtownAt(random.uniform(0, 1600), random.uniform(0, 1600));
        DayStop spare;
        DayStop& stop = day.stops.isEmpty() ? spare : day.stops[random.below(day.stops.size())];
        const int truck = random.below(day.fleet.trucks.size());
        const std::vector<std::function<void()>> edits = {
            [&] {
                day.stops.size() < 14 ? day.stops.append({.id = day.unusedId(), .place = place})
                                      : day.stops.removeFirst();
            },
            [&] { day.stops.removeIf([id = stop.id](const DayStop& other) { return other.id == id; }); },
            [&] { day.stops.append({.id = day.unusedId(), .place = stop.place}); },
            [&] { stop.place = random.chance(0.9) ? std::optional(place) : std::nullopt; },
            [&] { stop.weight = Kilograms(random.pick(std::array{0, 1, 9, 2000})); },
            [&] { stop.window = {hours(random.between(0, 8)), hours(random.uniform(8, 9))}; },
            [&] { stop.name = QString::number(random.next()); },
            [&] { stop.truck = random.chance(0.5) ? std::optional(truck) : std::nullopt; },
            [&] { stop.truckOnly = !stop.truckOnly; },
            [&] { day.setTruckCount(random.between(1, 4)); },
            [&] { day.fleet.trucks[truck].routeLocked = random.chance(0.4); },
            [&] { day.fleet.trucks[truck].droneType = random.chance(0.7) ? std::optional(0) : std::nullopt; },
            [&] { day.fleet.droneTypes[0].truckWaits = random.chance(0.3); },
            [&] { day.settings.useDrones = random.chance(0.8); },
            [&] { day.settings.leaveAtCheapest = random.chance(0.3); },
            [&] {
                day.settings.driverBreak =
                    random.chance(0.5) ? std::optional(Break{{hours(8.2), hours(8.5)}, minutes(10)}) : std::nullopt;
            },
            [&] { day.zones = {{.corners = {place}, .radius = Meters(300)}}; },
        };
        random.pick(edits)();
    }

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

    void survivesThousandsOfRandomSteps() {
        const Scratch folder;
        const QString file = folder.filePath("day.tandem");
        DayDocument document(smallDay(8));
        Planner planner(document, city_);
        QSignalSpy refusals(&planner, &Planner::failed);
        connect(&planner, &Planner::failed, [](const QString& message) {
            QVERIFY2(message.endsWith('.'), qPrintable(message)); // Ours are sentences; a broken plan's are not.
        });
        Random random(7);
        const auto start = [&] {
            SearchOptions options = iterations(60);
            options.threads = 2;
            const Disruption disruption{hours(random.uniform(7.9, 9)), minutes(random.below(3) * 10)};
            planner.plan(options, random.chance(0.4) ? std::optional(disruption) : std::nullopt);
        };
        int plansSeen = 0;
        for (int step = 0; step < 3000; ++step) {
            const int draw = random.below(100);
            if (draw < 45) {
                document.edit("", [&](Day& day) { randomEdit(day, random); });
            } else if (draw < 55) {
                refusals.clear();
                start();
                QVERIFY(QTest::qWaitFor([&] { return !planner.isPlanning(); }, 60'000));
                QVERIFY(!refusals.isEmpty() || document.plan()->day == document.day());
                plansSeen += refusals.isEmpty() ? 1 : 0;
            } else if (draw < 58) {
                start();
                draw == 55 ? planner.stop() : QCoreApplication::processEvents();
            } else if (draw < 78 && !document.day().stops.isEmpty()) {
                planner.moveStop(
                    QString(random.pick(document.day().stops).id),
                    {.truck = random.below(document.day().fleet.trucks.size()), .byDrone = random.chance(0.5)});
            } else if (draw < 90) {
                document.undoStack().undo();
            } else if (draw < 97) {
                document.undoStack().redo();
            } else {
                document.save(file);
                const DayState read = readDayFile(file);
                QCOMPARE(read.day, document.day());
                document.reset(read, file);
            }
            document.day().validate();
            if (document.plan())
                requireConsistent(*document.plan());
        }
        QVERIFY(plansSeen > 200);
    }
};

TANDEM_TEST(PlannerTest)
#include "PlannerTest.moc"
