#include "app/document/Planner.h"
#include "app/export/PlanJson.h"
#include "app/files/DayFile.h"
#include "support/Days.h"
#include "support/PlanRules.h"
#include "support/Test.h"

#include <QRegularExpression>
#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

/// A dispatcher who does anything at all, in any order.
class RandomEditingTest : public QObject {
    Q_OBJECT

    CityLoader city_;

    static void randomEdit(Day& day, Random& random) {
        const LatLon place = midtownAt(random.uniform(0, 1600), random.uniform(0, 1600));
        DayStop spare;
        DayStop& stop = day.stops.isEmpty() ? spare : day.stops[random.below(day.stops.size())];
        const int truck = random.below(day.fleet.trucks.size());
        const auto add = [&](DayStop added) {
            added.id = day.takeId();
            day.stops.size() < 16 ? day.stops.append(added) : day.stops.removeFirst();
        };
        const std::vector<std::function<void()>> edits = {
            [&] { add({.place = place}); },
            [&] { add({.place = place, .weight = Kilograms(5)}); },
            [&] { add({.address = random.chance(0.5) ? "Flat 2" : "", .place = stop.place}); },
            [&] { day.stops.removeIf([id = stop.id](const DayStop& other) { return other.id == id; }); },
            [&] { stop.place = random.chance(0.9) ? std::optional(place) : std::nullopt; },
            [&] { stop.weight = Kilograms(random.pick(std::array{0, 1, 9, 2000})); },
            [&] { stop.window = {hours(random.uniform(7.5, 8.4)), hours(random.uniform(8.4, 9))}; },
            [&] { stop.window = {.closes = hours(random.uniform(7.9, 8.3))}; },
            [&] { stop.name = QString::number(random.next()); },
            [&] { stop.truck = random.chance(0.5) ? std::optional(day.fleet.trucks[truck].id) : std::nullopt; },
            [&] { stop.truckOnly = random.chance(0.3); },
            [&] { day.setTruckCount(random.between(1, 4)); },
            [&] { day.fleet.trucks[truck].routeLocked = random.chance(0.4); },
            [&] { day.fleet.trucks[truck].outOfService = random.chance(0.3); },
            [&] { day.fleet.trucks[truck].setDroneCount(random.chance(0.85) ? 1 : 0); },
            [&] { day.fleet.droneTypes[0].truckWaits = random.chance(0.3); },
            [&] { day.fleet.droneTypes[0].endurance = minutes(random.between(8, 30)); },
            [&] { day.settings.useDrones = random.chance(0.85); },
            [&] { day.settings.flightBans.thunder = day.settings.weather[0].thunder = random.chance(0.2); },
            [&] { day.settings.weather[0].windSpeed = static_cast<float>(random.uniform(0, 12)); },
            [&] { day.settings.leaveAtCheapest = random.chance(0.3); },
            [&] {
                day.settings.breaks = {minutes(10), random.chance(0.5) ? std::optional(Window{hours(8.2), hours(8.5)})
                                                                       : std::nullopt};
            },
            [&] { day.settings.breaks.afterWork = random.chance(0.4) ? minutes(25) : Seconds::unlimited(); },
            [&] { day.zones = {{.corners = {place}, .radius = Meters(300)}}; },
        };
        random.pick(edits)();
    }

    static void randomFleetEdit(Day& day, Random& random) {
        DayStop spare;
        DayStop& stop = day.stops.isEmpty() ? spare : day.stops[random.below(day.stops.size())];
        TruckSpec& truck = day.fleet.trucks[random.below(day.fleet.trucks.size())];
        const std::vector<std::function<void()>> edits = {
            [&] { stop.isPickup = random.chance(0.6); },
            [&] { stop.weight = Kilograms(700); },
            [&] { stop.volume = CubicMeters(random.pick(std::array{0.01, 0.5, 10.0})); },
            [&] { stop.skills = skillsIn(random.chance(0.4) ? "lift" : ""); },
            [&] { stop.priority = random.chance(0.6) ? Priority::Optional : Priority::High; },
            [&] { stop.value = Money(random.uniform(0, 8)); },
            [&] { stop.ready = hours(random.uniform(7.8, 8.8)); },
            [&] {
                stop.window = {hours(8), hours(8.2)};
                stop.secondWindow = Window{hours(9.1), hours(9.5)};
            },
            [&] { truck.skills = skillsIn(random.chance(0.8) ? "lift" : ""); },
            [&] { truck.reloads = random.chance(0.8); },
            [&] { truck.returns = random.chance(0.5); },
            [&] { truck.start = random.pick(day.depots()).id; },
            [&] { truck.end = random.pick(day.depots()).id; },
            [&] { truck.available = {hours(random.uniform(7.9, 8.3)), hours(random.uniform(8.8, 12))}; },
            [&] { truck.mostStops = random.between(3, 12); },
            [&] { day.settings.balances = random.chance(0.4); },
            [&] {
                day.otherDepots.size() < 2 ? void(day.addDepot(midtownAt(random.uniform(0, 1600), 1700)))
                                           : day.removeFirstDepot();
                day.forgetLostDepots();
            },
        };
        random.pick(edits)();
    }

