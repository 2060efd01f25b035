#pragma once

#include "solver/Solve.h"
#include "solver/base/Random.h"
#include "solver/problem/RouteEdits.h"
#include "solver/timing/Schedule.h"

#include <cmath>

namespace tandem::test {

using Xy = std::pair<double, double>;

inline Meters gap(Xy a, Xy b) { return Meters(std::hypot(a.first - b.first, a.second - b.second)); }

/// Round numbers for pencil work. The first place is the depot, each other has one job, and the day starts at 0.
///
/// A truck drives 1 m/s and serves for 10 s; its driver costs 1 a second and the truck 2 a metre. Parcels weigh 1 kg.
/// A drone flies 2 m/s with up to 2 kg for 1,000 s, takes 3 s to launch, 4 s to drop and 5 s to recover, and alpha is
/// 0.1.
inline Problem pencilProblem(const std::vector<Xy>& places, int trucks = 1) {
    const int size = static_cast<int>(places.size());
    const Drone drone{.capacity = Kilograms(2),
                      .speed = Speed(2),
                      .endurance = Seconds(1000),
                      .launch = Seconds(3),
                      .recovery = Seconds(5),
                      .drop = Seconds(4),
                      .costFactor = 0.1,
                      .flights = std::make_shared<FlightTable>(FlightTable::of(size, [&](int from, int to) {
                          return FlightLeg{gap(places[from], places[to]), gap(places[from], places[to]) / Speed(2)};
                      }))};
    Problem problem{
        .trucks =
            std::vector<Truck>(trucks, {.wage = MoneyPerSecond(1), .vehicleCost = MoneyPerMeter(2), .drones = {drone}}),
        .travel = std::make_shared<TravelTable>(Matrix<TravelTable::Arc>::of(size, [&](int from, int to) {
            return TravelTable::Arc{gap(places[from], places[to]), gap(places[from], places[to]) / Speed(1)};
        }))};
    for (PlaceIndex place = 1; place < size; ++place)
        problem.jobs.push_back({.place = place, .weight = Kilograms(1), .service = Seconds(10)});
    return problem;
}

/// The same times, which now vary from day to day by this standard deviation of their logarithm.
inline Problem withSpread(Problem problem, double spread) {
    const TravelTable& given = *problem.travel;
    const Knots knots = given.knots().step > Seconds() ? given.knots() : Knots{.step = hours(24)};
    const auto travel = std::make_shared<TravelTable>(given.size(), knots);
    for (int from = 0; from < given.size(); ++from) {
        for (int to = 0; to < given.size(); ++to) {
            std::vector<float> seconds(knots.count);
            for (int knot = 0; knot < knots.count; ++knot)
                seconds[knot] = static_cast<float>(given.time(from, to, knots.at(knot)).value());
            travel->setArc(from, to, given.distance(from, to), seconds);
            travel->setVariability(from, to, static_cast<float>(std::expm1(spread * spread)));
        }
    }
    problem.travel = travel;
    return problem;
}

/// Tests number customers by their places, from 1.
inline Job& customer(Problem& problem, int number) { return problem.jobs.at(number - 1); }

/// A sortie between two halts, counted from the depot. If the truck waits, it lands where it was launched.
struct Flown {
    int launch = 0;
    int customer = 0;
    int land = 0;
};

/// The truck's committed steps, and then a route through `stops`, where 0 is a reload. Each halt has the usual order.
inline Route routeOf(const Problem& problem, const std::vector<int>& stops, const std::vector<Flown>& sorties = {},
                     int index = 0) {
    const Truck& truck = problem.trucks[index];
    Route route{.departure = problem.departureRange(truck).opens, .steps = truck.commitment.steps};
    for (const int stop : stops)
        route.steps.push_back(stop == 0 ? truck.reloading() : problem.serving(stop - 1));
    for (const auto& [launch, customer, land] : sorties) {
        const Halts halts(truck, route);
        const bool waits = truck.hasDrone() && truck.drones[0].truckWaits;
        addSortie(route, {Step::Kind::Launch, customer - 1, halts[launch].place},
                  launch > 0 ? halts[launch].work : halts[0].end, halts[waits ? launch : land].place,
                  halts[land].first);
    }
    return route;
}

inline std::vector<int> customersOf(const Route& route, Step::Kind kind = Step::Kind::Serve) {
    std::vector<int> numbers = route.jobs(kind);
    for (int& number : numbers)
        ++number;
    return numbers;
}

/// The first route's events of one kind.
inline std::vector<Event> eventsOf(const Schedule& timed, Event::Kind kind) {
    std::vector<Event> events = timed.routes.at(0).events;
    std::erase_if(events, [&](const Event& event) { return event.kind != kind; });
    return events;
}

inline Event deliveryTo(const Schedule& timed, int number) {
    for (const RouteSchedule& route : timed.routes)
        for (const Event& event : route.events)
            if (event.kind == Event::Kind::Delivery && event.job == number - 1)
                return event;
    throw std::out_of_range("that customer is not served");
}

inline Seconds endOf(const Schedule& timed) { return eventsOf(timed, Event::Kind::Return).at(0).end; }

inline std::vector<Violation::Kind> violationsOf(const Schedule& timed) {
    std::vector<Violation::Kind> kinds;
    for (const RouteSchedule& route : timed.routes)
        for (const Event& event : route.events)
            for (const Violation& violation : event.violations)
                kinds.push_back(violation.kind);
    return kinds;
}

inline Problem withoutDrones(Problem problem) {
    for (Truck& truck : problem.trucks)
        truck.drones.clear();
    return problem;
}

/// With windows, heavy parcels, a short battery, and traffic that differs from arc to arc and through the day.
inline Problem randomProblem(Random& random, int customers, int trucks) {
    std::vector<Xy> places(customers + 1);
    for (Xy& place : places)
        place = {random.uniform(0, 100), random.uniform(0, 100)};
    Problem problem = pencilProblem(places, trucks);
    const Knots knots{.step = Seconds(100), .count = 8};
    const auto travel = std::make_shared<TravelTable>(customers + 1, knots);
    for (int from = 0; from <= customers; ++from) {
        for (int to = 0; to <= customers; ++to) {
            const Meters distance = gap(places[from], places[to]) * random.uniform(1, 1.3);
            std::vector<float> seconds(knots.count);
            for (float& time : seconds)
                time = static_cast<float>(distance.value() * random.uniform(0.8, 1.5));
            travel->setArc(from, to, distance, seconds);
        }
    }
    problem.travel = travel;
    for (Job& stop : problem.jobs) {
        stop.weight = Kilograms(random.chance(0.7) ? 1 : 3);
        if (const Seconds opens(random.uniform(100, 400)); random.chance(0.5))
            stop.window = {.opens = opens, .closes = opens + Seconds(random.uniform(120, 250))};
    }
    for (Truck& truck : problem.trucks) {
        truck.capacity = Kilograms(2.5 * customers / trucks + 3);
        truck.drones[0].endurance = Seconds(130);
    }
    problem.paysStanding = random.chance(0.7);
    return problem;
}

/// Untimed, so that the plan depends on the seed alone.
inline SearchOptions iterations(int count, Method method = Method::Tandem) {
    return {.method = method, .limits = {.time = Seconds::unlimited(), .iterations = count}};
}

inline Schedule scheduleOf(const Problem& problem, const std::vector<int>& stops,
                           const std::vector<Flown>& sorties = {}) {
    return schedule(problem, {.routes = {routeOf(problem, stops, sorties)}});
}

} // namespace tandem::test
