#include "support/Days.h"
#include "support/Test.h"
#include "support/Town.h"
#include "support/WindowTest.h"
#include "ui/shell/SearchBox.h"

#include <QSignalSpy>

using namespace tandem;
using namespace tandem::test;

class CitiesTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    const QString newYork_ = folder_.write("new-york.osm", Town().grid(9).xml());
    const QString italy_ = folder_.write("italy.osm", Town({45, 10}).grid(3).xml());

    static void settle(const AppWindow& app) {
        QCoreApplication::processEvents();
        QVERIFY(AppWindow::waitFor([&] { return !app.workspace.city.isLoading(); }));
        QCoreApplication::processEvents();
    }

    static QString streetsOf(const AppWindow& app) {
        const auto streets = app.workspace.city.cityFor(app.workspace.day()).streets;
        return streets ? streets->file : QString();
    }

private Q_SLOTS:
    void init() { startWindowTest(); }

    void aTownOrCoordinatesTakeTheMapThere() {
        const AppWindow app(Day::blank(QDate(2026, 3, 10)));
        for (const auto& [typed, place] :
             {std::pair("Chicago", LatLon{41.85, -87.65}), {"21.31, -157.86", {21.31, -157.86}}}) {
            QTest::keyClicks(&app.find<SearchBox>(), typed);
            QTest::keyClick(&app.find<SearchBox>(), Qt::Key_Return);
            QVERIFY(straightDistance(app.find<DayMap>().viewport().centre(), place) < kilometers(1));
        }
        QVERIFY(app.workspace.day().places().empty());
    }

    void aDayRemembersItsMapAndIsStaleOnlyForATrueReason() {
        const QString day = folder_.filePath("day.tandem");
        {
            AppWindow app(smallDay(5), {.streets = newYork_});
            QVERIFY(app.plan());
            app.workspace.city.loadStreets(italy_);
            settle(app);
            QCOMPARE(app.workspace.planner.whyStale(), "");
            app.workspace.document.save(day);
            app.workspace.city.loadStreets(folder_.write("other.osm", Town().grid(8).xml()));
            settle(app);
            QCOMPARE(app.workspace.planner.whyStale(), "it was made on another street map");
        }
        Preferences().set(settings::keptCities, {});
        const AppWindow app(Day::blank(QDate(2026, 3, 10)), {.streets = italy_, .file = day});
        settle(app);
        QCOMPARE(streetsOf(app), newYork_);
        QCOMPARE(app.workspace.planner.whyStale(), "");
        QVERIFY(!app.workspace.document.isModified());
    }

    void aMissingMapIsNamedAndNotForgotten() {
        AppWindow app;
        const QSignalSpy warnings(&app.workspace, &Workspace::warned);
        app.workspace.document.reset({.day = smallDay(3), .city = CityFiles{.streets = "/gone/town.osm"}});
        settle(app);
        CHECK_HOLDS(warnings.at(0).at(0).toString(), "/gone/town.osm, which is no longer there");
        QCOMPARE(app.workspace.document.state().city->streets, "/gone/town.osm");
    }

    void aKeptCityLoadsWhenADayMovesThere() {
        {
            const AppWindow earlier(smallDay(3), {.streets = italy_});
        }
        AppWindow app(Day::blank(QDate(2026, 3, 10)), {.streets = newYork_});
        app.workspace.addStop({45.001, 10.001});
        settle(app);
        QCOMPARE(streetsOf(app), italy_);
    }
};

TANDEM_TEST(CitiesTest)
#include "CitiesTest.moc"
