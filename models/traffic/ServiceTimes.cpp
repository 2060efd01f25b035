#include "models/traffic/ServiceTimes.h"

#include "models/traffic/Median.h"

#include <numeric>

namespace tandem {
namespace {

double latitudeOf(const Halt& halt) { return halt.place.lat; }

} // namespace

ServiceTimes::ServiceTimes(std::span<const Halt> halts, Seconds usual)
    : halts_(halts.begin(), halts.end()), usual_(usual) {
    std::ranges::sort(halts_, {}, latitudeOf);
}

std::optional<ServiceTimes> ServiceTimes::of(std::span<const Halt> halts) {
    constexpr std::size_t fewestHalts = 10;
    if (halts.size() < fewestHalts)
        return std::nullopt;
    const Seconds longest = std::max(minutes(20), 3 * medianOf(halts, &Halt::duration));
    Seconds total;
    double count = 0;
    for (const Halt& halt : halts) {
        if (halt.duration <= longest) {
            total += halt.duration;
            ++count;
        }
    }
    return ServiceTimes(halts, total / count);
}

std::optional<Seconds> ServiceTimes::at(LatLon place) const {
    constexpr Meters reach{40};
    const GeoBox around = GeoBox::around(std::span(&place, 1)).widened(reach);
    std::vector<Seconds> visits;
    for (auto halt = std::ranges::lower_bound(halts_, around.south, {}, latitudeOf);
         halt != halts_.end() && halt->place.lat <= around.north; ++halt)
        if (straightDistance(halt->place, place) <= reach)
            visits.push_back(halt->duration);
    if (visits.size() < 2)
        return std::nullopt;
    // One lunch at a customer's must not become the rule there, and a few visits say less than many.
    std::ranges::sort(visits);
    const Seconds longest = 3 * visits[(visits.size() - 1) / 2];
    std::erase_if(visits, [&](Seconds visit) { return visit > longest; });
    constexpr double weightOfUsual = 0.5;
    return std::accumulate(visits.begin(), visits.end(), weightOfUsual * usual_) /
           (static_cast<double>(visits.size()) + weightOfUsual);
}

} // namespace tandem
