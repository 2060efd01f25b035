#include "models/traffic/TableBuilder.h"
#include "support/ShippedModel.h"
#include "support/Test.h"
#include "support/Town.h"

using namespace tandem;
using namespace tandem::test;

class PredictorTest : public QObject {
    Q_OBJECT

    static constexpr LatLon midtown{40.7549, -73.984};
    static constexpr LocalDate tuesday{std::chrono::year(2026) / 3 / 10};

    static Prediction predict(LatLon from, LatLon to, LocalTime start = timeOn(tuesday, hours(9)),
                              std::optional<Weather> weather = Weather()) {
        return Predictor{shippedModel()}.predict(std::array{Leg{start, from, to}},
                                                 [=](LocalTime) { return weather; })[0];
    }

    static LatLon uptown(double meters) { return LocalPlane(midtown).unproject({0.48 * meters, 0.875 * meters}); }

    static TableRecipe recipe(std::shared_ptr<const Roads> roads = nullptr) {
        return {{shippedModel(), std::move(roads)}, tuesday, {hours(8), minutes(30), 5}, std::vector<Weather>(5)};
    }

private Q_SLOTS:
    void morningIsSlowerThanNightAndThanAHoliday() {
        const Prediction morning = predict(midtown, uptown(-2000));
        QVERIFY(morning.seconds > 1.4 * predict(midtown, uptown(-2000), timeOn(tuesday, hours(4))).seconds);
        QVERIFY(morning.seconds >
                1.3 * predict(midtown, uptown(-2000), timeOn(LocalDate(std::chrono::year(2026) / 12 / 25), hours(9)))
                          .seconds);
        QVERIFY(morning.fastSeconds < morning.seconds && morning.seconds < morning.slowSeconds);
        QVERIFY(morning.meters > 2000 && morning.meters < 3000);
    }

    void worksWithoutWeather() {
        CHECK_NEAR(predict(midtown, uptown(-2000), timeOn(tuesday, hours(9)), {}).seconds /
                       predict(midtown, uptown(-2000)).seconds,
                   1, 0.08);
    }

    void timeFallsToZeroWithDistance() {
        QCOMPARE(predict(midtown, midtown).seconds, 0);
        QVERIFY(predict(midtown, uptown(1)).seconds < 3);
        QVERIFY(predict(midtown, uptown(20)).seconds < predict(midtown, uptown(80)).seconds);
    }

    void aLegLongerThanAnyTripIsSensible() {
        const Prediction leg = predict({40.6, -73.99}, {40.87, -73.89}); // 31 km in a straight line
        QVERIFY(leg.meters > 31'000 && leg.meters < 55'000);
        QVERIFY(leg.seconds > 30 * 60 && leg.seconds < 150 * 60);
    }

    void noTrendIsCarriedIntoTheFuture() {
        // The calendar repeats after 28 years.
        QCOMPARE(predict(midtown, uptown(900), timeOn(LocalDate(std::chrono::year(2054) / 3 / 10), hours(9))).seconds,
                 predict(midtown, uptown(900)).seconds);
    }

    void aRowDoesNotDependOnItsBatch() {
        const std::array legs = {Leg{timeOn(tuesday, hours(9)), midtown, uptown(900)},
                                 Leg{timeOn(tuesday, hours(2)), uptown(-3000), midtown}};
        CHECK_NEAR(Predictor{shippedModel()}.predict(legs, [](LocalTime) { return Weather(); })[0].seconds,
                   predict(midtown, uptown(900)).seconds, 0.01);
    }

    void estimatesOutsideItsArea() {
        // Between 128 s for 464 m and 333 s for 1.6 km, 1,000 m take 231.6 s at noon, and 1.5 / 1.3 times that at nine.
        const LatLon helsinki{60.17, 24.94};
        QCOMPARE(shippedModel()->history.familiarity(helsinki), Familiarity::Outside);
        QCOMPARE(shippedModel()->history.familiarity(midtown), Familiarity::Known);
        QCOMPARE(shippedModel()->history.familiarity({40.735, -74.02}), Familiarity::Thin); // In the Hudson.
        CHECK_NEAR(predict(helsinki, LocalPlane(helsinki).unproject({0, 1000})).seconds, 267.3, 0.1);
    }

