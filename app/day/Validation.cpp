// The limits that no editor lets a day exceed.
#include "app/Failure.h"
#include "app/day/Day.h"
#include "app/day/Fields.h"
#include "solver/problem/Drone.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace tandem {
namespace {

void require(bool holds, const QString& subject) {
    if (!holds)
        fail(QCoreApplication::translate("Day", "\"%1\" has an impossible value").arg(subject));
}

bool isWithin(auto value, decltype(value) least, decltype(value) most) { return value >= least && value <= most; }
bool isAmount(auto value) { return isWithin(value.value(), 0.0, 1e9); }
/// No number is negative or huge, and only one that is so by default has no limit.
template <class Owner> bool hasSoundNumbers(const auto& fields, const Owner& owner) {
    static const Owner usual;
    bool isSound = true;
    forEachField(fields, [&]<class T>(const FieldOf<Owner, T>& field) {
        if constexpr (MaybeNumeric<T>)
            if (owner.*field.member != usual.*field.member)
                isSound = isSound && isWithin(numberOf(owner.*field.member).value_or(-1), 0.0, 1e9);
    });
    return isSound;
}

bool isTimeOfDay(Seconds time) { return isWithin(time, Seconds(), hours(72)); }
bool isWindow(Window window) { return isTimeOfDay(window.opens) && window.opens <= window.closes; }

bool isSize(const VehicleSize& size) {
    return std::ranges::all_of(std::array{size.height, size.width, size.length},
                               [](Meters side) { return isWithin(side, Meters(0.1), Meters(100)); }) &&
           isWithin(size.grossWeight, Kilograms(0.1), tonnes(2e5));
}

bool hasSoundDay(const TruckSpec& truck) {
    return isWindow(truck.available) && isWithin(truck.loading.value_or(Seconds()), Seconds(), hours(24)) &&
           truck.mostStops.value_or(1) >= 1 && isWithin(truck.overtimeFactor, 1, 100);
}

bool hasSoundBattery(const DroneType& type) {
    return isWithin(type.hoverEndurance.value_or(hours(1)), Seconds(1), hours(24)) &&
           std::min(type.climbSpeed, type.descentSpeed) >= Speed(0.01) && isWithin(type.climbPower, 1, 100) &&
           isAmount(type.swap) && isWithin(type.wattHours, 0, 1e9);
}

void validateFleet(const Fleet& fleet) {
    require(isWithin(fleet.trucks.size(), 1, Fleet::mostTrucks), "trucks");
    for (const TruckSpec& truck : fleet.trucks)
        require(isWithin(truck.id, TruckId(), TruckId(1'000'000'000)) && &fleet.trucks[fleet.rowOf(truck.id)] == &truck,
                truck.name);
    for (const TruckSpec& truck : fleet.trucks)
        require(hasSoundNumbers(truckFields, truck) && isWithin(truck.shift, Seconds(1), hours(24)) &&
                    isSize(truck.sizeAs(false)) && hasSoundDay(truck) && truck.drones.size() <= mostDrones &&
                    std::ranges::all_of(truck.drones,
                                        [&](int type) { return type >= 0 && type < fleet.droneTypes.size(); }),
                truck.name);
    for (const DroneType& type : fleet.droneTypes)
        require(type.capacity > Kilograms() && isWithin(type.speed, Speed(0.1), Speed(1000)) &&
                    isWithin(type.endurance, Seconds(1), hours(24)) &&
                    type.loadedEndurance.value_or(hours(1)) > Seconds() && isWithin(type.reserve, 0, 0.99) &&
                    isAmount(type.launch) && isAmount(type.recovery) && isAmount(type.drop) &&
                    isWithin(type.costFactor, 0, 1000) && type.volume > CubicMeters() && hasSoundBattery(type) &&
                    isWithin(type.parcels, 1, DroneType::mostParcels),
                type.name);
}

} // namespace

void Day::validate() const {
    validateFleet(fleet);
    require(settings.date.isValid() && isTimeOfDay(settings.departure) && !settings.weather.isEmpty() &&
                isWithin(settings.pace, 0.1, 10) && isWithin(settings.gridCo2, 0, 100) &&
                isWithin(settings.safetyMargin, 0, 10) &&
                isWithin(settings.flyingHeight, Meters(1), DaySettings::highestFlight + Meters(0.5)) &&
                isWithin(settings.onTime, 0, DaySettings::mostOnTime) &&
                isWindow(settings.breaks.window.value_or(Window())) && isAmount(settings.breaks.length) &&
                settings.breaks.afterWork >= minutes(1) && isWithin<qint64>(lastNumber, 0, 1e17),
            "settings");
    require(depot.id == depotId && otherDepots.size() < mostDepots, depotId);
    for (const TruckSpec& truck : fleet.trucks)
        for (const QString& id : {truck.start, truck.end})
            require(id.isEmpty() || findDepot(id) != nullptr, truck.name);
    QSet<QString> ids;
    for (const DayStop& stop : stops + depots()) {
        require(!stop.id.isEmpty() && !ids.contains(stop.id) && stop.place.value_or(LatLon()).isValid() &&
                    hasSoundNumbers(stopFields, stop) && isWindow(stop.window) && isTimeOfDay(stop.ready) &&
                    isWindow(stop.secondWindow.value_or(Window())) && lockOf(stop).value_or(0) >= 0,
                stop.id);
        ids.insert(stop.id);
    }
    for (const Actual& actual : actuals)
        require(isTimeOfDay(actual.time), actual.stop);
    std::ranges::for_each(zones, &Zone::validate);
}

} // namespace tandem
