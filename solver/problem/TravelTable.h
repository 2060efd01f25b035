#pragma once

#include "solver/base/Matrix.h"
#include "solver/base/Units.h"
#include "solver/problem/SpeedProfile.h"
#include "solver/problem/Turning.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace tandem {

/// Evenly spaced moments of the day; at least two.
struct Knots {
    Seconds first;
    Seconds step;
    int count = 2;

    Seconds at(int index) const { return first + step * index; }
    bool operator==(const Knots&) const = default;
};

/// A truck's distance and travel time between every two places, by the cheapest way. Leaving later never arrives
/// earlier.
class TravelTable {
public:
    struct Arc {
        Meters distance;
        Seconds fastest; ///< The least time at any moment of the day: the search's cheap bound.
    };

    /// Times that are the same all day.
    explicit TravelTable(Matrix<Arc> arcs);

    /// Times that are linear between knots and level outside them. Every arc must be given by setArc().
    TravelTable(int size, Knots knots);

    /// Times that follow from each arc's speed profile, which `profileOf` picks from `profiles`.
    TravelTable(const Matrix<Meters>& distances, Matrix<std::uint8_t> profileOf, std::vector<SpeedProfile> profiles);

    /// Sets one arc of a table with knots; threads may set different arcs at once. A time that would let a later
    /// truck overtake an earlier one is raised. From a place to itself there is no way to go.
    void setArc(int from, int to, Meters distance, std::span<const float> secondsAtKnots);
    std::span<const float> secondsAtKnots(int from, int to) const {
        return {&seconds_[arcs_.indexOf(from, to) * knots_.count], static_cast<std::size_t>(knots_.count)};
    }

    /// A drive's variance from day to day, over its mean time squared. Only a table with knots has it.
    float variability(int from, int to) const { return variability_(from, to); }
    void setVariability(int from, int to, float variability) { variability_(from, to) = variability; }

    /// Makes room for turnings. Without them, a truck turns round wherever it halts, at no cost.
    void addTurnings() { turnings_ = Matrix<Turnings>(size()); }
    bool hasTurnings() const { return turnings_.size() > 0; }
    const Turnings& turnings(int from, int to) const { return turnings_(from, to); }
    void setTurnings(int from, int to, const Turnings& turnings) { turnings_(from, to) = turnings; }

    /// How a truck that goes on to `next` had best arrive at `to`.
    Heading headingAt(int to, int from, Heading leaving, int next) const {
        const auto& [along, against] = turnings_(from, to)[leaving];
        if (!along.isPossible() || !against.isPossible())
            return along.isPossible() ? 0 : 1;
        const Turnings& onward = turnings_(to, next);
        const auto leastFrom = [&](Heading heading) {
            return std::min(onward[heading][0].price, onward[heading][1].price);
        };
        return along.price + leastFrom(0) <= against.price + leastFrom(1) ? 0 : 1;
    }

    int size() const { return arcs_.size(); }
    const Knots& knots() const { return knots_; }
    const Matrix<Arc>& arcs() const { return arcs_; }
    Meters distance(int from, int to) const { return arcs_(from, to).distance; }

    Seconds time(int from, int to, Seconds leave) const {
        if (kind_ == Kind::Fixed)
            return arcs_(from, to).fastest;
        if (kind_ == Kind::Profiles)
            return profiles_[profileOf_(from, to)].arrival(distance(from, to), leave) - leave;
        const auto seconds = secondsAtKnots(from, to);
        const double place = std::clamp((leave - knots_.first).value() * knotsPerSecond_, 0.0, knots_.count - 1.0);
        const int knot = std::min(static_cast<int>(place), knots_.count - 2);
        return Seconds(seconds[knot] + ((place - knot) * (seconds[knot + 1] - seconds[knot])));
    }

    /// The last moment to leave and still arrive by `arrive`, which may be unlimited.
    Seconds latestLeave(int from, int to, Seconds arrive) const {
        if (kind_ == Kind::Fixed)
            return arrive - arcs_(from, to).fastest;
        if (kind_ == Kind::Profiles)
            return profiles_[profileOf_(from, to)].latestLeave(distance(from, to), arrive);
        return latestLeaveAtKnots(secondsAtKnots(from, to), arrive);
    }

private:
    enum class Kind : std::uint8_t { Fixed, Knots, Profiles };

    Seconds latestLeaveAtKnots(std::span<const float> seconds, Seconds arrive) const;

    Kind kind_;
    Matrix<Arc> arcs_;

    Knots knots_;
    double knotsPerSecond_ = 0;
    /// Arc by arc, then knot by knot. Clearing a large table first would take long enough to delay a stop request.
    std::unique_ptr<float[]> seconds_; // NOLINT(*-avoid-c-arrays)
    Matrix<float> variability_;
    Matrix<Turnings> turnings_;

    Matrix<std::uint8_t> profileOf_;
    std::vector<SpeedProfile> profiles_;
};

} // namespace tandem
