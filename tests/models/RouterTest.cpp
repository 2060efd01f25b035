#include "models/streets/Router.h"

#include "support/Test.h"
#include "support/Town.h"

#include <ranges>

using namespace tandem;
using namespace tandem::test;

class RouterTest : public QObject {
    Q_OBJECT

    static Drives drivesBetween(const Town& town, Point from, Point to, VehicleSize size = VehicleSize::truck(),
                                Tariff tariff = {}) {
        const Roads roads = town.roads({size});
        const std::array target = {*roads.snapper().snap(town.at(to.x, to.y))};
        return Router(roads.graph(), tariff).drives(*roads.snapper().snap(town.at(from.x, from.y)), target)[0];
    }

    static Drive cheapestOf(const Drives& drives) {
        return std::ranges::min(drives | std::views::join, {}, &Drive::price);
    }

    static double metersBetween(const Town& town, Point from, Point to, VehicleSize size = VehicleSize::truck()) {
        return cheapestOf(drivesBetween(town, from, to, size)).meters;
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
        double across(VehicleSize size = VehicleSize::truck()) const {
            return metersBetween(town, {50, 0}, {50, 100}, size);
        }

        Town town;
        int first, onward, last, shortcut;
    };

private Q_SLOTS:
    void obeysOneWays() {
        CHECK_NEAR(Ring().across(), 200, 0.5);
        CHECK_NEAR(Ring({{"oneway", "-1"}}).across(), 800, 0.5);
        CHECK_NEAR(metersBetween(Ring().town, {20, 0}, {70, 0}), 50, 0.5);
        CHECK_NEAR(metersBetween(Ring().town, {70, 0}, {20, 0}), 350, 0.5); // Around the block.
    }

    void obeysAccessAndTruckBans() {
        CHECK_NEAR(Ring({{"access", "private"}}).across(VehicleSize::van()), 800, 0.5);
        CHECK_NEAR(Ring({{"access", "no"}, {"motor_vehicle", "yes"}}).across(), 200, 0.5);
        CHECK_NEAR(Ring({{"highway", "footway"}}).across(), 800, 0.5);
        CHECK_NEAR(Ring({{"hgv", "no"}}).across(), 800, 0.5);
        CHECK_NEAR(Ring({{"hgv", "no"}}).across(VehicleSize::van()), 200, 0.5);
    }

