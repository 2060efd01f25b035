#include "app/plan/PreparedDay.h"

#include "app/Failure.h"
#include "app/plan/FlyingWeather.h"
#include "app/plan/Grouping.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace tandem {
namespace {

Seconds longestShift(const Day& day) { return std::ranges::max(day.fleet.trucks, {}, &TruckSpec::shift).shift; }
Seconds leewayOf(const Day& day) { return day.settings.leaveAtCheapest ? longestShift(day) : Seconds(); }

/// From the departure, or from now, until the last shift ends.
Window workingHours(const DayBrief& brief) {
    const Seconds start = std::max(brief.day.settings.departure, brief.now);
    return {.opens = start,
            .closes = std::max(start + hours(1),
                               brief.day.settings.departure + leewayOf(brief.day) + longestShift(brief.day))};
}

/// Knots fall on the half hours, so that a time is interpolated alike whatever the departure.
TableRecipe recipeFor(const DayBrief& brief, const City& city, const std::vector<Seconds>& alsoLeaving) {
    constexpr Seconds step = minutes(30);
    constexpr Seconds overtime = hours(2);
    const DaySettings& settings = brief.day.settings;
    Window covered{.opens = brief.day.settings.departure, .closes = workingHours(brief).closes};
    for (const Seconds departure : alsoLeaving)
        covered = {.opens = std::min(covered.opens, departure),
                   .closes = std::max(covered.closes, departure + leewayOf(brief.day) + longestShift(brief.day))};
    const Seconds first = step * std::floor(covered.opens / step);
    const Knots knots{.first = first,
                      .step = step,
                      .count = 1 + static_cast<int>(std::ceil((covered.closes + overtime - first) / step))};
    TableRecipe recipe{.predictor = city.predictorFor(settings),
                       .date = settings.localDate(),
                       .knots = knots,
                       .pace = settings.pace * (1 + settings.safetyMargin)};
    for (int knot = 0; knot < knots.count; ++knot) {
        Weather& weather = recipe.weather.emplace_back(settings.weatherAt(knots.at(knot)));
        weather.windSpeed = weather.windFrom = 0; // So that a change of wind keeps the table.
    }
    return recipe;
}

Drone droneOf(const DroneType& type, std::shared_ptr<const FlightTable> flights) {
    return {.capacity = type.capacity,
            .endurance = type.endurance,
            .fullLoadDrain = std::max(1.0, type.endurance / type.loadedEndurance.value_or(type.endurance)),
            .reserve = type.reserve,
            .launch = type.launch,
            .recovery = type.recovery,
            .drop = type.drop,
            .costFactor = type.costFactor,
            .sight = type.sight,
            .truckWaits = type.truckWaits,
            .flights = std::move(flights)};
}

void setTrucks(PreparedDay& prepared, const std::stop_token& stop) {
    const DayBrief& brief = prepared.brief;
    const Fleet& fleet = brief.day.fleet;
    prepared.groundings = groundingsDuring(brief.day, workingHours(brief));
    const Wind wind = windDuring(brief.day.settings, workingHours(brief));
    std::map<std::pair<Speed, bool>, std::shared_ptr<const FlightTable>> tables;

    prepared.problem.trucks.clear();
    for (int index = 0; index < fleet.trucks.size(); ++index) {
        const TruckSpec& spec = fleet.trucks[index];
        Truck& truck = prepared.problem.trucks.emplace_back(
            Truck{.capacity = spec.capacity,
                  .shift = spec.shift,
                  .wage = spec.wage,
                  .vehicleCost = spec.vehicleCost,
                  .fixedCost = spec.fixedCost,
                  .commitment = brief.commitments.empty() ? Commitment() : brief.commitments[index]});
        const DroneType* type = fleet.droneOf(index);
        const bool isGrounded =
            !brief.day.settings.useDrones ||
            std::ranges::any_of(prepared.groundings, [&](Grounding one) { return one.droneType == spec.droneType; });
        if (type == nullptr || (isGrounded && truck.commitment.route.sorties().empty()))
            continue;
        // A drone that is grounded in mid-day still has its earlier sorties to account for.
        auto& table = tables[{type->speed, isGrounded}];
        if (!table)
            table =
                std::make_shared<FlightTable>(prepared.airspace->table(type->speed, isGrounded ? Wind() : wind, stop));
        truck.drone = droneOf(*type, table);
        truck.drone->isGrounded = isGrounded;
    }
}

void setStops(PreparedDay& prepared) {
    const DayBrief& brief = prepared.brief;
    auto& stops = prepared.problem.stops;
    stops = {{.window = {.closes = brief.day.depot.window.closes}}};
    for (std::size_t index = 1; index < brief.rows.size(); ++index) {
        const int row = brief.rows[index].front();
        Stop& stop = stops.emplace_back(mergedStop(brief.day, brief.rows[index]));
        stop.reachable = brief.day.stops[row].place && (!prepared.city.streets || prepared.sites[index].kerb);
        const std::optional<int> loadedOn = brief.loadedOn.empty() ? std::nullopt : brief.loadedOn[row];
        const bool isLockedToLeaver =
            stop.truck && !brief.commitments.empty() && !brief.commitments[*stop.truck].driven.empty();
        if (isLockedToLeaver && stop.truck != loadedOn)
            fail(QCoreApplication::translate("Planning", "%1 has left the depot without the parcel for %2.")
                     .arg(brief.day.fleet.trucks[*stop.truck].name, brief.day.stops[row].title()));
        stop.truck = loadedOn ? loadedOn : stop.truck;
    }
}

} // namespace

