#include "models/traffic/Training.h"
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

private Q_SLOTS:
    void learnsAnotherCityAndSurvivesSaving() {
        TrainingRequest request = requestFor({60.17, 24.94}, 3000);
        CHECK_REFUSED(train(request), "time zone");
        request.timeZone = "Europe/Helsinki";
        const TrainingResult result = train(request);
        const Scores& scores = result.model.card.heldOut;
        QCOMPARE(result.heldOutDates, 8);
        QVERIFY2(scores.seconds < 70, qPrintable(QString::number(scores.seconds))); // Trips average 660 s.
        QVERIFY(result.previousScores->seconds > 4 * scores.seconds);
        QVERIFY(std::abs(scores.bias) < 0.03);

        const auto model = std::make_shared<TrafficModel>(TrafficModel::fromBytes(result.model.toBytes()));
        QCOMPARE(model->card.timeZone, "Europe/Helsinki");
        QVERIFY(!model->history.usHolidays);
        const auto at = [&](double hour) {
            return Leg{timeOn(model->history.lastDate(), hours(hour)), {60.165, 24.94}, {60.174, 24.94}};
        };
        const auto times = Predictor{model}.predict(std::array{at(9), at(15)}, {});
        CHECK_NEAR(times[0].seconds / times[1].seconds, 2, 0.25);
    }

    void fineTuningAdaptsToASlowFleet() {
        TrainingRequest request = requestFor({40.755, -73.984}, 1500);
        request.fineTune = true;
        const TrainingResult result = train(request);
        QVERIFY(result.model.card.heldOut.seconds < 0.8 * result.previousScores->seconds);
        QCOMPARE(result.model.card.region, "New York City");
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
