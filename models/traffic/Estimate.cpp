#include "models/traffic/Estimate.h"

#include <algorithm>
#include <array>

namespace tandem {
namespace {

/// Time as a multiple of the time on empty roads, at each full hour. These are our own round figures.
constexpr std::array<double, 25> weekdayProfile = {1,   1,   1,   1,   1,   1,   1.1, 1.4, 1.6, 1.5, 1.3, 1.3, 1.3,
                                                   1.3, 1.3, 1.4, 1.5, 1.6, 1.5, 1.3, 1.2, 1.1, 1.1, 1,   1};
constexpr std::array<double, 25> weekendProfile = {1,   1,   1,   1,   1,   1,   1,   1,   1.1, 1.1, 1.2, 1.2, 1.2,
                                                   1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.1, 1.1, 1.1, 1,   1};

/// Straight metres and mean seconds of the vans in the 2021 Amazon Last Mile Routing Research Challenge.
constexpr std::array<std::pair<double, double>, 5> vanLegs = {
    {{66, 25}, {174, 60}, {464, 128}, {1600, 333}, {17'500, 1803}}};

/// Between those, time follows a power of the distance.
double vanSeconds(double straight) {
    const auto* next = std::ranges::lower_bound(vanLegs.begin() + 1, vanLegs.end() - 1, straight, {},
                                                &std::pair<double, double>::first);
    const auto [meters, seconds] = next[-1];
    return seconds * std::pow(straight / meters, std::log(next->second / seconds) / std::log(next->first / meters));
}

/// The rest of a longer leg runs on open roads, which have no rush hour.
Seconds timeOnOpenRoads(Meters straight) {
    return std::max(Meters(), straight - Meters(vanLegs.back().first)) / (kilometers(65) / hours(1));
}

Prediction withUsualSpread(double meters, double seconds) {
    return {.meters = static_cast<float>(meters),
            .seconds = static_cast<float>(seconds),
            .fastSeconds = static_cast<float>(0.7 * seconds),
            .slowSeconds = static_cast<float>(1.35 * seconds)};
}

} // namespace

double slowdownAt(double hour, bool isWorkday) {
    const auto& profile = isWorkday ? weekdayProfile : weekendProfile;
    const auto full = static_cast<std::size_t>(hour);
    return std::lerp(profile[full], profile[full + 1], hour - static_cast<double>(full));
}

Seconds vanTime(Meters straight) {
    return Seconds(vanSeconds(std::min(straight.value(), vanLegs.back().first))) + timeOnOpenRoads(straight);
}

Prediction estimateFromRoads(Meters straight, const std::optional<Drive>& drive, LocalTime time) {
    const double slowdown = slowdownAt(hourOf(time), std::chrono::weekday(dateOf(time)).iso_encoding() <= 5);
    if (drive)
        return withUsualSpread(drive->meters, slowdown * drive->freeFlowSeconds);
    const Seconds onOpenRoads = timeOnOpenRoads(straight);
    return withUsualSpread(1.3 * straight.value(),
                           (((vanTime(straight) - onOpenRoads) * (slowdown / usualSlowdown)) + onOpenRoads).value());
}

Prediction estimateFromAverageSpeed(const Drive& drive, const History& history, LocalTime time) {
    return withUsualSpread(drive.meters, (Meters(drive.meters) / history.averageSpeed(time)).value());
}

} // namespace tandem