DayBrief DayBrief::of(const Day& day) { return {.day = day, .rows = groupParcels(day)}; }

PreparedDay PreparedDay::prepare(DayBrief brief, const City& city, TableBuilder& tables, const std::stop_token& stop,
                                 const std::function<void(double)>& onProgress,
                                 const std::vector<Seconds>& alsoLeaving) {
    PreparedDay prepared{.brief = std::move(brief), .city = city};
    const Day& day = prepared.brief.day;
    if (!day.depot.place)
        fail(QCoreApplication::translate("Planning", "The day has no depot on the map."));
    if (day.stops.size() > maxCustomers)
        fail(QCoreApplication::translate("Planning",
                                         "%L1 stops are more than the %L2 that Tandem plans at once. Split the day.")
                 .arg(day.stops.size())
                 .arg(maxCustomers));

    const TableRecipe recipe = recipeFor(prepared.brief, city, alsoLeaving);
    std::vector<LatLon> places;
    for (const std::vector<int>& rows : prepared.brief.rows) {
        places.push_back((rows.empty() ? day.depot : day.stops[rows.front()]).place.value_or(*day.depot.place));
        prepared.sites.push_back(recipe.predictor.site(places.back()));
    }
    prepared.airspace = std::make_shared<Airspace>(std::span(day.zones.begin(), day.zones.end()), places, stop);
    prepared.problem = {.departure = day.settings.departure,
                        .departureLeeway = leewayOf(day),
                        .paysStanding = day.settings.paysStanding,
                        .driverBreak = day.settings.driverBreak,
                        .travel = tables.build(places, recipe, stop, onProgress)};
    setStops(prepared);
    setTrucks(prepared, stop);
    return prepared;
}

PreparedDay PreparedDay::withDeparture(Seconds departure, const std::stop_token& stop) const {
    PreparedDay moved = *this;
    moved.brief.day.settings.departure = departure;
    moved.problem.departure = moved.brief.day.settings.departure;
    if (brief.day.settings.weather.size() > 1)
        setTrucks(moved, stop);
    return moved;
}

PreparedDay PreparedDay::withLocksOf(const Day& day) const {
    PreparedDay relocked = *this;
    relocked.brief.day = day;
    setStops(relocked);
    return relocked;
}

} // namespace tandem
