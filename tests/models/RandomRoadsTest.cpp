#include "models/streets/Router.h"
#include "solver/base/Random.h"
#include "support/Test.h"
#include "support/Town.h"

#include <set>

using namespace tandem;
using namespace tandem::test;

/// The router against Dijkstra's algorithm as a textbook has it, which is told what each tag means and never sees the
/// map.
class RandomRoadsTest : public QObject {
    Q_OBJECT

    struct Kind {
        Town::Tags tags;
        bool forward = true;
        bool backward = true;
        double kmh = 25;
    };

    /// Half a block in one direction, between indices of points.
    struct Edge {
        int from;
        int to;
        int way;
        double kmh;
    };

    struct Grid {
        static constexpr int size = 6;

        /// Crooked, with a node in the middle of each block.
        explicit Grid(Random& random) {
            for (int corner = 0; corner < size * size; ++corner)
                points.push_back({(200.0 * (corner - (corner % size)) / size) + random.uniform(-50, 50),
                                  (200.0 * (corner % size)) + random.uniform(-50, 50)});
            for (int line = 0; line < size; ++line) {
                for (int step = 1; step < size; ++step) {
                    addBlock(random, (line * size) + step - 1, (line * size) + step);
                    addBlock(random, ((step - 1) * size) + line, (step * size) + line);
                }
            }
            for (int count = 0; count < 12; ++count) {
                const Edge in = random.pick(edges);
                const Edge out = random.pick(after(in));
                if (in.way == out.way)
                    continue;
                const bool holds = random.chance(0.7);
                town.restrict(holds ? "no_left_turn @ (Tu 10:00-11:00)" : "no_left_turn @ (Sa)", in.way, "node",
                              town.node(points[in.to]), out.way);
                if (holds)
                    banned.emplace(in.way, out.way);
            }
        }

        void addBlock(Random& random, int from, int to) {
            const std::vector<Kind> kinds = {{},
                                             {{{"highway", "primary"}}, true, true, 50},
                                             {{{"oneway", "yes"}}, true, false},
                                             {{{"oneway:hgv", "-1"}}, false, true},
                                             {{{"maxheight", "9'11\""}}, false, false},
                                             {{{"maxheight", "12 ft"}}},
                                             {{{"maxweight:forward", "8000 lbs"}}, false, true},
                                             {{{"hgv:backward", "no"}}, true, false},
                                             {{{"access", "private;forestry"}}, false, false},
                                             {{{"access", "no"}, {"hgv", "yes"}}},
                                             {{{"hgv:conditional", "no @ (Mo-Fr 15:00-19:00)"}}, false, false},
                                             {{{"hgv:conditional", "no @ (22:00-06:00)"}}},
                                             {{{"hgv", "destination"}}, false, false}};
            const Kind& kind = kinds[random.below(random.chance(0.5) ? 2 : kinds.size())];
            const int middle = static_cast<int>(points.size());
            points.push_back((points[from] + points[to]) * 0.5);
            if (random.chance(0.05)) {
                town.node(points[middle], {{"barrier", "bollard"}});
                blocked.insert(middle);
            } else if (random.chance(0.2)) {
                town.node(points[middle], {{"highway", "traffic_signals"}});
                lights.insert(middle);
            }
            const int way = town.way({points[from], points[middle], points[to]}, kind.tags);
            if (kind.forward)
                edges.insert(edges.end(), {{from, middle, way, kind.kmh}, {middle, to, way, kind.kmh}});
            if (kind.backward)
                edges.insert(edges.end(), {{to, middle, way, kind.kmh}, {middle, from, way, kind.kmh}});
        }

        /// With the edge itself if there is no other.
        std::vector<Edge> after(const Edge& in) const {
            std::vector<Edge> all;
            std::ranges::copy_if(edges, std::back_inserter(all), [&](const Edge& out) { return out.from == in.to; });
            return all.empty() ? std::vector{in} : all;
        }

        /// To the start of each edge, from the end of one.
        std::vector<double> pricesFrom(std::size_t source, Tariff tariff) const {
            std::vector<double> prices(edges.size(), 1e18);
            std::set<std::pair<double, std::size_t>> open = {{0, source}};
            while (!open.empty()) {
                const auto [price, index] = open.extract(open.begin()).value();
                const Edge& in = edges[index];
                const auto leadsOn = [&](const Edge& out) {
                    return out.from == in.to && out.to != in.from && !blocked.contains(in.to) &&
                           !banned.contains({in.way, out.way});
                };
                for (std::size_t next = 0; next < edges.size(); ++next) {
                    const Edge& out = edges[next];
                    const bool turnsRound =
                        out.from == in.to && out.to == in.from && std::ranges::none_of(edges, leadsOn);
                    const Point one = points[in.to] - points[in.from];
                    const Point other = points[out.to] - points[out.from];
                    const double seconds = turnsRound ? 40
                                                      : (lights.contains(in.to) ? 8 : 0) +
                                                            (one.dot(other) < std::abs(one.cross(other)) ? 8 : 0);
                    if (const double there = price + (seconds * tariff.perSecond);
                        (turnsRound || leadsOn(out)) && there < prices[next])
                        open.emplace((prices[next] = there) + priceOf(out, tariff), next);
                }
            }
            return prices;
        }

