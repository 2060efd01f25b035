// How often the total time of recorded legs lies within the replay's 10th to 90th percentile.
//
//     tandem-tours MODEL TRIPS [WEATHER]
//
// Tours are the referee's: legs of one date, from 08:00 to 18:00 and up to 4 km long, spread evenly over that day.

#include "models/traffic/Tours.h"

#include "models/traffic/Cleaning.h"
#include "models/traffic/Noaa.h"
#include "models/traffic/TableBuilder.h"
#include "solver/timing/Replay.h"
#include "support/Problems.h"

#include <format>
#include <iostream>

using namespace tandem;

namespace {

/// A leg as a day's table has it.
struct TabledLeg {
    float seconds = 0;
    float variability = 0;
};

TabledLeg tabled(const Leg& leg, const Predictor& predictor, const WeatherLog& weather) {
    const auto weatherAt = [&](LocalTime time) { return weather.at(time).value_or(Weather()); };
    TableRecipe recipe{.predictor = predictor,
                       .date = dateOf(leg.start),
                       .knots = {.first = hours(hourOf(leg.start)), .step = hours(24)},
                       .weather = {weatherAt(leg.start), weatherAt(leg.start)}};
    std::ranges::transform(TableRecipe::spreadHours, recipe.weatherForSpread.begin(),
                           [&](Seconds hour) { return weatherAt(timeOn(recipe.date, hour)); });
    const auto table = TableBuilder().build({leg.from, leg.to}, recipe);
    return {.seconds = table->secondsAtKnots(0, 1).front(), .variability = table->variability(0, 1)};
}

/// Of the last stop of a truck that drives the legs one after another, without a halt.
StopRisk replayed(const Tour& tour, std::span<const TabledLeg> legs, double sharedSpread) {
    const int count = static_cast<int>(tour.size());
    Problem problem = test::withoutDrones(test::pencilProblem(std::vector<test::Xy>(count + 1)));
    const auto table = std::make_shared<TravelTable>(count + 1, Knots{.step = hours(24)});
    std::vector<int> stops;
    for (int stop = 1; stop <= count; ++stop) {
        const TabledLeg& leg = legs[tour[stop - 1]];
        table->setArc(stop - 1, stop, Meters(), std::array{leg.seconds, leg.seconds});
        table->setVariability(stop - 1, stop, leg.variability);
        test::customer(problem, stop).service = Seconds();
        stops.push_back(stop);
    }
    problem.travel = table;
    return replay(problem, {.routes = {test::routeOf(problem, stops)}}, {.days = 1000, .sharedSpread = sharedSpread})
        .back();
}

void measure(std::span<char*> arguments) {
    const Predictor predictor{.model = std::make_shared<TrafficModel>(TrafficModel::load(arguments[1]))};
    const TimeZone zone(predictor.model->card.timeZone);
    const WeatherLog weather = arguments.size() > 3 ? readNoaa(arguments[3], zone) : WeatherLog();
    std::vector<Trip> trips = readTripLog(arguments[2], zone).trips;
    clean(trips, regionOf(trips));
    std::erase_if(trips, std::not_fn(isLikeADelivery));
    std::vector<TabledLeg> legs(trips.size());
    std::ranges::transform(trips, legs.begin(), [&](const Trip& trip) { return tabled(trip.leg, predictor, weather); });

    for (const std::size_t size : {10, 50}) {
        const std::vector<Tour> tours = toursOf(trips, size);
        const auto enclosed = std::ranges::count_if(tours, [&](const Tour& tour) {
            const StopRisk range =
                replayed(tour, legs, predictor.model->sharedSpreadOn(dateOf(trips[tour.front()].leg.start)));
            Seconds recorded;
            for (const std::size_t row : tour)
                recorded += trips[row].duration;
            return recorded >= range.earlyArrival && recorded <= range.lateArrival;
        });
        std::cout << std::format(
            "{:.1f}% of {}\n", 100.0 * static_cast<double>(enclosed) / static_cast<double>(tours.size()), tours.size());
    }
}

} // namespace

int main(int count, char** arguments) try {
    if (count < 3)
        throw std::invalid_argument("usage: tandem-tours MODEL TRIPS [WEATHER]");
    measure(std::span(arguments, count));
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
