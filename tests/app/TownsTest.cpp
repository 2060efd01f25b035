#include "app/city/Towns.h"

#include "app/draw/WorldMap.h"
#include "support/Test.h"

using namespace tandem;

class TownsTest : public QObject {
    Q_OBJECT

    static QString first(const QString& query, bool whileTyping = false) {
        return findTowns(query, whileTyping).at(0)->label();
    }

    static bool isLand(LatLon place) {
        QImage image(9, 9, QImage::Format_RGB32);
        QPainter painter(&image);
        paintWorld(painter, {place, 11, image.size()}, Look::light());
        return image.pixelColor(4, 4) == Look::light().land;
    }

private Q_SLOTS:
    void findsATownAsPeopleWriteIt() {
        QCOMPARE(first("chicago"), "Chicago, Illinois, United States");
        QCOMPARE(first("Chica", true), "Chicago, Illinois, United States");
        QCOMPARE(first("Portland, ME"), "Portland, Maine, United States");
        QCOMPARE(first("paris tex", true), "Paris, Texas, United States");
        CHECK_HOLDS(first("sao paulo"), "Brazil");
        CHECK_HOLDS(first("New York"), "New York City");
        CHECK_HOLDS(first("Saint Louis, USA"), "Missouri");
        QVERIFY(findTowns("Chicago Avenue").empty() && findTowns("").empty());
    }

    void knowsLandFromSea() {
        for (const LatLon place : {LatLon{40.735, -74.17},
                                   {40.72, -74.06},
                                   {21.48, -157.98},
                                   {41.88, -87.7},
                                   {48.85, 2.35},
                                   {-33.9, 151.0},
                                   {47, 68}})
            QVERIFY(isLand(place));
        for (const LatLon place :
             {LatLon{40.76, -74.01}, {40.8, -73.98}, {21.1, -158}, {42, -87}, {30, -40}, {43.5, 7.6}})
            QVERIFY(!isLand(place));
    }
};

TANDEM_TEST(TownsTest)
#include "TownsTest.moc"
