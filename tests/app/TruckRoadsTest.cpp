#include "app/plan/PlanEdit.h"
#include "app/text/PlanText.h"
#include "support/Days.h"
#include "support/Test.h"
#include "support/Town.h"

using namespace tandem;
using namespace tandem::test;

class TruckRoadsTest : public QObject {
    Q_OBJECT

    static constexpr LatLon inItaly{45, 10};

    static City cityOf(const Town& town) {
        return {shippedModel(), Streets::load(Scratch().write("town.osm", town.xml()))};
    }

    /// The first place is the depot.
    static Day dayIn(const Town& town, const std::vector<Point>& places, int trucks = 1) {
        Day day = Day::blank(QDate(2026, 3, 10));
        day.setTruckCount(trucks);
        day.depot.place = town.at(places[0].x, places[0].y);
        for (const Point place : std::span(places).subspan(1))
            day.stops << DayStop{.id = day.takeId(), .place = town.at(place.x, place.y), .weight = Kilograms(10)};
        return day;
    }

    /// A grid of 3 by 3 corners, and a lane of 1 km to the east whose first 100 m have these tags.
    static Town withLane(Town::Tags tags) {
        Town town = Town(inItaly).grid(3);
        tags["name"] = "Mill Lane";
        town.way({{400, 200}, {500, 200}}, tags);
        town.way({{500, 200}, {1400, 200}});
        return town;
    }

    static QString causeIn(const DayPlan& plan) { return PlanText(plan, {}).cause(plan.findings.at(0)); }

    /// The lines of a route's drives have the lengths that were costed, and nowhere double back.
    static void checkNeverTurnsRound(const DayRoute& route) {
        std::vector<Point> steps;
        const LocalPlane plane(inItaly);
        for (const DayEvent& event : route.events) {
            Meters length;
            for (std::size_t point = 1; event.isDrive() && point < event.line.size(); ++point) {
                length += straightDistance(event.line[point - 1], event.line[point]);
                if (const Point step = plane.project(event.line[point]) - plane.project(event.line[point - 1]);
                    step.length() > 0.1)
                    steps.push_back(step * (1 / step.length()));
            }
            CHECK_NEAR(length, event.isDrive() ? event.distance : Meters(), 0.5);
        }
        for (std::size_t step = 1; step < steps.size(); ++step)
            QVERIFY(steps[step].dot(steps[step - 1]) > -0.9);
    }

private Q_SLOTS:
    void saysWhichLimitPutsAStopOutOfReach() {
        const QList<std::pair<Town::Tags, QString>> cases = {
            {{{"maxheight", "3"}}, "a height limit of 3 m on Mill Lane keeps Truck 1 from it"},
            {{{"maxheight", "below_default"}}, "a height limit with no readable figure"},
            {{{"maxweight:backward", "5"}}, "a weight limit of 5 t on Mill Lane"},
            {{{"hgv:conditional", "no @ (07:00-09:00)"}}, "a ban on Mill Lane during the working hours"},
            {{{"highway", "footway"}}, "from the nearest street"}};
        for (const auto& [tags, cause] : cases) {
            const Town town = withLane(tags);
            CHECK_HOLDS(causeIn(planOf(dayIn(town, {{100, 0}, {1200, 210}}), cityOf(town))), cause);
        }
    }

    void aDepotBehindALimitDoesNotJumpIt() {
        const Town town = withLane({{"maxheight", "3"}});
        const DayPlan plan = planOf(dayIn(town, {{1200, 200}, {0, 100}, {900, 200}}), cityOf(town));
        QCOMPARE(plan.unservedCount(), 1);
        CHECK_HOLDS(causeIn(plan), "a height limit of 3 m on Mill Lane shuts Truck 1 in at the depot");
        const DayPlan fromTheLimit = planOf(dayIn(town, {{490, 200}, {0, 100}}), cityOf(town));
        CHECK_HOLDS(PlanText(fromTheLimit, {}).caveats().join(' '), "90 m from the depot, because of a height limit");
    }

    void aMapWithOneLimitMoreIsAnotherMap() {
        QVERIFY(cityOf(withLane({{"maxheight", "3"}})).fingerprint() !=
                cityOf(withLane({{"maxheight", "4"}})).fingerprint());
    }