    static void randomDroneEdit(Day& day, Random& random) {
        DayStop spare;
        DayStop& stop = day.stops.isEmpty() ? spare : day.stops[random.below(day.stops.size())];
        TruckSpec& truck = day.fleet.trucks[random.below(day.fleet.trucks.size())];
        DroneType& type = day.fleet.droneTypes[random.below(day.fleet.droneTypes.size())];
        const std::vector<std::function<void()>> edits = {
            [&] { truck.setDroneCount(random.between(1, mostDrones)); },
            [&] { day.fleet.setDroneCount(mostDrones); },
            [&] { truck.drones = {int(day.fleet.droneTypes.size()) - 1, 0, 0}; },
            [&] { stop.weight = Kilograms(0.5); },
            [&] { type.parcels = random.between(1, 3); },
            [&] { type.swap = minutes(random.below(2)); },
            [&] { type.byPhase = random.chance(0.8); },
            [&] { type.climbSpeed = type.descentSpeed = Speed(4); },
            [&] { type.loadedEndurance = minutes(random.between(8, 20)); },
            [&] { type.truckWaits = random.chance(0.3); },
            [&] {
                if (day.fleet.trucks.size() < day.fleet.truckCount() + 2)
                    day.fleet.addStation(random.chance(0.3) ? TruckSpec::Role::Station : TruckSpec::Role::MicroDepot,
                                         day.addDepot(midtownAt(random.uniform(0, 1600), 1500)));
                day.fleet.trucks.back().loading = minutes(1);
            },
        };
        random.pick(edits)();
    }

    /// The only reason for which planning may be refused, worked out from the state. Empty if there is none.
    static QString reasonToRefuse(const DayState& state, const std::optional<Disruption>& disruption) {
        if (!state.plan || !disruption)
            return {};
        if (state.plan->log && disruption->now < state.plan->log->now)
            return "planned again from";
        for (const DayRoute& route : state.plan->routes) {
            const TruckSpec& was = state.plan->day.fleet.trucks[route.truck];
            const TruckSpec is = state.day.fleet.trucks.value(state.day.fleet.rowOf(was.id), was);
            for (const DayEvent& event : route.events) {
                const DayStop* stop = state.day.find(event.stop);
                if (event.start < disruption->now && event.kind == DayEvent::Kind::Launch &&
                    event.drone >= is.drones.size())
                    return "must keep it";
                if (event.start < disruption->now && event.kind == DayEvent::Kind::Delivery &&
                    (stop == nullptr || stop->place != event.place))
                    return "too late to cancel or move";
            }
        }
        return {};
    }

    /// The parts of the messages with which the state may refuse a move.
    static QStringList reasonsToRefuse(const DayState& state, const QString& id, const StopMove& move) {
        if (!state.plan || state.isPlanStale())
            return {"only in a finished plan"};
        const DayPlan& plan = *state.plan;
        const auto visit = plan.visits()[plan.day.rowOf(id)];
        QStringList reasons;
        if (!visit || plan.pastOf(visit->truck) > 0 || (plan.log && plan.day.needsSupply(visit->truck)))
            reasons << "cannot be moved" << "on a truck that has left" << "more than the truck carries";
        if (plan.pastOf(move.truck) > 0 && (!visit || visit->truck != move.truck))
            reasons << "left the depot without";
        if (plan.day.fleet.trucks[move.truck].outOfService)
            reasons << "out of service" << "cannot be moved";
        if (plan.pastOf(move.truck) > 0 || plan.day.find(id)->truck)
            reasons << "cannot be moved";
        const TruckSpec& truck = plan.day.fleet.trucks[move.truck];
        if (truck.available.closes.isLimited() || plan.pastOf(move.truck) > 0)
            reasons << "hours are over" << "after the truck's hours" << "cannot be moved";
        if (std::ranges::any_of(plan.day.stops, [&](const DayStop& stop) {
                return stop.place == plan.day.find(id)->place && !lacking(stop.skills, truck.skills).isEmpty();
            }))
            reasons << "That truck lacks";
        if (truck.isStation())
            reasons << "station cannot fly it";
        if (move.byDrone || truck.isStation())
            reasons << "go by truck" << "no drone that can fly" << "has several" << "more than the drone"
                    << "No sortie can reach"
                    << "A sortie needs a stop";
        return reasons;
    }

