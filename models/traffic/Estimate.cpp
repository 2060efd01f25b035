#include "models/traffic/Estimate.h"

#include <array>

namespace tandem {
namespace {

/// Time as a multiple of the time on empty roads, at each full hour. These are our own round figures.
constexpr std::array<double, 25> weekdayProfile = {1,   1,   1,   1,   1,   1,   1.1, 1.4, 1.6, 1.5, 1.3, 1.3, 1.3,
                                                   1.3, 1.3, 1.4, 1.5, 1.6, 1.5, 1.3, 1.2, 1.1, 1.1, 1,   1};
constexpr std::array<double, 25> weekendProfile = {1,   1,   1,   1,   1,   1,   1,   1,   1.1, 1.1, 1.2, 1.2, 1.2,
                                                   1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.1, 1.1, 1.1, 1,   1};

Prediction withUsualSpread(double meters, double seconds) {
    return {.meters = static_cast<float>(meters),
            .seconds = static_cast<float>(seconds),
            .fastSeconds = static_cast<float>(0.7 * seconds),
            .slowSeconds = static_cast<float>(1.35 * seconds)};
}

} // namespace

Prediction estimateFromRoads(Meters straight, const std::optional<Drive>& drive, LocalTime time) {
    const Meters distance = drive ? Meters(drive->meters) : 1.3 * straight;
    const Seconds freeFlow = drive ? Seconds(drive->freeFlowSeconds) : distance / (kilometers(25) / hours(1));
    const auto& profile = std::chrono::weekday(dateOf(time)).iso_encoding() > 5 ? weekendProfile : weekdayProfile;
    const auto hour = static_cast<std::size_t>(hourOf(time));
    const double slowdown = std::lerp(profile[hour], profile[hour + 1], hourOf(time) - static_cast<double>(hour));
    return withUsualSpread(distance.value(), slowdown * freeFlow.value());
}

Prediction estimateFromAverageSpeed(const Drive& drive, const History& history, LocalTime time) {
    return withUsualSpread(drive.meters, (Meters(drive.meters) / history.averageSpeed(time)).value());
}

} // namespace tandem
