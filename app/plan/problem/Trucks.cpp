#include "app/plan/problem/Trucks.h"

#include "app/sky/FlyingWeather.h"

#include <algorithm>

namespace tandem {
namespace {

/// Nothing where every second costs the same, which is quicker to time.
std::optional<Phases> phasesOf(const DroneType& type, Meters height) {
    Phases phases{.climb = height / type.climbSpeed, .descent = height / type.descentSpeed};
    const double loaded = std::max(1.0, type.endurance / type.loadedEndurance.value_or(type.endurance));
    if (!type.byPhase || (loaded == 1 && !type.hoverEndurance && phases.climb + phases.descent == Seconds()))
        return std::nullopt;
    for (const double effort : {1.0, loaded}) {
        const double hover = effort / type.hoverEndurance.value_or(type.endurance).value();
        phases.byLoad.push_back({.climb = type.climbPower * hover,
                                 .cruise = effort / type.endurance.value(),
                                 .descent = hover,
                                 .hover = hover});
    }
    return phases;
}

Drone droneOf(const DroneType& type, std::shared_ptr<const FlightTable> flights) {
    return {.capacity = type.capacity,
            .speed = type.speed,
            .endurance = type.endurance,
            .fullLoadDrain = std::max(1.0, type.endurance / type.loadedEndurance.value_or(type.endurance)),
            .reserve = type.reserve,
            .launch = type.launch,
            .recovery = type.recovery,
            .drop = type.drop,
            .costFactor = type.costFactor,
            .sight = type.sight,
            .walk = Meters(50),
            .truckWaits = type.truckWaits,
            .flights = std::move(flights),
            .volume = type.volume,
            .parcels = type.parcels,
            .swap = type.swap};
}

Truck truckOf(const PreparedDay& prepared, int index, const Skills& skills) {
    const Day& day = prepared.brief.day;
    const TruckSpec& spec = day.fleet.trucks[index];
    const std::size_t kind = prepared.kindOf(index);
    const DayStop& start = day.startOf(index);
    const DayStop* end = day.endOf(index);
    const Window hours = prepared.clock.when(day.hoursOf(index));
    return {.start = prepared.places.ofDepot(start.id),
            .end = end != nullptr ? std::optional(prepared.places.ofDepot(end->id)) : std::nullopt,
            .backBy = hours.closes,
            .capacity = spec.capacity,
            .shift = spec.shift,
            .wage = spec.wage,
            .vehicleCost = spec.vehicleCost,
            .fixedCost = spec.fixedCost,
            .travel = kind > 0 ? prepared.roads[kind].travel : nullptr,
            .lacks = skills.lackedBy(spec),
            .roads = static_cast<std::uint8_t>(1U << kind),
            .from = hours.opens,
            .volume = day.roomOf(index).volume,
            .mostStops = spec.mostStops.value_or(Truck().mostStops),
            .range = spec.range,
            .reloads = spec.reloads,
            .loading = day.reloadingOf(index),
            .overtimeAfter = spec.overtimeAfter,
            .overtimePay = spec.wage * (spec.overtimeFactor - 1),
            .loadsBy = std::min(hours.closes, prepared.clock.when(start.window.closes))};
}

/// It has no driver and no load, and is where its drones are.
void makeStation(Truck& truck) {
    truck.isStation = truck.landsByHand = true;
    truck.reloads = false;
    truck.roads = 0;
    truck.capacity = Kilograms::unlimited();
    truck.volume = CubicMeters::unlimited();
    truck.overtimePay = {};
}

} // namespace

std::vector<Truck> trucksOf(const PreparedDay& prepared, const Skills& skills, const std::stop_token& stop) {
    const Day& day = prepared.brief.day;
    std::vector<std::shared_ptr<const Sky>> skies(day.fleet.droneTypes.size());
    for (int type = 0; type < std::ssize(skies); ++type)
        skies[type] = skyFor(day, type, prepared.clock, prepared.flights->airspace());

    const auto isGrounded = [&](int type) {
        return !day.settings.useDrones || std::ranges::any_of(prepared.groundings, [&](Grounding one) {
            return one.droneType == type && one.during == Window();
        });
    };

    std::vector<Truck> trucks;
    for (int index = 0; index < day.fleet.trucks.size(); ++index) {
        const TruckSpec& spec = day.fleet.trucks[index];
        Truck& truck = trucks.emplace_back(truckOf(prepared, index, skills));
        if (spec.isStation())
            makeStation(truck);
        // A drone that is grounded in mid-day still has its earlier sorties to account for, and may be in the air.
        if (std::ranges::all_of(spec.drones, isGrounded) && !prepared.brief.hasLeft(index))
            continue;
        for (const int kind : spec.drones) {
            const DroneType& type = day.fleet.droneTypes[kind];
            Drone& drone = truck.drones.emplace_back(droneOf(type, prepared.flights->at(type.speed, stop)));
            drone.phases = phasesOf(type, day.settings.flyingHeight);
            drone.sky = skies[kind];
            drone.isGrounded = isGrounded(kind);
        }
    }
    return trucks;
}

} // namespace tandem
