#include "models/traffic/Training.h"

#include "models/traffic/Noaa.h"
#include "models/traffic/Scoring.h"
#include "solver/base/Cancelled.h"
#include "solver/base/InputError.h"
#include "solver/base/Random.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <format>
#include <set>

namespace tandem {
namespace {

constexpr int fewestTrips = 50;
constexpr std::size_t enoughToCalibrate = 500;

std::vector<Trip> readTrips(const TrainingRequest& request, const TimeZone& zone, TrainingResult& result,
                            const std::stop_token& stop) {
    std::vector<Trip> trips;
    for (const std::filesystem::path& file : request.tripLogs) {
        throwIfStopped(stop);
        const TripLog log = readTripLog(file, zone);
        trips.insert(trips.end(), log.trips.begin(), log.trips.end());
        result.logs.push_back(log.summary);
    }
    return trips;
}

/// The region and time zone of the new model.
ModelCard cardFor(const TrainingRequest& request, LatLon middle) {
    const bool isFamiliar = request.previous && request.previous->history.familiarity(middle) != Familiarity::Outside;
    if (!isFamiliar && request.fineTune)
        throw InputError(translate(
            "Input", "These trips lie outside the area of the present model, so it cannot be fine-tuned on them. "
                     "Train a new model instead"));
    if (!isFamiliar && request.timeZone.empty())
        throw InputError(
            translate("Input", "These trips lie outside the area of the present model. Name their time zone, such as "
                               "Europe/Helsinki"));
    const std::string unnamed =
        isFamiliar ? request.previous->card.region : std::format("{:.2f}, {:.2f}", middle.lat, middle.lon);
    return {.region = request.region.empty() ? unnamed : request.region,
            .timeZone = request.timeZone.empty() ? request.previous->card.timeZone : request.timeZone};
}

bool keepsUsHolidays(const std::string& timeZone) {
    constexpr std::array zones = {"America/New_York", "America/Detroit",     "America/Chicago",   "America/Denver",
                                  "America/Phoenix",  "America/Los_Angeles", "America/Anchorage", "Pacific/Honolulu"};
    return std::ranges::find(zones, timeZone) != zones.end() || timeZone.starts_with("US/");
}

/// Moves the held-out trips to the end, and returns how many dates they cover. Trips of one date share its traffic,
/// so only whole dates make a fair test. The choice ignores the seed, so that models can be compared.
std::pair<std::span<const Trip>, int> holdOut(std::vector<Trip>& trips) {
    constexpr std::size_t oneIn = 20;
    Random random(oneIn);
    std::set<LocalDate> unique;
    for (const Trip& trip : trips)
        unique.insert(dateOf(trip.leg.start));
    if (unique.size() < 5) {
        random.shuffle(trips);
        return {std::span(trips).last(trips.size() / 10), 0};
    }
    std::vector dates(unique.begin(), unique.end());
    random.shuffle(dates);
    dates.resize(std::max(dates.size() / oneIn, std::min<std::size_t>(dates.size() / 5, 10)));
    const auto held = std::ranges::stable_partition(
        trips, [&](const Trip& trip) { return std::ranges::find(dates, dateOf(trip.leg.start)) == dates.end(); });
    return {held, static_cast<int>(dates.size())};
}

TrafficModel startingModel(const TrainingRequest& request, ModelCard card, std::span<const Trip> trips, LatLon middle) {
    TrafficModel model;
    if (request.fineTune) {
        model = TrafficModel::fromBytes(request.previous->toBytes());
        card.trainingTrips = model.card.trainingTrips;
        card.sharedSpread = model.card.sharedSpread;
        card.tunedUntil = model.card.tunedUntil;
        for (const Trip& trip : trips)
            card.tunedUntil = std::max(card.tunedUntil, dateOf(trip.leg.start));
    } else {
        model.history = History::of(trips, Atlas::of(trips, middle), keepsUsHolidays(card.timeZone));
        const Features features(model.history);
        model.network =
            NetworkFactory::instance().create(features.placeEmbeddings(), features.pathEmbeddings(), request.seed);
    }
    card.trainingTrips += static_cast<int>(trips.size());
    model.card = std::move(card);
    return model;
}

Examples examplesOf(std::span<const Trip> trips, const History& history, const Roads* roads, const WeatherLog& weather,
                    const std::stop_token& stop) {
    const Features features(history);
    const auto drives = drivesOf(legsOf(trips), roads, stop);
    Examples examples;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        throwIfStopped(stop);
        const auto& [leg, duration, distance] = trips[row];
        features.addArc(features.place(leg.from), features.place(leg.to), drives[row], examples.arcs);
        examples.moments.push_back(features.moment(leg.start, weather.at(leg.start)));
        examples.seconds.push_back(static_cast<float>(duration.value()));
        // With no odometer, the routed distance or the usual detour is the best label that there is.
        const float guess = drives[row] ? drives[row]->meters
                                        : static_cast<float>(history.detour) * examples.arcs.straightMeters.back();
        examples.meters.push_back(distance ? static_cast<float>(distance->value()) : guess);
    }
    return examples;
}

/// Every n-th trip, so that there are about `count` at most.
std::vector<Trip> sampleOf(std::span<const Trip> trips, std::size_t count) {
    std::vector<Trip> sample;
    for (std::size_t row = 0; row < trips.size(); row += 1 + (trips.size() / count))
        sample.push_back(trips[row]);
    return sample;
}

} // namespace

