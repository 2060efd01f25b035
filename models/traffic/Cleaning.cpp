#include "models/traffic/Cleaning.h"

#include "models/traffic/Median.h"

namespace tandem {
namespace {

std::optional<Flaw> flawOf(const Trip& trip, const GeoBox& region, const TripLimits& limits) {
    if (!region.contains(trip.leg.from) || !region.contains(trip.leg.to))
        return Flaw::FarAway;
    const Meters straight = straightDistance(trip.leg.from, trip.leg.to);
    const Meters driven = trip.distance.value_or(1.3 * straight);
    if (straight < Meters(100) || driven > 3 * straight + Meters(800))
        return Flaw::Loop;
    if (trip.duration < Seconds(30) || trip.duration > hours(2))
        return Flaw::ImpossibleDuration;
    if (driven < 0.8 * straight - Meters(160))
        return Flaw::ImpossibleDistance;
    if (const Speed speed = driven / trip.duration; speed < miles(1) / hours(1) || speed > limits.fastest)
        return Flaw::ImpossibleSpeed;
    if (driven > limits.longest)
        return Flaw::TooLong;
    return std::nullopt;
}

} // namespace

GeoBox regionOf(const std::vector<Trip>& trips, const TripLimits& limits) {
    const auto median = [&](double LatLon::* degrees) {
        std::vector<double> values;
        for (const Trip& trip : trips)
            if (trip.leg.from != LatLon())
                values.push_back(trip.leg.from.*degrees);
        return medianOf(std::move(values));
    };
    GeoBox region;
    region.extend({.lat = median(&LatLon::lat), .lon = median(&LatLon::lon)});
    return region.widened(limits.reach);
}

std::array<int, flawCount> clean(std::vector<Trip>& trips, const GeoBox& region, const TripLimits& limits) {
    std::array<int, flawCount> counts{};
    std::erase_if(trips, [&](const Trip& trip) {
        const auto flaw = flawOf(trip, region, limits);
        if (flaw)
            ++counts[static_cast<std::size_t>(*flaw)];
        return flaw.has_value();
    });
    return counts;
}

} // namespace tandem
