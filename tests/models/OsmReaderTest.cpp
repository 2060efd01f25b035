#include "models/streets/MapCache.h"
#include "models/streets/OsmFile.h"
#include "support/Test.h"
#include "support/Town.h"

using namespace tandem;
using namespace tandem::test;

class OsmReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void refusesWhatIsNotAWholeStreetMap() {
        const Scratch folder;
        const auto read = [&](const QString& name, const QByteArray& bytes) {
            return readStreetMap(folder.write(name, bytes).toStdString());
        };
        Town lake;
        lake.way({{0, 0}, {9, 0}, {0, 9}, {0, 0}}, {{"natural", "water"}});
        CHECK_REFUSED(read("cut.osm", Town().grid(3).xml().chopped(300)), "cut.osm: it is damaged or cut short");
        CHECK_REFUSED(read("table.osm.pbf", "id,lat\n"), "table.osm.pbf: it is not an OpenStreetMap extract");
        CHECK_REFUSED(read("lake.osm", lake.xml()), "lake.osm: it holds no roads");
        CHECK_REFUSED(readStreetMap("/no/such.osm"), "no such file");
        QVERIFY(QFile::resize(folder.write("huge.osm", "<osm"), largestStreetFile + 1));
        CHECK_REFUSED(readStreetMap(folder.filePath("huge.osm").toStdString()), "limit of 8192 MB");
    }

    void cutsAWayAtAMissingNode() {
        Town town;
        town.way({{0, 0}, {100, 0}, {200, 0}, {300, 0}, {400, 0}});
        const QByteArray clipped = town.xml().replace(R"(<nd ref="3"/>)", R"(<nd ref="99"/>)");
        QCOMPARE(readStreetMap(Scratch().write("clipped.osm", clipped).toStdString()).streets.size(), 2U);
    }

    void fillsTheSeaOnTheRightOfTheCoast() {
        Town town = Town().grid(3);
        town.way({{300, 0}, {300, 200}}, {{"natural", "coastline"}});
        town.way({{300, 200}, {300, 400}}, {{"natural", "coastline"}});
        const Area sea = town.map()->areas.at(0);
        QVERIFY(sea.contains(town.at(350, 100)));
        QVERIFY(!sea.contains(town.at(250, 100)));
    }

    void knowsResidentialPlacesByRoadClassOrLandUse() {
        Town town = Town().grid(3);
        town.way({{-50, 250}, {50, 250}, {50, 350}, {-50, 350}, {-50, 250}}, {{"landuse", "residential"}});
        const Roads roads = town.roads();
        const auto isResidential = [&](double x, double y) {
            return roads.isResidential(town.at(x, y), *roads.snapper().snap(town.at(x, y)));
        };
        QVERIFY(isResidential(100, 5));
        QVERIFY(isResidential(5, 300));
        QVERIFY(!isResidential(5, 100));
    }

    void takesObjectsInAnyOrderAndEachOnce() {
        Town town = Town().grid(3);
        town.restrict("no_left_turn", 1, "node", town.node({0, 200}), 4);
        const QByteArray xml = town.xml();
        const auto part = [&](const char* from, const char* to) {
            return xml.mid(xml.indexOf(from), xml.indexOf(to) - xml.indexOf(from));
        };
        const QByteArray backwards = part("<relation", "</osm>") + part("<way", "<relation") + part("<node", "<way");
        const StreetMap map = readStreetMap(
            Scratch().write("mixed.osm", R"(<osm version="0.6">)" + backwards + backwards + "</osm>").toStdString());
        QCOMPARE(map.streets.size(), 6U);
        QCOMPARE(map.nodes.size(), 9U);
        QCOMPARE(map.restrictions.size(), 1U);
    }

    void skipsDeletedObjects() {
        const auto streetsWith = [](const QByteArray& was, const QByteArray& is) {
            return readStreetMap(Scratch().write("edited.osm", Town().grid(3).xml().replace(was, is)).toStdString())
                .streets.size();
        };
        QCOMPARE(streetsWith(R"(<way id="2")", R"(<way id="2" action="delete")"), 5U);
        QCOMPARE(streetsWith(R"(<way id="2")", R"(<way action='delete' id='2')"), 5U);
        QCOMPARE(streetsWith(R"(<way id="2")", R"(<way id="2" visible="false")"), 5U);
        QCOMPARE(streetsWith(R"(<way id="2")", R"(<way id="2" action="modify" user="delete")"), 6U);
        // The middle of the first avenue, which leaves nothing of it, and the start of the second street.
        QCOMPARE(streetsWith(R"(<node id="2")", R"(<node id="2" action="delete")"), 5U);
    }

    void assemblesALakeWithAnIsland() {
        Town town = Town().grid(2);
        const Town::Tags plain = {{"natural", "none"}};
        const int island = town.way({{540, 40}, {560, 40}, {560, 60}, {540, 60}, {540, 40}}, plain);
        const int north = town.way({{500, 0}, {500, 100}, {600, 100}}, plain);
        const int south = town.way({{500, 0}, {600, 0}, {600, 100}}, plain);
        const QString lake =
            QString(
                R"(<relation id="9"><member type="node" ref="1" role="label"/><member type="way" ref="%1" role="inner"/><member type="way" ref="%2" role="outer"/>)"
                R"(<member type="way" ref="%3" role="outer"/><tag k="type" v="multipolygon"/><tag k="natural" v="water"/></relation></osm>)")
                .arg(island)
                .arg(north)
                .arg(south);
        const Area water =
            readStreetMap(Scratch().write("lake.osm", town.xml().replace("</osm>", lake.toUtf8())).toStdString())
                .areas.at(0);
        QVERIFY(water.contains(town.at(520, 50)) && !water.contains(town.at(550, 50)));
    }

    void cropsWhileReading() {
        const Town town = Town().grid(9);
        const GeoBox corner = GeoBox::around(std::array{town.at(-10, -10), town.at(410, 410)});
        double done = 0;
        const StreetMap map = readStreetMap(Scratch().write("grid.osm", town.xml()).toStdString(),
                                            {corner, [&](double share) { done = share; }});
        QCOMPARE(map.nodes.size(), 9U);
        QVERIFY(map.extent.contains(town.at(1500, 1500)) && done > 0.5);
    }

    void cachesAMapAndNoticesDamage() {
        Town town;
        town.node({0, 200}, {{"barrier", "gate"}});
        std::string bytes = packed(*town.grid(3).map());
        const StreetMap map = unpacked(bytes).value();
        QCOMPARE(map.streets.at(1).name, "West 1st Street");
        QCOMPARE(map.rules.at(map.checkpoints.at(0).rules), RuleTags({{"barrier", "gate"}}));
        bytes[40] ^= 1;
        QVERIFY(!unpacked(bytes) && !unpacked(""));
    }

    void knowsHowFarAFileHasBeenRead() {
        const Scratch folder;
        QFile file(folder.write("some.pbf", QByteArray(100, 'x')));
        QCOMPARE(osm::readPositionIn(file.fileName().toStdString()), 0U);
        QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) && file.read(40).size() == 40);
        QCOMPARE(osm::readPositionIn(file.fileName().toStdString()), 40U);
    }
};

TANDEM_TEST(OsmReaderTest)
#include "OsmReaderTest.moc"