        double priceOf(const Edge& edge, Tariff tariff) const {
            return (points[edge.to] - points[edge.from]).length() *
                   (tariff.perMeter + (tariff.perSecond * 3.6 / edge.kmh));
        }

        Town town;
        std::vector<Point> points;
        std::vector<Edge> edges;
        std::set<int> blocked;
        std::set<int> lights;
        std::set<std::pair<int, int>> banned;
    };

private Q_SLOTS:
    void agreesWithAPlainDijkstra() {
        using namespace std::chrono_literals;
        const std::chrono::local_days tuesday(2026y / 3 / 10);
        int compared = 0;
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            const Grid grid(random);
            const Tariff tariff = Tariff::of(MoneyPerSecond(random.unit() * 10), MoneyPerMeter(random.unit()));
            const Roads roads = grid.town.roads({.from = tuesday + 8h, .until = tuesday + 16h});
            // A kerb halfway along each edge of a block without lights, whose delay is spread over the block.
            std::vector<std::size_t> edges;
            std::vector<Kerb> kerbs;
            std::vector<int> headings;
            for (std::size_t index = 0; index < grid.edges.size(); ++index) {
                const Edge& edge = grid.edges[index];
                const Point middle = (grid.points[edge.from] + grid.points[edge.to]) * 0.5;
                const Kerb kerb = roads.snapper().nearest(grid.town.at(middle.x, middle.y)).value();
                const int heading = kerb.along.dot(grid.points[edge.to] - grid.points[edge.from]) > 0 ? 0 : 1;
                if (kerb.walk < Meters(0.5) && kerb.headings[heading] &&
                    !grid.lights.contains(std::max(edge.from, edge.to))) {
                    edges.push_back(index);
                    kerbs.push_back(kerb);
                    headings.push_back(heading);
                }
            }
            Router router(roads.graph(), tariff);
            for (std::size_t from = 0; from < kerbs.size(); ++from) {
                if (roads.graph().arcs()[roads.graph().startOn(kerbs[from].segment, headings[from] == 0, 0)].isBlind)
                    continue;
                const std::vector<double> prices = grid.pricesFrom(edges[from], tariff);
                const std::vector<Drives> row = router.drives(kerbs[from], kerbs);
                for (std::size_t to = 0; to < kerbs.size(); ++to) {
                    const double expected =
                        prices[edges[to]] +
                        ((grid.priceOf(grid.edges[edges[from]], tariff) + grid.priceOf(grid.edges[edges[to]], tariff)) /
                         2);
                    const Drive found = row[to][headings[from]][headings[to]];
                    if (kerbs[to].place == kerbs[from].place)
                        continue;
                    // Only a destination street, which the textbook does not know, may give a way where it has none.
                    CHECK_NEAR(std::min<double>(found.price, 5000), std::min(expected, 5000.0), 1);
                    compared += expected < 5000 ? 1 : 0;
                }
            }
        }
        QVERIFY(compared > 50'000);
    }

    void tracesWhatItHasPricedAndBatchesAlike() {
        Random random(99);
        const Grid grid(random);
        const Roads roads = grid.town.roads();
        Router router(roads.graph());
        for (int trial = 0; trial < 300; ++trial) {
            const auto anyKerb = [&] {
                return *roads.snapper().nearest(grid.town.at(random.uniform(0, 1000), random.uniform(0, 1000)));
            };
            Kerb from = anyKerb();
            const std::array to = {anyKerb()};
            const Headings headings{random.below(2), random.below(2)};
            if (const Drive drive = router.drives(from, to)[0][headings.from][headings.to]; drive.exists()) {
                const std::vector<LatLon> line = router.itinerary(from, to[0], headings).line;
                Meters length;
                for (std::size_t point = 1; point < line.size(); ++point)
                    length += straightDistance(line[point - 1], line[point]);
                CHECK_NEAR(length, drive.meters, 0.5);
            }
            from.isYard = true;
            const auto [along, against] = router.drives(from, to)[0][0];
            CHECK_NEAR(Router::cheapest(roads.graph(), std::array{std::pair(from, to[0])})[0].price,
                       std::min(along.price, against.price), 0.1);
        }
    }
};

TANDEM_TEST(RandomRoadsTest)
#include "RandomRoadsTest.moc"
