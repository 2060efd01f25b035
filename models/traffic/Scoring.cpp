#include "models/traffic/Scoring.h"

#include <algorithm>
#include <map>

namespace tandem {
namespace {

double logError(const Trip& trip, const Prediction& prediction) {
    return std::log(trip.duration.value() / prediction.seconds);
}

} // namespace

std::vector<Leg> legsOf(std::span<const Trip> trips) {
    std::vector<Leg> legs(trips.size());
    std::ranges::transform(trips, legs.begin(), &Trip::leg);
    return legs;
}

Scores score(std::span<const Trip> trips, std::span<const Prediction> predictions) {
    Scores scores{.trips = static_cast<int>(trips.size())};
    double recorded = 0;
    int measured = 0;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        const Prediction& predicted = predictions[row];
        const double seconds = trips[row].duration.value();
        recorded += seconds;
        scores.seconds += std::abs(predicted.seconds - seconds);
        scores.bias += predicted.seconds - seconds;
        scores.enclosed += seconds >= predicted.fastSeconds && seconds <= predicted.slowSeconds ? 1 : 0;
        if (const auto distance = trips[row].distance) {
            scores.meters += std::abs(predicted.meters - distance->value());
            ++measured;
        }
    }
    scores.seconds /= scores.trips;
    scores.meters /= std::max(measured, 1);
    scores.bias /= recorded;
    scores.enclosed /= scores.trips;
    return scores;
}

double meanCorrection(std::span<const Trip> trips, std::span<const Prediction> predictions) {
    constexpr Meters longestAtFullWeight = kilometers(8);
    double recorded = 0;
    double predicted = 0;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        const double weight =
            std::min(1.0, longestAtFullWeight / straightDistance(trips[row].leg.from, trips[row].leg.to));
        recorded += weight * trips[row].duration.value();
        predicted += weight * predictions[row].seconds;
    }
    return recorded / predicted;
}

bool isClearlyBetter(std::span<const Trip> trips, std::span<const Prediction> first,
                     std::span<const Prediction> second) {
    double gains = 0;
    double squares = 0;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        const double seconds = trips[row].duration.value();
        const double gain = std::abs(second[row].seconds - seconds) - std::abs(first[row].seconds - seconds);
        gains += gain;
        squares += gain * gain;
    }
    return gains > 2 * std::sqrt(std::max(0.0, squares - (gains * gains / static_cast<double>(trips.size()))));
}

std::pair<double, double> gapCorrections(std::span<const Trip> trips, std::span<const Prediction> predictions) {
    const auto correction = [&](float Prediction::* percentile) {
        std::vector<double> gapsReached;
        gapsReached.reserve(trips.size());
        for (std::size_t row = 0; row < trips.size(); ++row)
            gapsReached.push_back(logError(trips[row], predictions[row]) /
                                  std::log(predictions[row].*percentile / predictions[row].seconds));
        const auto ninthDecile = gapsReached.begin() + (std::ssize(gapsReached) * 9 / 10);
        std::ranges::nth_element(gapsReached, ninthDecile);
        return std::clamp(*ninthDecile, 0.2, 3.0);
    };
    return {correction(&Prediction::fastSeconds), correction(&Prediction::slowSeconds)};
}

double sharedSpread(std::span<const Trip> trips, std::span<const Prediction> predictions) {
    struct Sums {
        double count = 0;
        double errors = 0;
        double squares = 0;
    };
    double mean = 0;
    for (std::size_t row = 0; row < trips.size(); ++row)
        mean += logError(trips[row], predictions[row]) / static_cast<double>(trips.size());
    std::map<LocalDate, Sums> dates;
    for (std::size_t row = 0; row < trips.size(); ++row) {
        const double error = logError(trips[row], predictions[row]) - mean;
        Sums& sums = dates[dateOf(trips[row].leg.start)];
        sums = {.count = sums.count + 1, .errors = sums.errors + error, .squares = sums.squares + (error * error)};
    }
    // Within a date, the mean product of two different trips' errors is the variance that they share.
    double variance = 0;
    int counted = 0;
    for (const auto& [date, sums] : dates) {
        if (sums.count >= 2) {
            variance += ((sums.errors * sums.errors) - sums.squares) / (sums.count * (sums.count - 1));
            ++counted;
        }
    }
    // A few dates say little about all dates, so the usual figure counts as some more.
    constexpr double usualSpread = 0.03;
    constexpr int usualDates = 4;
    const int freedom = std::max(0, counted - 1);
    return std::sqrt((std::max(0.0, freedom > 0 ? variance : 0) + (usualDates * usualSpread * usualSpread)) /
                     (freedom + usualDates));
}

} // namespace tandem