    void tableHoldsTheModelsAnswers() {
        TableRecipe slow = recipe();
        slow.pace = 1.5;
        const auto table = TableBuilder().build({midtown, uptown(900)}, slow);
        CHECK_NEAR(table->time(0, 1, hours(9)), 1.5 * predict(midtown, uptown(900)).seconds, 0.01);
        CHECK_NEAR(table->distance(1, 0), predict(uptown(900), midtown).meters, 0.01);
        CHECK_SAME(table->time(1, 1, hours(9)), 0);
    }

    void movingAStopRecomputesOnlyItsRowAndColumn() {
        std::vector places = {midtown, uptown(500), uptown(900), uptown(-700), uptown(-1500)};
        TableBuilder builder;
        builder.build(places, recipe());
        places[2] = uptown(-300);
        const auto patched = builder.build(places, recipe());
        QCOMPARE(builder.computedArcs(), 9U);
        const auto fresh = TableBuilder().build(places, recipe());
        for (int arc = 0; arc < 25; ++arc)
            CHECK_NEAR(patched->time(arc / 5, arc % 5, hours(8.7)), fresh->time(arc / 5, arc % 5, hours(8.7)), 0.01);
    }

    void aLaterDateSharesMoreOfItsLuck() {
        const auto model = shippedModel();
        QCOMPARE(model->sharedSpreadOn(model->history.lastDate()), model->card.sharedSpread);
        QVERIFY(model->sharedSpreadOn(model->history.lastDate() + std::chrono::days(1)) >
                1.1 * model->card.sharedSpread);
    }

    void timeGrowsWithTheLegalRoute() {
        // A one-way ring: 200 m with the flow, and 2,200 m against it.
        Town town;
        town.way({{0, 0}, {600, 0}, {600, 600}, {0, 600}, {0, 0}}, {{"oneway", "yes"}});
        const auto table =
            TableBuilder().build({town.at(200, 0), town.at(400, 0)},
                                 recipe(std::make_shared<Roads>(town.map(), Permits::of(*town.map(), {}))));
        CHECK_NEAR(table->distance(1, 0), 2200, 1);
        QVERIFY(table->time(1, 0, hours(9)) > 3 * table->time(0, 1, hours(9)));
    }

    void residentialLegsTakeTheAverageSpeed() {
        const Town town = Town().grid(3);
        TableRecipe shortcut = recipe(std::make_shared<Roads>(town.map(), Permits::of(*town.map(), {})));
        const std::vector places = {town.at(50, 0), town.at(350, 0), town.at(0, 300)};
        const auto usual = TableBuilder().build(places, shortcut);
        shortcut.predictor.residentialShortcut = true;
        const auto table = TableBuilder().build(places, shortcut);
        CHECK_NEAR(table->time(0, 1, hours(9)),
                   Meters(300) / shippedModel()->history.averageSpeed(timeOn(tuesday, hours(9))), 0.1);
        CHECK_NEAR(table->time(0, 2, hours(9)), usual->time(0, 2, hours(9)), 0.01); // That one is on an avenue.
    }

    void aModelOfFormat1StillAnswersAndIsToldOfNoRoutes() {
        const auto first =
            std::make_shared<TrafficModel>(TrafficModel::load(TANDEM_SOURCE_DIR "/tests/fixtures/version-1/model.pt"));
        const Town town = Town().grid(9);
        const std::vector<Leg> legs = {
            {timeOn(LocalDate(std::chrono::year(2026) / 3 / 10), hours(9)), town.at(0, 50), town.at(900, 1200)}};
        const auto roads = std::make_shared<Roads>(town.map(), Permits::of(*town.map(), Traveller::taxi()));
        const float seconds = Predictor{first}.predict(legs, {}).at(0).seconds;
        QVERIFY(seconds > 300 && seconds < 1200);
        QCOMPARE((Predictor{first, roads}.predict(legs, {}).at(0).seconds), seconds);
        QVERIFY(!TrafficModel::fromBytes(first->toBytes()).history.knowsRoutes && shippedModel()->history.knowsRoutes);
    }
};

TANDEM_TEST(PredictorTest)
#include "PredictorTest.moc"
