#include "models/traffic/History.h"

#include <algorithm>
#include <set>

namespace tandem {
namespace {

double hourOfWeek(LocalTime time) {
    return (24.0 * (std::chrono::weekday(dateOf(time)).iso_encoding() - 1)) + hourOf(time);
}

std::vector<Point> endsOf(std::span<const Trip> trips, const LocalPlane& plane) {
    std::vector<Point> ends;
    for (const Trip& trip : trips)
        ends.insert(ends.end(), {plane.project(trip.leg.from), plane.project(trip.leg.to)});
    return ends;
}

struct Ratio {
    double above = 0;
    double below = 0;

    void add(double numerator, double denominator) {
        above += numerator;
        below += denominator;
    }
};

/// The mean of each day's neighbours under a bell curve `width` days wide, drawn towards `prior` where they are few.
std::vector<float> neighbourMeans(const std::vector<Ratio>& days, double width, const std::vector<float>& prior) {
    constexpr double priorTrips = 100;
    constexpr double mostTripsPerDay = 400; // Days differ by more than the error of this many trips.
    const auto reach = static_cast<std::ptrdiff_t>(3 * width);
    std::vector<float> means;
    for (std::ptrdiff_t day = 0; day < std::ssize(days); ++day) {
        Ratio mean{.above = priorTrips * prior[day], .below = priorTrips};
        for (auto other = std::max<std::ptrdiff_t>(0, day - reach);
             other <= std::min(day + reach, std::ssize(days) - 1); ++other) {
            if (other == day || days[other].below == 0)
                continue;
            const double weight = std::min(days[other].below, mostTripsPerDay) *
                                  std::exp(-0.5 * std::pow(static_cast<double>(other - day) / width, 2));
            mean.add(weight * days[other].above / days[other].below, weight);
        }
        means.push_back(static_cast<float>(mean.above / mean.below));
    }
    return means;
}

void measureSpeeds(std::span<const Trip> trips, History& history) {
    Ratio detour;
    for (const Trip& trip : trips)
        if (trip.distance)
            detour.add(trip.distance->value(), straightDistance(trip.leg.from, trip.leg.to).value());
    if (detour.below > 0)
        history.detour = detour.above / detour.below;

    Ratio overall;
    std::array<Ratio, History::hoursPerWeek> byHour;
    for (const Trip& trip : trips) {
        const Meters driven = trip.distance.value_or(history.detour * straightDistance(trip.leg.from, trip.leg.to));
        overall.add(driven.value(), trip.duration.value());
        byHour[static_cast<std::size_t>(hourOfWeek(trip.leg.start))].add(driven.value(), trip.duration.value());
    }
    constexpr double priorSeconds = 10'000; // Keeps a small log's quiet hours near its overall speed.
    std::ranges::transform(byHour, history.speedByHour.begin(), [&](Ratio hour) {
        hour.add(priorSeconds * overall.above / overall.below, priorSeconds);
        return static_cast<float>(hour.above / hour.below);
    });
}

void measureLevels(std::span<const Trip> trips, History& history) {
    const auto [first, last] = std::ranges::minmax(trips, {}, [](const Trip& trip) { return trip.leg.start; });
    history.firstDate = dateOf(first.leg.start);
    std::vector<Ratio> days((dateOf(last.leg.start) - history.firstDate).count() + 1);

    // Longer trips are faster, and districts differ. Neither says anything about the day.
    const LocalPlane plane(history.atlas.origin);
    const CellGrid& districts = history.atlas.places.back();
    const auto slowness = [&](const Trip& trip) {
        const Meters driven = trip.distance.value_or(history.detour * straightDistance(trip.leg.from, trip.leg.to));
        return std::log(trip.duration.value() * history.averageSpeed(trip.leg.start).value()) -
               (0.8 * std::log(driven.value()));
    };
    std::vector<Ratio> usual(districts.cellCount());
    for (const Trip& trip : trips)
        usual[districts.cellAt(plane.project(trip.leg.from))].add(slowness(trip), 1);
    for (const Trip& trip : trips) {
        const Ratio& district = usual[districts.cellAt(plane.project(trip.leg.from))];
        days[(dateOf(trip.leg.start) - history.firstDate).count()].add(
            slowness(trip) - (district.above / district.below), 1);
    }
    history.seasonLevel = neighbourMeans(days, 90, std::vector<float>(days.size()));
    history.weekLevel = neighbourMeans(days, 2, history.seasonLevel);
}

} // namespace

Atlas Atlas::of(std::span<const Trip> trips, LatLon origin) {
    constexpr int leastEnds = 8; // An embedding learned from fewer is noise.
    const std::vector<Point> ends = endsOf(trips, LocalPlane(origin));
    Atlas atlas{.origin = origin};
    std::ranges::transform(placeCellSizes, atlas.places.begin(),
                           [&](double size) { return CellGrid(size, ends, leastEnds); });
    std::vector<Point> passed;
    for (std::size_t end = 0; end < ends.size(); end += 2)
        for (const double share : pathShares)
            passed.push_back(ends[end] + (ends[end + 1] - ends[end]) * share);
    atlas.paths = CellGrid(pathCellSize, passed, 3 * leastEnds);
    return atlas;
}

History History::of(std::span<const Trip> trips, Atlas atlas, bool usHolidays) {
    History history{.atlas = std::move(atlas), .usHolidays = usHolidays};
    history.coverage = CellGrid(20, endsOf(trips, LocalPlane(history.atlas.origin)), 1);
    measureSpeeds(trips, history);
    measureLevels(trips, history);
    constexpr int leastWeeks = 40;
    std::set<std::chrono::weeks> weeks;
    for (const Trip& trip : trips)
        weeks.insert(std::chrono::floor<std::chrono::weeks>(trip.leg.start.time_since_epoch()));
    history.knowsSeasons = weeks.size() >= leastWeeks;
    return history;
}

void History::teach(std::span<const Trip> trips) {
    taught = CellGrid(1000, endsOf(trips, LocalPlane(atlas.origin)), 1);
}

Speed History::averageSpeed(LocalTime time) const {
    const double place = hourOfWeek(time) - 0.5 + hoursPerWeek;
    const auto hour = static_cast<std::size_t>(place);
    return Speed(std::lerp(speedByHour[hour % hoursPerWeek], speedByHour[(hour + 1) % hoursPerWeek],
                           place - static_cast<double>(hour)));
}

Familiarity History::familiarity(LatLon place) const {
    const Point point = LocalPlane(atlas.origin).project(place);
    const auto countAround = [point](const CellGrid& grid, int reach) {
        int count = 0;
        for (int east = -reach; east <= reach; ++east)
            for (int north = -reach; north <= reach; ++north)
                count += grid.countIn(grid.cellAt(point + Point{.x = east * grid.size(), .y = north * grid.size()}));
        return count;
    };
    // A patchwork reaches further than an embedding: where no patch is, the fleet's own pace still holds.
    const bool isTaught = taught.cellCount() > 1;
    if (isTaught && countAround(taught, 1) > 0)
        return Familiarity::Known;
    if (countAround(atlas.places.back(), 1) == 0)
        return isTaught && countAround(taught, 10) > 0 ? Familiarity::Thin : Familiarity::Outside;
    constexpr int enough = 5;
    return atlas.places[1].cellAt(point) > 0 || countAround(coverage, 10) >= enough ? Familiarity::Known
                                                                                    : Familiarity::Thin;
}

} // namespace tandem
