#include "models/air/Airspace.h"

#include "solver/base/Random.h"
#include "support/Test.h"

#include <numbers>

using namespace tandem;
using namespace tandem::test;

class AirspaceTest : public QObject {
    Q_OBJECT

    LocalPlane plane_{{40.75, -73.99}};

    Zone polygon(const std::vector<Point>& corners) const {
        Zone zone{.name = "Z"};
        for (const Point corner : corners)
            zone.corners.push_back(plane_.unproject(corner));
        return zone;
    }

    /// From the origin. The clearance of 1 m adds a little at each corner.
    FlightLeg flightTo(Point to, const std::vector<Zone>& zones) const {
        return Airspace(zones, std::array{plane_.unproject({}), plane_.unproject(to)}).table(Speed(10))(0, 1);
    }

private Q_SLOTS:
    void goesRoundTheNearerSideOfABox() {
        // Over the top: 500 to (400, 300), 200 along, and 500 down.
        CHECK_NEAR(flightTo({1000, 0}, {polygon({{400, -900}, {600, -900}, {600, 300}, {400, 300}})}).distance, 1200,
                   3);
    }

    void treatsOverlappingZonesAsOne() {
        const Zone lower = polygon({{400, -900}, {600, -900}, {600, 100}, {400, 100}});
        const Zone upper = polygon({{400, 50}, {400, 300}, {600, 300}, {600, 50}});
        CHECK_NEAR(flightTo({1000, 0}, {lower, upper}).distance, 1200, 3);
    }

    void leavesAConcaveZoneByItsMouth() {
        // A cup that opens westwards: 500 to its lip at (-400, 300), 100 up, 600 along, and 500 down to (500, 0).
        const Zone cup = polygon(
            {{-400, 300}, {100, 300}, {100, -300}, {-400, -300}, {-400, -400}, {200, -400}, {200, 400}, {-400, 400}});
        CHECK_NEAR(flightTo({500, 0}, {cup}).distance, 1700, 6);
    }

    void hugsACircle() {
        // Radius 500, from 1,000 away on both sides: two tangents of 866, and a sixth of the circle.
        const Zone circle{.corners = {plane_.unproject({1000, 0})}, .radius = Meters(500)};
        CHECK_NEAR(flightTo({2000, 0}, {circle}).distance, 1732.05 + (500 * std::numbers::pi / 3), 5);
        QVERIFY(!flightTo({1400, 0}, {circle}).isOpen());
    }

    void cannotReachAPlaceThatIsWalledIn() {
        const Zone cup = polygon(
            {{900, 100}, {900, -100}, {1100, -100}, {1100, 100}, {1050, 100}, {1050, -50}, {950, -50}, {950, 100}});
        QVERIFY(flightTo({1000, 0}, {cup}).isOpen());
        QVERIFY(!flightTo({1000, 0}, {cup, polygon({{880, 80}, {1120, 80}, {1120, 150}, {880, 150}})}).isOpen());
    }

    void refusesAPolygonThatCrossesItself() {
        CHECK_REFUSED(polygon({{0, 0}, {100, 100}, {100, 0}, {0, 100}}).validate(),
                      "crosses itself: side 1 meets side 3");
        CHECK_REFUSED(polygon({{0, 0}, {100, 0}}).validate(), "corners");
    }

    void noFlightEntersAZone() {
        int detours = 0;
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const auto anywhere = [&] { return Point{random.uniform(0, 3000), random.uniform(0, 3000)}; };
            std::vector<Zone> zones;
            for (int count = 0; count < 5; ++count) {
                const Point centre = anywhere();
                std::vector<Point> star;
                star.reserve(7);
                for (int corner = 0; corner < 7; ++corner)
                    star.push_back(centre +
                                   Point{std::cos(0.9 * corner), std::sin(0.9 * corner)} * random.uniform(100, 600));
                zones.push_back(polygon(star));
                zones.push_back({.corners = {plane_.unproject(anywhere())}, .radius = Meters(random.uniform(50, 300))});
            }
            std::vector<LatLon> places(8);
            std::ranges::generate(places, [&] { return plane_.unproject(anywhere()); });
            const Airspace airspace(zones, places);
            const FlightTable table = airspace.table(Speed(10));
            for (int pair = 0; pair < 64; ++pair) {
                const std::vector<LatLon> path = airspace.path(pair / 8, pair % 8);
                QCOMPARE(path.empty(), !table(pair / 8, pair % 8).isOpen());
                if (path.empty())
                    continue;
                CHECK_NEAR(table(pair / 8, pair % 8).distance, table(pair % 8, pair / 8).distance, 1e-3);
                detours += path.size() > 2 ? 1 : 0;
                for (std::size_t leg = 1; leg < path.size(); ++leg)
                    for (int step = 0; step <= 40; ++step)
                        QVERIFY(std::ranges::none_of(zones, [&](const Zone& zone) {
                            return zone.contains(between(path[leg - 1], path[leg], step / 40.0));
                        }));
            }
        }
        QVERIFY(detours > 50);
    }
};

TANDEM_TEST(AirspaceTest)
#include "AirspaceTest.moc"
