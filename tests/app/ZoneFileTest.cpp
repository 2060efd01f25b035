#include "app/sky/ZoneFile.h"

#include "app/text/PlanText.h"
#include "support/Days.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ZoneFileTest : public QObject {
    Q_OBJECT

    /// JSON is written with apostrophes here.
    static Day read(const QString& text, Day day = smallDay(4)) {
        addZones(QString(text).replace('\'', '"').toStdString(), day);
        return day;
    }

    static QString square(double west, double south, double side = 0.01) {
        return QString("{'type': 'Polygon', 'coordinates': [[[%1, %2], [%3, %2], [%3, %4], [%1, %4], [%1, %2]]]}")
            .arg(west, 0, 'f')
            .arg(south, 0, 'f')
            .arg(west + side, 0, 'f')
            .arg(south + side, 0, 'f');
    }
    static QString feature(const QString& geometry, const QString& properties = "'name': 'Pad'") {
        return "{'type': 'Feature', 'properties': {" + properties + "}, 'geometry': " + geometry + "}";
    }
    static QString collection(const QStringList& features) { return "{'features': [" + features.join(',') + "]}"; }

private Q_SLOTS:
    void readsGeoJson() {
        QCOMPARE(read(feature("{'type': 'Point', 'coordinates': [-74, 40.7]}", "'name': 'Pad', 'radius': 300")).zones,
                 (QList{Zone{"Pad", {{40.7, -74}}, Meters(300)}}));
        const QString point = "{'type': 'Point', 'coordinates': [-74, 40.7]}";
        CHECK_SAME(read(feature(point, "'radius': 3, 'radius_unit': 'NM'")).zones.at(0).radius, 5556);
        CHECK_REFUSED(read(feature(point, "'radius': 3")), "may be in another unit");
        QCOMPARE(read(square(-74, 40.75)).zones.at(0).corners.size(), 4U);
        CHECK_REFUSED(read(feature("{'type': 'Polygon', 'coordinates': [[[0, 0], [1, 1], [1, 0], [0, 1], [0, 0]]]}")),
                      "Zone \"Pad\" crosses itself");
        CHECK_REFUSED(read(feature("{'type': 'Point', 'coordinates': [-74, 40.7]}")), "encloses nothing");
        CHECK_REFUSED(read("{"), "line 1");
    }

    void readsKmlAndKmz() {
        const Day day =
            read("<kml><Folder><name>F</name><Placemark><name>Park</"
                 "name><MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>\n"
                 "-74,40.745,0 -73.97, 40.745,0\n-73.97,40.755 "
                 "-74,40.745</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>"
                 "<Placemark><name>Mast</name><Point><coordinates>-74,40.7</coordinates></Point></Placemark></Folder></"
                 "kml>");
        QCOMPARE(day.zones, (QList{Zone{"Park", {{40.745, -74}, {40.745, -73.97}, {40.755, -73.97}}}}));
        CHECK_HOLDS(day.notes.zones.join(' '), "left out: Mast");
        Day zipped = smallDay(4);
        importZones(fixture("zone.kmz"), zipped);
        QCOMPARE(zipped.zones.at(0).name, "Park");
        CHECK_REFUSED(read("<kml><Placemark>"), "it is not KML");
    }

    void readsEd269WithItsUnitsHeightsAndDates() {
        const QString circle = "'horizontalProjection': {'type': 'Circle', 'center': [-73.98, 40.75], 'radius': 1000}";
        Day day = read(
            collection({"{'name': 'High', 'restriction': 'REQ_AUTHORISATION', 'geometry': [{'uomDimensions': 'FT', "
                        "'lowerLimit': 300, 'lowerVerticalReference': 'AGL', " +
                            circle + "}]}",
                        "{'name': 'Fair', 'restriction': 'PROHIBITED', 'applicability': [{'permanent': 'NO', "
                        "'startDateTime': '2026-03-11T14:00:00Z', 'endDateTime': '2026-03-12T02:00:00Z'}],"
                        "'geometry': [{'uomDimensions': 'M', 'lowerLimit': 90, 'lowerVerticalReference': 'AMSL', " +
                            circle + "}]}",
                        "{'name': 'Free', 'restriction': 'NO_RESTRICTION', 'geometry': [{" + circle + "}]}"}));
        QCOMPARE(day.zones.size(), 2);
        CHECK_SAME(day.zones[0].radius, 304.8);
        QVERIFY(day.closedZones().isEmpty());
        day.settings.date = QDate(2026, 3, 11);
        QCOMPARE(day.closedZones().at(0).name, "Fair");
        day.settings.date = QDate(2026, 3, 12);
        day.settings.flyingHeight = Meters(100);
        QCOMPARE(day.closedZones(), day.zones.first(1));
        CHECK_HOLDS(day.notes.zones.join(' '), "closed from the ground: Fair");
    }

    void readsEd318() {
        QCOMPARE(
            read(feature(
                     "{'type': 'Point', 'coordinates': [-73.98, 40.75], 'extent': {'subType': 'Circle', 'radius': 500},"
                     "'layer': {'lower': 30, 'lowerReference': 'AGL', 'uom': 'm'}}",
                     "'type': 'PROHIBITED', 'name': [{'text': 'Heliport', 'lang': 'en'}]"))
                .zones,
            (QList{Zone{"Heliport", {{40.75, -73.98}}, Meters(500), Meters(30)}}));
    }

    void joinsAGridOfCeilingsAndJudgesItByTheFlyingHeight() {
        QStringList cells;
        for (int column = 0; column < 60; ++column)
            for (int row = 0; row < 60; ++row)
                cells << feature(square(-74.3 + (0.01 * column), 40.5 + (0.01 * row)),
                                 QString("'UNIT': 'Feet', 'CEILING': %1")
                                     .arg(column < 28   ? 0
                                          : column < 35 ? 200
                                                        : 400));
        Day day = read(collection(cells));
        QCOMPARE(day.zones.size(), 2);
        QVERIFY(planOf(day).inZones.isEmpty());
        day.settings.flyingHeight = Meters(62);
        day.stops[0].place = midtownAt(0, 9000);
        const QString said = PlanText(planOf(day), {}).caveats().join(' ');
        CHECK_HOLDS(said, "keep drones away from: S2, S3, S4.");
        CHECK_HOLDS(said, "an area that does not hold S1");
        CHECK_REFUSED(read(collection(cells), Day::blank(QDate(2026, 3, 10))), "stops on the map first");
    }

    void aCeilingOverAFloorIsTheTopOfWhatIsClosed() {
        QCOMPARE(read(feature(square(-74, 40.75), "'Floor': 0, 'Ceiling': 400, 'Unit': 'ft'")).closedZones().size(), 1);
    }

    void refusesSwappedAndProjectedPositions() {
        CHECK_REFUSED(read(feature(square(40.75, -74))), "look swapped");
        Day helsinki = smallDay(0);
        helsinki.depot.place = LatLon{60.17, 24.94};
        CHECK_REFUSED(read(feature(square(60.16, 24.93)), helsinki), "look swapped");
        CHECK_REFUSED(read(feature(square(-8236000, 4975000, 100))), "not degrees");
        CHECK_HOLDS(read(square(24.93, 60.16)).notes.zones.join(' '), "near Helsinki, Finland");
    }

    void warnsOfADownloadThatWasCutShort() {
        CHECK_HOLDS(read("{'exceededTransferLimit': true, 'features': [{'attributes': {}, 'geometry': {'rings': "
                         "[[[-74, 40.7], [-74, 40.8], [-73.9, 40.8]]]}}]}")
                        .notes.zones.join(' '),
                    "some are missing");
    }
};

TANDEM_TEST(ZoneFileTest)
#include "ZoneFileTest.moc"
