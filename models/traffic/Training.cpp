#include "models/traffic/Training.h"

#include "models/traffic/Learner.h"
#include "models/traffic/Noaa.h"
#include "models/traffic/Scoring.h"
#include "solver/base/Cancelled.h"
#include "solver/base/InputError.h"
#include "solver/base/Random.h"
#include "solver/base/Translation.h"

#include <algorithm>
#include <format>
#include <map>
#include <ranges>
#include <set>

namespace tandem {
namespace {

constexpr int fewestTrips = 50;

std::pair<LocalTime, LatLon> beginningOf(const Trip& trip) { return {trip.leg.start, trip.leg.from}; }
std::pair<LocalTime, LatLon> beginningOf(const Halt& halt) { return {halt.start, halt.place}; }

/// Those of `some` that are not among `others`. Two exports of one trace differ a little in their rounding.
template <class Record> std::vector<Record> notAmong(std::vector<Record> some, const std::vector<Record>& others) {
    if (some.empty())
        return some;
    std::multimap<LocalTime, LatLon> known;
    for (const Record& other : others)
        known.insert(beginningOf(other));
    std::erase_if(some, [&](const Record& record) {
        constexpr std::chrono::seconds tolerance(10);
        const auto beginning = beginningOf(record);
        return std::any_of(
            known.lower_bound(beginning.first - tolerance), known.upper_bound(beginning.first + tolerance),
            [&](const auto& other) { return straightDistance(other.second, beginning.second) < Meters(10); });
    });
    return some;
}

/// So that a log which is given again does not count twice.
Experience notAmong(const Experience& some, const Experience& others) {
    return {.trips = notAmong(some.trips, others.trips), .halts = notAmong(some.halts, others.halts)};
}

Experience readLogs(const TrainingRequest& request, const std::string& timeZone, std::vector<LogSummary>& summaries,
                    const std::stop_token& stop) {
    Experience all;
    summaries.clear();
    for (const std::filesystem::path& file : request.tripLogs) {
        throwIfStopped(stop);
        const auto other = request.otherReader ? request.otherReader(file) : std::nullopt;
        const TripLog log = other ? *other : readTripLog(file, TimeZone(timeZone), request.shortestHalt);
        // Among very many trips, two may well begin alike.
        const Experience added =
            all.trips.size() < enoughForAttention ? notAmong(log, all) : Experience{log.trips, log.halts};
        all.trips.insert(all.trips.end(), added.trips.begin(), added.trips.end());
        all.halts.insert(all.halts.end(), added.halts.begin(), added.halts.end());
        summaries.push_back(log.summary);
    }
    return all;
}

bool liesInAreaOf(const TrafficModel* model, LatLon place) {
    return model != nullptr && model->history.familiarity(place) != Familiarity::Outside;
}

/// The region and time zone of the new model.
ModelCard cardFor(const TrainingRequest& request, LatLon middle) {
    Region found{.name = std::format("{:.2f}, {:.2f}", middle.lat, middle.lon)};
    if (liesInAreaOf(request.previous.get(), middle))
        found = {.name = request.previous->card.region, .timeZone = request.previous->card.timeZone};
    else if (request.whereabouts)
        found = request.whereabouts(middle);
    else if (request.timeZone.empty())
        throw InputError(
            translate("Input", "These trips lie outside the area of the present model. Name their time zone, such as "
                               "Europe/Helsinki"));
    return {.region = request.region.empty() ? found.name : request.region,
            .timeZone = request.timeZone.empty() ? found.timeZone : request.timeZone};
}

/// Which trips are held out together. Trips of one date share its traffic, so only whole dates make a fair test. The
/// choice ignores the seed, so that models can be compared.
struct Folds {
    std::vector<int> ofTrip; ///< `count` and above are never held out.
    int count = 0;
    int dates = 0;