    void saysWhenTheLastStretchIsOnFoot() {
        const Town town = withLane({{"maxwidth", "2"}});
        const DayPlan plan = planOf(dayIn(town, {{100, 0}, {600, 200}}), cityOf(town));
        CHECK_HOLDS(PlanText(plan, {}).caveats().join(' '),
                    "to S1 are on foot, because of a width limit of 2 m on Mill Lane");
    }

    void eachTruckDrivesItsOwnRoads() {
        const Town town = withLane({{"maxheight", "3"}});
        Day day = dayIn(town, {{100, 0}, {1200, 200}, {0, 300}}, 2);
        day.fleet.trucks[1].height = Meters(2.9);
        day.fleet.trucks[1].capacity = Kilograms(10);
        const JobResult job = planned(DayBrief::of(day), cityOf(town));
        QCOMPARE(visitTo(*job.plan, "S1").truck, 1);
        QCOMPARE(visitTo(*job.plan, "S2").truck, 0);
        CHECK_REFUSED(withStopsMoved(*job.prepared, *job.plan, {"S1"}, {.truck = 0}),
                      "No road that this truck may drive");
        day.stops[0].truck = TruckId(0);
        CHECK_HOLDS(causeIn(planOf(day, cityOf(town))), "keeps Truck 1 from it");
    }

    void tooManySizesShareTheRoadsOfTheLarger() {
        Town town = Town(inItaly).grid(3);
        Day day = dayIn(town, {{100, 0}}, 6);
        for (int truck = 0; truck < 6; ++truck) {
            town.way({{400, 200}, {500, 100.0 * truck}}, {{"maxheight", QString::number(3.05 + (truck * 0.1))}});
            day.fleet.trucks[truck].height = Meters(3 + (truck * 0.1));
        }
        const auto kinds = TruckRoads::of(day, cityOf(town), day.workingHours());
        QCOMPARE(kinds.size(), TruckRoads::mostKinds);
        for (const TruckRoads& kind : kinds)
            for (const int truck : kind.trucks)
                QVERIFY(kind.traveller.size.height >= day.sizeOf(truck).height &&
                        kind.isMerged == (kind.trucks.size() > 1));
    }

    void noPlanTurnsRoundAtAStop() {
        const Town town = Town(inItaly).grid(6);
        const City city = cityOf(town);
        for (int seed = 0; seed < 4; ++seed) {
            Random random(seed);
            std::vector<Point> places(15);
            std::ranges::generate(places, [&] { return Point{random.uniform(10, 990), random.uniform(10, 990)}; });
            Day day = dayIn(town, places);
            day.settings.ownKerb = seed == 3;
            day.settings.breaks.afterWork = seed == 2 ? minutes(30) : Seconds::unlimited();
            for (int row = 0; row < seed; ++row)
                day.stops[row].weight = Kilograms(1);
            const JobResult job = planned(DayBrief::of(day), city);
            checkNeverTurnsRound(job.plan->routes.at(0));
            checkNeverTurnsRound(withStopsMoved(*job.prepared, *job.plan, {"S9"}, {.truck = 0}).routes.at(0));
            for (const double after : {3.3, 10.0, 20.0})
                checkNeverTurnsRound(
                    planned(briefFor(day, job.plan.get(), Disruption{hours(8) + minutes(after), minutes(2)}), city)
                        .plan->routes.at(0));
        }
    }

    void servesFromTheOwnKerbByTheCountrysSide() {
        for (const auto& [origin, keepsRight] : {std::pair(inItaly, true), {{51.5, -0.1}, false}}) {
            const Town town = Town(origin).grid(3);
            Day day =
                dayIn(town, {{20, 200}, {100, 190}}); // South of the street: on the right of a truck that drives east.
            day.settings.ownKerb = true;
            const auto line = eventsOf(planOf(day, cityOf(town)), DayEvent::Kind::Travel).at(0).line;
            QCOMPARE(line.back().lon > line[line.size() - 2].lon, keepsRight);
        }
    }

    void aLongDriveWithNoMapIsNoCrawl() {
        Day day = Day::blank(QDate(2026, 3, 10));
        day.depot.place = {41, -78};
        day.stops << DayStop{.id = "farm", .place = LatLon{41, -77.25}, .weight = Kilograms(50)};
        CHECK_NEAR(deliveryTo(planOf(day), "farm").arrive, hours(9.25), 600); // 63 km.
    }
};

TANDEM_TEST(TruckRoadsTest)
#include "TruckRoadsTest.moc"
