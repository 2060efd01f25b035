#include "models/traffic/Training.h"

#include "models/traffic/Learner.h"
#include "models/traffic/Scoring.h"
#include "models/traffic/TableBuilder.h"
#include "solver/base/Cancelled.h"
#include "support/ShippedModel.h"
#include "support/Test.h"
#include "support/TripLogs.h"

using namespace tandem;
using namespace tandem::test;

class TrainingTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    TrainingRequest requestFor(LatLon middle, int trips) const {
        return {.tripLogs = {folder_.write("trips.csv", madeUpTrips(middle, trips, 1.5)).toStdString()},
                .previous = shippedModel()};
    }

    static std::shared_ptr<TrafficModel> saved(const TrafficModel& model) {
        return std::make_shared<TrafficModel>(TrafficModel::fromBytes(model.toBytes()));
    }

    static double secondsBy(const std::shared_ptr<const TrafficModel>& model, LatLon from, Point way, double hour = 15,
                            const WeatherSource& weather = {}) {
        const Leg leg{timeOn(LocalDate(std::chrono::year(2025) / 6 / 17), hours(hour)), from,
                      LocalPlane(from).unproject(way)};
        return Predictor{model}.predict(std::span(&leg, 1), weather)[0].seconds;
    }

    static bool tableAgreesWithPredictions(const std::shared_ptr<const TrafficModel>& model, LatLon from) {
        const Weather rain = Weather::of(Weather::Preset::Rain);
        const auto table = TableBuilder().build({from, LocalPlane(from).unproject({600, 300})},
                                                {.predictor = {model},
                                                 .date = LocalDate(std::chrono::year(2025) / 6 / 17),
                                                 .knots = {.first = hours(9), .step = hours(6)},
                                                 .weather = {rain, rain}});
        const auto agrees = [&](int knot) {
            return std::abs(table->secondsAtKnots(0, 1)[knot] -
                            secondsBy(model, from, {600, 300}, 9 + (6 * knot), [&](LocalTime) { return rain; })) < 0.1;
        };
        return agrees(0) && agrees(1) && table->variability(0, 1) > 0;
    }

