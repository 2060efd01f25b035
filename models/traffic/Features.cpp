#include "models/traffic/Features.h"

#include "models/traffic/Cleaning.h"
#include "models/traffic/Estimate.h"

#include <algorithm>
#include <cassert>
#include <numbers>

namespace tandem {
namespace {

/// Taxis seldom go less far than this. Below it, and beyond the longest training trip, the network sees the nearest
/// length that it knows, so time goes on in proportion to distance: to zero at one end, and sensibly at the other.
constexpr double shortestKnownMeters = 200;
constexpr double longestKnownMeters = 0.8 * longestTrainingTrip.value();

/// Fills a row from left to right.
class RowWriter {
public:
    explicit RowWriter(std::span<float> row) : rest_(row) {}
    ~RowWriter() { assert(rest_.empty()); }

    template <class... Values> void add(Values... values) {
        ((rest_.front() = static_cast<float>(values), rest_ = rest_.subspan(1)), ...);
    }

    void addZeros(std::size_t count) {
        std::ranges::fill(rest_.first(count), 0.0F);
        rest_ = rest_.subspan(count);
    }

    /// A position on a circle, with its overtones.
    void addCycle(double turns, int harmonics) {
        for (int harmonic = 1; harmonic <= harmonics; ++harmonic)
            add(std::sin(2 * std::numbers::pi * harmonic * turns), std::cos(2 * std::numbers::pi * harmonic * turns));
    }

private:
    std::span<float> rest_;
};

void addWeather(RowWriter& row, const Weather& weather) {
    const bool clear = weather.rain == 0 && weather.snow == 0 && !weather.fog && !weather.haze && !weather.thunder;
    const auto degrees = [](double celsius) { return std::clamp((celsius - 12) / 12, -2.5, 2.5); };
    row.add(1, degrees(weather.temperature), degrees(weather.dewPoint()), (weather.humidity - 65) / 25);
    row.add(std::log1p(std::min(weather.rain, 25.0)), std::log1p(3 * std::min(weather.snow, 6.0)));
    row.add(1 - (std::min(weather.visibility, 16.0) / 16), weather.fog, weather.thunder, weather.tornado, clear,
            weather.haze);
    row.add(weather.rain >= Weather::heavyRain, weather.snow >= Weather::heavySnow);
    row.add(weather.rain > 0 && weather.rain < Weather::moderateRain,
            weather.snow > 0 && weather.snow < Weather::moderateSnow);
}

void addDating(RowWriter& row, LocalDate date, const History& history) {
    const std::chrono::year_month_day civil(date);
    row.add(static_cast<unsigned>(civil.day()) / 124.0);
    row.addCycle(static_cast<double>((date - LocalDate(civil.year() / 1 / 1)).count()) / 365.25, 3);

    // Outside the training dates, the nearest level holds. A trend is never carried on.
    const LocalDate nearest = std::clamp(date, history.firstDate, history.lastDate());
    const auto day = (nearest - history.firstDate).count();
    const float season = history.seasonLevel[day];
    row.add(15 * season, nearest == date ? 20 * (history.weekLevel[day] - season) : 0,
            static_cast<double>((nearest - history.lastDate()).count()) / 1500);
}

} // namespace

Features::Features(const History& history) : history_(&history), plane_(history.atlas.origin) {}

int Features::placeEmbeddings() const {
    int count = 0;
    for (const CellGrid& grid : history_->atlas.places)
        count += grid.cellCount();
    return count;
}

PlaceCode Features::place(LatLon place) const {
    const auto& grids = history_->atlas.places;
    PlaceCode code{.point = plane_.project(place)};
    int firstRow = 0;
    for (std::size_t level = 0; level < grids.size(); ++level) {
        code.cells[level] = firstRow + grids[level].cellAt(code.point);
        firstRow += grids[level].cellCount();
    }
    code.density = static_cast<float>((std::log1p(grids[1].countIn(grids[1].cellAt(code.point))) - 6) / 2);
    return code;
}

void Features::addArc(const PlaceCode& from, const PlaceCode& to, const std::optional<Drive>& drive,
                      ArcBatch& batch) const {
    const Point line = to.point - from.point;
    const double straight = line.length();
    const double known = std::clamp(straight, shortestKnownMeters, longestKnownMeters);
    const Point heading = straight > 0 ? line * (1 / straight) : Point();
    batch.straightMeters.push_back(static_cast<float>(straight));

    RowWriter row(batch.values.emplace_back().values);
    if (history_->knowsRoutes && drive && drive->meters > 0 && straight > 0) {
        const double detour = std::clamp(std::log(drive->meters / straight), -0.5, 1.8);
        const double freeFlow = std::log(drive->meters / drive->freeFlowSeconds / 6);
        row.add(1, 3 * (detour - 0.3), 4 * freeFlow, (std::min(drive->turns, 16.0F) - 4) / 4);
    } else {
        row.addZeros(ArcValues::routeCount);
    }
    const auto position = [](double meters) { return std::asinh(meters / 3000); };
    row.add(position(from.point.x), position(from.point.y), position(to.point.x), position(to.point.y));
    row.add(from.density, to.density, std::log(known / 2000));
    row.add(position(heading.x * known), position(heading.y * known));
    // The heading, doubled and doubled again: a street grid repeats every half and every quarter turn.
    Point wave = heading;
    for (int overtone = 0; overtone < 3; ++overtone) {
        row.add(wave.x, wave.y);
        wave = {.x = (wave.x * wave.x) - (wave.y * wave.y), .y = 2 * wave.x * wave.y};
    }

    const double guessed = std::max(straight, 1.0);
    row.add(std::log(vanTime(Meters(guessed)).value() / guessed));

    auto* cell = std::ranges::copy(from.cells, batch.cells.emplace_back().cells.begin()).out;
    cell = std::ranges::copy(to.cells, cell).out;
    std::ranges::transform(pathShares, cell,
                           [&](double share) { return history_->atlas.paths.cellAt(from.point + line * share); });
}

MomentValues Features::moment(LocalTime time, const std::optional<Weather>& weather) const {
    MomentValues moment{};
    RowWriter row(moment.values);
    if (weather)
        addWeather(row, *weather);
    else
        row.addZeros(MomentValues::weatherCount);

    const LocalDate date = dateOf(time);
    const std::chrono::year_month_day civil(date);
    const unsigned weekday = std::chrono::weekday(date).iso_encoding();
    const bool holiday = history_->usHolidays && isUsHoliday(date);
    for (unsigned day = 1; day <= 7; ++day)
        row.add(day == weekday);
    row.addCycle(hourOf(time) / 24, 6);
    row.add(weekday > 5, weekday <= 5 && !holiday, isPeakHour(time) && !holiday, holiday);
    const bool nearHoliday =
        history_->usHolidays && (isUsHoliday(date - std::chrono::days(1)) || isUsHoliday(date + std::chrono::days(1)));
    const bool yearEnd = civil.month() == std::chrono::December && civil.day() >= std::chrono::day(24);
    row.add(nearHoliday, yearEnd, 4 * std::log(history_->averageSpeed(time).value() / 5));

    if (history_->knowsSeasons)
        addDating(row, date, *history_);
    else
        row.addZeros(MomentValues::datingCount);
    row.add(std::log(slowdownAt(hourOf(time), weekday <= 5 && !holiday) / usualSlowdown));
    return moment;
}

} // namespace tandem
