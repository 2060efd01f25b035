#include "models/streets/Router.h"
#include "solver/base/Random.h"
#include "support/Test.h"
#include "support/Town.h"

#include <set>

using namespace tandem;
using namespace tandem::test;

class RouterTest : public QObject {
    Q_OBJECT

    static double metersBetween(const Town& town, Point from, Point to, Vehicle vehicle = Vehicle::Truck) {
        const Roads roads(town.map(), vehicle);
        const std::array target = {*roads.snapper().snap(town.at(to.x, to.y))};
        return Router(roads.graph()).drives(*roads.snapper().snap(town.at(from.x, from.y)), target)[0].meters;
    }

    /// A one-way ring of 400 by 100, anticlockwise from the origin, which a way at x = 100 can cut short.
    struct Ring {
        explicit Ring(const Town::Tags& shortcutTags = {}) {
            const Town::Tags oneway = {{"oneway", "yes"}};
            first = town.way({{0, 0}, {100, 0}}, oneway);
            onward = town.way({{100, 0}, {400, 0}, {400, 100}, {100, 100}}, oneway);
            last = town.way({{100, 100}, {0, 100}, {0, 0}}, oneway);
            shortcut = town.way({{100, 0}, {100, 100}}, shortcutTags);
        }

        /// 50 + 100 + 50 by the shortcut, and 600 more around.
        double across(Vehicle vehicle = Vehicle::Truck) const {
            return metersBetween(town, {50, 0}, {50, 100}, vehicle);
        }

        Town town;
        int first, onward, last, shortcut;
    };

    /// Dijkstra's algorithm as a textbook has it, on the map's nodes.
    static std::vector<double> plainDijkstra(const StreetMap& map, int source) {
        std::vector<double> distances(map.nodes.size(), 1e18);
        std::set<std::pair<double, int>> open = {{distances[source] = 0, source}};
        while (const auto nearest = open.empty() ? decltype(open)::node_type() : open.extract(open.begin())) {
            const auto [distance, node] = nearest.value();
            for (const Street& street : map.streets) {
                const int next = street.nodes[0] == node && street.forward    ? street.nodes[1]
                                 : street.nodes[1] == node && street.backward ? street.nodes[0]
                                                                              : node;
                if (const double through = distance + straightDistance(map.nodes[node], map.nodes[next]).value();
                    through < distances[next])
                    open.emplace(distances[next] = through, next);
            }
        }
        return distances;
    }

private Q_SLOTS:
    void obeysOneWays() {
        CHECK_NEAR(Ring().across(), 200, 0.5);
        CHECK_NEAR(Ring({{"oneway", "-1"}}).across(), 800, 0.5);
        CHECK_NEAR(metersBetween(Ring().town, {20, 0}, {70, 0}), 50, 0.5);
        CHECK_NEAR(metersBetween(Ring().town, {70, 0}, {20, 0}), 350, 0.5); // Around the block.
    }

    void obeysAccessAndTruckBans() {
        CHECK_NEAR(Ring({{"access", "private"}}).across(Vehicle::Van), 800, 0.5);
        CHECK_NEAR(Ring({{"access", "no"}, {"motor_vehicle", "delivery"}}).across(), 200, 0.5);
        CHECK_NEAR(Ring({{"highway", "footway"}}).across(), 800, 0.5);
        CHECK_NEAR(Ring({{"hgv", "no"}}).across(), 800, 0.5);
        CHECK_NEAR(Ring({{"hgv", "no"}}).across(Vehicle::Van), 200, 0.5);
    }

    void obeysTurnRestrictions() {
        Ring banned;
        banned.town.restrict("no_left_turn", banned.first, "node", banned.town.node({100, 0}), banned.shortcut,
                             {{"except", "hgv"}});
        CHECK_NEAR(banned.across(Vehicle::Van), 800, 0.5);
        CHECK_NEAR(banned.across(Vehicle::Truck), 200, 0.5);

        Ring forced;
        forced.town.restrict("only_straight_on", forced.first, "node", forced.town.node({100, 0}), forced.onward);
        CHECK_NEAR(forced.across(), 800, 0.5);
    }

    void obeysRestrictionsAlongAWay() {
        // Another street leads into the shortcut, and from that one the turn stays legal.
        Ring ring;
        ring.town.way({{100, 100}, {100, 200}, {-100, 200}, {-100, -100}, {100, -100}, {100, 0}}, {{"oneway", "yes"}});
        ring.town.restrict("no_u_turn", ring.first, "way", ring.shortcut, ring.last);
        CHECK_NEAR(ring.across(), 800, 0.5);
        CHECK_NEAR(metersBetween(ring.town, {100, -50}, {50, 100}), 200, 0.5);
    }