    void obeysTurnRestrictions() {
        Ring banned;
        banned.town.restrict("no_left_turn", banned.first, "node", banned.town.node({100, 0}), banned.shortcut,
                             {{"except", "hgv"}});
        CHECK_NEAR(banned.across(VehicleSize::van()), 800, 0.5);
        CHECK_NEAR(banned.across(VehicleSize::truck()), 200, 0.5);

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
            const auto kerb = ring.town.roads().snapper().snap(ring.town.at(105, 40));
            CHECK_NEAR(straightDistance(kerb->place, ring.town.at(105, 0)), 0, 0.5);
        }
    }

    void snapsNoFurtherThan250Meters() {
        const Ring ring;
        const Roads roads = ring.town.roads();
        QVERIFY(roads.snapper().snap(ring.town.at(200, -245)));
        QVERIFY(!roads.snapper().snap(ring.town.at(200, -255)));
    }

    void itineraryNamesItsStreetsAndFollowsThem() {
        const Town town = Town().grid(3);
        const Roads roads = town.roads();
        const Itinerary way =
            Router(roads.graph())
                .itinerary(*roads.snapper().snap(town.at(150, 0)), *roads.snapper().snap(town.at(200, 300)));
        QCOMPARE(way.streets, std::vector<std::string>({"West 1st Street", "2nd Avenue"}));
        Meters length;
        for (std::size_t point = 1; point < way.line.size(); ++point)
            length += straightDistance(way.line[point - 1], way.line[point]);
        CHECK_NEAR(length, 350, 0.5);
    }

    void takesTheCheapestRoadByTheTariff() {
        Ring ring({{"highway", "living_street"}});
        ring.town.way({{100, 0}, {150, 50}, {100, 100}}, {{"highway", "primary"}});
        const auto metersBy = [&](double wage, double vehicleCost) {
            const Tariff tariff = Tariff::of(MoneyPerSecond(wage), MoneyPerMeter(vehicleCost));
            return cheapestOf(drivesBetween(ring.town, {50, 0}, {50, 100}, VehicleSize::truck(), tariff)).meters;
        };
        CHECK_NEAR(metersBy(0, 1), 200, 0.5);
        CHECK_NEAR(metersBy(1, 0), 241.4, 0.5); // 141 m at 50 km/h take 10 s, and 100 m at 10 km/h take 36.
    }

    void countsSignalsAndTurns() {
        Town town;
        town.node({100, 0}, {{"highway", "traffic_signals"}});
        town.way({{0, 0}, {100, 0}});
        town.way({{100, 0}, {200, 0}});
        town.way({{200, 0}, {200, 200}});
        // 250 m at 25 km/h, 8 s at the lights and 8 s for the corner.
        CHECK_NEAR(cheapestOf(drivesBetween(town, {50, 0}, {200, 100})).freeFlowSeconds, 36 + 8 + 8, 0.1);
    }

    void stopsAtABarrierButServesBothItsSides() {
        Town town;
        town.node({100, 0}, {{"barrier", "bollard"}});
        town.way({{0, 0}, {100, 0}, {200, 0}, {200, 300}, {0, 300}, {0, 0}});
        CHECK_NEAR(metersBetween(town, {90, 0}, {110, 0}), 980, 0.5);
    }

    void usesDestinationStreetsOnlyToReachOrLeaveThem() {
        const Ring ring({{"hgv", "destination"}});
        CHECK_NEAR(ring.across(), 800, 0.5);
        CHECK_NEAR(metersBetween(ring.town, {50, 0}, {100, 40}), 90, 0.5);
        CHECK_NEAR(metersBetween(ring.town, {100, 40}, {50, 100}), 110, 0.5);

        Town behind = Ring().town;
        behind.way({{0, 0}, {-100, 0}}, {{"access", "delivery"}});
        behind.way({{-100, 0}, {-200, 0}});
        CHECK_NEAR(metersBetween(behind, {0, 50}, {-150, 0}), 200, 0.5);
    }

    void doesNotCrossOneDestinationZoneToReachAnother() {
        Ring ring({{"hgv", "destination"}});
        ring.town.way({{100, 100}, {100, 200}}, {{"hgv", "destination"}});
        CHECK_NEAR(metersBetween(ring.town, {50, 0}, {100, 150}), 800, 0.5);
    }

    void isNotForcedOffADestinationStreetIntoALongTunnel() {
        Town town;
        const Town::Tags oneway = {{"oneway", "yes"}};
        town.way({{0, 0}, {100, 0}, {200, 0}}, {{"oneway", "yes"}, {"hgv", "destination"}});
        town.way({{200, 0}, {200, 100}, {0, 100}, {0, 0}}, oneway);
        town.way({{100, 0}, {100, -3000}, {300, -3000}, {300, 100}, {200, 100}}, oneway);
        town.way({{0, 100}, {-100, 100}, {-100, -3000}, {100, -3000}}, oneway);
        CHECK_NEAR(metersBetween(town, {50, 0}, {100, 100}), 350, 0.5);
    }

    void drivesOnAfterAStopUnlessNothingLiesAhead() {
        Town town = Town().grid(3);
        town.way({{400, 200}, {700, 200}});
        // Facing east, 100 m west of it is round the block of 800 m, or by its mirror image; facing west, straight
        // ahead.
        const Drives inTheGrid = drivesBetween(town, {150, 200}, {50, 200});
        CHECK_NEAR(std::min(inTheGrid[0][0].meters, inTheGrid[0][1].meters), 700, 0.5);
        CHECK_NEAR(inTheGrid[1][1].meters, 100, 0.5);
        CHECK_NEAR(drivesBetween(town, {550, 200}, {450, 200})[0][1].meters, 100, 0.5);
    }

    void anOnlyTurnIntoAClosedStreetIsNoWayOn() {
        Ring ring({{"hgv", "no"}});
        ring.town.way({{0, 0}, {0, -300}, {400, -300}, {400, 0}}, {{"oneway", "yes"}});
        ring.town.restrict("only_left_turn", ring.first, "node", ring.town.node({100, 0}), ring.shortcut);
        CHECK_NEAR(metersBetween(ring.town, {0, 50}, {400, 50}), 1100, 0.5);
    }
};

TANDEM_TEST(RouterTest)
#include "RouterTest.moc"
