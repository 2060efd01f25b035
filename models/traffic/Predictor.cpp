#include "models/traffic/Predictor.h"

#include "models/traffic/Estimate.h"
#include "solver/base/Cancelled.h"
#include "solver/base/Parallel.h"

namespace tandem {

Site Predictor::site(LatLon place) const {
    Site site{.place = place,
              .code = Features(model->history).place(place),
              .kerb = roads ? roads->snapper().snap(place, part) : std::nullopt,
              .isOutsideModel = model->history.familiarity(place) == Familiarity::Outside};
    site.takesShortcut = residentialShortcut && site.kerb && roads->isResidential(place, *site.kerb);
    if (auto& kerb = site.kerb; kerb && servingSide && kerb->headings[0] && kerb->headings[1] && kerb->walk > Meters(1))
        kerb->headings[kerb->isOnRight == (servingSide == Side::Right) ? 1 : 0] = false;
    return site;
}

Site Predictor::yard(LatLon place) const {
    constexpr Meters longestDrive = kilometers(1);
    Site yard = site(place);
    yard.kerb = roads ? roads->snapper().nearest(place, part) : std::nullopt;
    if (yard.kerb && yard.kerb->walk > longestDrive)
        yard.kerb.reset();
    if (yard.kerb)
        yard.kerb->isYard = true;
    return yard;
}

std::vector<Site> Predictor::sites(std::span<const LatLon> places) const {
    std::vector<Site> all;
    all.reserve(places.size());
    for (const LatLon place : places)
        all.push_back(std::ssize(all) < depots ? yard(place) : site(place));
    return all;
}

Prediction Predictor::estimate(const Site& from, const Site& to, const std::optional<Drive>& drive,
                               LocalTime time) const {
    if (from.isOutsideModel || to.isOutsideModel || !drive)
        return estimateFromRoads(straightDistance(from.place, to.place), drive, time);
    return estimateFromAverageSpeed(*drive, model->history, time);
}

std::vector<Prediction> Predictor::predict(std::span<const Leg> legs, const WeatherSource& weather,
                                           const std::stop_token& stop) const {
    constexpr std::size_t batchSize = 1024;
    const Features features(model->history);
    const auto drives = drivesOf(legs, roads.get(), stop);
    std::vector<Prediction> predictions(legs.size());
    const auto predictBatch = [&](int batch) {
        ArcBatch arcs;
        std::vector<MomentValues> moments;
        std::vector<std::size_t> asked;
        for (std::size_t index = batch * batchSize; index < std::min(legs.size(), (batch + 1) * batchSize); ++index) {
            const Leg& leg = legs[index];
            const Site from = site(leg.from);
            const Site to = site(leg.to);
            if (isEstimated(from, to)) {
                predictions[index] = estimate(from, to, drives[index], leg.start);
                continue;
            }
            features.addArc(from.code, to.code, drives[index], arcs);
            moments.push_back(features.moment(leg.start, weather ? weather(leg.start) : std::nullopt));
            asked.push_back(index);
        }
        const std::vector<Prediction> answers = model->network->predict(arcs, moments);
        for (std::size_t row = 0; row < asked.size(); ++row)
            predictions[asked[row]] = answers[row];
    };
    forEachInParallel(static_cast<int>((legs.size() + batchSize - 1) / batchSize), predictBatch, stop);
    return predictions;
}

std::vector<std::optional<Drive>> drivesOf(std::span<const Leg> legs, const Roads* roads, const std::stop_token& stop) {
    std::vector<std::optional<Drive>> drives(legs.size());
    if (roads == nullptr)
        return drives;
    std::vector<std::pair<Kerb, Kerb>> pairs;
    std::vector<std::size_t> routed;
    for (std::size_t index = 0; index < legs.size(); ++index) {
        throwIfStopped(stop);
        const auto from = roads->snapper().snap(legs[index].from);
        const auto to = roads->snapper().snap(legs[index].to);
        if (from && to) {
            pairs.emplace_back(*from, *to);
            routed.push_back(index);
        }
    }
    const std::vector<Drive> found = Router::cheapest(roads->graph(), pairs, stop);
    for (std::size_t pair = 0; pair < routed.size(); ++pair)
        drives[routed[pair]] = found[pair];
    return drives;
}

} // namespace tandem