    void snapsToNeitherTunnelBridgeMotorwayNorIsland() {
        for (const Town::Tags& tags :
             QList<Town::Tags>{{{"tunnel", "yes"}}, {{"bridge", "yes"}}, {{"highway", "motorway"}}}) {
            Ring ring(tags);
            ring.town.way({{110, 40}, {130, 40}});
            const auto kerb = Roads(ring.town.map(), Vehicle::Truck).snapper().snap(ring.town.at(105, 40));
            CHECK_NEAR(straightDistance(kerb->place, ring.town.at(105, 0)), 0, 0.5);
        }
    }

    void snapsNoFurtherThan250Meters() {
        const Ring ring;
        const Roads roads(ring.town.map(), Vehicle::Truck);
        QVERIFY(roads.snapper().snap(ring.town.at(200, -245)));
        QVERIFY(!roads.snapper().snap(ring.town.at(200, -255)));
    }

    void itineraryNamesItsStreetsAndFollowsThem() {
        const Town town = Town().grid(3);
        const Roads roads(town.map(), Vehicle::Truck);
        const Itinerary way =
            Router(roads.graph())
                .itinerary(*roads.snapper().snap(town.at(150, 0)), *roads.snapper().snap(town.at(200, 300)));
        QCOMPARE(way.streets, std::vector<std::string>({"West 1st Street", "2nd Avenue"}));
        Meters length;
        for (std::size_t point = 1; point < way.line.size(); ++point)
            length += straightDistance(way.line[point - 1], way.line[point]);
        CHECK_NEAR(length, 350, 0.5);
    }

    void agreesWithAPlainDijkstra() {
        for (int seed = 0; seed < 6; ++seed) {
            // A crooked grid of two-way avenues and one-way streets, with a kerb a third of the way along each block.
            Random random(seed);
            constexpr int size = 5;
            std::array<std::array<Point, size>, size> corners;
            for (int cell = 0; cell < size * size; ++cell)
                corners[cell / size][cell % size] = {(200.0 * (cell - (cell % size)) / size) + random.uniform(-50, 50),
                                                     (200.0 * (cell % size)) + random.uniform(-50, 50)};
            Town town;
            std::vector<Point> stops;
            const auto block = [&](Point a, Point b, const QString& oneway) {
                const Point kerb = stops.emplace_back(a + (b - a) * (1.0 / 3));
                town.way({a, kerb}, {{"oneway", oneway}});
                town.way({kerb, b}, {{"oneway", oneway}});
            };
            for (int line = 0; line < size; ++line) {
                for (int step = 1; step < size; ++step) {
                    block(corners[line][step - 1], corners[line][step], "no");
                    block(corners[step - 1][line], corners[step][line],
                          line % (size - 1) == 0 ? "no" : random.pick(QStringList{"yes", "-1"}));
                }
            }
            const auto map = town.map();
            const Roads roads(map, Vehicle::Truck);
            std::vector<Kerb> kerbs;
            std::vector<int> nodes;
            for (const Point stop : stops) {
                const LatLon place = town.at(stop.x, stop.y);
                kerbs.push_back(*roads.snapper().snap(place));
                nodes.push_back(
                    static_cast<int>(std::ranges::min_element(
                                         map->nodes, {}, [&](LatLon node) { return straightDistance(node, place); }) -
                                     map->nodes.begin()));
            }
            Router router(roads.graph());
            for (std::size_t from = 0; from < kerbs.size(); ++from) {
                const std::vector<double> expected = plainDijkstra(*map, nodes[from]);
                const std::vector<Drive> row = router.drives(kerbs[from], kerbs);
                std::vector<std::pair<Kerb, Kerb>> pairs;
                pairs.reserve(kerbs.size());
                for (const Kerb& kerb : kerbs)
                    pairs.emplace_back(kerbs[from], kerb);
                const std::vector<Drive> batch = Router::drives(roads.graph(), pairs);
                for (std::size_t to = 0; to < kerbs.size(); ++to) {
                    CHECK_NEAR(row[to].meters, expected[nodes[to]], 0.1);
                    CHECK_NEAR(batch[to].meters, expected[nodes[to]], 0.1);
                }
            }
        }
    }
};

TANDEM_TEST(RouterTest)
#include "RouterTest.moc"