private Q_SLOTS:
    void learnsAnotherCityAndSurvivesSaving() {
        TrainingRequest request = requestFor({60.17, 24.94}, 600);
        CHECK_REFUSED(train(request), "time zone");
        request.timeZone = "Europe/Helsinki";
        const TrainingResult result = train(request);
        const Scores& scores = result.model.card.heldOut;
        QCOMPARE(result.trial.dates, 40);
        QVERIFY2(scores.seconds < 70, qPrintable(QString::number(scores.seconds))); // Trips average 660 s.
        QVERIFY(score(result.trial.trips, result.trial.byPrevious).seconds > 4 * scores.seconds);
        QVERIFY(std::abs(scores.bias) < 0.03);

        const auto model = std::make_shared<TrafficModel>(TrafficModel::fromBytes(result.model.toBytes()));
        QCOMPARE(model->card.timeZone, "Europe/Helsinki");
        QVERIFY(!model->history.usHolidays);
        const auto at = [&](double hour) {
            return Leg{timeOn(model->history.lastDate(), hours(hour)), {60.165, 24.94}, {60.174, 24.94}};
        };
        const auto times = Predictor{model}.predict(std::array{at(9), at(15)}, {});
        CHECK_NEAR(times[0].seconds / times[1].seconds, 2, 0.25);
        QVERIFY(tableAgreesWithPredictions(model, {60.17, 24.94}));
    }

    void fineTuningCorrectsADistrictThatTheModelHardlyKnows() {
        const LatLon bronx{40.85, -73.89};
        TrainingRequest request = requestFor(bronx, 300);
        request.fineTune = true;
        const TrainingResult result = train(request);
        QVERIFY(result.startedFromPrevious && result.trial.verdict() == Verdict::Better);
        QCOMPARE(result.model.card.region, "New York City");
        const auto model = saved(result.model);
        CHECK_NEAR(secondsBy(model, bronx, {900, 0}), 390, 50); // 1.3 x 900 m at 3 m/s.
        QCOMPARE(model->history.familiarity(bronx), Familiarity::Known);
        QVERIFY(tableAgreesWithPredictions(model, bronx));
    }

    void fineTuningInAnotherCityStartsAfreshAndThenAddsUp() {
        const LatLon west{60.17, 24.85};
        const LatLon east{60.19, 24.97};
        TrainingRequest request = requestFor(west, 150);
        request.fineTune = true;
        request.whereabouts = [](LatLon) { return Region{"Helsinki", "Europe/Helsinki"}; };
        const TrainingResult first = train(request);
        QVERIFY(!first.startedFromPrevious);
        QCOMPARE(first.model.card.timeZone, "Europe/Helsinki");

        request.previous = saved(first.model);
        request.tripLogs.push_back(request.tripLogs.front());
        const TrainingResult again = train(request);
        QCOMPARE(again.model.card.trainingTrips, first.model.card.trainingTrips);
        QCOMPARE(again.trial.seenByPrevious, first.model.card.trainingTrips);
        QVERIFY(again.trial.verdict() != Verdict::Better);

        request.tripLogs = {folder_.write("east.csv", madeUpTrips(east, 150, 3)).toStdString()};
        const auto both = saved(train(request).model);
        CHECK_NEAR(secondsBy(both, west, {900, 0}), 390, 60);
        CHECK_NEAR(secondsBy(both, east, {900, 0}), 195, 30);
    }

    void aSmallLogKeepsWhatCarriesOver() {
        const LatLon middle{60.17, 24.94};
        TrainingRequest request{.tripLogs = {folder_.write("trips.csv", madeUpTrips(middle, 100, 3)).toStdString()},
                                .timeZone = "Europe/Helsinki"};
        const auto model = saved(train(request).model);
        const auto snow = [](LocalTime) { return Weather::of(Weather::Preset::Snow); };
        CHECK_NEAR(secondsBy(model, middle, {900, 0}, 15, snow) / secondsBy(model, middle, {900, 0}), 1.18,
                   0.01); // 4.6^0.11
        // No trip was longer than 3 km, nor came near there.
        QVERIFY(secondsBy(model, middle, {0, 9000}) < 10 * secondsBy(model, middle, {0, 900}));
        QCOMPARE(model->history.familiarity(LocalPlane(middle).unproject({0, 9000})), Familiarity::Thin);
        QCOMPARE(model->history.familiarity(LocalPlane(middle).unproject({0, 30'000})), Familiarity::Outside);
    }

    void attentionIgnoresInputsThatItNeverSaw() {
        const LatLon middle{60.17, 24.94};
        const TripLog log =
            readTripLog(folder_.write("trips.csv", madeUpTrips(middle, 300, 3)).toStdString(), TimeZone("UTC"));
        std::vector<Trip> trips = log.trips;
        clean(trips, regionOf(trips));
        const Learner learner{.middle = middle, .trainsAttention = true, .options = {.epochs = 2}};
        const auto model = saved(*learner.learn(routed(trips, nullptr, {})));
        QVERIFY(model->network->hasAttention() && !model->history.knowsSeasons && !model->history.knowsRoutes);
        const auto fog = [](LocalTime) { return Weather::of(Weather::Preset::Fog); };
        QCOMPARE(secondsBy(model, middle, {900, 0}, 15, fog), secondsBy(model, middle, {900, 0}));
        QVERIFY(tableAgreesWithPredictions(model, middle));
    }

    void theFirstReleasesModelCanBeFineTuned() {
        TrainingRequest request = requestFor({40.755, -73.984}, 100);
        request.previous =
            std::make_shared<TrafficModel>(TrafficModel::load(TANDEM_SOURCE_DIR "/tests/fixtures/version-1/model.pt"));
        request.fineTune = true;
        CHECK_NEAR(secondsBy(saved(train(request).model), {40.755, -73.984}, {900, 0}, 9), 780, 150);
    }

    void canBeCancelled() {
        std::stop_source stop;
        const auto cancelMidway = [&](double share) { return share > 0.1 && stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, train(requestFor({40.755, -73.984}, 500), cancelMidway, stop.get_token()));
    }

    void refusesTooFewTrips() { CHECK_REFUSED(train(requestFor({40.755, -73.984}, 20)), "at least 50"); }

    void refusesDamagedForeignAndNewerModels() {
        const QByteArray good = contentsOf(TANDEM_SOURCE_DIR "/models/nyc/nyc.pt");
        const auto load = [&](const QByteArray& bytes) {
            return TrafficModel::load(folder_.write("m.pt", bytes).toStdString());
        };
        QByteArray flipped = good;
        flipped[flipped.size() / 2] = static_cast<char>(~flipped[flipped.size() / 2]);
        CHECK_REFUSED(load(flipped), "m.pt: the model is damaged");
        CHECK_REFUSED(load(good.left(100'000)), "cut short");
        CHECK_REFUSED(load("PK"), "not a Tandem traffic model");
        CHECK_REFUSED(load(QByteArray(good).replace("Tandem model 000", "Tandem model 900")), "newer version");
    }
};

TANDEM_TEST(TrainingTest)
#include "TrainingTest.moc"
