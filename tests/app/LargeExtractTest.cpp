#include "app/city/CityLoader.h"
#include "support/Program.h"
#include "support/Test.h"
#include "support/Town.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class LargeExtractTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    QString file_;
    Town town_ = Town().grid(9);

private Q_SLOTS:
    /// Two towns 50 km apart. Bytes after the end of a gzip stream make the file large, and are never read.
    void initTestCase() {
        town_.way({{50'000, 0}, {53'000, 0}, {53'000, 500}});
        const QString plain = folder_.write("state.osm", town_.xml());
        QCOMPARE(runProgram("gzip", {plain}).status, 0);
        file_ = plain + ".gz";
        QVERIFY(QFile::resize(file_, 20 * megabyte));
    }

    void isCroppedOnceAndThenComesFromTheCache() {
        int reports = 0;
        const auto load = [&](double x) {
            return Streets::load(file_,
                                 {GeoBox::around(std::array{town_.at(x, 0)}), [&](double /*share*/) { ++reports; }});
        };
        const auto west = load(0);
        QCOMPARE(west->map->streets.size(), 18U);
        QVERIFY(std::exchange(reports, 0) > 0);
        QCOMPARE(load(2000)->map->streets.size(), 18U);
        QCOMPARE(reports, 0);
        QCOMPARE(load(50'000)->map->streets.size(), 1U);
        QCOMPARE(load(50'000)->fingerprint, west->fingerprint);
        CHECK_REFUSED(load(25'000), "state.osm.gz has no streets there");
    }

    void followsTheDay() {
        CityLoader loader;
        QSignalSpy postponed(&loader, &CityLoader::streetsPostponed);
        loader.loadStreets(file_);
        QVERIFY(postponed.wait());
        QTRY_VERIFY(!loader.isLoading());
        loader.lookAt({town_.at(0, 0)});
        QTRY_VERIFY(loader.city().streets && !loader.isLoading());
        QCOMPARE(loader.city().streets->map->streets.size(), 18U);
        loader.lookAt({town_.at(0, 0), town_.at(50'000, 0)});
        QTRY_COMPARE(loader.city().streets->map->streets.size(), 19U);
    }
};

TANDEM_TEST(LargeExtractTest)
#include "LargeExtractTest.moc"
