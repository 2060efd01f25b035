#include "models/streets/RoadRules.h"

#include "models/streets/OsmTags.h"
#include "models/streets/OsmUnits.h"
#include "support/Test.h"

using namespace tandem;
using namespace std::chrono_literals;

class RoadRulesTest : public QObject {
    Q_OBJECT

    /// From 08:00 to 16:00 on a Tuesday.
    static Traveller atWork(VehicleSize size) {
        const std::chrono::local_days date(2026y / 3 / 10);
        return {.size = size, .from = date + 8h, .until = date + 16h};
    }

    /// "key=value & key=value", of a residential street in New York unless they say otherwise, or of a node.
    static RuleTags rulesOf(std::string_view text) {
        osm::Tags tags;
        for (const std::string_view tag : osm::partsOf(text, "&"))
            tags.all.emplace_back(tag.substr(0, tag.find('=')), tag.substr(tag.find('=') + 1));
        if (!tags("barrier").empty())
            return osm::rulesOfNode(tags);
        if (!tags("type").empty())
            return osm::rulesOfTurn(tags);
        tags.all.emplace_back("highway", "residential");
        Street street = osm::streetOf(tags).value();
        street.box.extend({40.75, -73.99});
        return osm::rulesOfStreet(tags, street);
    }

    /// For a truck forwards and backwards, then for a van: Open, Destination, Closed or Wrong way.
    static void check(const QList<std::pair<const char*, const char*>>& cases) {
        for (const auto& [tags, expected] : cases) {
            const RuleTags rules = rulesOf(tags);
            QString found;
            for (const VehicleSize size : {VehicleSize::truck(), VehicleSize::van()})
                for (const bool forward : {true, false})
                    found +=
                        QString("ODCW").at(static_cast<int>(RoadRules(rules, atWork(size)).along(forward).passage));
            QCOMPARE(tags + (": " + found), tags + QString(": ") + expected);
        }
    }

private Q_SLOTS:
    void readsEveryUnit() {
        for (const char* text : {"3.02", "3,02 m", "302cm", "9'11\"", "9' 11\"", "9'11", "9 ft 11 in", "9’11’’",
                                 "9.92 ft", "119 in", "9'-11\""})
            CHECK_NEAR(osm::parseLength(text).value(), 3.02, 0.005);
        for (const char* text : {"3.63", "3,63 t", "3630 kg", "8000 lbs", "8,000 lbs", "4 st", "3.57 lt", "4 Tons"})
            CHECK_NEAR(osm::parseWeight(text).value(), 3630, 3);
        QVERIFY(!osm::parseLength("low") && !osm::parseWeight("3 m") && !osm::parseLength(""));
    }

    void limits() {
        check({{"maxheight=9'11\"", "CCOO"},
               {"maxheight=3.4", "OOOO"},
               {"maxheight=2", "CCCC"},
               {"maxheight=default", "OOOO"},
               {"maxheight=below_default", "CCOO"},
               {"maxheight=4 & maxheight:physical=3", "CCOO"},
               {"maxheight:physical:backward=3", "OCOO"},
               {"maxheight=4;3", "CCOO"},
               {"maxwidth=2.2", "CCOO"},
               {"width=1.8", "CCCC"},
               {"maxheight:lanes=3|3", "CCOO"},
               {"maxheight:lanes=3|4", "OOOO"},
               {"maxlength=20 ft", "CCOO"},
               {"maxlength:bus=5", "OOOO"},
               {"maxweight=7.5", "OOOO"},
               {"maxweight=8 st", "CCOO"},
               {"maxweightrating:hgv=3.5", "CCOO"},
               {"maxaxleload=4", "CCOO"},
               {"maxweight=3.5 & maxweight:conditional=none @ destination", "DDOO"},
               {"maxweight=2 & maxweight:delivery=none", "DDDD"}});
    }

    void accessByVehicleAndDirection() {
        check({{"hgv=no", "CCOO"},
               {"goods=no", "CCCC"},
               {"goods=no & hgv=yes", "OOCC"},
               {"access=no & goods=yes", "CCOO"},
               {"motorcar=no", "CCCC"},
               {"motor_vehicle=no & motorcar=yes", "CCOO"},
               {"access=residents", "CCCC"},
               {"access=no & motor_vehicle=delivery", "DDDD"},
               {"hgv=destination", "DDOO"},
               {"hgv=local", "OOOO"},
               {"hgv:backward=no", "OCOO"},
               {"vehicle=no & vehicle:forward=yes", "OCOC"},
               {"access=agricultural;forestry", "CCCC"},
               {"access=agricultural; delivery", "DDDD"},
               {"hgv:lanes=no|no", "CCOO"},
               {"hgv:lanes=no|", "OOOO"},
               {"highway=pedestrian & goods=delivery", "CCDD"}});
    }