    /// A locked route keeps its parcels, and the order of those that the truck served. It takes no others.
    static QString flawInLockedRoutes(const DayPlan& before, const DayPlan& after) {
        const auto idsOf = [](const DayPlan& plan, int truck, bool withFlown) {
            QStringList ids;
            for (const DayEvent& event :
                 plan.routeOf(truck) != nullptr ? plan.routeOf(truck)->events : QList<DayEvent>())
                ids << (event.isTruckDelivery()      ? QStringList(event.stop)
                        : withFlown && event.byDrone ? event.parcels
                                                     : QStringList());
            return ids;
        };
        for (int truck = 0; truck < after.day.fleet.trucks.size() && !before.routes.isEmpty(); ++truck) {
            const TruckSpec& spec = after.day.fleet.trucks[truck];
            const bool isOffDuty =
                after.log && after.log->trucks[truck].free >= after.clock.when(spec.available.closes);
            if (!spec.routeLocked || spec.isStation() || spec.outOfService || isOffDuty)
                continue;
            const QStringList was = idsOf(before, truck, true);
            const QStringList is = idsOf(after, truck, true);
            const auto isExcused = [&](const QString& id) {
                const DayStop* stop = after.day.find(id);
                return stop == nullptr || !stop->place || stop->weight > spec.capacity ||
                       !lacking(stop->skills, spec.skills).isEmpty() || stop->ready > spec.available.closes ||
                       (after.log && !spec.reloads && !after.log->trucks[truck].aboard.contains(id)) ||
                       after.day.lockOf(*stop).value_or(truck) != truck ||
                       std::ranges::any_of(after.findings, [&](const Finding& one) {
                           return one.cause == Finding::Cause::FlownHome && after.day.stops[one.row].id == id;
                       });
            };
            if (std::ranges::any_of(is, [&](const QString& id) { return !was.contains(id); }) ||
                std::ranges::any_of(was, [&](const QString& id) { return !is.contains(id) && !isExcused(id); }))
                return QString("the locked route %1 had %2, and has %3").arg(truck).arg(was.join(' '), is.join(' '));
            QStringList oldOrder = idsOf(before, truck, false);
            QStringList newOrder = idsOf(after, truck, false);
            oldOrder.removeIf([&](const QString& id) { return !newOrder.contains(id); });
            newOrder.removeIf([&](const QString& id) { return !oldOrder.contains(id); });
            if (oldOrder != newOrder)
                return QString("the locked route %1 has another order").arg(truck);
        }
        return {};
    }

    struct Desk {
        DayDocument document;
        Planner planner;
        QSignalSpy refusals;
        Random random;
        bool mixesFleets;
        bool mixesDrones;
        int replans = 0;
        int moves = 0;

        Desk(const CityLoader& city, int seed)
            : document(smallDay(10, seed)), planner(document, city), refusals(&planner, &Planner::failed), random(seed),
              mixesFleets(seed % 2 == 0), mixesDrones(seed % 4 >= 2) {
            document.edit("", [](Day& day) {
                day.fleet.droneTypes << DroneType{.name = "Lifter", .capacity = Kilograms(10), .costFactor = 0.2};
            });
        }

        std::optional<Disruption> startPlanning() {
            const auto& plan = document.plan();
            const Seconds from = !plan                              ? Seconds()
                                 : plan->log && random.chance(0.95) ? plan->log->now
                                                                    : plan->clock.when(hours(7.95));
            const Disruption drawn{from + minutes(random.uniform(0, 25)), minutes(random.below(3) * 12), std::nullopt,
                                   random.chance(0.5)};
            const auto disruption = random.chance(0.65) ? std::optional(drawn) : std::nullopt;
            SearchOptions options = iterations(60);
            options.threads = 2;
            planner.plan(options, disruption);
            return disruption;
        }

        void wait() const {
            while (planner.isPlanning() || planner.isMoving())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }

        QString refusal() { return refusals.isEmpty() ? QString() : refusals.takeLast().at(0).toString(); }
    };

