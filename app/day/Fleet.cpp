#include "app/day/Fleet.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {

VehicleSize TruckSpec::sizeAs(bool van) const {
    const VehicleSize usual = van ? VehicleSize::van() : VehicleSize::truck();
    return {.height = height.value_or(usual.height),
            .width = width.value_or(usual.width),
            .length = length.value_or(usual.length),
            .grossWeight = grossWeight.value_or(usual.grossWeight)};
}

Load TruckSpec::roomAs(bool van) const {
    return {.weight = capacity, .volume = volume.value_or(CubicMeters(van ? 10 : 18))};
}

Fleet Fleet::standard() {
    Fleet fleet{.droneTypes = {{.name = QCoreApplication::translate("Fleet", "Standard drone")}}};
    while (fleet.trucks.size() < 4)
        fleet.addTruck();
    return fleet;
}

int Fleet::truckCount() const { return static_cast<int>(std::ranges::count(trucks, false, &TruckSpec::isStation)); }

void Fleet::addTruck() {
    TruckSpec added;
    for (const TruckSpec& truck : std::as_const(trucks))
        added = truck.isStation() ? added : truck;
    for (int number = truckCount() + 1; added.name.isEmpty() || indexOf(added.name) >= 0; ++number)
        added.name = QCoreApplication::translate("Fleet", "Truck %1").arg(number);
    added.routeLocked = added.outOfService = false;
    added.id = TruckId::None;
    trucks << added;
    giveIds();
}

void Fleet::addStation(TruckSpec::Role role, const QString& depot) {
    const QString pattern = role == TruckSpec::Role::Station ? QCoreApplication::translate("Fleet", "Station %1")
                                                             : QCoreApplication::translate("Fleet", "Micro-depot %1");
    TruckSpec added{.start = depot, .role = role};
    for (int number = 1; added.name.isEmpty() || indexOf(added.name) >= 0; ++number)
        added.name = pattern.arg(number);
    added.setDroneCount(droneTypes.isEmpty() ? 0 : 2);
    trucks << added;
    giveIds();
}

void Fleet::setDroneCount(int count) {
    for (TruckSpec& truck : trucks)
        if (!truck.isStation() && !droneTypes.isEmpty())
            truck.setDroneCount(count);
}

int Fleet::indexOf(const QString& name) const {
    const auto found = std::ranges::find(trucks, name, &TruckSpec::name);
    return found == trucks.end() ? -1 : static_cast<int>(found - trucks.begin());
}

int Fleet::rowOf(TruckId id) const {
    const auto found = std::ranges::find(trucks, id, &TruckSpec::id);
    return found == trucks.end() ? -1 : static_cast<int>(found - trucks.begin());
}

void Fleet::giveIds() {
    TruckId last = TruckId::None;
    for (const TruckSpec& truck : std::as_const(trucks))
        last = std::max(last, truck.id);
    for (TruckSpec& truck : trucks)
        if (truck.id == TruckId::None)
            truck.id = last = TruckId(static_cast<int>(last) + 1);
}

void Fleet::removeDroneType(int index) {
    droneTypes.removeAt(index);
    for (TruckSpec& truck : trucks) {
        truck.drones.removeAll(index);
        for (int& type : truck.drones)
            type -= type > index ? 1 : 0;
    }
}

const DroneType* Fleet::droneOf(int truck, int drone) const {
    const int type = trucks[truck].drones.value(drone, -1);
    return type >= 0 ? &droneTypes[type] : nullptr;
}

} // namespace tandem