TrainingResult train(const TrainingRequest& request, const std::function<void(double)>& onProgress,
                     const std::stop_token& stop) {
    const auto progress = [&](double share) {
        if (onProgress)
            onProgress(share);
    };
    TrainingResult result;
    const TimeZone zone(request.timeZone.empty() && request.previous ? request.previous->card.timeZone
                                                                     : request.timeZone);
    const WeatherLog weather = request.weatherFile.empty() ? WeatherLog() : readNoaa(request.weatherFile, zone);
    std::vector<Trip> trips = readTrips(request, zone, result, stop);
    const GeoBox region = regionOf(trips);
    const std::size_t read = trips.size();
    result.dropped = clean(trips, region);
    if (trips.size() < fewestTrips)
        throw InputError(
            filled(translate("Input", "Only {} of the {} trips are usable, and training needs at least {}"),
                   trips.size(), read, fewestTrips));
    const ModelCard card = cardFor(request, region.centre());
    const auto [heldOut, heldOutDates] = holdOut(trips);
    const auto learned = std::span<const Trip>(trips).first(trips.size() - heldOut.size());
    result.heldOutDates = heldOutDates;
    progress(0.02);

    const auto model = std::make_shared<TrafficModel>(startingModel(request, card, learned, region.centre()));
    const Examples examples = examplesOf(learned, model->history, request.roads.get(), weather, stop);
    model->network->fit(examples, {.epochs = request.epochs.value_or(request.fineTune ? 4 : 10),
                                   .learningRate = request.fineTune ? 2e-4 : 4e-3,
                                   .seed = request.seed,
                                   .onProgress = [&](double share) { progress(0.05 + (0.93 * share)); },
                                   .stop = stop});

    const auto predict = [&](std::shared_ptr<const TrafficModel> with, std::span<const Trip> some) {
        const Predictor predictor{.model = std::move(with), .roads = request.roads};
        return predictor.predict(legsOf(some), [&](LocalTime time) { return weather.at(time); }, stop);
    };
    const std::vector<Trip> sample = sampleOf(learned, 200'000);
    model->network->calibrate(1 / (1 + score(sample, predict(model, sample)).bias), 1, 1);
    // The spread is measured on dates that the network has not seen, where its errors are their true size.
    if (heldOut.size() >= enoughToCalibrate) {
        const auto [fast, slow] = gapCorrections(heldOut, predict(model, heldOut));
        model->network->calibrate(1, fast, slow);
    }
    const std::vector<Prediction> predictions = predict(model, heldOut);
    model->card.heldOut = score(heldOut, predictions);
    if (heldOut.size() >= enoughToCalibrate && heldOutDates > 0)
        model->card.sharedSpread = sharedSpread(heldOut, predictions);
    if (request.previous)
        result.previousScores = score(heldOut, predict(request.previous, heldOut));
    result.model = std::move(*model);
    progress(1);
    return result;
}

} // namespace tandem