    static void plan(Desk& desk) {
        const DayState before = desk.document.state();
        const auto disruption = desk.startPlanning();
        desk.wait();
        const QString refusal = desk.refusal();
        const QString expected = reasonToRefuse(before, disruption);
        // A station that is at work has lost its depot, or its row to a truck that was removed.
        if (disruption && before.plan && before.plan->day.fleet.truckCount() < before.plan->day.fleet.trucks.size() &&
            (before.plan->day.depots() != before.day.depots() || before.plan->day.fleet != before.day.fleet) &&
            refusal.contains(QRegularExpression("at work already")))
            return;
        QVERIFY2(expected.isEmpty() ? refusal.isEmpty() : refusal.contains(expected),
                 qPrintable(refusal + " / " + expected));
        if (!refusal.isEmpty())
            return;
        QVERIFY(!desk.planner.isStale());
        if (!before.plan)
            return;
        QCOMPARE(flawInLockedRoutes(*before.plan, *desk.document.plan()), "");
        QCOMPARE(disruption ? flawInThePast(*before.plan, *desk.document.plan()) : "", "");
        desk.replans += disruption ? 1 : 0;
    }

    static void move(Desk& desk) {
        const DayState before = desk.document.state();
        const QString id = desk.random.pick(before.day.stops).id;
        const StopMove move{.truck = desk.random.below(before.day.fleet.trucks.size()),
                            .byDrone = desk.random.chance(0.4)};
        desk.planner.moveStop(id, move);
        desk.wait();
        if (const QString refusal = desk.refusal(); !refusal.isEmpty()) {
            QVERIFY2(std::ranges::any_of(reasonsToRefuse(before, id, move),
                                         [&](const QString& part) { return refusal.contains(part); }),
                     qPrintable(refusal));
            QVERIFY(desk.document.state() == before);
            return;
        }
        const DayPlan& after = *desk.document.plan();
        QCOMPARE(visitTo(after, id).truck, move.truck);
        QVERIFY(after.unservedCount() <= before.plan->unservedCount() && !desk.planner.isStale());
        QCOMPARE(after.log ? flawInThePast(*before.plan, after) : "", "");
        ++desk.moves;
    }

    static void step(Desk& desk, const QString& file) {
        DayDocument& document = desk.document;
        const int draw = desk.random.below(100);
        if (draw < 38) {
            document.edit("", [&](Day& day) {
                (desk.mixesDrones && desk.random.chance(0.4)   ? randomDroneEdit
                 : desk.mixesFleets && desk.random.chance(0.5) ? randomFleetEdit
                                                               : randomEdit)(day, desk.random);
            });
        } else if (draw < 60) {
            plan(desk);
        } else if (draw < 62) { // A search that is given up leaves no trace.
            desk.startPlanning();
            document.reset(DayState(document.state()));
        } else if (draw < 85 && !document.day().stops.isEmpty()) {
            move(desk);
        } else if (draw < 93) {
            document.undoStack().undo();
        } else if (draw < 97) {
            document.undoStack().redo();
        } else {
            document.save(file);
            const DayState read = readDayFile(file);
            QCOMPARE(read.day, document.day());
            QVERIFY(!read.plan || planJson(*read.plan) == planJson(*document.plan()));
            document.reset(read);
        }
    }

private Q_SLOTS:
    void initTestCase() {
        city_.loadModel({});
        QTRY_VERIFY_WITH_TIMEOUT(!city_.isLoading(), 120'000);
    }

    void everyPlanKeepsTheRules_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(12, qEnvironmentVariableIntValue("TANDEM_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void everyPlanKeepsTheRules() {
        QFETCH(int, seed);
        const Scratch folder;
        Desk desk(city_, seed);
        if (seed % 3 == 0) // The clocks went forward that morning.
            desk.document.edit("", [](Day& day) { day.settings.date = QDate(2026, 3, 8); });
        for (int count = 0; count < 400 && !QTest::currentTestFailed(); ++count) {
            step(desk, folder.filePath("day.tandem"));
            desk.document.day().validate();
            if (const auto& plan = desk.document.plan()) {
                const QString flaw = flawIn(*plan); // A lock that was set afterwards makes the plan stale.
                QCOMPARE(flaw.contains("against its lock") && desk.planner.isStale() ? "" : flaw, "");
                QVERIFY(routeSheetCsv(*plan).count(",delivery,") + routeSheetCsv(*plan).count(",pickup,") +
                            plan->unservedCount() ==
                        plan->day.stops.size());
            }
        }
        QVERIFY(QTest::currentTestFailed() || desk.replans > 5);
        moves_ += desk.moves;
    }

    void cleanupTestCase() const { QVERIFY(moves_ > 0); }

private:
    int moves_ = 0;
};

TANDEM_TEST(RandomEditingTest)
#include "RandomEditingTest.moc"
