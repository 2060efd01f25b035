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
        CHECK_REFUSED(readStreetMap(folder.filePath("huge.osm").toStdString()), "limit of 1024 MB");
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
        const Roads roads(town.map(), Vehicle::Truck);
        const auto isResidential = [&](double x, double y) {
            return roads.isResidential(town.at(x, y), *roads.snapper().snap(town.at(x, y)));
        };
        QVERIFY(isResidential(100, 5));
        QVERIFY(isResidential(5, 300));
        QVERIFY(!isResidential(5, 100));
    }
};

TANDEM_TEST(OsmReaderTest)
#include "OsmReaderTest.moc"
