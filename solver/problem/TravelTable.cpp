#include "solver/problem/TravelTable.h"

#include <cassert>

namespace tandem {

TravelTable::TravelTable(Matrix<Arc> arcs) : kind_(Kind::Fixed), arcs_(std::move(arcs)) {}

TravelTable::TravelTable(int size, Knots knots)
    : kind_(Kind::Knots), arcs_(size), knots_(knots), knotsPerSecond_(1 / knots.step.value()),
      // NOLINTNEXTLINE(*-avoid-c-arrays)
      seconds_(std::make_unique_for_overwrite<float[]>(static_cast<std::size_t>(size) * size * knots.count)),
      variability_(size) {}

TravelTable::TravelTable(const Matrix<Meters>& distances, Matrix<std::uint8_t> profileOf,
                         std::vector<SpeedProfile> profiles)
    : kind_(Kind::Profiles), profileOf_(std::move(profileOf)), profiles_(std::move(profiles)) {
    arcs_ = Matrix<Arc>::of(distances.size(), [&](int from, int to) {
        const Meters distance = distances(from, to);
        return Arc{.distance = distance, .fastest = distance / profiles_[profileOf_(from, to)].topSpeed()};
    });
}

void TravelTable::setArc(int from, int to, Meters distance, std::span<const float> secondsAtKnots) {
    assert(kind_ == Kind::Knots && std::ssize(secondsAtKnots) == knots_.count);
    // A little under one step, so that arrival rises strictly and latestLeave() has one answer.
    const auto steepestFall = static_cast<float>(0.99 * knots_.step.value());
    const std::span stored(&seconds_[arcs_.indexOf(from, to) * knots_.count], knots_.count);
    if (from == to) {
        std::ranges::fill(stored, 0);
        return;
    }
    stored[0] = secondsAtKnots[0];
    for (int knot = 1; knot < knots_.count; ++knot)
        stored[knot] = std::max(secondsAtKnots[knot], stored[knot - 1] - steepestFall);
    arcs_(from, to) = {.distance = distance, .fastest = Seconds(std::ranges::min(stored))};
}

Seconds TravelTable::latestLeaveAtKnots(std::span<const float> seconds, Seconds arrive) const {
    const auto arrivalFrom = [&](int knot) { return knots_.at(knot) + Seconds(seconds[knot]); };
    const int last = knots_.count - 1;
    if (arrive >= arrivalFrom(last))
        return arrive - Seconds(seconds[last]);
    if (arrive <= arrivalFrom(0))
        return arrive - Seconds(seconds[0]);
    int knot = static_cast<int>(std::min((arrive - knots_.first).value() * knotsPerSecond_, last - 1.0));
    while (arrivalFrom(knot) > arrive)
        --knot;
    return knots_.at(knot) + knots_.step * ((arrive - arrivalFrom(knot)) / (arrivalFrom(knot + 1) - arrivalFrom(knot)));
}

} // namespace tandem