    /// A patchwork is quick to fit, so every trip gets its turn. Attention networks get one trial, on one date in
    /// twenty, or up to one in five of a short log.
    Folds(std::span<const Trip> trips, bool once) {
        constexpr int most = 5;
        constexpr int oneIn = 20;
        std::set<LocalDate> unique;
        for (const Trip& trip : trips)
            unique.insert(dateOf(trip.leg.start));
        std::vector shuffled(unique.begin(), unique.end());
        Random(oneIn).shuffle(shuffled);
        const int total = static_cast<int>(shuffled.size());
        const int heldOnce = std::max({1, total / oneIn, std::min(total / most, 10)});
        std::map<LocalDate, int> ofDate;
        for (int date = 0; date < total; ++date)
            ofDate[shuffled[date]] = once ? date / heldOnce : date % most;
        for (const Trip& trip : trips)
            ofTrip.push_back(ofDate[dateOf(trip.leg.start)]);
        count = once ? 1 : std::min(total, most);
        dates = once ? heldOnce : total;

        const auto leavesTooFew = [&](int fold) {
            return std::ssize(ofTrip) - std::ranges::count(ofTrip, fold) < fewestTrips / 2;
        };
        if (std::ranges::any_of(std::views::iota(0, count), leavesTooFew)) {
            for (std::size_t row = 0; row < trips.size(); ++row)
                ofTrip[row] = static_cast<int>(row % most);
            count = once ? 1 : most;
            dates = 0;
        }
    }
};

/// `onFit` is told of each model before it is fitted.
Trial tryOut(const Learner& learner, const std::vector<RoutedTrip>& trips, const Folds& folds,
             const std::function<void(int)>& onFit) {
    Trial trial{.dates = folds.dates};
    for (int fold = 0; fold < folds.count; ++fold) {
        std::vector<RoutedTrip> learned;
        std::vector<Trip> held;
        for (std::size_t row = 0; row < trips.size(); ++row) {
            if (folds.ofTrip[row] == fold)
                held.push_back(trips[row].trip);
            else
                learned.push_back(trips[row]);
        }
        onFit(fold);
        std::ranges::copy(learner.predict(learner.learn(std::move(learned)), held), std::back_inserter(trial.byNew));
        std::ranges::copy(held, std::back_inserter(trial.trips));
    }
    return trial;
}

/// Ranges are measured on dates that a model has not seen, where its errors are their true size.
void calibrateRanges(TrafficModel& model, Trial& trial) {
    const auto [fast, slow] = gapCorrections(trial.trips, trial.byNew);
    model.network->calibrate(1, fast, slow);
    for (Prediction& leg : trial.byNew) {
        leg.fastSeconds = leg.seconds * std::pow(leg.fastSeconds / leg.seconds, static_cast<float>(fast));
        leg.slowSeconds = leg.seconds * std::pow(leg.slowSeconds / leg.seconds, static_cast<float>(slow));
    }
    model.card.heldOut = score(trial.trips, trial.byNew);
    model.card.sharedSpread = sharedSpread(trial.trips, trial.byNew);
}

/// The latest halts of both.
std::vector<Halt> joined(std::vector<Halt> halts, const std::vector<Halt>& more, const GeoBox& region) {
    constexpr std::size_t most = 20'000;
    halts.insert(halts.end(), more.begin(), more.end());
    std::erase_if(halts, [&](const Halt& halt) { return !region.contains(halt.place); });
    std::ranges::stable_sort(halts, std::greater(), &Halt::start);
    halts.resize(std::min(halts.size(), most));
    return halts;
}

} // namespace

Verdict Trial::verdict() const {
    if (byPrevious.empty() || isClearlyBetter(trips, byNew, byPrevious))
        return Verdict::Better;
    return isClearlyBetter(trips, byPrevious, byNew) ? Verdict::Worse : Verdict::Unclear;
}

TrainingResult train(const TrainingRequest& request, const std::function<void(double)>& onProgress,
                     const std::stop_token& stop) {
    TrainingResult result;
    // Times in UTC can be put on the local clock only when it is known where the trips are.
    const std::string likelyZone = request.previous ? request.previous->card.timeZone : "UTC";
    const std::string firstZone = request.timeZone.empty() ? likelyZone : request.timeZone;
    Experience fresh = readLogs(request, firstZone, result.logs, stop);
    result.limits = fresh.trips.size() < enoughForAttention ? TripLimits::ofSmallLog() : TripLimits();
    const GeoBox region = regionOf(fresh.trips, result.limits);
    Learner learner{.card = cardFor(request, region.centre()),
                    .middle = region.centre(),
                    .roads = request.roads,
                    .options = {.epochs = request.epochs.value_or(0), .seed = request.seed, .stop = stop}};
    if (learner.card.timeZone != firstZone)
        fresh = readLogs(request, learner.card.timeZone, result.logs, stop);
    if (!request.weatherFile.empty())
        learner.weather = readNoaa(request.weatherFile, TimeZone(learner.card.timeZone));

    const std::size_t read = fresh.trips.size();
    result.dropped = clean(fresh.trips, region, result.limits);
    if (fresh.trips.size() < fewestTrips)
        throw InputError(
            filled(translate("Input",
                             "Training needs at least {} trips at a time. These logs have {}, of which {} are usable"),
                   fewestTrips, read, fresh.trips.size()));

    Experience remembered = request.previous ? notAmong(request.previous->memory, fresh) : Experience();
    const auto seenByPrevious = request.previous ? request.previous->memory.trips.size() - remembered.trips.size() : 0;
    result.liesBeyondPrevious = request.previous && !liesInAreaOf(request.previous.get(), learner.middle);
    result.startedFromPrevious = request.fineTune && request.previous && !result.liesBeyondPrevious;
    if (result.startedFromPrevious)
        learner.start = request.previous;
    else
        remembered = {};
    learner.remembered = routed(remembered.trips, request.roads.get(), stop);
    const bool hasAttention = learner.start && learner.start->network->hasAttention();
    learner.trainsAttention = fresh.trips.size() + (hasAttention ? 0 : remembered.trips.size()) >= enoughForAttention;

    const Folds folds(fresh.trips, learner.trainsAttention);
    int fitted = 0;
    learner.options.onProgress = [&](double share) {
        if (onProgress)
            onProgress(0.03 + (0.95 * (fitted + share) / (folds.count + 1)));
    };
    const auto onFit = [&](int number) {
        fitted = number;
        learner.options.onProgress(0);
    };
    std::vector<RoutedTrip> trips = routed(fresh.trips, request.roads.get(), stop);
    result.trial = tryOut(learner, trips, folds, onFit);
    result.trial.seenByPrevious = static_cast<int>(seenByPrevious);
    if (request.previous)
        result.trial.byPrevious = learner.predict(request.previous, result.trial.trips);
    for (Prediction& leg : result.trial.byPrevious)
        for (float* seconds : {&leg.seconds, &leg.fastSeconds, &leg.slowSeconds})
            *seconds *= static_cast<float>(request.previousPace);

    onFit(folds.count);
    result.model = std::move(*learner.learn(std::move(trips)));
    result.model.memory.halts = joined(std::move(remembered.halts), fresh.halts, region);
    calibrateRanges(result.model, result.trial);
    if (onProgress)
        onProgress(1);
    return result;
}

} // namespace tandem