    void oneWays() {
        check({{"oneway=yes", "OWOW"},
               {"oneway=-1", "WOWO"},
               {"oneway=yes;no", "OWOW"},
               {"oneway=reversible", "WWWW"},
               {"junction=roundabout", "OWOW"},
               {"highway=motorway & oneway=no", "OOOO"},
               {"oneway:motor_vehicle=yes", "OWOW"},
               {"oneway:hgv=yes", "OWOO"},
               {"oneway=yes & oneway:hgv=no", "OOOW"},
               {"oneway=yes & oneway:bicycle=no", "OWOW"},
               {"oneway:conditional=-1 @ (Mo-Fr 15:00-19:00)", "WOWO"},
               {"oneway=yes & oneway:conditional=no @ (06:00-20:00 AND occupants>1)", "OWOW"}});
    }

    void parkwaysAreClosedToVansToo() {
        check({{"highway=motorway & hgv=no", "CWCW"},
               {"highway=trunk & hgv=no", "CCCC"},
               {"highway=motorway & name=Belt Parkway", "CWCW"},
               {"highway=motorway & hgv=no & goods=yes", "CWOW"},
               {"highway=primary & name=Eastern Parkway", "OOOO"}});
        const RuleTags parkway = rulesOf("highway=motorway & hgv=no");
        QCOMPARE(RoadRules(parkway, Traveller::taxi()).along(true).passage, Passage::Open);
    }

    void barriers() {
        check({{"barrier=bollard", "CCCC"},
               {"barrier=bollard & motor_vehicle=delivery", "DDDD"},
               {"barrier=block", "CCCC"},
               {"barrier=yes", "CCCC"},
               {"barrier=gate", "OOOO"},
               {"barrier=gate & opening_hours=Mo-Fr 20:00-22:00", "CCCC"},
               {"barrier=gate & opening_hours=06:00-22:00", "OOOO"},
               {"barrier=gate & locked=yes", "CCCC"},
               {"barrier=lift_gate & access=private", "CCCC"},
               {"barrier=toll_booth", "OOOO"},
               {"barrier=kerb & kerb=lowered", "OOOO"},
               {"barrier=height_restrictor & maxheight=3", "CCOO"},
               {"barrier=height_restrictor", "CCCC"}});
    }

    void theStrictestMomentOfTheWorkingHoursCounts() {
        check({{"hgv:conditional=no @ (Mo-Fr 15:30-19:00)", "CCOO"},
               {"hgv:conditional=no @ (22:00-06:00)", "OOOO"},
               {"hgv:conditional=no @ (06:00-08:00,16:00-18:00)", "OOOO"},
               {"access:conditional=no @ Sa 08:00-12:00; Tu 10:00-11:00", "CCCC"},
               {"motor_vehicle=no & motor_vehicle:conditional=delivery @ (06:00-11:00)", "CCCC"},
               {"motor_vehicle=no & motor_vehicle:conditional=delivery @ (06:00-18:00)", "DDDD"},
               {"access:conditional=no @ (Mo-Fr); yes @ (Tu)", "OOOO"},
               {"maxweight:conditional=3.5 @ (08:00-09:00)", "CCOO"},
               {"vehicle:conditional=destination @ (weight>5)", "DDOO"},
               {"hgv:conditional=no @ (weight>7.5)", "OOOO"},
               {"access:conditional=no @ (length>7 AND Tu)", "CCOO"},
               {"access:conditional=no @ snow", "OOOO"},
               {"access:conditional=no @ (market days)", "CCCC"},
               {"access=no & access:conditional=yes @ (market days)", "CCCC"}});
    }

    void turns() {
        const auto turnOf = [](const char* tags, VehicleSize size) {
            return RoadRules(rulesOf(tags), atWork(size)).turn();
        };
        const char* differs = "type=restriction & restriction=only_straight_on & restriction:hgv=no_left_turn";
        QCOMPARE(turnOf(differs, VehicleSize::truck()), TurnRule::Banned);
        QCOMPARE(turnOf(differs, VehicleSize::van()), TurnRule::Mandatory);
        QCOMPARE(turnOf("type=restriction:hgv & restriction=no_u_turn", VehicleSize::van()), TurnRule::None);
        QCOMPARE(turnOf("type=restriction & restriction=no_u_turn & except=bus;hgv", VehicleSize::truck()),
                 TurnRule::None);
        QCOMPARE(
            turnOf("type=restriction & restriction:conditional=no_left_turn@(Mo-Fr 10:00-18:00)", VehicleSize::van()),
            TurnRule::Banned);
        QCOMPARE(
            turnOf("type=restriction & restriction:conditional=no_left_turn @ (length > 33')", VehicleSize::truck()),
            TurnRule::None);
    }
};

TANDEM_TEST(RoadRulesTest)
#include "RoadRulesTest.moc"
