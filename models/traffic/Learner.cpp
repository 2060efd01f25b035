#include "models/traffic/Learner.h"

#include "models/traffic/Scoring.h"
#include "solver/base/Cancelled.h"

#include <algorithm>
#include <ranges>

namespace tandem {
namespace {

/// A patchwork's design takes 7 kB a trip, and gains little from more.
constexpr std::size_t mostForPatchwork = 50'000;

bool keepsUsHolidays(const std::string& timeZone) {
    constexpr std::array zones = {"America/New_York", "America/Detroit",     "America/Chicago",   "America/Denver",
                                  "America/Phoenix",  "America/Los_Angeles", "America/Anchorage", "Pacific/Honolulu"};
    return std::ranges::find(zones, timeZone) != zones.end() || timeZone.starts_with("US/");
}

std::vector<Trip> tripsOf(std::span<const RoutedTrip> routed) {
    std::vector<Trip> trips(routed.size());
    std::ranges::transform(routed, trips.begin(), &RoutedTrip::trip);
    return trips;
}

/// At most `count`, evenly spread.
std::vector<RoutedTrip> sampleOf(std::span<const RoutedTrip> trips, std::size_t count) {
    std::vector<RoutedTrip> sample(std::min(count, trips.size()));
    for (std::size_t row = 0; row < sample.size(); ++row)
        sample[row] = trips[row * trips.size() / sample.size()];
    return sample;
}

Examples examplesOf(std::span<const RoutedTrip> trips, const History& history, const Learner& learner) {
    const Features features(history);
    Examples examples;
    for (const auto& [trip, drive] : trips) {
        throwIfStopped(learner.options.stop);
        const auto& [leg, duration, distance] = trip;
        features.addArc(features.place(leg.from), features.place(leg.to), drive, examples.arcs);
        examples.moments.push_back(features.moment(leg.start, learner.weather.at(leg.start)));
        examples.seconds.push_back(static_cast<float>(duration.value()));
        // With no odometer, the routed distance or the usual detour is the best label that there is.
        const float straight = examples.arcs.straightMeters.back();
        const float guess = drive ? std::max(drive->meters, straight) : static_cast<float>(history.detour) * straight;
        examples.meters.push_back(distance ? std::max(straight / 2, static_cast<float>(distance->value())) : guess);
    }
    return examples;
}

/// With a history and a card, but no network yet.
TrafficModel foundedOn(std::span<const RoutedTrip> routed, const Learner& learner) {
    const std::vector<Trip> trips = tripsOf(routed);
    TrafficModel model{
        .card = learner.card,
        .history = History::of(trips, Atlas::of(trips, learner.middle), keepsUsHolidays(learner.card.timeZone))};
    model.history.knowsRoutes = std::ranges::count_if(routed, [](const RoutedTrip& trip) {
                                    return trip.drive.has_value();
                                }) > std::ssize(routed) / 10;
    model.card.trainingTrips = static_cast<int>(trips.size());
    return model;
}

void trainAttention(TrafficModel& model, std::span<const RoutedTrip> trips, const Learner& learner) {
    const bool isTuning = model.network != nullptr;
    const Examples examples = examplesOf(trips, model.history, learner);
    if (const Features features(model.history); !isTuning)
        model.network = NetworkFactory::instance().createAttention(
            features.placeEmbeddings(), features.pathEmbeddings(), examples, learner.options.seed);
    FitOptions options = learner.options;
    options.isTuning = isTuning;
    if (options.epochs == 0)
        options.epochs = isTuning ? 4 : 10;
    model.network->fitAttention(examples, options);
}

/// The two kinds of learner err differently, so their mixture beats both, until the trips are very many.
void addPartner(TrafficModel& model, std::span<const RoutedTrip> trips, const Learner& learner) {
    constexpr double tripsForEqualSay = 60'000;
    constexpr double leastShare = 0.1; // Less is not worth the slower table.
    const double share = tripsForEqualSay / (tripsForEqualSay + static_cast<double>(trips.size()));
    if (share < leastShare)
        return;
    const std::vector<RoutedTrip> sample = sampleOf(trips, mostForPatchwork);
    model.network->fitPartner(examplesOf(sample, model.history, learner),
                              patchesFor(tripsOf(sample), LocalPlane(model.history.atlas.origin)), share,
                              learner.options.stop);
}

/// The model remembers the latest trips, so that next week's can be learned together with them.
void correct(TrafficModel& model, std::vector<RoutedTrip> trips, const Learner& learner) {
    std::ranges::stable_sort(trips, {}, [](const RoutedTrip& routed) { return routed.trip.leg.start; });
    const auto latest = std::span(trips).last(std::min(trips.size(), enoughForAttention));
    model.memory.trips = tripsOf(latest);
    model.history.teach(model.memory.trips);
    model.network->fitCorrection(examplesOf(latest, model.history, learner),
                                 patchesFor(model.memory.trips, LocalPlane(model.history.atlas.origin)),
                                 learner.options.stop);
}

} // namespace

std::vector<RoutedTrip> routed(std::span<const Trip> trips, const Roads* roads, const std::stop_token& stop) {
    std::vector<RoutedTrip> all(trips.size());
    std::ranges::transform(trips, drivesOf(legsOf(trips), roads, stop), all.begin(),
                           [](const Trip& trip, const std::optional<Drive>& drive) { return RoutedTrip{trip, drive}; });
    return all;
}

std::shared_ptr<TrafficModel> Learner::learn(std::vector<RoutedTrip> trips) const {
    trips.insert(trips.end(), remembered.begin(), remembered.end());
    const auto model = std::make_shared<TrafficModel>();
    if (start && start->network->hasAttention()) {
        *model = TrafficModel::fromBytes(start->toBytes());
        model->card.region = card.region;
        model->card.timeZone = card.timeZone;
        model->card.trainingTrips += static_cast<int>(trips.size() - start->memory.trips.size());
        for (const RoutedTrip& routed : trips)
            model->card.tunedUntil = std::max(model->card.tunedUntil, dateOf(routed.trip.leg.start));
        if (trainsAttention)
            trainAttention(*model, trips, *this);
        correct(*model, trips, *this);
    } else if (trainsAttention) {
        *model = foundedOn(trips, *this);
        trainAttention(*model, trips, *this);
        addPartner(*model, trips, *this);
    } else {
        *model = foundedOn(trips, *this);
        model->network = NetworkFactory::instance().createBlank();
        correct(*model, trips, *this);
    }
    const std::vector<Trip> sample = tripsOf(sampleOf(trips, 200'000));
    model->network->calibrate(meanCorrection(sample, predict(model, sample)), 1, 1);
    return model;
}

std::vector<Prediction> Learner::predict(std::shared_ptr<const TrafficModel> model, std::span<const Trip> trips) const {
    const Predictor predictor{.model = std::move(model), .roads = roads};
    return predictor.predict(legsOf(trips), [&](LocalTime time) { return weather.at(time); }, options.stop);
}

} // namespace tandem
